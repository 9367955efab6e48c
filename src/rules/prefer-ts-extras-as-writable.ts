import { code, tsExtras } from '../fixes/code.js';
import { createRewriteRule } from '../fixes/rewrite-rule.js';
import { provenIf, worstOf } from '../fixes/verdict.js';
import { installedPackage } from '../source/packages.js';
import { importedNameOf } from '../source/scope.js';
import { callCanReplace, castVerdict, type Cast } from '../ts-extras/casts.js';
import { isAny } from '../ts-extras/expression-types.js';
import { NEEDS_TYPES } from '../ts-extras/proofs.js';

export default createRewriteRule({
  name: 'prefer-ts-extras-as-writable',
  id: 'R010',
  description: 'Prefer `asWritable` from ts-extras over a cast to `Writable`',
  tier: 'recommended-type-checked',
  requiresTypeChecking: true,
  visit(file, report) {
    const inspect = (node: Cast): void => {
      const { types } = file;
      const { expression, typeAnnotation } = node;
      if (typeAnnotation.type !== 'TSTypeReference' || typeAnnotation.typeArguments?.params.length !== 1) return;
      const imported = importedNameOf(file, typeAnnotation.typeName);
      if (imported?.source !== 'type-fest' || imported.name !== 'Writable' || !callCanReplace(file, node)) return;
      const base = typeAnnotation.typeArguments.params[0]!;
      if (types && !types.checker.isTypeAssignableTo(types.typeOf(expression), types.typeOf(base))) return;
      const isOwnType =
        base.type === 'TSTypeQuery' && file.sourceCode.getText(base.exprName) === file.sourceCode.getText(expression);
      const isInferred =
        isOwnType && (!types || (types.typeOf(base) === types.typeOf(expression) && !isAny(types.typeOf(base))));
      // ts-extras depends on type-fest 5. In other versions `Writable` is defined differently.
      const sharesWritable = /^5\./.test(installedPackage(file, 'type-fest')?.version ?? '');
      report({
        node,
        highlight: typeAnnotation,
        replacement: '`asWritable`',
        original: 'a cast to `Writable`',
        verdict: worstOf(
          types || isOwnType ? castVerdict(file, node) : NEEDS_TYPES,
          provenIf(sharesWritable, 'the helper has the `Writable` of another type-fest version'),
        ),
        code: code`${tsExtras('asWritable')}${isInferred ? '' : typeAnnotation.typeArguments}(${expression})`,
      });
    };
    return { TSAsExpression: inspect, TSTypeAssertion: inspect };
  },
});
