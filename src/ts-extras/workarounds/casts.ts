import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import { code, type Code } from '../../fixes/code.js';
import type { CastCleanup, Cleanup, SideEdit } from '../../fixes/rewrite.js';
import { suppressionOver } from '../../source/directives.js';
import type { LintedFile } from '../../source/linted-file.js';
import { calledHelper } from '../nullish-checks.js';

export const isConstAssertion = (annotation: TSESTree.TypeNode): boolean =>
  annotation.type === 'TSTypeReference' &&
  annotation.typeName.type === 'Identifier' &&
  annotation.typeName.name === 'const';

/** What a cast in any spelling is applied to: `as T`, `<T>`, `!` or `safeCastTo<T>()`. */
export function operandOf(file: LintedFile, node: TSESTree.Node): TSESTree.Node | undefined {
  if (node.type === 'TSNonNullExpression') return node.expression;
  if (node.type === 'TSAsExpression' || node.type === 'TSTypeAssertion')
    return isConstAssertion(node.typeAnnotation) ? undefined : node.expression;
  const [only, another] = node.type === 'CallExpression' && node.typeArguments ? node.arguments : [];
  return only && !another && only.type !== 'SpreadElement' && calledHelper(file, node) === 'safeCastTo'
    ? only
    : undefined;
}

export function withoutCasts(file: LintedFile, node: TSESTree.Node): TSESTree.Node {
  let inner = node;
  for (let operand; (operand = operandOf(file, inner));) inner = operand;
  return inner;
}

export function withCasts(file: LintedFile, node: TSESTree.Node): TSESTree.Node {
  let outer = node;
  while (operandOf(file, outer.parent!) === outer) outer = outer.parent!;
  return outer;
}

const TAKES_ANY_EXPRESSION = /^(?:VariableDeclarator|ReturnStatement|Property|ArrayExpression)$/;

/** The operand, with parentheses if it may need them in the cast's place. */
export function codeWithoutCasts(file: LintedFile, cast: TSESTree.Node): Code {
  const operand = withoutCasts(file, cast);
  const parent = cast.parent!;
  const isArgument = parent.type === 'CallExpression' && parent.callee !== cast;
  const isTight = /^(?:Identifier|Literal|TemplateLiteral|(?:Call|Member|This|Array|Chain|TSAs)Expression)$/.test(
    operand.type,
  );
  const isWrapped =
    file.sourceCode.getTokenBefore(cast)?.value === '(' && file.sourceCode.getTokenAfter(cast)?.value === ')';
  const standsAlone =
    isTight ||
    isArgument ||
    isWrapped ||
    TAKES_ANY_EXPRESSION.test(parent.type) ||
    operand.type === 'SequenceExpression';
  return standsAlone ? code`${operand}` : code`(${operand})`;
}

/** `export const list = value as List` keeps its type for other files as `export const list: List = value`. */
function asAnnotation(file: LintedFile, cast: TSESTree.Node): SideEdit | undefined {
  const declarator = cast.parent!;
  if (declarator.type !== 'VariableDeclarator' || declarator.parent.parent.type !== 'ExportNamedDeclaration')
    return undefined;
  const { id } = declarator;
  const written =
    cast.type === 'CallExpression' ? cast.typeArguments!.params[0] : (cast as TSESTree.TSAsExpression).typeAnnotation;
  if (!written || id.type !== 'Identifier' || id.typeAnnotation) return undefined;
  const equals = file.sourceCode.getTokenAfter(id)!;
  const beforeValue = { range: [id.range[1], file.sourceCode.getTokenAfter(equals)!.range[0]] } as const;
  return { node: declarator, code: code`${id}: ${written}${beforeValue}${withoutCasts(file, cast)}` };
}

/** `{ name: name as Name }` becomes `{ name }`. */
function asShorthand(file: LintedFile, cast: TSESTree.Node): SideEdit | undefined {
  const [property, value] = [cast.parent!, withoutCasts(file, cast)];
  if (property.type !== 'Property' || property.computed || property.parent.type !== 'ObjectExpression')
    return undefined;
  const { key } = property;
  const isRepeated = key.type === 'Identifier' && value.type === 'Identifier' && key.name === value.name;
  // Written out, this key sets the prototype.
  return isRepeated && key.name !== '__proto__' ? { node: property, code: code`${value}` } : undefined;
}

/** Nothing where a comment stands in the text that would go. */
export function droppingCast(file: LintedFile, cast: TSESTree.Node, isDirect: boolean): CastCleanup[] {
  const { sourceCode } = file;
  const operand = withoutCasts(file, cast);
  if (operand === cast || sourceCode.getCommentsInside(cast).length > sourceCode.getCommentsInside(operand).length)
    return [];
  const edit = asAnnotation(file, cast) ??
    asShorthand(file, cast) ?? { node: cast, code: codeWithoutCasts(file, cast) };
  return [{ ...edit, cast, removes: 'cast', isDirect }];
}

/** A `@ts-expect-error` or `@ts-ignore` over the node, if it has its line to itself. */
export function droppingSuppression(file: LintedFile, node: TSESTree.Node): Cleanup[] {
  const { sourceCode } = file;
  const comment = suppressionOver(file, { start: node.loc.start, end: node.loc.start });
  const line = comment?.loc.start.line ?? 0;
  if (!comment || sourceCode.lines[line - 1]!.trim() !== sourceCode.text.slice(...comment.range).trim()) return [];
  const startOf = (line: number): number => sourceCode.getIndexFromLoc({ line, column: 0 });
  return [{ removes: 'suppression', range: [startOf(line), startOf(line + 1)] }];
}

export const typeOf = ({ types }: LintedFile, node: TSESTree.Node): TS.Type => types!.typeOf(node);

export const isAssignable = ({ types }: LintedFile, source: TS.Type, target: TS.Type): boolean =>
  types!.checker.isTypeAssignableTo(source, target);
