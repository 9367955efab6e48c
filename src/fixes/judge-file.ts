import { groupBy } from '../basics/group-by.js';
import type { Host } from '../basics/host.js';
import { memoize } from '../basics/memoize.js';
import type { Range } from '../basics/ranges.js';
import { isInstalled } from '../compiler/import-graph.js';
import { isTypeChecked } from '../compiler/outline.js';
import type { Compilation } from '../compiler/program.js';
import { buildsOf, ownsFile } from '../compiler/projects/linted-builds.js';
import { briefOf, type Proposal } from '../judge/brief.js';
import type { Ruling } from '../judge/fault.js';
import { judge } from '../judge/judge.js';
import { Memory } from '../judge/memory.js';
import type { LintedFile } from '../source/linted-file.js';
import { isComponentFile } from '../source/script-blocks.js';
import { editsToImports } from './compose.js';
import type { PlannedEntry } from './plan-findings.js';
import type { Rewrite, RewriteSource } from './rewrite.js';

/** For all checks of one file. */
const EDITOR_MILLISECONDS = 1500;

const deadlineFor = memoize<LintedFile, number>(() => performance.now() + EDITOR_MILLISECONDS);

const memories = { claims: new Memory(), fixes: new Memory() };

/** The file as the compiler has it, if the judge can work on that. */
export function compilationOf(file: LintedFile): Compilation | undefined {
  const { types, sourceCode } = file;
  if (!types || isComponentFile(file)) return undefined;
  const { program } = types;
  const sourceFile = types.tsNode(sourceCode.ast);
  // ESLint gives the parser a comment in the place of a shebang.
  const isSameText = sourceFile.text.slice(2) === sourceCode.text.slice(2);
  const isInProgram = program.getSourceFile(sourceFile.fileName) === sourceFile;
  return isSameText && isInProgram && ownsFile(program, sourceFile) ? { program, sourceFile } : undefined;
}

export interface Judged {
  ruling: Ruling;
  /** The code whose types it may change. */
  reach: readonly Range[];
  /** The tsconfig of the linter's program. */
  configFile: string;
}

/** The ruling on each proposal, in file scope. */
export function judgeFile(
  file: LintedFile,
  source: RewriteSource,
  proposals: readonly Proposal<Rewrite>[],
  host: Host,
  matter: keyof typeof memories,
): Judged[] {
  const deadline = host === 'editor' ? deadlineFor(file) : undefined;
  const compilation = compilationOf(file)!;
  const { program, sourceFile } = compilation;
  const others = program.getSourceFiles().filter((one) => one !== sourceFile && !isInstalled(one));
  const brief = briefOf(compilation, proposals, (applied) => editsToImports(source, applied));
  const builds = buildsOf(compilation);
  memories[matter].setting = [
    JSON.stringify([program.getCompilerOptions(), builds.length]),
    ...others.map(({ text }) => text),
  ];
  const rulings = judge([brief], { kind: 'file', builds, deadline }, memories[matter]);
  return brief.entries.map(({ proposal, ranges }) => ({
    ruling: rulings.get(proposal)!,
    reach: ranges,
    configFile: builds[0]!.configFile,
  }));
}

/**
 * Keeps the claims that stand, each in the place of the other findings on its cast. They are judged by themselves,
 * so that the reports are the same in every host and beside any other rule.
 */
export function withClaimsSettled(
  file: LintedFile,
  source: RewriteSource,
  entries: readonly PlannedEntry[],
  host: Host,
): PlannedEntry[] {
  const isOpen = ({ planned, isDisabled }: PlannedEntry): boolean => planned.isClaim && !isDisabled;
  const compilation = entries.some(isOpen) ? compilationOf(file) : undefined;
  const isChecked = compilation && isTypeChecked(compilation.sourceFile, compilation.program.getCompilerOptions());
  const rivals = [...groupBy(entries.filter(isOpen), ({ planned }) => planned.place).values()];
  const proposals = rivals.map((some) => ({ forms: some.map(({ planned }) => planned.forms[0]!), keepsTypes: true }));
  const standing = new Map<string, PlannedEntry>();
  for (const [index, judged] of (isChecked ? judgeFile(file, source, proposals, host, 'claims') : []).entries()) {
    const entry = 'form' in judged.ruling ? rivals[index]![judged.ruling.form] : undefined;
    if (entry) standing.set(entry.planned.place, Object.assign(entry, { judged }));
  }
  return entries.filter((entry) => entry.judged ?? !(isOpen(entry) || standing.has(entry.planned.place)));
}
