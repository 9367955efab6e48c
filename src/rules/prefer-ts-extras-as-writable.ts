import { withCasts, type Cast } from '../casts/assertions.js';
import { code, tsExtras } from '../fixes/code.js';
import { createRewriteRule } from '../fixes/rewrite-rule.js';
import { quoted } from '../source/quotation.js';
import { importedNameOf } from '../source/scope.js';
import { callCanReplace, castVerdict } from '../ts-extras/cast-to-call.js';
import { isAny } from '../ts-extras/expression-types.js';

export default createRewriteRule({
  name: 'prefer-ts-extras-as-writable',
  id: 'R010',
  description: 'Prefer `asWritable` from ts-extras over a cast to `Writable`',
  gain: 'it takes away `readonly` and nothing else',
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
      report({
        node,
        cast: withCasts(file, node),
        highlight: typeAnnotation,
        replacement: '`asWritable`',
        original: `a cast to ${quoted(file, typeAnnotation, '`Writable`')}`,
        verdict: castVerdict(node),
        removes: 'cast',
        code: code`${tsExtras('asWritable')}${isInferred ? '' : typeAnnotation.typeArguments}(${expression})`,
      });
    };
    return { TSAsExpression: inspect, TSTypeAssertion: inspect };
  },
});
