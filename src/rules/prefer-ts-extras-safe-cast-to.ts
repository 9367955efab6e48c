import type { TSESTree } from '@typescript-eslint/utils';
import { ts } from '../compiler/typescript.js';
import { code, tsExtras } from '../fixes/code.js';
import { createRewriteRule } from '../fixes/rewrite-rule.js';
import { callCanReplace, castVerdict, type Cast } from '../ts-extras/casts.js';
import { isAnyOrUnknown } from '../ts-extras/expression-types.js';

/** `any`, `unknown` and `never` switch checking off, and `const` is no type. */
function isRealType(annotation: TSESTree.TypeNode): boolean {
  if (annotation.type !== 'TSTypeReference') return !/^TS(?:Any|Unknown|Never)Keyword$/.test(annotation.type);
  return annotation.typeName.type !== 'Identifier' || annotation.typeName.name !== 'const';
}

function isEscapeHatch(node: TSESTree.Node): boolean {
  return (
    (node.type === 'TSAsExpression' || node.type === 'TSTypeAssertion') &&
    /^TS(?:Any|Unknown|Never)Keyword$/.test(node.typeAnnotation.type)
  );
}

export default createRewriteRule({
  name: 'prefer-ts-extras-safe-cast-to',
  id: 'R032',
  description: 'Prefer `safeCastTo` from ts-extras over a cast that the value already satisfies',
  tier: 'all',
  topic: 'ts-extras/type-guards',
  requiresTypeChecking: true,
  visit(file, report) {
    const inspect = (node: Cast): void => {
      const { types } = file;
      const { expression, typeAnnotation } = node;
      if (!types || !isRealType(typeAnnotation) || isEscapeHatch(expression) || !callCanReplace(file, node)) return;
      const from = types.typeOf(expression);
      if (isAnyOrUnknown(from) || from.flags & ts.TypeFlags.Never) return;
      const to = types.typeOf(typeAnnotation);
      if (isAnyOrUnknown(to) || !types.checker.isTypeAssignableTo(from, to)) return;
      report({
        node,
        highlight: typeAnnotation,
        replacement: '`safeCastTo`',
        original: 'a cast that the value already satisfies',
        verdict: castVerdict(file, node),
        code: code`${tsExtras('safeCastTo')}<${typeAnnotation}>(${expression})`,
        priority: -1,
      });
    };
    return { TSAsExpression: inspect, TSTypeAssertion: inspect };
  },
});
