import { groupBy } from '../../basics/group-by.js';
import { isTypeChecked } from '../../compiler/outline.js';
import type { Program, Texts } from '../../compiler/program.js';
import { dropTokens } from '../../compiler/projects/memory.js';
import { editsToImports } from '../../fixes/compose.js';
import type { Form, PlannedFinding, Rewrite, RewriteSource } from '../../fixes/rewrite.js';
import { briefOf, type Brief, type Proposal } from '../../judge/brief.js';
import { packageOf } from '../../source/packages.js';
import { publishesTypesOf } from '../../source/project/publishing.js';
import type { Job } from '../rounds.js';
import { OUTSIDE_PROJECTS, type SourceUnit } from '../select/source-units.js';
import { createLinter, type LintOutcome } from './lint.js';

export type LeftCause = 'changes-behaviour' | 'no-rewrite' | 'not-checked';

export interface LeftFinding {
  finding: PlannedFinding;
  cause: LeftCause;
  reason: string;
}

/** A rewrite that keeps behaviour, and so may be tried. */
interface Candidate extends Proposal<Rewrite> {
  /** For each form. Claims about a cast come before the one other finding on it. */
  findings: PlannedFinding[];
}

/** What the rules say about one file. */
export interface FileSurvey {
  candidates: Candidate[];
  source?: RewriteSource;
  brief?: Brief;
  left: LeftFinding[];
  /** Why the file cannot be migrated at all. */
  skipped?: string;
}

export const isProven = ({ verdict }: PlannedFinding, form: Form): boolean =>
  verdict.kind === 'proven' && form.length === 1;

function whyLeft(finding: PlannedFinding, whyUnchecked: string | undefined): Omit<LeftFinding, 'finding'> | undefined {
  const { verdict, rewrite, obstacle } = finding;
  if (verdict.kind === 'changes-behaviour') return { cause: 'changes-behaviour', reason: verdict.reason };
  if (!rewrite) return { cause: 'no-rewrite', reason: obstacle ?? 'the rule offers no rewrite here' };
  if (verdict.kind === 'needs-review') return { cause: 'not-checked', reason: verdict.reason };
  const isPlainlyProven = isProven(finding, finding.forms.at(-1)!);
  return isPlainlyProven || !whyUnchecked ? undefined : { cause: 'not-checked', reason: whyUnchecked };
}

function sortFindings(
  { file, name, isReadOnly }: SourceUnit,
  outcome: LintOutcome,
  program: Program | undefined,
  { behindComponents }: Job,
): FileSurvey {
  const survey: FileSurvey = { candidates: [], left: [] };
  if (outcome.kind === 'clean') return survey;
  if (outcome.kind === 'skipped') return { ...survey, skipped: outcome.reason };
  if (isReadOnly) return { ...survey, skipped: 'it is read-only' };
  const sourceFile = program?.getSourceFile(name);
  const whyUnchecked = !sourceFile
    ? OUTSIDE_PROJECTS
    : isTypeChecked(sourceFile, program!.getCompilerOptions())
      ? undefined
      : 'the compiler does not check this file';
  const open = outcome.findings.filter((finding) => {
    const left = whyLeft(finding, whyUnchecked);
    if (left && !finding.isClaim) survey.left.push({ finding, ...left });
    return !left;
  });
  const own = packageOf({ path: name });
  for (const rivals of groupBy(open, ({ place }) => place).values()) {
    // Without a check there is only the plain form.
    const ways = rivals
      .sort((a, b) => Number(b.isClaim) - Number(a.isClaim))
      .flatMap((finding) => finding.forms.slice(whyUnchecked ? -1 : 0).map((form) => ({ finding, form })));
    const { isIdentical, keepsTypes, isClaim } = rivals[0]!;
    const keepsExports = behindComponents.has(file) || (isClaim && own !== undefined && publishesTypesOf(own, name));
    survey.candidates.push({
      forms: ways.map(({ form }) => form),
      findings: ways.map(({ finding }) => finding),
      isIdentical,
      keepsTypes,
      keepsExports,
    });
  }
  const { source } = outcome;
  if (!sourceFile || survey.candidates.length === 0) return { ...survey, source };
  const brief = briefOf({ program: program!, sourceFile }, survey.candidates, (applied) =>
    editsToImports(source, applied),
  );
  return { ...survey, source, brief };
}

/** Lints the files with the types of the very programs that check them. */
export async function surveyFiles(
  units: readonly SourceUnit[],
  texts: Texts,
  job: Job,
  onFile: (done: number) => void,
): Promise<Map<SourceUnit, FileSurvey>> {
  const surveys = new Map<SourceUnit, FileSurvey>();
  for (const [owner, owned] of groupBy(units, (unit) => unit.owner)) {
    const program = owner && job.programs.of(owner, texts);
    const lint = createLinter(job.targets, program);
    for (const unit of owned) {
      onFile(surveys.size);
      surveys.set(unit, sortFindings(unit, await lint(unit.name, texts.get(unit.file)!), program, job));
      const sourceFile = program?.getSourceFile(unit.name);
      if (sourceFile) dropTokens(sourceFile);
    }
  }
  return surveys;
}
