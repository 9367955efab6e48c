import type { TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../basics/memoize.js';
import { contains, gapsBetween, startingIn, type Range } from '../basics/ranges.js';
import { readText } from '../basics/read-text.js';
import { rememberBriefly } from '../basics/remember-briefly.js';
import type { LintedFile } from './linted-file.js';
import type { Package } from './project/manifests.js';
import { packageFiles } from './project/package-files.js';
import { variableUses } from './scope.js';

/** A run of top-level statements that can hold imports: the whole file, or one `<script>` of a component. */
export interface ScriptBlock {
  range: Range;
  statements: readonly TSESTree.Node[];
}

interface ScriptElement {
  type: string;
  name?: unknown;
  range: Range;
  body?: TSESTree.Node[];
  startTag?: { range: Range };
}

export const isComponentFile = ({ path }: Pick<LintedFile, 'path'>): boolean => /\.(?:vue|svelte)$/.test(path);

function scriptElements({ sourceCode }: LintedFile): ScriptElement[] {
  const vue = sourceCode.parserServices as
    { getDocumentFragment?: () => { children: ScriptElement[] } | null } | undefined;
  const children = vue?.getDocumentFragment?.()?.children ?? (sourceCode.ast.body as ScriptElement[]);
  return children.filter(
    ({ type, name }) => type === 'SvelteScriptElement' || (type === 'VElement' && name === 'script'),
  );
}

/** The first block is the one whose names the markup sees. Blocks without statements are left out. */
export const scriptBlocks = memoize((file: LintedFile): ScriptBlock[] => {
  const { ast, text } = file.sourceCode;
  if (!isComponentFile(file)) return [{ range: [0, text.length], statements: ast.body }];
  const isForModule = ({ startTag }: ScriptElement): number =>
    Number(/\bmodule\b/.test(text.slice(...(startTag?.range ?? [0, 0]))));
  return scriptElements(file)
    .sort((a, b) => isForModule(a) - isForModule(b))
    .map(({ range, body }) => ({
      range,
      statements: body ?? ast.body.filter((statement) => contains(range, statement.range)),
    }))
    .filter(({ statements }) => statements.length > 0);
});

export const topLevelStatements = memoize((file: LintedFile): TSESTree.Node[] =>
  scriptBlocks(file).flatMap((block) => block.statements),
);

const typesReadByVue = memoize((file: LintedFile): Range[] => {
  const { sourceCode } = file;
  const ranges: Range[] = [];
  for (const { index } of sourceCode.text.matchAll(/\bdefine(?:Props|Emits|Model)\s*</g)) {
    const call = sourceCode.getNodeByRangeIndex(index)?.parent;
    if (call?.type === 'CallExpression' && call.typeArguments) ranges.push(call.typeArguments.range);
  }
  const seen = new Set<unknown>();
  for (const range of ranges) {
    for (const { variable } of startingIn(variableUses(file), range)) {
      if (!seen.has(variable)) ranges.push(...variable.defs.map((definition) => definition.node.range));
      seen.add(variable);
    }
  }
  return ranges;
});

/** Vue's compiler turns the types given to `defineProps` and its kin into run-time checks, and reads only simple ones. */
export function isReadByVue(file: LintedFile, node: TSESTree.Node): boolean {
  return file.path.endsWith('.vue') && typesReadByVue(file).some((range) => contains(range, node.range));
}

/** Without `$`, which Svelte puts before the name of a store. */
export const wordsOf = (text: string): string[] => text.match(/\p{ID_Continue}+/gu) ?? [];

/** The words of a component outside the code that is linted. Undefined where they cannot be known. */
const wordsInMarkup = memoize((file: LintedFile): ReadonlySet<string> | undefined => {
  const { text } = file.sourceCode;
  const scripts = scriptElements(file).map(({ range }) => range);
  if (scripts.length > 0) {
    const gaps = gapsBetween(
      [0, text.length],
      scripts.toSorted((a, b) => a[0] - b[0]),
    );
    return new Set(gaps.flatMap((gap) => wordsOf(text.slice(...gap))));
  }
  // oxlint shows a rule one script at a time, so the rest is read from disk, unless that is out of date.
  const saved = readText(file.path);
  return saved.includes(text) ? new Set(wordsOf(saved.replace(text, ' '))) : undefined;
});

/** Whether the template of this file, or its other script, may read one of its top-level names. */
export const isInOwnTemplate = (file: LintedFile, name: string): boolean =>
  isComponentFile(file) && wordsOf(name).every((word) => wordsInMarkup(file)?.has(word) ?? true);

/** The words of all components of a package, which are seldom part of the compiler's program. */
export const wordsInComponents = rememberBriefly(
  (own: Package): ReadonlySet<string> =>
    new Set(packageFiles(own).flatMap((path) => (isComponentFile({ path }) ? wordsOf(readText(path)) : []))),
);
