import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import { memoize } from '../basics/memoize.js';
import type { Range } from '../basics/ranges.js';
import { loneProgram, parsedText } from '../compiler/lone-program.js';
import type { Program } from '../compiler/program.js';
import { packageInfo } from '../package-info.js';
import type { LintedFile } from '../source/linted-file.js';
import { isComponentFile, topLevelStatements } from '../source/script-blocks.js';
import { PATTERN_ALIAS } from './declaring/marker.js';

/** The linted file as the compiler sees it. */
export interface CompiledFile {
  program: Program;
  sourceFile: TS.SourceFile;
}

const OWN_TYPES = `declare module '${packageInfo.name}' { export ${PATTERN_ALIAS} }`;

/** The node in the tree of `compiledFile`. Parsers of other languages have none for what they make up. */
export function compiledNode({ types, sourceCode }: LintedFile, node: TSESTree.Node): TS.Node | undefined {
  return types ? types.tsNode(node) : sourceCode.parserServices?.esTreeNodeToTSNodeMap?.get(node);
}

/** The tree that the parser had the compiler build. Svelte's parser makes a root of its own, and keeps the statements. */
function parsedSourceFile(file: LintedFile): TS.SourceFile | undefined {
  const { ast, parserServices: { program } = {} } = file.sourceCode;
  const mapped = [ast, ...topLevelStatements(file)].find((node) => compiledNode(file, node));
  if (mapped) return compiledNode(file, mapped)!.getSourceFile();
  return isComponentFile(file) ? program?.getSourceFile(file.path) : undefined;
}

export const compiledFile = memoize((file: LintedFile): CompiledFile => {
  const { sourceCode, path: filePath } = file;
  const parsed = parsedSourceFile(file);
  const sourceFile = parsed ?? parsedText(filePath, sourceCode.text);
  // Where types are withheld, the parser's program takes every import for the file itself, and can crash on one.
  const compiled = { program: (parsed && file.types?.program) ?? loneProgram(sourceFile, OWN_TYPES), sourceFile };
  // Creating the checker binds the files.
  compiled.program.getTypeChecker();
  return compiled;
});

/**
 * Where a node, or a range near it, stands in the linted text. In a Vue or Svelte file the compiler sees only the
 * script, at other offsets, and code that the parser made up has no place at all.
 */
export function locate(file: LintedFile, node: TS.Node, range: Range = [node.getStart(), node.end]): Range | undefined {
  const { text } = node.getSourceFile();
  const isSameAt = (shift: number): boolean => file.sourceCode.text.startsWith(text.slice(...range), range[0] + shift);
  if (text.length === file.sourceCode.text.length && isSameAt(0)) return range;
  const mapped = file.sourceCode.parserServices?.tsNodeToESTreeNodeMap?.get(node);
  const shift = mapped && [mapped.range[0] - node.getStart(), mapped.range[1] - node.end].find(isSameAt);
  return shift === undefined ? undefined : [range[0] + shift, range[1] + shift];
}

export function locationOf({ sourceCode }: LintedFile, [start, end]: Range): TSESTree.SourceLocation {
  return { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
}
