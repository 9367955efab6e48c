import type { TSESTree } from '@typescript-eslint/utils';
import { applyEdits, type TextEdit } from '../../basics/text-edit.js';
import type { ProjectStyle } from '../../source/project/project-style.js';
import { importLine, presetEntry } from './config-lines.js';
import type { ConfigSyntax } from './config-syntax.js';

const insert = (position: number, text: string): TextEdit => ({ range: [position, position], text });

const indentAt = (text: string, position: number): string =>
  /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', position - 1) + 1))![0];

function styleOf(text: string, { program }: ConfigSyntax, fallback: ProjectStyle): ProjectStyle {
  const quote = program.tokens.find(({ type }) => type === 'String')?.value[0] ?? fallback.quote;
  return { quote, semicolon: program.body.some(({ range }) => text[range[1] - 1] === ';') ? ';' : '' };
}

function importEdit(text: string, { program, isCommonJs }: ConfigSyntax, line: string, lineEnd: string): TextEdit {
  const isHeader = (statement: TSESTree.Node): boolean =>
    statement.type === 'ImportDeclaration' ||
    (statement.type === 'ExpressionStatement' && statement.directive !== undefined) ||
    (isCommonJs &&
      statement.type === 'VariableDeclaration' &&
      /^[^=]*=\s*require\(/.test(text.slice(...statement.range)));
  const firstOther = program.body.findIndex((statement) => !isHeader(statement));
  const [last, next] = [program.body[firstOther - 1], program.body[firstOther]!];
  if (!last) {
    // A comment right above a statement is about that statement, unless it is about the whole file.
    const own = program.comments.find(
      ({ range, value }) => range[1] <= next.range[0] && /@type\b|-next-line/.test(value),
    );
    return insert((own ?? next).range[0], line + lineEnd + lineEnd);
  }
  const [rest] = /^[ \t]*(?:\/\/.*)?(?=\r?\n)/.exec(text.slice(last.range[1])) ?? [];
  return insert(last.range[1] + (rest?.length ?? 0), lineEnd + line + (rest === undefined ? lineEnd : ''));
}

function listEdits(text: string, { program, list }: ConfigSyntax, entries: string[], lineEnd: string): TextEdit[] {
  const closer = list.range[1] - 1;
  const lastToken = program.tokens.findLast(({ range }) => range[1] <= closer)!;
  const lastItem = (list.type === 'ArrayExpression' ? list.elements : list.arguments).at(-1);
  const hasComma = lastToken.value === ',';
  const comma = lastItem && !hasComma ? [insert(lastToken.range[1], ',')] : [];
  const end = text.slice(0, closer).trimEnd().length;
  if (!text.slice(end, closer).includes('\n'))
    return [...comma, insert(end, (lastItem ? ' ' : '') + entries.join(', '))];
  const indent = lastItem ? indentAt(text, lastItem.range[0]) : `${indentAt(text, closer)}  `;
  const lines = entries.map((entry) => lineEnd + indent + entry).join(',');
  return [...comma, insert(end, lines + (hasComma ? ',' : ''))];
}

/** The config with the plugin's import, and the presets and any folder to ignore at the end of its list. */
export function withPresets(
  text: string,
  syntax: ConfigSyntax,
  { presets, ignored }: { presets: string[]; ignored: string | undefined },
  fallback: ProjectStyle,
): string {
  const style = styleOf(text, syntax, fallback);
  const lineEnd = /\r?\n/.exec(text)?.[0] ?? '\n';
  const entries = presets.map((preset) => presetEntry(preset, style));
  if (ignored) entries.push(`{ ignores: [${style.quote}${ignored}/**${style.quote}] }`);
  return applyEdits(text, [
    importEdit(text, syntax, importLine(style, syntax.isCommonJs), lineEnd),
    ...listEdits(text, syntax, entries, lineEnd),
  ]);
}
