import type { TSESTree } from '@typescript-eslint/utils';
import type { Code } from '../fixes/code.js';
import type { Finding } from '../fixes/rewrite.js';
import { TRIABLE } from '../fixes/verdict.js';
import { isRuleDisabledAt } from '../source/directives.js';
import type { LintedFile } from '../source/linted-file.js';
import { quoted } from '../source/quotation.js';
import { isAssertion, isCast, isEscapeHatch, type Assertion } from './assertions.js';
import { mayBeDirect, mayBeNeedless } from './meaning.js';
import { codeWithout, hasFixedComments } from './removal.js';

/** A comment that keeps one of these rules away from a cast says that the cast is meant. */
const OTHER_CAST_RULES = /(?:^|\/)(?:prefer-ts-extras-safe-cast-to|no-unnecessary-type-assertion)$/;

/** The outermost assertion of a place, unless its being there may matter to more than types. */
export function isOpenToRemoval(file: LintedFile, node: Assertion): boolean {
  const { parent } = node;
  const loads =
    parent.type === 'ImportExpression' ||
    (parent.type === 'CallExpression' && 'name' in parent.callee && parent.callee.name === 'require');
  // A cast that is a whole statement is a test of types, and one in an enum keeps the member from being a constant.
  let isInEnum = false;
  for (let around: TSESTree.Node | undefined = parent; around && !isInEnum; around = around.parent)
    isInEnum = around.type === 'TSEnumMember';
  if (isAssertion(parent) || parent.type === 'ExpressionStatement' || isInEnum) return false;
  // `value satisfies T as T` is checked already.
  if (node.expression.type === 'TSSatisfiesExpression') return false;
  if (loads && /Literal$/.test(node.expression.type)) return false;
  const starts = [node.loc.start, ...(isCast(node) ? [node.typeAnnotation.loc.start] : [])];
  return !starts.some((start) => isRuleDisabledAt(file, OTHER_CAST_RULES, start)) && !hasFixedComments(file, node);
}

export const claimAbout = (
  cast: Assertion,
): Pick<Finding, 'cast' | 'isClaim' | 'keepsTypes' | 'isTidying' | 'removes' | 'verdict'> => ({
  cast,
  isClaim: true,
  keepsTypes: true,
  isTidying: true,
  removes: 'cast',
  verdict: TRIABLE,
});

/** The ways to do without an assertion or half of a double one, the best first. */
export function removalsOf(file: LintedFile, outer: Assertion): Finding[] {
  const { sourceCode } = file;
  const inner =
    isAssertion(outer.expression) && !hasFixedComments(file, outer.expression) ? outer.expression : undefined;
  const removal = (node: Assertion, operand: TSESTree.Node, newCode: Code): Finding => ({
    ...claimAbout(outer),
    node,
    code: newCode,
    highlight: { loc: outer.loc },
    replacement: quoted(file, operand, 'the value'),
    original: quoted(
      file,
      node,
      node.type === 'TSNonNullExpression' ? 'its `!`' : `its cast to ${quoted(file, node.typeAnnotation, 'a type')}`,
    ),
    ...(node !== outer && { gain: 'one cast is enough' }),
  });
  const isPlain =
    inner && sourceCode.getCommentsInside(outer).length === sourceCode.getCommentsInside(inner.expression).length;
  return [
    isPlain &&
      mayBeNeedless(file, outer, inner.expression) &&
      removal(outer, inner.expression, codeWithout(file, outer, inner.expression)),
    mayBeNeedless(file, outer) &&
      !(inner && isEscapeHatch(inner)) &&
      removal(outer, outer.expression, codeWithout(file, outer, outer.expression)),
    inner &&
      mayBeDirect(file, outer, inner) &&
      removal(inner, inner.expression, codeWithout(file, inner, inner.expression)),
  ].filter((found) => typeof found === 'object');
}
