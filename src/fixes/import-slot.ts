import { isBuiltin } from 'node:module';
import type { TSESTree } from '@typescript-eslint/utils';
import { isLineDirective } from '../source/directives.js';
import { fileStyle, indentAt } from '../source/file-style.js';
import type { LintedFile } from '../source/linted-file.js';
import { isDeclaredDependency } from '../source/packages.js';
import type { ImportSlot } from './rewrite.js';

const FILE_PRAGMA =
  /^\/\s*<(?:reference|amd-)|@(?:ts-nocheck|ts-check|jsx\w*|flow|format|(?:vitest|jest)-environment|file(?:overview)?|module|packageDocumentation|generated)\b|^\s*(?:eslint(?:-disable|-env)?|globals?)(?:\s|$)/;
const LICENCE =
  /^!|\bcopyright\b.*(?:\d{4}|©|\(c\))|^\W*copyright\b|©|@licen[sc]e|@copyright|@preserve|SPDX-|licen[sc]ed under|^\W*(?:\w+ ){0,2}licen[sc]e\b(?!.*\.\s*$)/im;

const isJsDoc = ({ type, value }: TSESTree.Comment): boolean => type === 'Block' && value.startsWith('*');

/** Without a semicolon that opens a later line, where it guards that line. */
export function statementEnd({ sourceCode }: LintedFile, statement: TSESTree.Node): TSESTree.Token {
  const [previous, last] = sourceCode.getLastTokens(statement, 2) as [TSESTree.Token, TSESTree.Token?];
  return !last || (last.value === ';' && last.loc.start.line > previous.loc.end.line) ? previous : last;
}

function isAboutTheFile(comment: TSESTree.Comment, isFirst: boolean, statement: TSESTree.Node): boolean {
  const { value } = comment;
  if (isLineDirective(comment)) return false;
  if (FILE_PRAGMA.test(value) || LICENCE.test(value)) return true;
  if (!isFirst) return false;
  return isJsDoc(comment) ? statement.type === 'ImportDeclaration' : /\blicen[sc]e/i.test(value);
}

/** The comments that belong to the first statement, as opposed to the file's header. */
function attachedComments({ sourceCode }: LintedFile, statement: TSESTree.Node): TSESTree.Comment[] {
  const previousLine = sourceCode.getTokenBefore(statement)?.loc.end.line;
  const comments = sourceCode
    .getCommentsBefore(statement)
    .filter(({ range, loc }) => loc.start.line !== previousLine && !sourceCode.text.startsWith('#!', range[0]));
  let first = comments.length;
  for (; first > 0; first--) {
    const comment = comments[first - 1]!;
    const next = comments[first] ?? statement;
    const touchesNext = next.loc.start.line - comment.loc.end.line <= 1;
    if (isAboutTheFile(comment, first === 1, statement)) {
      const continuesLicence = touchesNext && comment.type === 'Line' && !FILE_PRAGMA.test(comment.value);
      while (continuesLicence && comments[first]?.type === 'Line' && !isLineDirective(comments[first]!)) first++;
      break;
    }
    if (!touchesNext && !isLineDirective(comment) && !(isJsDoc(comment) && first > 1)) break;
  }
  return comments.slice(first);
}

/**
 * A new import may follow only imports of other packages. After one of the project's own, a cycle could call into
 * this file before the new import has been evaluated.
 */
function importsAnotherPackage(file: LintedFile, statement: TSESTree.Node): boolean {
  if (statement.type !== 'ImportDeclaration') return false;
  const source = statement.source.value;
  return isBuiltin(source) || isDeclaredDependency(file, source);
}

function slotAfter(file: LintedFile, statement: TSESTree.Node): ImportSlot {
  const { sourceCode } = file;
  const { lineEnd, semicolon } = fileStyle(file);
  const end = statementEnd(file, statement);
  const last = sourceCode.getCommentsAfter(end).findLast(({ loc }) => loc.start.line === end.loc.end.line) ?? end;
  const codeFollowsOnLine = sourceCode.getTokenAfter(last)?.loc.start.line === last.loc.end.line;
  const indent = indentAt(file, statement.loc.start.line);
  return { position: last.range[1], before: lineEnd + indent, after: codeFollowsOnLine ? ';' : semicolon, indent };
}

function slotBefore(file: LintedFile, statement: TSESTree.Node): ImportSlot {
  const { lineEnd, semicolon } = fileStyle(file);
  // In `@decorator export class`, the decorator lies before the statement's range.
  const declaration = 'declaration' in statement ? statement.declaration : undefined;
  const decorator = declaration?.type === 'ClassDeclaration' ? declaration.decorators?.[0] : undefined;
  const opening = decorator && decorator.range[0] < statement.range[0] ? decorator : statement;
  const first = attachedComments(file, opening)[0] ?? opening;
  const indent = indentAt(file, first.loc.start.line);
  const blankLine = statement.type === 'ImportDeclaration' ? '' : lineEnd;
  return { position: first.range[0], before: '', after: semicolon + lineEnd + blankLine + indent, indent };
}

/** Where a new import statement goes among the given top-level statements. */
export function importSlot(file: LintedFile, statements: readonly TSESTree.Node[]): ImportSlot {
  const code = statements.filter((statement) => statement.type !== 'ExpressionStatement' || !statement.directive);
  const firstOther = code.findIndex((statement) => !importsAnotherPackage(file, statement));
  if (firstOther === 0) return slotBefore(file, code[0]!);
  return slotAfter(file, code[firstOther - 1] ?? statements.at(-1)!);
}
