import path from 'node:path';
import { groupBy } from '../basics/group-by.js';
import type { Host } from '../basics/host.js';
import type { Compilation } from '../compiler/program.js';
import { buildsOf, ownsFile } from '../compiler/projects/linted-builds.js';
import { briefOf, type Proposal } from '../judge/brief.js';
import type { Refusal } from '../judge/fault.js';
import { judge } from '../judge/judge.js';
import { Memory } from '../judge/memory.js';
import { linkedGroups } from '../judge/reach.js';
import type { LintedFile } from '../source/linted-file.js';
import { isComponentFile } from '../source/script-blocks.js';
import { editsToImports } from './compose.js';
import { dependentsCanNameTypeFest } from './nameable.js';
import type { PlannedEntry } from './plan-findings.js';
import { reasonFor } from './refusals.js';
import type { Form, Rewrite, RewriteSource } from './rewrite.js';
import { settingAgainstAutofix } from './settings.js';
import { mayBeAutofix, TRIABLE } from './verdict.js';

export type Choice =
  /** Findings that were judged together and may need each other share one fix. */
  | { kind: 'autofix'; fix: Form }
  /** Nothing will apply it, so it was not judged. One that is `counted` adds to the linter's count of fixable problems. */
  | { kind: 'untried' | 'counted' }
  | { kind: 'refused'; reason: string; mayMigrate: boolean };

/** For all checks of one file. */
const EDITOR_MILLISECONDS = 1500;

const memory = new Memory();

export const appliesEveryFix = (host: Host): boolean => host === 'fixing' || host === 'fixing-once';

/** `--fix` keeps every comment, so a needless directive goes only with a suggestion or the migration. */
const formsForAutofix = ({ planned }: PlannedEntry): Form[] =>
  planned.forms.filter((form) => !form.some(({ removes }) => removes === 'suppression'));

/** The file as the compiler has it, if the judge can work on that. */
function compilationOf(file: LintedFile): Compilation | undefined {
  const { types, sourceCode } = file;
  if (!types || isComponentFile(file)) return undefined;
  const { program } = types;
  const sourceFile = types.tsNode(sourceCode.ast);
  // ESLint gives the parser a comment in the place of a shebang.
  const isSameText = sourceFile.text.slice(2) === sourceCode.text.slice(2);
  const isInProgram = program.getSourceFile(sourceFile.fileName) === sourceFile;
  return isSameText && isInProgram && ownsFile(program, sourceFile) ? { program, sourceFile } : undefined;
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
  const compilation = compilationOf(file);
  if (!compilation) return entries.map((entry) => choiceWithoutTrial(file, entry));
  if (host === 'caching' || host === 'printing')
    return entries.map(() => ({ kind: host === 'caching' ? 'untried' : 'counted' }));

  const deadline = host === 'editor' ? performance.now() + EDITOR_MILLISECONDS : undefined;
  const proposals = entries.map((entry): Proposal<Rewrite> => ({
    forms: formsForAutofix(entry),
    isIdentical: entry.planned.isIdentical && dependentsCanNameTypeFest(file),
    keepsTypes: entry.planned.keepsTypes,
    batch: appliesEveryFix(host) ? undefined : entry.planned.ruleId,
  }));
  const { program, sourceFile } = compilation;
  const others = program
    .getSourceFiles()
    .filter((one) => one !== sourceFile && !one.fileName.includes('/node_modules/'));
  const brief = briefOf(compilation, proposals, (applied) => editsToImports(source, applied));
  const builds = buildsOf(compilation);
  memory.setting = [JSON.stringify([program.getCompilerOptions(), builds.length]), ...others.map(({ text }) => text)];
  const rulings = judge([brief], { kind: 'file', builds, deadline }, memory);

  const standing = brief.entries.flatMap(({ proposal, ranges }) => {
    const ruling = rulings.get(proposal)!;
    return 'form' in ruling ? { proposal, ranges, form: proposal.forms[ruling.form] as Form } : [];
  });
  const fixes = new Map<Proposal, Form>();
  for (const batch of groupBy(standing, ({ proposal }) => proposal.batch).values()) {
    for (const group of linkedGroups(batch, ({ proposal, ranges }) => (proposal.isIdentical ? [] : ranges))) {
      const fix = group.flatMap(({ form }) => form);
      for (const { proposal } of group) fixes.set(proposal, fix);
    }
  }
  return proposals.map((proposal, index) => {
    const fix = fixes.get(proposal);
    return fix
      ? { kind: 'autofix', fix }
      : refused(file, entries[index]!, rulings.get(proposal) as Refusal, builds[0]!.configFile);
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
    judgedChoices(file, source, open, host).forEach((choice, index) => choices.set(open[index]!, choice));
  return choices;
}
