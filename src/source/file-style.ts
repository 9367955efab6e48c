import { memoize } from '../basics/memoize.js';
import type { LintedFile } from './linted-file.js';
import { packageOf } from './packages.js';
import { projectStyle, type ProjectStyle } from './project/project-style.js';
import { topLevelStatements } from './script-blocks.js';
import { descendants } from './syntax.js';

/** The conventions that new code in a file follows. */
export interface FileStyle {
  quote: string;
  semicolon: string;
  lineEnd: string;
  /** What stands between the braces of an import and its names. */
  braceSpace: string;
}

const TAKES_SEMICOLON = new Set<string>([
  'ImportDeclaration',
  'ExportAllDeclaration',
  'ExpressionStatement',
  'VariableDeclaration',
  'TSTypeAliasDeclaration',
  'ReturnStatement',
  'ThrowStatement',
]);

function semicolonIn(file: LintedFile): string | undefined {
  const { text } = file.sourceCode;
  for (const statement of topLevelStatements(file)) {
    for (const { type, range, parent } of descendants(file, statement)) {
      if (!TAKES_SEMICOLON.has(type) || (type === 'VariableDeclaration' && parent.type.startsWith('For'))) continue;
      // A semicolon that opens a line guards that line, in code that has no others.
      return /^\S;$/.test(text.slice(range[1] - 2, range[1])) ? ';' : '';
    }
  }
  return undefined;
}

function styleAround(file: LintedFile): ProjectStyle {
  const own = packageOf(file);
  return own ? projectStyle(own) : { quote: "'", semicolon: ';' };
}

export const fileStyle = memoize((file: LintedFile): FileStyle => {
  const { ast, text } = file.sourceCode;
  const imports = topLevelStatements(file).filter((statement) => statement.type === 'ImportDeclaration');
  const quoted = imports[0]?.source.raw ?? ast.tokens.find((token) => token.type === 'String')?.value;
  const named = imports.find(
    ({ loc, source, specifiers }) =>
      loc.start.line === source.loc.end.line && specifiers.at(-1)?.type === 'ImportSpecifier',
  );
  return {
    quote: quoted?.[0] ?? styleAround(file).quote,
    semicolon: semicolonIn(file) ?? styleAround(file).semicolon,
    lineEnd: /\r?\n/.exec(text)?.[0] ?? '\n',
    braceSpace: named && /\{\S/.test(file.sourceCode.getText(named)) ? '' : ' ',
  };
});

export const indentAt = ({ sourceCode }: LintedFile, line: number): string =>
  /^[ \t]*/.exec(sourceCode.lines[line - 1] ?? '')![0];

/** A line break, and the indent that a line has. */
export const breakLike = (file: LintedFile, line: number): string => fileStyle(file).lineEnd + indentAt(file, line);
