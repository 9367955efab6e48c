import type { TSESTree } from '@typescript-eslint/utils';
import type { Range } from '../basics/ranges.js';
import { breakLike } from '../source/file-style.js';
import type { LintedFile } from '../source/linted-file.js';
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

/** Keeps an expression or statement that now ends in a call from binding to the code around it. */
export function fitIntoPlace(file: LintedFile, node: TSESTree.Node, parts: readonly Part[]): readonly Part[] {
  const last = parts.at(-1);
  if (typeof last !== 'string' || !last.endsWith(')')) return parts;
  if (node.type !== 'CallExpression' && isInsideNewCallee(file, node)) return ['(', ...parts, ')'];
  return wouldSwallowNextStatement(file, node) ? [...parts, ';'] : parts;
}

const LOOSE_OPERATOR = /^(?:BinaryExpression|TSAsExpression|TSTypeAssertion)$/;
const TAKES_BARE_CALL = /^(?:(?:Await|Logical|Member|TSNonNull|Unary)Expression|SpreadElement)$/;
const CONTINUES_CALLEE = /^(?:Member|TSNonNull|TaggedTemplate|TSInstantiation)Expression$/;

/** The operator with its parentheses, as in `!(key in object)`, if the helper call that replaces it needs none. */
export function spareParentheses({ sourceCode }: LintedFile, node: TSESTree.Node, [first]: Code): Range | undefined {
  const [start, end] = node.range;
  if (sourceCode.text[start - 1] !== '(' || sourceCode.text[end] !== ')') return undefined;
  const isHelperCall = typeof first === 'object' && !isKept(first);
  if (!isHelperCall || !LOOSE_OPERATOR.test(node.type) || !TAKES_BARE_CALL.test(node.parent!.type)) return undefined;
  let chain = node;
  while (CONTINUES_CALLEE.test(chain.parent!.type)) chain = chain.parent!;
  if (chain.parent?.type === 'NewExpression' && chain.parent.callee === chain) return undefined;
  // A comment before the parenthesis may be a JSDoc cast.
  const hasComment = sourceCode
    .getCommentsBefore(sourceCode.getTokenBefore(node)!)
    .some(({ type }) => type === 'Block');
  return hasComment ? undefined : [start - 1, end + 1];
}
