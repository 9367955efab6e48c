import { Checker, scopeOf, type FileListener, type NewError, type Scope } from './checker.js';
import { groupBy, type Candidate, type Draft } from './draft.js';
import { MigrationError } from './migration-error.js';
import { displayPath } from './paths.js';
import type { Programs, Texts } from './programs.js';
import type { Progress } from './progress.js';
import { assertLibrariesInstalled } from './required-packages.js';
import type { SourceUnit } from './source-units.js';
import { surveyFiles, type FileSurvey } from './survey.js';
import type { Targets } from './target-files.js';
import { verify } from './verify.js';
import { count } from './wording.js';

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
  takenBack: Map<Candidate, NewError>;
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

/** After the first round most candidates have been taken back before, so their errors are looked for first. */
function expectedScope(job: Job, candidates: Candidate[], takenBack: Outcome['takenBack']): Scope {
  const owners = new Map(job.units.map(({ file, owner }) => [file, owner]));
  const ownFiles = [...groupBy(candidates, ({ file }) => file).keys()].flatMap((file) => {
    const project = owners.get(file);
    return project ? [{ project, file }] : [];
  });
  return scopeOf([...takenBack.values(), ...ownFiles]);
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

  for (let stale = job.units; outcome.rounds.length < MOST_ROUNDS;) {
    const isFirst = outcome.rounds.length === 0;
    progress.step(`Linting ${count(stale.length, 'file')}${isFirst ? '' : ' again'}`);
    const total = stale.length;
    const surveys = await surveyFiles(stale, outcome.texts, job, (done) => progress.detail(`${done}/${total}`));
    for (const [unit, survey] of surveys) outcome.surveys.set(unit, survey);
    if (isFirst) assertLibrariesInstalled(surveys);

    const candidates = [...outcome.surveys.values()].flatMap((survey) => survey.candidates);
    if (candidates.length > 0) progress.step(`Checking ${count(candidates.length, 'rewrite')}`);
    const expected = isFirst ? undefined : expectedScope(job, candidates, outcome.takenBack);
    const { draft, takenBack } = verify(new Checker(programs, outcome.texts, onCheck), candidates, expected);
    outcome.takenBack = takenBack;
    if (draft.applied.length === 0) return outcome;
    outcome.rounds.push({ base: outcome.texts, draft });
    outcome.texts = draft.texts;
    stale = staleUnits(job, draft);
  }
  const rules = new Set(outcome.rounds.at(-1)!.draft.applied.map(({ finding }) => finding.ruleId));
  throw new MigrationError(
    `These rules still find rewrites after ${MOST_ROUNDS} rounds: ${[...rules].join(', ')}. Run without them.`,
  );
}
