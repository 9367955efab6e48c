import path from 'node:path';
import { groupBy } from '../basics/group-by.js';
import type { Host } from '../basics/host.js';
import type { Refusal } from '../judge/fault.js';
import { linkedGroups } from '../judge/reach.js';
import type { LintedFile } from '../source/linted-file.js';
import { isComponentFile } from '../source/script-blocks.js';
import { compilationOf, judgeFile } from './judge-file.js';
import { dependentsCanNameTypeFest } from './nameable.js';
import type { PlannedEntry } from './plan-findings.js';
import { reasonFor } from './refusals.js';
import type { Form, RewriteSource } from './rewrite.js';
import { settingAgainstAutofix } from './settings.js';
import { mayBeAutofix, TRIABLE } from './verdict.js';

export type Choice =
  /** Findings that were judged together and may need each other share one fix. */
  | { kind: 'autofix'; fix: Form }
  /** Nothing will apply it, so it was not judged. One that is `counted` adds to the linter's count of fixable problems. */
  | { kind: 'untried' | 'counted' }
  | { kind: 'refused'; reason: string; mayMigrate: boolean };

const appliesEveryFix = (host: Host): boolean => host === 'fixing' || host === 'fixing-once';

/** `--fix` keeps every comment, so a needless directive goes only with a suggestion or the migration. */
const formsForAutofix = ({ planned }: PlannedEntry): Form[] =>
  planned.forms.filter((form) => !form.some(({ removes }) => removes === 'suppression'));

function whyUnjudged(file: LintedFile): string {
  if (isComponentFile(file)) return 'the compiler cannot try it in a component';
  return file.types ? 'the compiler cannot try it in this file' : 'it cannot be tried without type information';
}

function unjudgedChoice(file: LintedFile, { planned: { verdict, rewrite } }: PlannedEntry): Choice {
  // The pass that had types has fixed all that the compiler accepted.
  if (verdict.kind === 'proven' && !file.typesWithheld) return { kind: 'autofix', fix: [rewrite!] };
  const reason = verdict.kind === 'triable' ? `${verdict.reason}, and ${whyUnjudged(file)}` : whyUnjudged(file);
  return { kind: 'refused', reason, mayMigrate: !isComponentFile(file) };
}

function refused(
  { sourceCode }: LintedFile,
  { planned: { verdict } }: PlannedEntry,
  refusal: Refusal,
  own: string,
): Choice {
  const { kind, position, subject, configFile = own } = refusal;
  const { line } = sourceCode.getLocFromIndex(Math.min(position, sourceCode.text.length));
  const reason =
    kind === 'export' && subject && verdict.kind === 'triable' && verdict !== TRIABLE
      ? `${verdict.reason}, and \`${subject}\` is exported`
      : `${kind === 'loss' ? `on line ${line}, ` : ''}${reasonFor(refusal, line)}`;
  const project = configFile === own ? '' : ` under ${path.relative(path.dirname(own), configFile)}`;
  return { kind: 'refused', reason: reason + project, mayMigrate: ['export', 'globals', 'undecided'].includes(kind) };
}

function judgedChoices(file: LintedFile, source: RewriteSource, entries: PlannedEntry[], host: Host): Choice[] {
  if (!compilationOf(file)) return entries.map((entry) => unjudgedChoice(file, entry));
  if (host === 'caching' || host === 'printing')
    return entries.map(() => ({ kind: host === 'caching' ? 'untried' : 'counted' }));

  const proposals = entries.map((entry) => ({
    forms: formsForAutofix(entry),
    isIdentical: entry.planned.isIdentical && dependentsCanNameTypeFest(file),
    keepsTypes: entry.planned.keepsTypes,
    batch: appliesEveryFix(host) ? undefined : entry.planned.ruleId,
  }));
  const isSettled =
    entries.every(({ judged }) => judged) && proposals.every(({ batch }) => batch === proposals[0]!.batch);
  const judged = isSettled
    ? entries.map((entry) => ({ ...entry.judged!, ruling: { form: 0, changedExports: [] } }))
    : judgeFile(file, source, proposals, host, 'fixes');

  const standing = judged.flatMap(({ ruling, reach }, index) => {
    const { forms, batch, isIdentical } = proposals[index]!;
    return 'form' in ruling ? { index, batch, reach: isIdentical ? [] : reach, form: forms[ruling.form]! } : [];
  });
  const fixes = new Map<number, Form>();
  for (const batch of groupBy(standing, (one) => one.batch).values()) {
    for (const group of linkedGroups(batch, ({ reach }) => reach)) {
      const fix = group.flatMap(({ form }) => form);
      for (const { index } of group) fixes.set(index, fix);
    }
  }
  return judged.map(({ ruling, configFile }, index) =>
    fixes.has(index)
      ? { kind: 'autofix', fix: fixes.get(index)! }
      : refused(file, entries[index]!, ruling as Refusal, configFile),
  );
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
    judgedChoices(file, source, open, host).forEach((choice, index) => choices.set(open[index]!, choice));
  return choices;
}
