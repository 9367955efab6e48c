import { displayPath } from '../basics/paths.js';
import { UserError } from '../basics/user-error.js';
import type { Programs, Texts } from '../compiler/projects/programs.js';
import { assertLibrariesInstalled } from './select/required-packages.js';
import type { SourceUnit } from './select/source-units.js';
import type { Targets } from './select/target-files.js';
import { surveyFiles, type FileSurvey } from './survey/survey.js';
import type { Progress } from './terminal/progress.js';
import { count } from './terminal/wording.js';
import { Checker, movedBy } from './verify/checker.js';
import { Compiler, type FileListener, type Spot } from './verify/compiler.js';
import { isProven, type Candidate, type Draft } from './verify/draft.js';
import { touchedExports } from './verify/exported-types.js';
import { precedentsFrom } from './verify/precedents.js';
import { filesInReach } from './verify/reach.js';
import { verify, type Verified } from './verify/verify.js';

export interface Job {
  cwd: string;
  targets: Targets;
  programs: Programs;
  units: readonly SourceUnit[];
  /** Those of the units whose exports a component can reach. */
  behindComponents: readonly SourceUnit[];
  progress: Progress;
}

export interface Round {
  base: Texts;
  draft: Draft;
  /** The exports whose types each unproven rewrite has changed. */
  touched: Map<Candidate, string[]>;
}

export interface Outcome {
  /** Each applied something. */
  rounds: Round[];
  /** The rest is about the code after the last round. */
  texts: Texts;
  surveys: Map<SourceUnit, FileSurvey>;
  takenBack: Verified['takenBack'];
  checks: number;
}

/** Far more than real code takes. Only rules that undo each other would reach it. */
const MOST_ROUNDS = 25;

/** The files for which the rules may now say something else, since their text or their types have changed. */
function staleUnits({ units, programs }: Job, base: Texts, { applied, positions, texts }: Draft): SourceUnit[] {
  const reachIn = new Map(
    programs
      .projectsUsing([...positions.keys()], texts)
      .filter((project) => units.some(({ owner }) => owner === project))
      .map((project) => [project, filesInReach(programs, project, [base, texts], applied)]),
  );
  return units.filter(({ file, owner }) => {
    const reach = owner && reachIn.get(owner);
    return positions.has(file) || reach === 'all' || reach?.has(file);
  });
}

/** Where errors are likely. A first migration has them all over, but later most candidates have failed before. */
function expectedSpots({ units }: Job, candidates: Candidate[], { rounds, takenBack }: Outcome): Spot[] {
  const last = rounds.at(-1);
  if (!last && candidates.some(isProven)) return [];
  const earlier = last ? Array.from(takenBack.values(), ({ spot }) => movedBy(last.draft.positions, spot)) : [];
  const owners = new Map(units.map(({ file, owner }) => [file, owner]));
  const own = candidates.flatMap(({ file, rewrite }) => {
    const project = owners.get(file);
    return project ? [{ project, file, position: rewrite.range[0] }] : [];
  });
  return [...earlier, ...own];
}

const candidatesOf = ({ surveys }: Outcome): Candidate[] =>
  [...surveys.values()].flatMap(({ candidates }) => candidates);

function touchedIn(
  { programs, progress, cwd }: Job,
  units: readonly SourceUnit[],
  base: Texts,
  draft: Draft,
): Round['touched'] {
  return touchedExports(programs, units, base, draft, (name) =>
    progress.detail(`exports of ${displayPath(cwd, name)}`),
  );
}

/** Leaves the rewrites of a draft that change what a component sees. True if there were any. */
function leaveForComponents(job: Job, { surveys, texts }: Outcome, draft: Draft): boolean {
  const touched = touchedIn(job, job.behindComponents, texts, draft);
  const namesBy = new Map([...touched].map(([{ finding }, names]) => [finding, names]));
  for (const survey of surveys.values()) {
    for (const { finding } of survey.candidates.filter((one) => namesBy.has(one.finding))) {
      const reason = `it changes the type of ${namesBy.get(finding)!.join(', ')}, which a component may use unchecked`;
      survey.left.push({ finding, cause: 'not-checked', reason });
    }
    survey.candidates = survey.candidates.filter(({ finding }) => !namesBy.has(finding));
  }
  return touched.size > 0;
}

/** One rewrite can reveal another, so this goes on until a round applies nothing, as a second run would find. */
export async function runRounds(job: Job, original: Texts): Promise<Outcome> {
  const { programs, progress, cwd } = job;
  const outcome: Outcome = { rounds: [], texts: original, surveys: new Map(), takenBack: new Map(), checks: 0 };
  const onCheck = (): FileListener => {
    const number = ++outcome.checks;
    return ({ configFile }, done, total) =>
      progress.detail(`check ${number}, ${displayPath(cwd, configFile)}, ${done}/${total}`);
  };
  const onValues = (name: string): void => progress.detail(`values of ${displayPath(cwd, name)}`);

  let checker = new Checker(new Compiler(programs), original, { onCheck, onValues });
  let precedents = precedentsFrom([]);
  for (let stale = job.units; outcome.rounds.length < MOST_ROUNDS;) {
    const isFirst = outcome.rounds.length === 0;
    progress.step(`Linting ${count(stale.length, 'file')}${isFirst ? '' : ' again'}`);
    const total = stale.length;
    const surveys = await surveyFiles(stale, outcome.texts, job, (done) => progress.detail(`${done}/${total}`));
    for (const [unit, survey] of surveys) outcome.surveys.set(unit, survey);
    if (isFirst) assertLibrariesInstalled(surveys);

    const found = candidatesOf(outcome).length;
    if (found > 0) progress.step(`Checking ${count(found, 'rewrite')}`);
    let verified: Verified;
    do {
      const candidates = candidatesOf(outcome);
      verified = verify(checker, candidates, expectedSpots(job, candidates, outcome), precedents);
    } while (leaveForComponents(job, outcome, verified.draft));
    const { draft, takenBack, batches } = verified;
    outcome.takenBack = takenBack;
    if (draft.applied.length === 0) return outcome;
    const base = outcome.texts;
    stale = staleUnits(job, base, draft);
    outcome.rounds.push({ base, draft, touched: touchedIn(job, job.units, base, draft) });
    // The rules need little of what a full checker holds.
    programs.forgetLatest();
    outcome.texts = draft.texts;
    checker = checker.after(draft);
    precedents = precedentsFrom(batches, draft.positions);
  }
  const rules = new Set(outcome.rounds.at(-1)!.draft.applied.map(({ finding }) => finding.ruleId));
  throw new UserError(
    `These rules still find rewrites after ${MOST_ROUNDS} rounds: ${[...rules].join(', ')}. Run without them.`,
  );
}
