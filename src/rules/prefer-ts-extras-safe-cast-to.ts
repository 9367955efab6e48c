import {
  isCast,
  isEscapeHatch,
  onAssertions,
  withCasts,
  withoutCasts,
  type Assertion,
  type Cast,
} from '../casts/assertions.js';
import { repeatsType } from '../casts/meaning.js';
import { droppingCast, needlessCastFinding } from '../casts/removal.js';
import { ts } from '../compiler/typescript.js';
import { code, tsExtras } from '../fixes/code.js';
import { createRewriteRule } from '../fixes/rewrite-rule.js';
import { quoted } from '../source/quotation.js';
import { callCanReplace, castVerdict } from '../ts-extras/cast-to-call.js';
import { isAnyOrUnknown, isAssignable, typeOf } from '../ts-extras/expression-types.js';

export default createRewriteRule({
  name: 'prefer-ts-extras-safe-cast-to',
  id: 'R032',
  description: 'Prefer `safeCastTo` from ts-extras over a cast that the value already satisfies',
  gain: 'it fails to compile once the value no longer fits',
  tier: 'all',
  topic: 'ts-extras/type-guards',
  requiresTypeChecking: true,
  visit(file, report) {
    const isWanted = (node: Assertion): node is Cast =>
      isCast(node) && !isEscapeHatch(node) && !isEscapeHatch(node.expression) && callCanReplace(file, node);
    return onAssertions(file, isWanted, (node) => {
      const { expression, typeAnnotation } = node;
      const from = typeOf(file, expression);
      if (isAnyOrUnknown(from) || from.flags & ts.TypeFlags.Never) return;
      const to = typeOf(file, typeAnnotation);
      if (isAnyOrUnknown(to) || !isAssignable(file, from, to)) return;
      // A cast that is a whole statement is a test of types.
      const isOnlyCast =
        node.parent.type !== 'ExpressionStatement' &&
        withCasts(file, node) === node &&
        withoutCasts(file, node) === expression;
      const [drop] = isOnlyCast && repeatsType(file, node) ? droppingCast(file, node, true) : [];
      if (drop) {
        report({ ...needlessCastFinding(file, drop, 'the cast changes nothing'), keepsTypes: true, priority: -1 });
        return;
      }
      report({
        node,
        cast: withCasts(file, node),
        highlight: typeAnnotation,
        replacement: '`safeCastTo`',
        original: `a cast to ${quoted(file, typeAnnotation, 'a type')} that the value already satisfies`,
        verdict: castVerdict(node),
        code: code`${tsExtras('safeCastTo')}<${typeAnnotation}>(${expression})`,
        priority: -1,
      });
    });
  },
});
