import type { TSESTree } from '@typescript-eslint/utils';
import { ts } from '../compiler/typescript.js';
import { code, commaSeparated, type Code, type PackageExport } from '../fixes/code.js';
import { changesBehaviour, PROVEN, type Verdict } from '../fixes/verdict.js';
import { isLineDirective, isUnderDirective } from '../source/directives.js';
import { breakLike, fileStyle } from '../source/file-style.js';
import type { LintedFile } from '../source/linted-file.js';
import { isGlobal, variableOf } from '../source/scope.js';
import { isFunction } from '../source/syntax.js';
import { isAlways } from './expression-types.js';

/** The value thrown by `if (…) throw value`, with no `else` and nothing else in the block. */
export function thrownValueOf({ consequent, alternate }: TSESTree.IfStatement): TSESTree.Expression | undefined {
  const [statement, another] = consequent.type === 'BlockStatement' ? consequent.body : [consequent];
  return statement?.type === 'ThrowStatement' && !another && !alternate ? statement.argument : undefined;
}

export function isConstructionOf(
  file: LintedFile,
  node: TSESTree.Node,
  name: string,
): node is TSESTree.NewExpression | TSESTree.CallExpression {
  return (node.type === 'NewExpression' || node.type === 'CallExpression') && isGlobal(file, node.callee, name);
}

/** A statement that can call nothing. */
function isInert(statement: TSESTree.Node): boolean {
  const node = 'declaration' in statement ? (statement.declaration ?? statement) : statement;
  if (node.type !== 'VariableDeclaration')
    return /^(?:Import|Function|ExportNamed|TS(?:Interface|TypeAlias))Declaration$/.test(node.type);
  return node.declarations.every(({ init }) => !init || init.type === 'Literal' || isFunction(init));
}

/** A function declaration is hoisted, so code above a constant can call it before the constant has its value. */
function mayRunBefore(use: TSESTree.Node, declaration: TSESTree.Node): boolean {
  const statement = declaration.parent!.type === 'ExportNamedDeclaration' ? declaration.parent! : declaration;
  const block = statement.parent!;
  if (block.type === 'SwitchCase') return true;
  let child = use;
  while (child.parent && child.parent !== block) child = child.parent;
  const isHoisted = (('declaration' in child && child.declaration) || child).type === 'FunctionDeclaration';
  const siblings = 'body' in block && Array.isArray(block.body) ? (block.body as TSESTree.Node[]) : [];
  return isHoisted && !siblings.slice(0, siblings.indexOf(statement) + 1).every(isInert);
}

/** A variable that has its value by now, and whose declared type turns into text without running code. */
function isPrintableVariable(file: LintedFile, node: TSESTree.Node, alsoOtherPrimitives: boolean): boolean {
  const { types } = file;
  const definition = variableOf(file, node)?.defs[0];
  const symbol = definition && types?.checker.getSymbolAtLocation(types.tsNode(node));
  if (!types || !symbol || definition.name.range[1] > node.range[0]) return false;
  const isSettled =
    definition.type === 'Variable' && definition.parent.kind === 'const' && !mayRunBefore(node, definition.parent);
  if (definition.type !== 'Parameter' && !isSettled) return false;
  const { StringLike, NumberLike, BooleanLike, BigIntLike, Null, Undefined } = ts.TypeFlags;
  const kinds = alsoOtherPrimitives
    ? StringLike | NumberLike | BooleanLike | BigIntLike | Null | Undefined
    : StringLike;
  return isAlways(types, types.checker.getTypeOfSymbol(symbol), kinds);
}

/** Whether the message can be built even when nothing is thrown. */
function isInertMessage(file: LintedFile, node: TSESTree.Node): boolean {
  const pending = [node];
  for (const part of pending) {
    if (part.type === 'BinaryExpression' && part.operator === '+') pending.push(part.left, part.right);
    else if (part.type === 'TemplateLiteral') {
      if (!part.expressions.every((value) => isPrintableVariable(file, value, true))) return false;
    } else if (part.type === 'Literal' ? typeof part.value !== 'string' : !isPrintableVariable(file, part, false))
      return false;
  }
  return true;
}

function messageOf(file: LintedFile, thrown: TSESTree.Expression): TSESTree.Node | undefined {
  const [first] = thrown.type === 'NewExpression' || thrown.type === 'CallExpression' ? thrown.arguments : [];
  if (!first || first.type === 'SpreadElement') return undefined;
  const isText = file.types
    ? isAlways(file.types, file.types.typeOf(first), ts.TypeFlags.StringLike)
    : first.type === 'TemplateLiteral';
  return isText || isInertMessage(file, first) ? first : undefined;
}

/** The comments above the `throw`, each on its own line above the call. */
function commentsAbove(file: LintedFile, guard: TSESTree.IfStatement, first: TSESTree.Node, lineBreak: string): Code {
  const comments = file.sourceCode.getCommentsBefore(first);
  if (comments.length === 0 || comments.some(isLineDirective) || isUnderDirective(file, guard)) return [];
  return comments.flatMap(({ range }) => [{ range }, lineBreak]);
}

/** Lays the call out in the place of the `if`. As a branch of another `if`, it keeps the braces. */
function inPlaceOf(file: LintedFile, guard: TSESTree.IfStatement, call: Code): Code {
  const { parent, consequent } = guard;
  if (consequent.type !== 'BlockStatement') return call;
  const first = consequent.body[0]!;
  const [outer, inner] = [breakLike(file, guard.loc.start.line), breakLike(file, first.loc.start.line)];
  if (parent.type !== 'IfStatement') return code`${commentsAbove(file, guard, first, outer)}${call}`;
  const lines = code`${commentsAbove(file, guard, first, inner)}${call}`;
  const isOneLine = guard.loc.start.line === guard.loc.end.line;
  return isOneLine ? code`{ ${lines} }` : code`{${inner}${lines}${outer}}`;
}

export interface Assertion {
  code: Code;
  verdict: Verdict;
}

/** The call that replaces a guarded throw, for a helper that throws `errorClass` with the message it is given. */
export function assertionFor(
  file: LintedFile,
  helper: PackageExport,
  errorClass: string,
  subject: TSESTree.Node,
  guard: TSESTree.IfStatement,
): Assertion {
  const thrown = thrownValueOf(guard)!;
  const message = messageOf(file, thrown);
  let verdict = PROVEN;
  if (!isConstructionOf(file, thrown, errorClass) || thrown.arguments.length > 1) {
    verdict = changesBehaviour(`it throws its own ${errorClass}, not this error`);
  } else if (!message) {
    verdict = changesBehaviour('it throws with its own message');
  } else if (!isInertMessage(file, message)) {
    verdict = changesBehaviour('the message would be built even when nothing is thrown');
  }
  const call = code`${helper}(${commaSeparated(message ? [subject, message] : [subject])})${fileStyle(file).semicolon}`;
  return { verdict, code: message ? inPlaceOf(file, guard, call) : call };
}
