import { groupBy } from '../basics/group-by.js';
import { displayPath } from '../basics/paths.js';
import { UserError } from '../basics/user-error.js';
import { withDependents } from '../compiler/import-graph.js';
import type { Build, Texts } from '../compiler/program.js';
import type { Programs } from '../compiler/projects/programs.js';
import { editsToImports } from '../fixes/compose.js';
import { reasonFor } from '../fixes/refusals.js';
import type { Form, PlannedFinding } from '../fixes/rewrite.js';
import { flatten, nest, Revision } from '../judge/edits.js';
import type { Scope } from '../judge/examiner.js';
import type { Refusal } from '../judge/fault.js';
import { judge } from '../judge/judge.js';
import { Memory } from '../judge/memory.js';
import { assertLibrariesInstalled } from './select/required-packages.js';
import type { SourceUnit } from './select/source-units.js';
import type { Targets } from './select/target-files.js';
import { surveyFiles, type FileSurvey, type LeftFinding } from './survey/survey.js';
import type { Progress } from './terminal/progress.js';
import { count } from './terminal/wording.js';

export interface Job {
  cwd: string;
  targets: Targets;
  programs: Programs;
  /** Those of the other compiler, where the project has two. */
  secondPrograms: Programs | undefined;
  units: readonly SourceUnit[];
  /** The files whose exports a component can reach. */
  behindComponents: ReadonlySet<string>;
  progress: Progress;
}

/** The code after a step, and a revision for each file that the step has changed. */
export interface Step {
  texts: Texts;
  revisions: ReadonlyMap<string, Revision>;
}

interface Placed {
  file: string;
  finding: PlannedFinding;
}

export interface Round extends Step {
  applied: (Placed & { form: Form; changedExports: string[] })[];
}

export interface Outcome {
  /** Each applied something. */
  rounds: Round[];
  /** The rest is about the code after the last round. */
  texts: Texts;
  surveys: Map<SourceUnit, FileSurvey>;
  takenBack: (Placed & { refusal: Refusal })[];
  /** Those that the judge could not vouch for. */
  unchecked: (LeftFinding & Placed)[];
  checks: number;
}

/** Far more than real code takes. Only rules that undo each other would reach it. */
const MOST_ROUNDS = 25;

/** Every project that loads one of the files, on each compiler. */
export function buildsOver({ programs, secondPrograms }: Job, files: readonly string[], texts: Texts): Build[] {
  const buildsOf = (from?: Programs): Build[] =>
    (from?.projects ?? [])
      .map((project) => from!.buildOf(project, texts))
      .filter((build) => files.some((file) => build.files.has(file)));
  return [...buildsOf(programs), ...buildsOf(secondPrograms).map((build) => ({ ...build, isSecond: true }))];
}

/** The files for which the rules may now say something else, since their text or the types that they see have changed. */
function staleUnits({ units, programs }: Job, { applied, revisions, texts }: Round): SourceUnit[] {
  const leaking = [
    ...new Set(applied.filter(({ changedExports }) => changedExports.length > 0).map(({ file }) => file)),
  ];
  return [...groupBy(units, ({ owner }) => owner)].flatMap(([owner, owned]) => {
    const isReached =
      owner &&
      owned.some(({ file }) => !revisions.has(file)) &&
      leaking.some((file) => programs.filesOf(owner, texts).has(file));
    const program = isReached ? programs.of(owner, texts) : undefined;
    const starts = program?.getSourceFiles().filter(({ fileName }) => leaking.includes(programs.realPath(fileName)));
    const reached = program && withDependents(program, starts!);
    return owned.filter(({ file, name }) => revisions.has(file) || reached?.has(program!.getSourceFile(name)!));
  });
}

function whyUnchecked(refusal: Refusal): string | undefined {
  const { kind, subject } = refusal;
  if (kind === 'export') return `it changes the type of ${subject}, which a component may use unchecked`;
  return ['error', 'loss', 'cost'].includes(kind) ? undefined : reasonFor(refusal);
}

/** Has the judge decide about all that the surveys have found, and notes its refusals in the outcome. */
function judgeRound(job: Job, outcome: Outcome, memory: Memory): Round {
  const briefs = [...outcome.surveys.values()].flatMap(({ brief }) => brief ?? []);
  const builds = buildsOver(
    job,
    briefs.map(({ file }) => file),
    outcome.texts,
  );
  const onFile: Scope['onFile'] = ({ configFile }, done, total) =>
    job.progress.detail(`check ${outcome.checks}, ${displayPath(job.cwd, configFile)}, ${done}/${total}`);
  const rulings = judge(briefs, { kind: 'workspace', builds, onRound: () => outcome.checks++, onFile }, memory);

  const [texts, revisions] = [new Map(outcome.texts), new Map<string, Revision>()];
  [outcome.takenBack, outcome.unchecked] = [[], []];
  const applied = [...outcome.surveys].flatMap(([{ file }, { candidates, source }]) => {
    const standing = candidates.flatMap((candidate) => {
      const { findings, forms } = candidate;
      // A file in no project has only proven rewrites, and no ruling.
      const ruling = rulings.get(candidate) ?? { form: 0, changedExports: [] };
      if ('form' in ruling)
        return {
          file,
          finding: findings[ruling.form]!,
          form: forms[ruling.form]!,
          changedExports: ruling.changedExports,
        };
      const [finding, reason] = [findings.at(-1)!, whyUnchecked(ruling)];
      // A claim that fails was no finding.
      if (finding.isClaim) return [];
      if (reason) outcome.unchecked.push({ file, finding, cause: 'not-checked', reason });
      else outcome.takenBack.push({ file, finding, refusal: ruling });
      return [];
    });
    if (standing.length === 0) return [];
    const nesting = nest(standing.flatMap(({ form }) => form));
    const revision = new Revision(source!.text, [
      ...editsToImports(source!, nesting.applied),
      ...flatten(source!.text, nesting),
    ]);
    revisions.set(file, revision);
    texts.set(file, revision.text);
    const isApplied = (rewrite: Form[number]): boolean => nesting.spanOf.has(rewrite);
    return standing
      .filter(({ form }) => isApplied(form[0]!))
      .map((one) => ({ ...one, form: one.form.filter(isApplied) }));
  });
  return { texts, revisions, applied };
}

/** One rewrite can reveal another, so this goes on until a round applies nothing, as a second run would find. */
export async function runRounds(job: Job, original: Texts): Promise<Outcome> {
  const { progress } = job;
  const outcome: Outcome = { rounds: [], texts: original, surveys: new Map(), takenBack: [], unchecked: [], checks: 0 };
  const memory = new Memory();
  for (let stale = job.units; outcome.rounds.length < MOST_ROUNDS;) {
    const isFirst = outcome.rounds.length === 0;
    progress.step(`Linting ${count(stale.length, 'file')}${isFirst ? '' : ' again'}`);
    const total = stale.length;
    const surveys = await surveyFiles(stale, outcome.texts, job, (done) => progress.detail(`${done}/${total}`));
    for (const [unit, survey] of surveys) outcome.surveys.set(unit, survey);
    if (isFirst) assertLibrariesInstalled(surveys);

    const found = [...outcome.surveys.values()].flatMap(({ candidates }) => candidates).length;
    if (found > 0) progress.step(`Checking ${count(found, 'rewrite')}`);
    const round = judgeRound(job, outcome, memory);
    if (round.applied.length === 0) return outcome;
    outcome.rounds.push(round);
    outcome.texts = round.texts;
    stale = staleUnits(job, round);
  }
  const rules = new Set(outcome.rounds.at(-1)!.applied.map(({ finding }) => finding.ruleId));
  throw new UserError(
    `These rules still find rewrites after ${MOST_ROUNDS} rounds: ${[...rules].join(', ')}. Run without them.`,
  );
}
