import path from 'node:path';
import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import { memoize } from '../basics/memoize.js';
import type { Range } from '../basics/ranges.js';
import { ts } from '../compiler/typescript.js';
import { packageInfo } from '../package-info.js';
import type { LintedFile } from '../source/linted-file.js';
import { isComponentFile, topLevelStatements } from '../source/script-blocks.js';

/** The linted file as the compiler sees it. */
export interface CompiledFile {
  program: TS.Program;
  sourceFile: TS.SourceFile;
}

const PATTERN_PARAMETERS = '<Source extends string, Base extends string = string>';
export const patternShape = (base: string, source: string): string => `${base} & { readonly __pattern?: ${source} }`;
export const PATTERN_ALIAS = `type Pattern${PATTERN_PARAMETERS} = ${patternShape('Base', 'Source')}`;

const OWN_TYPES_PATH = '/own-types.d.ts';
const libraryFiles = new Map<string, TS.SourceFile>();

function libraryFile(name: string): TS.SourceFile {
  let file = libraryFiles.get(name);
  if (!file) {
    const ownTypes = `declare module '${packageInfo.name}' { export ${PATTERN_ALIAS} }`;
    const text = name === OWN_TYPES_PATH ? ownTypes : (ts.sys.readFile(name) ?? '');
    file = ts.createSourceFile(name, text, ts.ScriptTarget.Latest);
    libraryFiles.set(name, file);
  }
  return file;
}

/** Binds one file to the standard library and nothing else, so that its own names mean what they do with types. */
function loneProgram(sourceFile: TS.SourceFile): TS.Program {
  const library = path.dirname(ts.getDefaultLibFilePath({}));
  const name = sourceFile.fileName;
  const options = { strict: true, allowJs: true, noResolve: true, types: [], lib: ['lib.es2023.d.ts'] };
  return ts.createProgram(
    [name, OWN_TYPES_PATH],
    { ...options, allowNonTsExtensions: true, target: ts.ScriptTarget.Latest },
    {
      getSourceFile: (wanted) => (path.resolve(wanted) === path.resolve(name) ? sourceFile : libraryFile(wanted)),
      getDefaultLibFileName: () => path.join(library, 'lib.d.ts'),
      getDefaultLibLocation: () => library,
      getCurrentDirectory: () => '/',
      getCanonicalFileName: (fileName) => fileName,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => '\n',
      fileExists: () => false,
      readFile: () => undefined,
      writeFile: () => undefined,
    },
  );
}

/** The tree that the parser had the compiler build. Svelte's parser makes a root of its own, and keeps the statements. */
function parsedSourceFile(file: LintedFile): TS.SourceFile | undefined {
  const { ast, parserServices: { program, esTreeNodeToTSNodeMap: nodes } = {} } = file.sourceCode;
  const mapped = [ast, ...topLevelStatements(file)].find((node) => nodes?.has(node));
  if (mapped) return nodes!.get(mapped).getSourceFile();
  return isComponentFile(file) ? program?.getSourceFile(file.path) : undefined;
}

export const compiledFile = memoize((file: LintedFile): CompiledFile => {
  const { sourceCode, path: filePath } = file;
  const parsed = parsedSourceFile(file);
  // Under another parser, a JavaScript file may hold JSX whatever its name.
  const kind = /\.[cm]?ts$/.test(filePath) ? ts.ScriptKind.TS : ts.ScriptKind.TSX;
  const sourceFile = parsed ?? ts.createSourceFile(filePath, sourceCode.text, ts.ScriptTarget.Latest, true, kind);
  const compiled = { program: (parsed && sourceCode.parserServices?.program) ?? loneProgram(sourceFile), sourceFile };
  // Creating the checker binds the files.
  compiled.program.getTypeChecker();
  return compiled;
});

export function estreeNodeOf({ sourceCode }: LintedFile, node: TS.Node): TSESTree.Node | undefined {
  return sourceCode.parserServices?.tsNodeToESTreeNodeMap?.get(node);
}

/**
 * Where a node, or a range near it, stands in the linted text. In a Vue or Svelte file the compiler sees only the
 * script, at other offsets, and code that the parser made up has no place at all.
 */
export function locate(file: LintedFile, node: TS.Node, range: Range = [node.getStart(), node.end]): Range | undefined {
  const { text } = node.getSourceFile();
  const isSameAt = (shift: number): boolean => file.sourceCode.text.startsWith(text.slice(...range), range[0] + shift);
  if (text.length === file.sourceCode.text.length && isSameAt(0)) return range;
  const mapped = estreeNodeOf(file, node);
  const shift = mapped && [mapped.range[0] - node.getStart(), mapped.range[1] - node.end].find(isSameAt);
  return shift === undefined ? undefined : [range[0] + shift, range[1] + shift];
}

export function locationOf({ sourceCode }: LintedFile, [start, end]: Range): TSESTree.SourceLocation {
  return { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
}
