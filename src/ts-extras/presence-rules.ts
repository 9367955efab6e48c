import type { TSESTree } from '@typescript-eslint/utils';
import { ts } from '../compiler/typescript.js';
import { code, tsExtras } from '../fixes/code.js';
import type { Rule, RuleIdentity } from '../fixes/create-rule.js';
import { createRewriteRule } from '../fixes/rewrite-rule.js';
import { changesBehaviour, worstOf } from '../fixes/verdict.js';
import { fileStyle } from '../source/file-style.js';
import type { LintedFile } from '../source/linted-file.js';
import { memberName } from '../source/syntax.js';
import { isAnyOrUnknown, unionParts } from './expression-types.js';
import {
  filterCallbackOf,
  filteredChange,
  isInFilterCallback,
  isParameter,
  mayFilterArray,
  type FilterCallback,
} from './filter-callbacks.js';
import { assertionResolvesInLoop } from './flow/loops.js';
import { SAME } from './flow/type-change.js';
import { assertionFor, thrownValueOf } from './guarded-throws.js';
import { isKnownArrayOfPlainObjects } from './literal-origin.js';
import { onMethodCalls } from './method-calls.js';
import { missingValueCheckOf, nullishCheckOf, type NullishCheck, type Presence } from './nullish-checks.js';
import { presenceNarrowing, presenceVerdict, remainingParts } from './presence.js';
import { loopVerdict, NEEDS_TYPES, resultVerdict } from './proofs.js';

// Each of these comes as a pair of rules: one for `undefined`, one for `null` and `undefined`.

interface PresenceRule extends Pick<RuleIdentity, 'name' | 'id' | 'tier'> {
  kind: Presence;
}

const SHARED = { topic: 'ts-extras/type-guards', requiresTypeChecking: true } as const;
const SUFFIX = { defined: 'Defined', present: 'Present' };
const COMPARISON = { defined: 'a comparison with `undefined`', present: 'a comparison with `null` and `undefined`' };

/** `x !== undefined` becomes `isDefined(x)`. */
export function createPresenceCheckRule({ kind, ...identity }: PresenceRule): Rule {
  const helper = tsExtras(`is${SUFFIX[kind]}`);
  return createRewriteRule({
    ...identity,
    ...SHARED,
    description: `Prefer \`${helper.name}\` from ts-extras over ${COMPARISON[kind]}`,
    visit(file, report) {
      const inspect = (node: TSESTree.BinaryExpression | TSESTree.LogicalExpression): void => {
        const check = nullishCheckOf(file, node);
        if (check?.kind !== kind || isInFilterCallback(node)) return;
        // Half of a pair is left to the report on the whole.
        if (node.parent.type === 'LogicalExpression' && nullishCheckOf(file, node.parent)) return;
        report({
          node,
          replacement: `\`${helper.name}\``,
          original: COMPARISON[kind],
          verdict: presenceVerdict(file, node, check, presenceNarrowing(file, check.subject, kind)),
          code: code`${check.isNegated ? '!' : ''}${helper}(${check.subject})`,
        });
      };
      return { BinaryExpression: inspect, ...(kind === 'present' && { LogicalExpression: inspect }) };
    },
  });
}

/** `if (x === undefined) throw …` becomes `assertDefined(x, …)`. */
export function createPresenceAssertionRule({ kind, ...identity }: PresenceRule): Rule {
  const helper = tsExtras(`assert${SUFFIX[kind]}`, '1.3.0');
  return createRewriteRule({
    ...identity,
    ...SHARED,
    description: `Prefer \`${helper.name}\` from ts-extras over a throw guarded by ${COMPARISON[kind]}`,
    visit: (file, report) => ({
      IfStatement(node) {
        const thrown = thrownValueOf(node);
        const check = thrown && missingValueCheckOf(file, node.test);
        if (!thrown || check?.kind !== kind) return;
        const assertion = assertionFor(file, helper, 'TypeError', check.subject, node);
        const narrowing = { ...presenceNarrowing(file, check.subject, kind), whenFalse: SAME };
        const verdict = worstOf(
          assertion.verdict,
          presenceVerdict(file, node.test, check, narrowing),
          loopVerdict(assertionResolvesInLoop(file, check.subject)),
        );
        const priority = verdict.kind === 'proven' ? 2 : 0;
        report({
          node,
          highlight: node.test,
          replacement: `\`${helper.name}\``,
          original: 'a guarded throw',
          verdict,
          code: assertion.code,
          priority,
        });
      },
    }),
  });
}

function filterCheckOf(file: LintedFile, call: TSESTree.Node, kind: Presence): [FilterCallback, NullishCheck] | [] {
  const filter = filterCallbackOf(call);
  const check = filter && nullishCheckOf(file, filter.test);
  return filter && check?.kind === kind && !check.isNegated ? [filter, check] : [];
}

/** `filter((x) => x !== undefined)` becomes `filter(isDefined)`. */
export function createPresenceFilterRule({ kind, ...identity }: PresenceRule): Rule {
  const helper = tsExtras(`is${SUFFIX[kind]}`);
  return createRewriteRule({
    ...identity,
    ...SHARED,
    description: `Prefer \`filter(${helper.name})\` from ts-extras over a callback that makes ${COMPARISON[kind]}`,
    visit: (file, report) =>
      onMethodCalls(file, 'filter', (call) => {
        const [filter, check] = filterCheckOf(file, call, kind);
        if (!filter || !check || !isParameter(filter, check.subject) || !mayFilterArray(file, filter)) return;
        const change = filteredChange(file, filter, (element) => {
          if (isAnyOrUnknown(element) || unionParts(element).some(({ flags }) => flags & ts.TypeFlags.Void))
            return undefined;
          return kind === 'present' ? unionParts(element.getNonNullableType()) : remainingParts(element, kind);
        });
        report({
          node: filter.callback,
          replacement: `\`${helper.name}\``,
          original: 'this callback',
          verdict: file.types ? resultVerdict(file, call, change) : NEEDS_TYPES,
          code: code`${helper}`,
        });
      }),
  });
}

/** `filter((x) => x.key !== undefined)` becomes `filter(isPropertyDefined('key'))`. */
export function createPropertyFilterRule({ kind, ...identity }: PresenceRule): Rule {
  const helper = tsExtras(`isProperty${SUFFIX[kind]}`);
  return createRewriteRule({
    ...identity,
    ...SHARED,
    description: `Prefer \`${helper.name}\` from ts-extras over a filter callback that tests whether one property is ${kind}`,
    visit: (file, report) =>
      onMethodCalls(file, 'filter', (call) => {
        const [filter, check] = filterCheckOf(file, call, kind);
        const member = check?.subject.type === 'ChainExpression' ? check.subject.expression : check?.subject;
        if (!filter || member?.type !== 'MemberExpression' || !isParameter(filter, member.object)) return;
        const key = memberName(member);
        if (key === undefined || !mayFilterArray(file, filter)) return;
        const { quote } = fileStyle(file);
        const readsOwnData = !(key in Object.prototype) && isKnownArrayOfPlainObjects(file, filter.call.callee.object);
        report({
          node: filter.callback,
          replacement: `\`${helper.name}\``,
          original: 'this callback',
          verdict: readsOwnData
            ? resultVerdict(
                file,
                call,
                filteredChange(file, filter, () => undefined),
              )
            : changesBehaviour('it does not see getters and inherited properties'),
          code: code`${helper}(${member.computed ? member.property : quote + key + quote})`,
        });
      }),
  });
}
