import type * as TS from 'typescript';
import type { Checker } from '../compiler/program.js';
import { code, tsExtras } from '../fixes/code.js';
import { createRewriteRule } from '../fixes/rewrite-rule.js';
import { changesBehaviour, TRIABLE } from '../fixes/verdict.js';
import { quoted } from '../source/quotation.js';
import { variableOf } from '../source/scope.js';
import { isAnyOrUnknown, unionParts } from '../ts-extras/expression-types.js';
import { declaresPredicate, filterCallbackOf, isParameter, mayFilterArray } from '../ts-extras/filter-callbacks.js';
import { onMethodCalls } from '../ts-extras/method-calls.js';

/** `not` takes a guard with one signature, which accepts anything. */
function isOpenGuard(checker: Checker, guard: TS.Type): boolean {
  const [signature, overload] = guard.getCallSignatures();
  const parameter = signature?.parameters[0];
  if (!parameter || overload || !checker.getTypePredicateOfSignature(signature)?.type) return false;
  const isOpen = (part: TS.Type): boolean =>
    isAnyOrUnknown(part) || (signature.typeParameters?.includes(part) === true && !part.getConstraint());
  return unionParts(checker.getTypeOfSymbol(parameter)).some(isOpen);
}

export default createRewriteRule({
  name: 'prefer-ts-extras-not',
  id: 'R025',
  description: 'Prefer `not` from ts-extras over a filter callback that negates a type guard',
  gain: 'the list loses the guarded type without a predicate',
  tier: 'strict',
  topic: 'ts-extras/type-guards',
  requiresTypeChecking: true,
  visit: (file, report) =>
    onMethodCalls(file, ['filter'], (call) => {
      const { types } = file;
      const filter = filterCallbackOf(call);
      if (!types || filter?.test.type !== 'UnaryExpression' || filter.test.operator !== '!') return;
      const inner = filter.test.argument;
      if (inner.type !== 'CallExpression' || inner.arguments.length !== 1 || !isParameter(filter, inner.arguments[0]!))
        return;
      const guard = inner.callee;
      if (guard.type !== 'Identifier' || isParameter(filter, guard) || !mayFilterArray(file, call)) return;
      if (!isOpenGuard(types.checker, types.typeOf(guard))) return;
      const variable = variableOf(file, guard);
      const isSettled =
        !variable?.references.some((use) => use.isWrite() && !use.init) &&
        (variable?.defs[0]?.type !== 'Variable' || variable.defs[0].node.range[1] <= call.range[0]);
      report({
        node: filter.callback,
        replacement: '`not`',
        original: quoted(file, filter.callback, 'this callback'),
        isGain: declaresPredicate(filter),
        verdict: isSettled ? TRIABLE : changesBehaviour('the guard would be read once, before filtering'),
        code: code`${tsExtras('not')}(${guard})`,
      });
    }),
});
