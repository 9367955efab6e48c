import type * as TS from 'typescript';
import { code, tsExtras } from '../fixes/code.js';
import { createRewriteRule } from '../fixes/rewrite-rule.js';
import { changesBehaviour } from '../fixes/verdict.js';
import { variableOf } from '../source/scope.js';
import { isAnyOrUnknown, isGeneric, unionParts } from '../ts-extras/expression-types.js';
import { filterCallbackOf, filteredChange, isParameter, mayFilterArray } from '../ts-extras/filter-callbacks.js';
import { onMethodCalls } from '../ts-extras/method-calls.js';
import { resultVerdict } from '../ts-extras/proofs.js';

/** The type that a guard tests for, if `not` can take the guard: it has one signature, which accepts anything. */
function guardedType(checker: TS.TypeChecker, guard: TS.Type): TS.Type | undefined {
  const [signature, overload] = guard.getCallSignatures();
  const parameter = signature?.parameters[0];
  if (!parameter || overload || signature.typeParameters || !isAnyOrUnknown(checker.getTypeOfSymbol(parameter)))
    return undefined;
  return checker.getTypePredicateOfSignature(signature)?.type;
}

export default createRewriteRule({
  name: 'prefer-ts-extras-not',
  id: 'R025',
  description: 'Prefer `not` from ts-extras over a filter callback that negates a type guard',
  tier: 'strict',
  topic: 'ts-extras/type-guards',
  requiresTypeChecking: true,
  visit: (file, report) =>
    onMethodCalls(file, 'filter', (call) => {
      const { types } = file;
      const filter = filterCallbackOf(call);
      if (!types || filter?.test.type !== 'UnaryExpression' || filter.test.operator !== '!') return;
      const inner = filter.test.argument;
      if (inner.type !== 'CallExpression' || inner.arguments.length !== 1 || !isParameter(filter, inner.arguments[0]!))
        return;
      const guard = inner.callee;
      if (guard.type !== 'Identifier' || isParameter(filter, guard) || !mayFilterArray(file, filter)) return;
      const guarded = guardedType(types.checker, types.typeOf(guard));
      if (!guarded) return;
      const variable = variableOf(file, guard);
      const isSettled =
        !variable?.references.some((use) => use.isWrite() && !use.init) &&
        (variable?.defs[0]?.type !== 'Variable' || variable.defs[0].node.range[1] <= call.range[0]);
      const change = filteredChange(file, filter, (element) =>
        isGeneric(element) || isAnyOrUnknown(element)
          ? undefined
          : unionParts(element).filter((part) => !types.checker.isTypeAssignableTo(part, guarded)),
      );
      report({
        node: filter.callback,
        replacement: '`not`',
        original: 'this callback',
        verdict: isSettled
          ? resultVerdict(file, call, change)
          : changesBehaviour('the guard would be read once, before filtering'),
        code: code`${tsExtras('not')}(${guard})`,
      });
    }),
});
