import { groupBy } from '../../basics/group-by.js';
import type { Project } from '../../compiler/projects/tsconfig.js';
import { blame, type Probe } from '../../fixes/trial/blame.js';
import { breadthOf, uniqueKey, type Checker, type NewError } from './checker.js';
import { isOverrun, type Spot } from './compiler.js';
import type { Candidate, Draft } from './draft.js';
import { LossFinder } from './losses.js';
import { precedentsFrom, type Batch, type Precedents } from './precedents.js';
import { filesInReach } from './reach.js';
import { importersBehind, suspectsOf } from './suspects.js';

export interface Verified {
  draft: Draft;
  takenBack: Map<Candidate, NewError>;
  /** The same, in the order in which they went. */
  batches: Batch[];
}

const spotsOf = (errors: Iterable<NewError>): Spot[] => Array.from(errors, ({ spot }) => spot);

const MOST_FILES_RECHECKED = 4;

/** Taking one rewrite back can break another nearby. A few files show that for less than a whole project. */
function filesAround(guilty: Batch): Spot[] {
  const spots = [...guilty].flatMap(([candidate, { project, file }]) => [
    { project, file },
    { project, file: candidate.file },
  ]);
  return new Set(spots.map(({ file }) => file)).size <= MOST_FILES_RECHECKED ? spots : [];
}

/**
 * Each probe checks every error that is searched for, and one far-off cause makes the search longer for all. So it
 * takes one error for each prime suspect, and first those that go with that suspect. The rest often go with them.
 */
function easiestOf(
  suspects: Map<NewError, Candidate[]>,
  probe: Probe<Candidate, NewError>,
): Map<NewError, Candidate[]> {
  const byPrime = groupBy(suspects.keys(), (error) => suspects.get(error)![0]);
  const chosen = [...byPrime].flatMap(([prime, errors]) => (prime ? errors.slice(0, 1) : errors));
  const primes = new Set([...byPrime.keys()].filter((prime) => prime !== undefined));
  const hard = chosen.length > 1 ? probe(primes, chosen) : new Set();
  const easy = chosen.filter((error) => !hard.has(error));
  return new Map((easy.length > 0 ? easy : chosen).map((error) => [error, suspects.get(error)!]));
}

/** Steps candidates down to their plainer forms, or takes them back, until the rest add no error. */
class Trial {
  readonly takenBack = new Map<Candidate, NewError>();
  draft: Draft;
  readonly batches: Batch[] = [];
  hasNewBlame = false;
  /** Errors that no candidate is to blame for. */
  readonly #tolerated = new Set<string>();
  readonly #losses: LossFinder;
  #accepted: readonly Candidate[];
  /** The last draft that was checked wherever it could differ from the one before, and the errors that it had. */
  #confirmed: { draft: Pick<Draft, 'applied' | 'texts'>; errors: NewError[] };

  constructor(
    private readonly checker: Checker,
    candidates: readonly Candidate[],
    private readonly precedents: Precedents,
  ) {
    this.#losses = new LossFinder(checker);
    this.#accepted = candidates;
    this.draft = checker.draft(candidates);
    this.#confirmed = { draft: { applied: [], texts: checker.base }, errors: [] };
  }

  /** Checks the spots until they are clean, and then every file that the changes can reach. */
  run(firstSpots: Spot[]): this {
    for (let spots = firstSpots; this.#accepted.length > 0;) {
      const isWhole = spots.length === 0;
      // In a later round little is left that could run away, and losses often spare the whole check.
      if (isWhole && this.checker.isLaterRound) this.#losses.lookAt(this.draft);
      if (isWhole && this.#takeBackLosses()) continue;
      const found = isWhole ? this.#confirm() : this.checker.newErrors(this.draft, spots);
      const overruns = found.filter(isOverrun);
      const errors = overruns.length > 0 ? overruns : found.filter((error) => !this.#tolerated.has(uniqueKey(error)));
      const known = this.precedents(errors, this.#accepted);
      const guilty = known ?? this.#blameImports(errors) ?? this.#blameRewrites(errors);
      if (guilty.size === 0 && isWhole && overruns.length === 0) {
        this.#losses.lookAt(this.draft);
        if (this.#takeBackLosses()) continue;
        break;
      }
      if (guilty.size > 0) this.#takeBack(guilty);
      this.hasNewBlame ||= guilty.size > 0 && !known;
      // An error of an earlier round may come back only now that others are gone.
      const nearby = known ? firstSpots : filesAround(guilty);
      spots = guilty.size > 0 ? [...spotsOf(errors), ...nearby] : [];
    }
    return this;
  }

  #takeBackLosses(): boolean {
    const losing = this.#losses.guiltyIn(this.draft);
    if (losing.size > 0) this.#takeBack(losing);
    return losing.size > 0;
  }

  #confirm(): NewError[] {
    const { checker, draft } = this;
    const { programs } = checker.compiler;
    const last = this.#confirmed;
    const [before, now] = [new Set(last.draft.applied), new Set(draft.applied)];
    const changes = [...before, ...now].filter((candidate) => before.has(candidate) !== now.has(candidate));
    const changed = [...changes, ...last.errors].map(({ file }) => file);
    const lookForLosses = (project: Project): void => this.#losses.lookAt(draft, project);
    const errors = programs.projectsUsing([...new Set(changed)], checker.base).flatMap((project) => {
      const reach = filesInReach(programs, project, [last.draft.texts, draft.texts], changes);
      if (reach === 'all') return checker.newErrors(draft, [{ project }], lookForLosses);
      const unsettled = last.errors.filter((error) => error.project === project).map(({ spot }) => spot.file);
      const spots = [...reach, ...unsettled].map((file) => ({ project, file }));
      return checker.newErrors(draft, spots, lookForLosses);
    });
    if (!errors.some(isOverrun)) this.#confirmed = { draft, errors };
    return errors;
  }

  #takeBack(guilty: Map<Candidate, NewError>): void {
    for (const [candidate, error] of guilty) if (!candidate.fallback) this.takenBack.set(candidate, error);
    this.#accepted = this.#accepted.flatMap((candidate) =>
      guilty.has(candidate) ? (candidate.fallback ?? []) : candidate,
    );
    this.draft = this.checker.draft(this.#accepted);
    this.batches.push(guilty);
  }

  #filesOf({ project }: NewError): ReadonlySet<string> {
    return this.checker.compiler.programs.filesOf(project, this.checker.base);
  }

  #acceptedIn(error: NewError): Candidate[] {
    const files = this.#filesOf(error);
    return this.#accepted.filter(({ file }) => files.has(file));
  }

  #blameImports(errors: NewError[]): Map<Candidate, NewError> | undefined {
    const guilty = new Map<Candidate, NewError>();
    for (const error of errors.filter(({ isReworded }) => !isReworded)) {
      const isNewFile = !this.#filesOf(error).has(error.file);
      for (const importer of importersBehind(error, this.#acceptedIn(error), isNewFile)) guilty.set(importer, error);
    }
    return guilty.size > 0 ? guilty : undefined;
  }

  /** The errors that are cheapest to check go first, and often take the others with them. */
  #blameRewrites(errors: NewError[]): Map<Candidate, NewError> {
    const byBreadth = groupBy(errors, breadthOf);
    for (const breadth of [...byBreadth.keys()].sort()) {
      for (let open = byBreadth.get(breadth)!; open.length > 0;) {
        const { guilty, excused } = this.#search(open);
        if (guilty.size > 0) return guilty;
        open = open.filter((error) => !excused.includes(error));
      }
    }
    return new Map();
  }

  #search(errors: NewError[]): { guilty: Map<Candidate, NewError>; excused: NewError[] } {
    const { checker } = this;
    const remaining = (leftOut: ReadonlySet<Candidate>, open: readonly NewError[]): Set<NewError> =>
      checker.remaining(checker.draft(this.#accepted.filter((candidate) => !leftOut.has(candidate))), open);
    // A limit on time can be met by chance.
    const repeated = errors.some(isOverrun) ? [...remaining(new Set(), errors)] : errors;
    const suspects = new Map(repeated.map((error) => [error, suspectsOf(error, this.#acceptedIn(error))]));
    const { guilty, unexplained } = blame(easiestOf(suspects, remaining), remaining);
    const excused = errors.filter((error) => unexplained.includes(error) || !suspects.has(error));
    for (const error of excused) {
      if (isOverrun(error)) checker.compiler.budget.raise(error.project, error.file);
      else this.#tolerated.add(uniqueKey(error));
    }
    return { guilty, excused };
  }
}

/**
 * Finds the candidates that can be applied together without a new error.
 * It starts at the spots where errors are expected, if any. A clean result is always confirmed on whole files.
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
