import { displayPath } from '../basics/paths.js';
import { UserError } from '../basics/user-error.js';
import type { Programs, Texts } from '../compiler/projects/programs.js';
import { toNewPosition } from '../fixes/trial/position-map.js';
import { assertLibrariesInstalled } from './select/required-packages.js';
import type { SourceUnit } from './select/source-units.js';
import type { Targets } from './select/target-files.js';
import { surveyFiles, type FileSurvey } from './survey/survey.js';
import type { Progress } from './terminal/progress.js';
import { count } from './terminal/wording.js';
import { Checker, type FileListener, type Spot } from './verify/checker.js';
import { isProven, type Candidate, type Draft } from './verify/draft.js';
import { precedentsFrom } from './verify/precedents.js';
import { verify, type Verified } from './verify/verify.js';

export interface Job {
  cwd: string;
  targets: Targets;
  programs: Programs;
  units: readonly SourceUnit[];
  progress: Progress;
}

export interface Round {
  base: Texts;
  draft: Draft;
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
function staleUnits({ units, programs }: Job, { applied, positions, texts }: Draft): SourceUnit[] {
  const leaking = applied.filter(({ surroundings }) => !surroundings?.sealedIn).map(({ file }) => file);
  const projects = programs.projectsUsing(leaking, texts);
  return units.filter(({ file, owner }) => positions.has(file) || (owner && projects.includes(owner)));
}

/** Where errors are likely. A first migration has them all over, but later most candidates have failed before. */
function expectedSpots({ units }: Job, candidates: Candidate[], { rounds, takenBack }: Outcome): Spot[] {
  const last = rounds.at(-1);
  if (!last && candidates.some(isProven)) return [];
  const earlier = [...takenBack.values()].map(({ spot }) => {
    const positions = last?.draft.positions.get(spot.file ?? '');
    return positions && spot.position !== undefined
      ? { ...spot, position: toNewPosition(positions, spot.position) }
      : spot;
  });
  const owners = new Map(units.map(({ file, owner }) => [file, owner]));
  const own = candidates.flatMap(({ file, rewrite }) => {
    const project = owners.get(file);
    return project ? [{ project, file, position: rewrite.range[0] }] : [];
  });
  return [...earlier, ...own];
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

  let precedents = precedentsFrom([]);
  for (let stale = job.units; outcome.rounds.length < MOST_ROUNDS;) {
    const isFirst = outcome.rounds.length === 0;
    progress.step(`Linting ${count(stale.length, 'file')}${isFirst ? '' : ' again'}`);
    const total = stale.length;
    const surveys = await surveyFiles(stale, outcome.texts, job, (done) => progress.detail(`${done}/${total}`));
    for (const [unit, survey] of surveys) outcome.surveys.set(unit, survey);
    if (isFirst) assertLibrariesInstalled(surveys);

    const candidates = [...outcome.surveys.values()].flatMap((survey) => survey.candidates);
    if (candidates.length > 0) progress.step(`Checking ${count(candidates.length, 'rewrite')}`);
    const expected = expectedSpots(job, candidates, outcome);
    const checker = new Checker(programs, outcome.texts, onCheck);
    const { draft, takenBack, batches } = verify(checker, candidates, expected, precedents);
    outcome.takenBack = takenBack;
    if (draft.applied.length === 0) return outcome;
    outcome.rounds.push({ base: outcome.texts, draft });
    outcome.texts = draft.texts;
    precedents = precedentsFrom(batches, draft.positions);
    stale = staleUnits(job, draft);
  }
  const rules = new Set(outcome.rounds.at(-1)!.draft.applied.map(({ finding }) => finding.ruleId));
  throw new UserError(
    `These rules still find rewrites after ${MOST_ROUNDS} rounds: ${[...rules].join(', ')}. Run without them.`,
  );
}
