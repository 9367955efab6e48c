import type { TSESTree } from '@typescript-eslint/utils';
import type { Range } from '../basics/ranges.js';
import { breakLike } from '../source/file-style.js';
import type { LintedFile } from '../source/linted-file.js';
import { mayShortCircuit, withoutTypeSyntax } from '../source/syntax.js';
import { isKept, type Code, type Kept } from './code.js';

type Part = string | Kept;

function commentText(file: LintedFile, comment: TSESTree.Comment): string {
  const after = comment.type === 'Line' ? breakLike(file, comment.loc.end.line + 1) : ' ';
  return file.sourceCode.text.slice(...comment.range) + after;
}

/**
 * Puts the comments of the text that goes before the kept text that followed them, or after the last kept text.
 * Both places lie inside the new code's brackets, where a line break changes nothing.
 */
export function carryComments(file: LintedFile, parts: readonly Part[], comments: readonly TSESTree.Comment[]): Part[] {
  const kept = parts.filter((part) => typeof part !== 'string').sort((a, b) => a.range[0] - b.range[0]);
  const carried = [...parts];
  let trailing = '';
  for (const comment of comments) {
    const next = kept.find(({ range }) => range[0] >= comment.range[1]);
    if (next) carried.splice(carried.indexOf(next), 0, commentText(file, comment));
    else trailing += commentText(file, comment);
  }
  if (trailing === '') return carried;
  if (kept.length === 0) return [trailing, ...carried];
  carried.splice(carried.indexOf(kept.at(-1)!) + 1, 0, ` ${trailing.replace(/\*\/ $/, '*/')}`);
  return carried;
}

/** In `new list[0]()`, a call in the place of `list[0]` would take the `new` for itself. */
function isInsideNewCallee({ sourceCode }: LintedFile, node: TSESTree.Node): boolean {
  let current = node;
  while (current.parent && current.parent.range[0] === current.range[0]) current = current.parent;
  const { parent } = current;
  const isCallee = parent?.type === 'NewExpression' && parent.callee === current;
  return isCallee && sourceCode.getTokenBefore(current)?.value === 'new';
}

/** Without semicolons, the next statement may have been one only because of how the old code ended. */
function wouldSwallowNextStatement({ sourceCode }: LintedFile, node: TSESTree.Node): boolean {
  const next = sourceCode.getTokenAfter(node);
  if (!next) return false;
  if (next.loc.start.line === node.loc.end.line)
    return /(?:Statement|Declaration)$/.test(node.type) && next.value !== '}';
  if (!/^[([`+\-/<]/.test(next.value)) return false;
  for (let current: TSESTree.Node | undefined = node; current?.range[1] === node.range[1]; current = current.parent) {
    if (/(?:Statement|VariableDeclaration|PropertyDefinition|ExportDefaultDeclaration)$/.test(current.type))
      return true;
  }
  return false;
}

/** Keeps code that now ends in a call, or in the operand of a cast, from binding to the code around it. */
export function fitIntoPlace(
  file: LintedFile,
  node: TSESTree.Node,
  parts: readonly Part[],
  losesCast: boolean,
): readonly Part[] {
  const last = parts.at(-1);
  const endsInCall = typeof last === 'string' && last.endsWith(')');
  if (endsInCall && node.type !== 'CallExpression' && isInsideNewCallee(file, node)) return ['(', ...parts, ')'];
  return (endsInCall || losesCast) && wouldSwallowNextStatement(file, node) ? [...parts, ';'] : parts;
}

const LOOSE_OPERATOR = /^(?:BinaryExpression|TSAsExpression|TSTypeAssertion)$/;
const TAKES_BARE_CALL =
  /^(?:(?:Await|Binary|Conditional|Logical|Member|TSAs|TSNonNull|Unary|Update)Expression|SpreadElement)$/;
const CONTINUES_CALLEE = /^(?:Member|TSNonNull|TaggedTemplate|TSInstantiation)Expression$/;

function takesBareCall(node: TSESTree.Node): boolean {
  const parent = node.parent!;
  if (parent.type === 'AssignmentExpression') return parent.left === node;
  return parent.type === 'CallExpression' ? parent.callee === node : TAKES_BARE_CALL.test(parent.type);
}

/** In code without semicolons, the one that guards a line which starts with a parenthesis. */
function guardingSemicolon({ sourceCode }: LintedFile, open: TSESTree.Token): TSESTree.Token | undefined {
  const token = sourceCode.getTokenBefore(open);
  if (token?.value !== ';' || token.range[1] !== open.range[0]) return undefined;
  const owner = sourceCode.getNodeByRangeIndex(token.range[0]);
  const isBody = owner?.type === 'EmptyStatement' && !/^(?:BlockStatement|Program|SwitchCase)$/.test(owner.parent.type);
  const startsLine = (sourceCode.getTokenBefore(token)?.loc.end.line ?? 0) < token.loc.start.line;
  return startsLine && !isBody && !owner?.type.startsWith('For') ? token : undefined;
}

/** The node with its parentheses, as in `!(key in object)`, if the call or the bare operand in its place needs none. */
export function spareParentheses(
  file: LintedFile,
  node: TSESTree.Node,
  [first]: Code,
  losesCast: boolean,
): Range | undefined {
  const { sourceCode } = file;
  if (!LOOSE_OPERATOR.test(node.type) || !takesBareCall(node) || typeof first !== 'object') return undefined;
  const inner = withoutTypeSyntax(node);
  const operand = losesCast && isKept(first) && String(first.range) === String(inner.range) ? inner : undefined;
  const isBare =
    operand && /^(?:Identifier|(?:Call|Member|This)Expression)$/.test(operand.type) && !mayShortCircuit(operand);
  if (isKept(first) && !isBare) return undefined;
  // Comments count as tokens here. One before the parenthesis may be a JSDoc cast.
  const [open, close] = [
    sourceCode.getTokenBefore(node, { includeComments: true }),
    sourceCode.getTokenAfter(node, { includeComments: true }),
  ];
  if (open?.type !== 'Punctuator' || open.value !== '(' || close?.type !== 'Punctuator' || close.value !== ')')
    return undefined;
  if (
    sourceCode.getCommentsBefore(open).some(({ type, loc }) => type === 'Block' && loc.end.line === open.loc.start.line)
  )
    return undefined;
  let chain = node;
  while (CONTINUES_CALLEE.test(chain.parent!.type)) chain = chain.parent!;
  if (chain.parent?.type === 'NewExpression' && chain.parent.callee === chain) return undefined;
  const startsWithWord = !isKept(first) || /[\w$]/.test(sourceCode.text[first.range[0]]!);
  if (!startsWithWord) return undefined;
  return [(guardingSemicolon(file, open) ?? open).range[0], close.range[1]];
}

/** A statement with its line, if nothing else stands there, and with a blank line that would then follow another. */
export function rangeToDelete({ sourceCode }: LintedFile, { range: [start, end], loc }: TSESTree.Node): Range {
  if (loc.start.column > 0) return [start, end];
  const followsBlank = (sourceCode.lines[loc.start.line - 2] ?? '').trim() === '';
  const lineBreaks = followsBlank ? /^(?:[ \t]*\r?\n){1,2}/ : /^[ \t]*\r?\n/;
  return [start, end + (lineBreaks.exec(sourceCode.text.slice(end, end + 160))?.[0].length ?? 0)];
}
