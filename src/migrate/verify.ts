import { blame } from './blame.js';
import { scopeOf, type Checker, type NewError, type Scope } from './checker.js';
import type { Candidate, Draft } from './draft.js';
import { importersBehind, suspectsOf } from './suspects.js';
import type { Project } from './tsconfig.js';

export interface Verified {
  draft: Draft;
  takenBack: Map<Candidate, NewError>;
}

/** Cycles and limits of depth, which the compiler reports only at the place where it first runs into them. */
const ORDER_DEPENDENT = new Set([2310, 2313, 2321, 2456, 2502, 2506, 2577, 2589, 2590, 2615, 2859, 7022, 7023, 7024]);

const wholeProjects = (projects: readonly Project[]): Scope => new Map(projects.map((project) => [project, 'all']));

function joinScopes(a: Scope, b: Scope): Scope {
  const joined = new Map(a);
  for (const [project, files] of b) {
    const others = a.get(project) ?? [];
    joined.set(project, files === 'all' || others === 'all' ? 'all' : new Set([...others, ...files]));
  }
  return joined;
}

/** Takes candidates back until the rest add no error. */
class Trial {
  readonly takenBack = new Map<Candidate, NewError>();
  /** Errors that no candidate is to blame for. */
  readonly #tolerated = new Set<string>();
  #accepted: readonly Candidate[];
  #draft: Draft;
  /** How often candidates were taken back. */
  batches = 0;

  constructor(
    private readonly checker: Checker,
    candidates: readonly Candidate[],
  ) {
    this.#accepted = candidates;
    this.#draft = checker.draft(candidates);
  }

  get draft(): Draft {
    return this.#draft;
  }

  /** Checks `first` until it is clean, and then all projects that use a changed file. */
  run(first: Scope | undefined): void {
    let narrow = first;
    while (this.#accepted.length > 0) {
      const changed = this.#accepted.map(({ file }) => file);
      const scope = narrow ?? wholeProjects(this.checker.programs.projectsUsing(changed, this.checker.base));
      const errors = this.checker
        .newErrors(this.#draft, scope)
        .filter(({ identity }) => !this.#tolerated.has(identity));
      const hasTakenBack = errors.length > 0 && this.#takeBackCausesOf(errors);
      if (!hasTakenBack && !narrow) return;
      narrow = hasTakenBack ? scopeOf(errors) : undefined;
    }
  }

  #takeBackCausesOf(errors: NewError[]): boolean {
    const guilty = this.#blameImports(errors) ?? this.#blameRewrites(errors);
    if (guilty.size === 0) return false;
    for (const [candidate, error] of guilty) this.takenBack.set(candidate, error);
    this.#accepted = this.#accepted.filter((candidate) => !guilty.has(candidate));
    this.#draft = this.checker.draft(this.#accepted);
    this.batches++;
    return true;
  }

  #remaining(leftOut: ReadonlySet<Candidate>, errors: readonly NewError[], scope = scopeOf(errors)): Set<NewError> {
    const kept = this.#accepted.filter((candidate) => !leftOut.has(candidate));
    const found = this.checker.newErrors(this.checker.draft(kept), scope);
    const identities = new Set(found.map(({ identity }) => identity));
    return new Set(errors.filter(({ identity }) => identities.has(identity)));
  }

  #blameImports(errors: NewError[]): Map<Candidate, NewError> | undefined {
    const { programs, base } = this.checker;
    const guilty = new Map<Candidate, NewError>();
    for (const error of errors.filter(({ isReworded }) => !isReworded)) {
      const files = programs.filesOf(error.project, base);
      const inProject = this.#accepted.filter(({ file }) => files.has(file));
      for (const importer of importersBehind(error, inProject, !files.has(error.file))) guilty.set(importer, error);
    }
    return guilty.size > 0 ? guilty : undefined;
  }

  #blameRewrites(errors: NewError[]): Map<Candidate, NewError> {
    const { programs, base } = this.checker;
    const suspects = errors.map((error) => {
      const files = programs.filesOf(error.project, base);
      const inProject = this.#accepted.filter(({ file }) => files.has(file));
      return [error, suspectsOf(error, inProject)] as const;
    });
    const hidden = this.#seenOnlyInWholeProject(errors);
    const { guilty, unexplained } = blame(new Map(suspects), (leftOut, open) => {
      const wide = wholeProjects(open.filter((error) => hidden.has(error)).map(({ project }) => project));
      return this.#remaining(leftOut, open, joinScopes(scopeOf(open), wide));
    });
    for (const { identity } of unexplained) this.#tolerated.add(identity);
    return guilty;
  }

  #seenOnlyInWholeProject(errors: NewError[]): Set<NewError> {
    if (!errors.some(({ code }) => ORDER_DEPENDENT.has(code))) return new Set();
    const repeated = this.#remaining(new Set(), errors);
    return new Set(errors.filter((error) => !repeated.has(error)));
  }
}

/**
 * Finds the candidates that can be applied together without a new error.
 * `expected` is where errors are likely, if that is known. A clean result is always confirmed on whole projects.
 */
export function verify(checker: Checker, candidates: readonly Candidate[], expected: Scope | undefined): Verified {
  const trial = new Trial(checker, candidates);
  trial.run(expected);
  if (trial.draft.applied.length > 0 || trial.batches < 2) return trial;
  // One may have failed only beside another that went later. Where anything is applied, the next round finds that out.
  const retrial = new Trial(checker, candidates);
  retrial.run(scopeOf([...trial.takenBack.values()]));
  return retrial;
}
