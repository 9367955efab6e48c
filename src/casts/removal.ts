import type { TSESTree } from '@typescript-eslint/utils';
import { contains } from '../basics/ranges.js';
import { code, type Code } from '../fixes/code.js';
import type { CastCleanup, Cleanup, Finding, SideEdit } from '../fixes/rewrite.js';
import { TRIABLE } from '../fixes/verdict.js';
import { suppressionOver } from '../source/directives.js';
import type { LintedFile } from '../source/linted-file.js';
import { quoted } from '../source/quotation.js';
import { isCast, withCasts, withoutCasts, type Assertion } from './assertions.js';

const TAKES_ANY_EXPRESSION =
  /^(?:VariableDeclarator|(?:Return|Throw)Statement|Property(?:Definition)?|(?:Array|ArrowFunction|Yield)Expression|JSXExpressionContainer|SpreadElement|TemplateLiteral)$/;
const BINDS_TIGHTLY =
  /^(?:Identifier|(?:Template)?Literal|JSX\w+|(?:Call|Member|This|Array|Object|TSNonNull)Expression)$/;

function takesAnyExpression({ sourceCode }: LintedFile, node: TSESTree.Node): boolean {
  const parent = node.parent!;
  if (sourceCode.getTokenBefore(node)?.value === '(' && sourceCode.getTokenAfter(node)?.value === ')') return true;
  if ('arguments' in parent) return parent.callee !== node;
  if (parent.type === 'ConditionalExpression') return parent.test !== node;
  return /^(?:Assignment|ForOf)/.test(parent.type) || TAKES_ANY_EXPRESSION.test(parent.type);
}

/** The operand in the place of a cast around it, with the parentheses that it needs there. */
export function codeWithout(file: LintedFile, cast: TSESTree.Node, operand: TSESTree.Node): Code {
  const { sourceCode } = file;
  const [before, after] = [sourceCode.getTokenBefore(operand), sourceCode.getTokenAfter(operand)];
  const isWrapped = before?.value === '(' && after?.value === ')' && contains(cast.range, before.range);
  const wrapped =
    isWrapped && cast.type !== 'CallExpression' ? { range: [before.range[0], after.range[1]] as const } : undefined;
  // Such parentheses hold a comment or the layout, or end an optional chain.
  if (
    wrapped &&
    (before!.range[1] < operand.range[0] ||
      after!.range[0] > operand.range[1] ||
      (operand.type === 'ChainExpression' && !takesAnyExpression(file, cast)))
  )
    return [wrapped];
  // At the start of a statement or an arrow's body, these would be read as a block or a declaration.
  const opensBody =
    /^(?:=>|default|[;{}]|)$/.test(sourceCode.getTokenBefore(cast)?.value ?? '') &&
    cast.parent!.type !== 'JSXExpressionContainer';
  const isMisread =
    opensBody && /^(?:\{|function\b|class\b)/.test(sourceCode.text.slice(operand.range[0], operand.range[0] + 9));
  const fits =
    (!isWrapped && cast.type !== 'CallExpression') ||
    takesAnyExpression(file, cast) ||
    (BINDS_TIGHTLY.test(operand.type) && cast.type !== 'TSNonNullExpression');
  return operand.type === 'SequenceExpression' || (fits && !isMisread) ? code`${operand}` : code`(${operand})`;
}

/** A comment in the type would lose what it is about, and a line break could end the statement. */
export function hasFixedComments({ sourceCode }: LintedFile, node: Assertion): boolean {
  return sourceCode
    .getCommentsInside(node)
    .filter(({ range }) => !contains(node.expression.range, range))
    .some(
      ({ type, loc, range }) =>
        type === 'Line' ||
        loc.start.line < loc.end.line ||
        (isCast(node) && contains(node.typeAnnotation.range, range)),
    );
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
    asShorthand(file, cast) ?? { node: cast, code: codeWithout(file, cast, operand) };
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

export function needlessCastFinding(file: LintedFile, { node, code, cast }: CastCleanup, gain: string): Finding {
  return {
    node,
    code,
    cast: withCasts(file, cast),
    highlight: cast,
    replacement: quoted(file, withoutCasts(file, cast), 'the value'),
    original: quoted(file, cast, 'its cast'),
    gain,
    verdict: TRIABLE,
    removes: 'cast',
    isTidying: true,
  };
}
