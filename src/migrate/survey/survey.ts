import type * as TS from 'typescript';
import { groupBy } from '../../basics/group-by.js';
import { contains, type Range } from '../../basics/ranges.js';
import { isTypeChecked, surroundingsOf } from '../../compiler/outline.js';
import { dropTokens } from '../../compiler/projects/memory.js';
import type { Programs, Texts } from '../../compiler/projects/programs.js';
import { nest } from '../../fixes/compose.js';
import type { ListedFinding, PlannedFinding } from '../../fixes/rewrite.js';
import { spanOf } from '../../fixes/text-edit.js';
import { OUTSIDE_PROJECTS, type SourceUnit } from '../select/source-units.js';
import type { Targets } from '../select/target-files.js';
import { isProven, type Candidate } from '../verify/draft.js';
import { createLinter, type LintOutcome } from './lint.js';

export type LeftCause = 'changes-behaviour' | 'no-rewrite' | 'not-checked';

export interface LeftFinding {
  finding: PlannedFinding;
  cause: LeftCause;
  reason: string;
}

/** What the rules say about one file. */
export interface FileSurvey {
  candidates: Candidate[];
  left: LeftFinding[];
  /** Why the file cannot be migrated at all. */
  skipped?: string;
}

/** Deeper calls can overflow the compiler's stack, at a depth that differs from one run to the next. */
const DEEPEST_NEST = 100;

function tooDeepRanges(findings: PlannedFinding[]): Range[] {
  const { depthOf } = nest(findings.flatMap(({ rewrite }) => rewrite ?? []));
  return [...depthOf].filter(([, depth]) => depth > DEEPEST_NEST).map(([{ range }]) => range);
}

function whyLeft(finding: ListedFinding, whyUnchecked: string | undefined): Omit<LeftFinding, 'finding'> | undefined {
  const { verdict, rewrite, obstacle } = finding;
  if (verdict.kind === 'changes-behaviour') return { cause: 'changes-behaviour', reason: verdict.reason };
  if (!rewrite) return { cause: 'no-rewrite', reason: obstacle ?? 'the rule offers no rewrite here' };
  if (verdict.kind === 'needs-review') return { cause: 'not-checked', reason: verdict.reason };
  const isPlainlyProven = isProven({ finding, form: finding.forms.at(-1)! });
  return isPlainlyProven || !whyUnchecked ? undefined : { cause: 'not-checked', reason: whyUnchecked };
}

/** The best of a finding's forms, which leads to the others. Without a check there is only the plain one. */
function candidateOf(
  place: Pick<Candidate, 'file' | 'source' | 'owner'>,
  sourceFile: TS.SourceFile | undefined,
  finding: ListedFinding,
  isChecked: boolean,
): Candidate {
  const rewrite = finding.rewrite!;
  return finding.forms.slice(isChecked ? 0 : -1).reduceRight<Candidate | undefined>((fallback, form) => {
    const surroundings = sourceFile && {
      ...surroundingsOf(sourceFile, rewrite.range),
      sealedIn: surroundingsOf(sourceFile, spanOf(form)).sealedIn,
    };
    return { ...place, finding, rewrite, form, fallback, surroundings };
  }, undefined)!;
}

function sortFindings(
  { file, name, owner, isReadOnly }: SourceUnit,
  outcome: LintOutcome,
  program: TS.Program | undefined,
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
  const place = { file, source: outcome.source, owner: owner && { project: owner, name } };
  const tooDeep = tooDeepRanges(outcome.findings);
  for (const finding of outcome.findings) {
    const isTooDeep = tooDeep.some((range) => finding.rewrite && contains(range, finding.rewrite.range));
    const left = whyLeft(finding, isTooDeep ? `more than ${DEEPEST_NEST} rewrites nest here` : whyUnchecked);
    if (left) survey.left.push({ finding, ...left });
    else survey.candidates.push(candidateOf(place, sourceFile, finding, !whyUnchecked));
  }
  return survey;
}

/** Lints the files with the types of the very programs that check them. */
export async function surveyFiles(
  units: readonly SourceUnit[],
  texts: Texts,
  { targets, programs }: { targets: Targets; programs: Programs },
  onFile: (done: number) => void,
): Promise<Map<SourceUnit, FileSurvey>> {
  const surveys = new Map<SourceUnit, FileSurvey>();
  for (const [owner, owned] of groupBy(units, (unit) => unit.owner)) {
    const program = owner && programs.of(owner, texts);
    const lint = createLinter(targets, program);
    for (const unit of owned) {
      onFile(surveys.size);
      surveys.set(unit, sortFindings(unit, await lint(unit.name, texts.get(unit.file)!), program));
      const sourceFile = program?.getSourceFile(unit.name);
      if (sourceFile) dropTokens(sourceFile);
    }
  }
  return surveys;
}
