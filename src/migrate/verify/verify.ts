import { blame } from '../../fixes/trial/blame.js';
import type { Checker, NewError, Spot } from './checker.js';
import type { Candidate, Draft } from './draft.js';
import { precedentsFrom, type Batch, type Precedents } from './precedents.js';
import { importersBehind, suspectsOf } from './suspects.js';

/** An error with the least that must be checked to see it. */
export interface LocatedError extends NewError {
  spot: Spot;
}

export interface Verified {
  draft: Draft;
  takenBack: Map<Candidate, LocatedError>;
  /** The same, in the order in which they went. */
  batches: Batch[];
}

/** Cycles and limits of depth, which the compiler reports only at the place where it first runs into them. */
const ORDER_DEPENDENT = new Set([2310, 2313, 2321, 2456, 2502, 2506, 2577, 2589, 2590, 2615, 2859, 7022, 7023, 7024]);

const spotsOf = (errors: Iterable<LocatedError>): Spot[] => Array.from(errors, ({ spot }) => spot);

const MOST_FILES_RECHECKED = 4;

/** Taking one rewrite back can break another nearby. A few files show that for less than a whole project. */
function filesAround(guilty: Batch): Spot[] {
  const spots = [...guilty].flatMap(([candidate, { project, file }]) => [
    { project, file },
    { project, file: candidate.file },
  ]);
  return new Set(spots.map(({ file }) => file)).size <= MOST_FILES_RECHECKED ? spots : [];
}

/** Takes candidates back until the rest add no error. */
class Trial {
  readonly takenBack = new Map<Candidate, LocatedError>();
  draft: Draft;
  readonly batches: Batch[] = [];
  hasNewBlame = false;
  /** Errors that no candidate is to blame for. */
  readonly #tolerated = new Set<string>();
  readonly #spots = new Map<string, Spot>();
  #accepted: readonly Candidate[];

  constructor(
    private readonly checker: Checker,
    candidates: readonly Candidate[],
    private readonly precedents: Precedents,
  ) {
    this.#accepted = candidates;
    this.draft = checker.draft(candidates);
  }

  /** Checks the spots until they are clean, and then all projects that use a changed file. */
  run(firstSpots: Spot[]): this {
    const { programs, base } = this.checker;
    for (let spots = firstSpots; this.#accepted.length > 0;) {
      const isWhole = spots.length === 0;
      const changed = [...this.draft.positions.keys()];
      if (isWhole) spots = programs.projectsUsing(changed, base).map((project) => ({ project }));
      const found = this.checker.newErrors(this.draft, spots).filter(({ identity }) => !this.#tolerated.has(identity));
      const errors = this.#locate(found);
      const known = this.precedents(errors, this.#accepted);
      const guilty = known ?? this.#blameImports(errors) ?? this.#blameRewrites(errors);
      if (guilty.size === 0 && isWhole) break;
      if (guilty.size > 0) this.#takeBack(guilty);
      this.hasNewBlame ||= guilty.size > 0 && !known;
      // An error of an earlier round may come back only now that others are gone.
      const nearby = known ? firstSpots : filesAround(guilty);
      spots = guilty.size > 0 ? [...spotsOf(errors), ...nearby] : [];
    }
    return this;
  }

  #takeBack(guilty: Map<Candidate, LocatedError>): void {
    for (const [candidate, error] of guilty) this.takenBack.set(candidate, error);
    this.#accepted = this.#accepted.filter((candidate) => !guilty.has(candidate));
    this.draft = this.checker.draft(this.#accepted);
    this.batches.push(guilty);
  }

  #remaining(leftOut: ReadonlySet<Candidate>, errors: readonly LocatedError[]): Set<LocatedError> {
    if (errors.length === 0) return new Set();
    const draft = this.checker.draft(this.#accepted.filter((candidate) => !leftOut.has(candidate)));
    const identities = new Set(this.checker.newErrors(draft, spotsOf(errors)).map(({ identity }) => identity));
    return new Set(errors.filter(({ identity }) => identities.has(identity)));
  }

  /** Most errors show when their statement alone is checked. Unused names and declaration errors take their file. */
  #locate(found: NewError[]): LocatedError[] {
    const errors = found.map((error): LocatedError => {
      const { project, file, position } = error;
      return { ...error, spot: this.#spots.get(error.identity) ?? { project, file, position } };
    });
    const notRepeated = (some: LocatedError[]): LocatedError[] => {
      const repeated = this.#remaining(new Set(), some);
      return some.filter((error) => !repeated.has(error));
    };
    const needFile = notRepeated(
      errors.filter(({ isFromStatement, identity }) => !isFromStatement && !this.#spots.has(identity)),
    );
    for (const error of needFile) error.spot = { project: error.project, file: error.file };
    if (found.some(({ code }) => ORDER_DEPENDENT.has(code))) {
      for (const error of notRepeated(needFile)) error.spot = { project: error.project };
    }
    for (const { identity, spot } of errors) this.#spots.set(identity, spot);
    return errors;
  }

  #acceptedIn({ project }: NewError): Candidate[] {
    const files = this.checker.programs.filesOf(project, this.checker.base);
    return this.#accepted.filter(({ file }) => files.has(file));
  }

  #blameImports(errors: LocatedError[]): Map<Candidate, LocatedError> | undefined {
    const guilty = new Map<Candidate, LocatedError>();
    for (const error of errors.filter(({ isReworded }) => !isReworded)) {
      const isNewFile = !this.checker.programs.filesOf(error.project, this.checker.base).has(error.file);
      for (const importer of importersBehind(error, this.#acceptedIn(error), isNewFile)) guilty.set(importer, error);
    }
    return guilty.size > 0 ? guilty : undefined;
  }

  #blameRewrites(errors: LocatedError[]): Map<Candidate, LocatedError> {
    const suspects = new Map(errors.map((error) => [error, suspectsOf(error, this.#acceptedIn(error))]));
    const { guilty, unexplained } = blame(suspects, (leftOut, open) => this.#remaining(leftOut, open));
    for (const { identity } of unexplained) this.#tolerated.add(identity);
    return guilty;
  }
}

/**
 * Finds the candidates that can be applied together without a new error.
 * It starts at the spots where errors are expected, if any. A clean result is always confirmed on whole projects.
 */
export function verify(
  checker: Checker,
  candidates: readonly Candidate[],
  expected: Spot[],
  precedents: Precedents,
): Verified {
  const trial = new Trial(checker, candidates, precedents).run(expected);
  if (trial.draft.applied.length > 0 || trial.batches.length < 2 || !trial.hasNewBlame) return trial;
  // One may have failed only beside another that went later. Where anything is applied, the next round finds that out.
  return new Trial(checker, candidates, precedentsFrom(trial.batches)).run(spotsOf(trial.takenBack.values()));
}
