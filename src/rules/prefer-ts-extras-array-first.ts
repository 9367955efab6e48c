import { code, tsExtras } from '../fixes/code.js';
import { createRewriteRule } from '../fixes/rewrite-rule.js';
import { provenIf, worstOf } from '../fixes/verdict.js';
import { isLiteral } from '../source/syntax.js';
import { arrayTypeOf, isGeneric } from '../ts-extras/expression-types.js';
import { SAME, UNRELATED } from '../ts-extras/flow/type-change.js';
import { elementOrUndefined, isPlainIndexRead, requiredFirstElement, standsAlone } from '../ts-extras/index-reads.js';
import { operandVerdict, resultVerdict } from '../ts-extras/proofs.js';

export default createRewriteRule({
  name: 'prefer-ts-extras-array-first',
  id: 'R006',
  description: 'Prefer `arrayFirst` from ts-extras over reading `array[0]`',
  tier: 'all',
  requiresTypeChecking: true,
  visit: (file, report) => ({
    MemberExpression(node) {
      const { types } = file;
      if (!types || !isLiteral(node.property, 0) || !isPlainIndexRead(node)) return;
      const array = arrayTypeOf(types, node.object);
      if (!array) return;
      const first = requiredFirstElement(types, array);
      const tupleChange = first === types.typeOf(node) && !isGeneric(array.type) ? SAME : UNRELATED;
      report({
        node,
        replacement: '`arrayFirst`',
        original: '`array[0]`',
        verdict: worstOf(
          resultVerdict(file, node, first ? tupleChange : elementOrUndefined(types, node, array)),
          provenIf(
            standsAlone(file, node) && (array.isPlain || !array.type.isUnion()),
            'the compiler narrows by `array[0]`, and not by a call',
          ),
          operandVerdict(file, node.object),
        ),
        code: code`${tsExtras('arrayFirst')}(${node.object})`,
      });
    },
  }),
});
