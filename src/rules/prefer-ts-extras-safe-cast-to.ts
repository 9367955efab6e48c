import type { TSESTree } from '@typescript-eslint/utils';
import { ts } from '../compiler/typescript.js';
import { code, tsExtras } from '../fixes/code.js';
import { createRewriteRule } from '../fixes/rewrite-rule.js';
import type { LintedFile } from '../source/linted-file.js';
import { quoted } from '../source/quotation.js';
import { survivingOverflow } from '../source/stack-overflow.js';
import { enclosingFunction } from '../source/syntax.js';
import { callCanReplace, castVerdict, type Cast } from '../ts-extras/cast-to-call.js';
import { isAnyOrUnknown } from '../ts-extras/expression-types.js';
import { referenceOf } from '../ts-extras/references.js';
import { droppingCast, isConstAssertion, withCasts, withoutCasts } from '../ts-extras/workarounds/casts.js';
import { needlessCastFinding } from '../ts-extras/workarounds/leftovers.js';

/** `any`, `unknown` and `never` switch checking off, and `const` is no type. */
const isRealType = (annotation: TSESTree.TypeNode): boolean =>
  !isConstAssertion(annotation) && !/^TS(?:Any|Unknown|Never)Keyword$/.test(annotation.type);

function isEscapeHatch(node: TSESTree.Node): boolean {
  return (
    (node.type === 'TSAsExpression' || node.type === 'TSTypeAssertion') &&
    /^TS(?:Any|Unknown|Never)Keyword$/.test(node.typeAnnotation.type)
  );
}

/** The value has the type by itself, or the place where it goes is declared with that type. */
function changesNothing({ types }: LintedFile, cast: Cast): boolean {
  const { checker, tsNode, typeOf } = types!;
  const { expression, parent } = cast;
  const target = typeOf(cast.typeAnnotation);
  const declared =
    parent.type === 'VariableDeclarator'
      ? parent.id.typeAnnotation
      : parent.type === 'ReturnStatement' || parent.type === 'ArrowFunctionExpression'
        ? enclosingFunction(cast)?.returnType
        : undefined;
  // The initial value of a variable also narrows a union.
  if (
    declared &&
    typeOf(declared.typeAnnotation) === target &&
    !(parent.type === 'VariableDeclarator' && target.isUnion())
  )
    return true;
  if (typeOf(expression) !== target || target.isLiteral()) return false;
  // A generic call infers its result from the cast.
  const signature = expression.type === 'CallExpression' ? checker.getResolvedSignature(tsNode(expression)) : undefined;
  return signature
    ? signature.declaration !== undefined && !signature.declaration.typeParameters
    : referenceOf(expression) !== undefined;
}

export default createRewriteRule({
  name: 'prefer-ts-extras-safe-cast-to',
  id: 'R032',
  description: 'Prefer `safeCastTo` from ts-extras over a cast that the value already satisfies',
  gain: 'it fails to compile once the value no longer fits',
  tier: 'all',
  topic: 'ts-extras/type-guards',
  requiresTypeChecking: true,
  visit(file, report) {
    const { types } = file;
    if (!types) return {};
    const casts: Cast[] = [];
    const collect = (node: Cast): void => {
      if (isRealType(node.typeAnnotation) && !isEscapeHatch(node.expression) && callCanReplace(file, node))
        casts.push(node);
    };
    const hasCheckedValue = ({ expression }: Cast): boolean => {
      const from = types.typeOf(expression);
      return !isAnyOrUnknown(from) && !(from.flags & ts.TypeFlags.Never);
    };
    const inspect = (node: Cast): void => {
      const { expression, typeAnnotation } = node;
      if (!hasCheckedValue(node)) return;
      const to = types.typeOf(typeAnnotation);
      if (isAnyOrUnknown(to) || !types.checker.isTypeAssignableTo(types.typeOf(expression), to)) return;
      // A cast that is a whole statement is a test of types.
      const isOnlyCast =
        node.parent.type !== 'ExpressionStatement' &&
        withCasts(file, node) === node &&
        withoutCasts(file, node) === expression;
      const [drop] = isOnlyCast && changesNothing(file, node) ? droppingCast(file, node, true) : [];
      if (drop) {
        report({ ...needlessCastFinding(file, drop, 'the cast changes nothing'), keepsTypes: true, priority: -1 });
        return;
      }
      report({
        node,
        highlight: typeAnnotation,
        replacement: '`safeCastTo`',
        original: `a cast to ${quoted(file, typeAnnotation, 'a type')} that the value already satisfies`,
        verdict: castVerdict(node),
        code: code`${tsExtras('safeCastTo')}<${typeAnnotation}>(${expression})`,
        priority: -1,
      });
    };
    return {
      TSAsExpression: collect,
      TSTypeAssertion: collect,
      'Program:exit'() {
        types.foresee?.(casts.map(({ expression }) => expression));
        types.foresee?.(casts.filter(hasCheckedValue).map(({ typeAnnotation }) => typeAnnotation));
        casts.forEach(survivingOverflow(file, inspect));
      },
    };
  },
});
