import type { Host } from '../basics/host.js';
import type { LintedFile } from '../source/linted-file.js';
import { isComponentFile } from '../source/script-blocks.js';
import { isTypeSyntax } from '../source/syntax.js';
import type { PlannedEntry } from './plan-findings.js';
import type { Form, RewriteSource } from './rewrite.js';
import { settingAgainstAutofix } from './settings.js';
import type { Candidate, Refusal } from './trial/attempt.js';
import { linkedGroups, reachOfFinding } from './trial/reach.js';
import { compilationOf, tryCandidates } from './trial/trial.js';
import { exportReason } from './trial/wording.js';
import { mayBeAutofix, TRIABLE } from './verdict.js';

export type Choice =
  /** Findings that were tried together and may need each other share one fix. */
  { kind: 'autofix'; fix: Form } | { kind: 'untried' } | { kind: 'refused'; reason: string; mayMigrate: boolean };

/** `--fix` keeps every comment, so a needless directive goes only with a suggestion or the migration. */
const formsForAutofix = ({ planned }: PlannedEntry): Form[] =>
  planned.forms.filter((form) => !form.some(({ removes }) => removes === 'suppression'));

function candidateOf(file: LintedFile, entry: PlannedEntry): Candidate {
  const { finding, planned } = entry;
  const forms = formsForAutofix(entry);
  const { range } = planned.rewrite!;
  const isProven = planned.verdict.kind === 'proven' && forms[0]!.length === 1;
  return {
    ruleId: planned.ruleId,
    range,
    forms,
    isProven,
    isType: isTypeSyntax(finding.node),
    dropsUse: planned.dropsUse,
    reach: isProven ? { ranges: [range], declarations: [] } : reachOfFinding(file, finding),
  };
}

function whyNoTrial(file: LintedFile): string {
  if (isComponentFile(file)) return 'the compiler cannot try it in a component';
  return file.types ? 'the compiler cannot try it in this file' : 'it cannot be tried without type information';
}

function choiceWithoutTrial(file: LintedFile, { planned: { verdict, rewrite } }: PlannedEntry): Choice {
  // The pass that had types has fixed all that the compiler accepted.
  if (verdict.kind === 'proven' && !file.typesWithheld) return { kind: 'autofix', fix: [rewrite!] };
  const reason = verdict.kind === 'triable' ? `${verdict.reason}, and ${whyNoTrial(file)}` : whyNoTrial(file);
  return { kind: 'refused', reason, mayMigrate: !isComponentFile(file) };
}

function refused({ sourceCode }: LintedFile, { planned: { verdict } }: PlannedEntry, refusal: Refusal): Choice {
  const { reason, position, exported, mayMigrate } = refusal;
  if (exported && verdict.kind === 'triable' && verdict !== TRIABLE)
    return { kind: 'refused', reason: exportReason(exported, verdict.reason), mayMigrate };
  const { line } = sourceCode.getLocFromIndex(Math.min(position, sourceCode.text.length));
  return { kind: 'refused', reason: reason.replace(/(?<=^(?:on )?line )\{line\}/, String(line)), mayMigrate };
}

function choicesByTrial(file: LintedFile, source: RewriteSource, entries: PlannedEntry[], host: Host): Choice[] {
  const compilation = compilationOf(file);
  if (!compilation) return entries.map((entry) => choiceWithoutTrial(file, entry));
  if (host === 'caching') return entries.map(() => ({ kind: 'untried' }));
  if (host === 'printing') return entries.map((entry) => ({ kind: 'autofix', fix: formsForAutofix(entry)[0]! }));

  const candidates = entries.map((entry) => candidateOf(file, entry));
  const outcomes = tryCandidates(file, compilation, source, candidates, host === 'editor');
  const formOf = (candidate: Candidate): Form => candidate.forms[outcomes.get(candidate) as number]!;
  const standing = candidates.filter((candidate) => typeof outcomes.get(candidate) === 'number');
  const fixes = new Map<Candidate, Form>();
  for (const group of linkedGroups(standing, ({ isProven, reach }) => (isProven ? [] : reach.ranges))) {
    const fix = group.flatMap(formOf);
    for (const member of group) fixes.set(member, fix);
  }
  return candidates.map((candidate, index) => {
    const fix = fixes.get(candidate);
    return fix ? { kind: 'autofix', fix } : refused(file, entries[index]!, outcomes.get(candidate) as Refusal);
  });
}

/** Decides about each finding that its rule and the settings would let be an autofix. */
export function chooseFixes(
  file: LintedFile,
  source: RewriteSource,
  entries: readonly PlannedEntry[],
  host: Host,
): Map<PlannedEntry, Choice> {
  const choices = new Map<PlannedEntry, Choice>();
  const open: PlannedEntry[] = [];
  for (const entry of entries) {
    const { rewrite, verdict } = entry.planned;
    if (!rewrite || !mayBeAutofix(verdict)) continue;
    const setting = settingAgainstAutofix(entry.context, rewrite.newImports.length > 0);
    if (setting) choices.set(entry, { kind: 'refused', reason: setting, mayMigrate: false });
    else if (entry.isDisabled) choices.set(entry, { kind: 'untried' });
    else if (formsForAutofix(entry).length > 0) open.push(entry);
    else choices.set(entry, { kind: 'refused', reason: 'it also removes a comment to the compiler', mayMigrate: true });
  }
  if (open.length > 0)
    choicesByTrial(file, source, open, host).forEach((choice, index) => choices.set(open[index]!, choice));
  return choices;
}
