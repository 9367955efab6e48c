import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import type { TypeInformation } from '../compiler/type-information.js';
import { ts } from '../compiler/typescript.js';
import { code, tsExtras } from '../fixes/code.js';
import type { Rule } from '../fixes/create-rule.js';
import { createRewriteRule } from '../fixes/rewrite-rule.js';
import type { Cleanup } from '../fixes/rewrite.js';
import { changesBehaviour, TRIABLE } from '../fixes/verdict.js';
import { fileStyle } from '../source/file-style.js';
import type { LintedFile } from '../source/linted-file.js';
import { quoted } from '../source/quotation.js';
import { isGlobal } from '../source/scope.js';
import { isMethodCall, memberName, type MethodCall } from '../source/syntax.js';
import { constrainedParts, isAnyOrUnknown, isNullish, isUndefined } from './expression-types.js';
import {
  declaresPredicate,
  elementsOf,
  filterCallbackOf,
  isParameter,
  mayFilterArray,
  type FilterCallback,
} from './filter-callbacks.js';
import { isKnownArrayOfPlainObjects } from './literal-origin.js';
import { onMethodCalls } from './method-calls.js';
import { nullishCheckOf, type Presence } from './nullish-checks.js';
import { COMPARISON, SHARED, SUFFIX, type PresenceRule } from './presence-rules.js';
import { workaroundsAfter } from './workarounds/later-uses.js';
import { leftoverFindings, usesOfHelper } from './workarounds/leftovers.js';
import { listOf, oneOf } from './workarounds/predictions.js';

function isNeverFalsy({ checker }: TypeInformation, type: TS.Type): boolean {
  if (type.isStringLiteral() || type.isNumberLiteral()) return Boolean(type.value);
  if (type.flags & (ts.TypeFlags.ESSymbolLike | ts.TypeFlags.NonPrimitive) || type === checker.getTrueType())
    return true;
  // A primitive can have the members of an object type, as a string has those of `{ length: number }`.
  const primitives = [
    checker.getStringType(),
    checker.getNumberType(),
    checker.getFalseType(),
    checker.getBigIntType(),
  ];
  const isObject = (type.isIntersection() ? type.types : [type]).every(({ flags }) => flags & ts.TypeFlags.Object);
  return isObject && !primitives.some((primitive) => checker.isTypeAssignableTo(primitive, type));
}

/** `item`, `!!item` or `Boolean(item)`. */
function testsTruth(file: LintedFile, filter: FilterCallback): boolean {
  const { test } = filter;
  const negated = (node: TSESTree.Node | undefined): TSESTree.Node | undefined =>
    node?.type === 'UnaryExpression' && node.operator === '!' ? node.argument : undefined;
  const isConversion =
    test.type === 'CallExpression' && test.arguments.length === 1 && isGlobal(file, test.callee, 'Boolean');
  return isParameter(filter, isConversion ? test.arguments[0]! : (negated(negated(test)) ?? test));
}

/** What a filter asks of each element. */
function testOf(file: LintedFile, call: MethodCall): Presence | 'not-null' | 'truthy' | undefined {
  if (call.arguments.length === 1 && isGlobal(file, call.arguments[0]!, 'Boolean')) return 'truthy';
  const filter = filterCallbackOf(call);
  if (!filter) return undefined;
  const check = nullishCheckOf(file, filter.test);
  if (check) return !check.isNegated && isParameter(filter, check.subject) ? check.kind : undefined;
  return testsTruth(file, filter) ? 'truthy' : undefined;
}

/** Whether, for these elements, the test drops just what `isPresent` drops. */
function meansPresent(file: LintedFile, call: MethodCall, test: 'not-null' | 'truthy'): boolean {
  const { types } = file;
  const members = elementsOf(file, call.callee.object).flatMap((member) => constrainedParts(types!, member));
  if (!members.some(isNullish)) return false;
  if (test === 'truthy') return members.every((member) => isNullish(member) || isNeverFalsy(types!, member));
  const mayBeUndefined = ts.TypeFlags.VoidLike | ts.TypeFlags.InstantiableNonPrimitive;
  return !members.some((member) => isAnyOrUnknown(member) || member.flags & mayBeUndefined);
}

function workaroundsOf(file: LintedFile, call: MethodCall, kind: Presence): Cleanup[] {
  const { types } = file;
  const kept = elementsOf(file, call.callee.object).filter(
    (member) => !(kind === 'defined' ? isUndefined(member) : isNullish(member)),
  );
  return types ? workaroundsAfter(file, call, listOf(types, oneOf(types, kept))) : [];
}

/** `filter((x) => x !== undefined)` becomes `filter(isDefined)`. */
export function createPresenceFilterRule({ kind, ...identity }: PresenceRule): Rule {
  const helper = tsExtras(`is${SUFFIX[kind]}`);
  return createRewriteRule({
    ...identity,
    ...SHARED,
    description: `Prefer \`filter(${helper.name})\` from ts-extras over a callback that makes ${COMPARISON[kind]}`,
    gain: 'the list is narrowed without a cast or a predicate',
    visit(file, report) {
      const inspect = (call: MethodCall): void => {
        const test = testOf(file, call);
        const isLoose = kind === 'present' && (test === 'truthy' || test === 'not-null');
        if ((test !== kind && !isLoose) || !mayFilterArray(file, call) || (isLoose && !meansPresent(file, call, test)))
          return;
        const [node, filter] = [call.arguments[0]!, filterCallbackOf(call)];
        report({
          node,
          replacement: `\`${helper.name}\``,
          original: quoted(file, node, 'this callback'),
          verdict: TRIABLE,
          code: code`${helper}`,
          cleanups: workaroundsOf(file, call, kind),
          isGain:
            filter && declaresPredicate(filter) ? true : test === 'truthy' && elementsOf(file, call).some(isNullish),
        });
      };
      const inspectLeftovers = (): void => {
        for (const { parent: call } of file.types ? usesOfHelper(file, helper) : []) {
          if (isMethodCall(call!, 'filter') && call.arguments.length === 1 && mayFilterArray(file, call))
            leftoverFindings(file, helper, call, workaroundsOf(file, call, kind)).forEach(report);
        }
      };
      return onMethodCalls(file, ['filter'], inspect, inspectLeftovers);
    },
  });
}

/** `filter((x) => x.key !== undefined)` becomes `filter(isPropertyDefined('key'))`. */
export function createPropertyFilterRule({ kind, ...identity }: PresenceRule): Rule {
  const helper = tsExtras(`isProperty${SUFFIX[kind]}`);
  return createRewriteRule({
    ...identity,
    ...SHARED,
    description: `Prefer \`${helper.name}\` from ts-extras over a filter callback that tests whether one property is ${kind}`,
    gain: 'the property is narrowed in the result',
    visit: (file, report) =>
      onMethodCalls(file, ['filter'], (call) => {
        const filter = filterCallbackOf(call);
        const check = filter && nullishCheckOf(file, filter.test);
        if (!filter || check?.kind !== kind || check.isNegated) return;
        const member = check.subject.type === 'ChainExpression' ? check.subject.expression : check.subject;
        if (member.type !== 'MemberExpression' || !isParameter(filter, member.object)) return;
        const key = memberName(member);
        if (key === undefined || !mayFilterArray(file, call)) return;
        const { quote } = fileStyle(file);
        const readsOwnData = !(key in Object.prototype) && isKnownArrayOfPlainObjects(file, call.callee.object);
        report({
          node: filter.callback,
          replacement: `\`${helper.name}\``,
          original: quoted(file, filter.callback, 'this callback'),
          verdict: readsOwnData ? TRIABLE : changesBehaviour('it does not see getters and inherited properties'),
          code: code`${helper}(${member.computed ? member.property : quote + key + quote})`,
          isGain: declaresPredicate(filter),
        });
      }),
  });
}
