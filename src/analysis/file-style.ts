import type { TSESTree } from '@typescript-eslint/utils';
import { memoize, type LintedFile } from './linted-file.js';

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

function usesSemicolons({ sourceCode }: LintedFile): boolean {
  const { ast, text } = sourceCode;
  const declared = (node: TSESTree.Node): TSESTree.Node =>
    node.type === 'ExportNamedDeclaration' ? (node.declaration ?? node) : node;
  const sample = ast.body.find((statement) => TAKES_SEMICOLON.has(declared(statement).type));
  // A semicolon that opens a line guards that line, in code that has no others.
  return sample ? /^\S;$/.test(text.slice(sample.range[1] - 2, sample.range[1])) : /;[ \t]*\r?$/m.test(text);
}

export const fileStyle = memoize((file: LintedFile): FileStyle => {
  const { ast, text } = file.sourceCode;
  const imports = ast.body.filter((statement) => statement.type === 'ImportDeclaration');
  const quoted = imports[0]?.source.raw ?? ast.tokens.find((token) => token.type === 'String')?.value;
  const named = imports.find(
    ({ loc, specifiers }) => loc.start.line === loc.end.line && specifiers.at(-1)?.type === 'ImportSpecifier',
  );
  return {
    quote: quoted?.[0] ?? "'",
    semicolon: usesSemicolons(file) ? ';' : '',
    lineEnd: /\r?\n/.exec(text)?.[0] ?? '\n',
    braceSpace: named && /\{\S/.test(file.sourceCode.getText(named)) ? '' : ' ',
  };
});
