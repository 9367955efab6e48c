import type { TSESTree } from '@typescript-eslint/utils';
import { code, tsExtras } from '../fixes/code.js';
import type { Rule, RuleIdentity } from '../fixes/create-rule.js';
import { createRewriteRule } from '../fixes/rewrite-rule.js';
import { mayBeAutofix, TRIABLE, worstOf } from '../fixes/verdict.js';
import { quoted } from '../source/quotation.js';
import { isInFilterCallback } from './filter-callbacks.js';
import { assertionFor, thrownValueOf } from './guarded-throws.js';
import { missingValueCheckOf, nullishCheckOf, type Presence } from './nullish-checks.js';

// Each of these comes as a pair of rules: one for `undefined`, one for `null` and `undefined`.

export interface PresenceRule extends Pick<RuleIdentity, 'name' | 'id' | 'tier'> {
  kind: Presence;
}

export const SHARED = { topic: 'ts-extras/type-guards', requiresTypeChecking: true } as const;
export const SUFFIX = { defined: 'Defined', present: 'Present' };
export const COMPARISON = {
  defined: 'a comparison with `undefined`',
  present: 'a comparison with `null` and `undefined`',
};

/** `x !== undefined` becomes `isDefined(x)`. */
export function createPresenceCheckRule({ kind, ...identity }: PresenceRule): Rule {
  const helper = tsExtras(`is${SUFFIX[kind]}`);
  return createRewriteRule({
    ...identity,
    ...SHARED,
    description: `Prefer \`${helper.name}\` from ts-extras over ${COMPARISON[kind]}`,
    gain: 'the name says what is tested',
    visit(file, report) {
      const inspect = (node: TSESTree.BinaryExpression | TSESTree.LogicalExpression): void => {
        const check = nullishCheckOf(file, node);
        if (check?.kind !== kind || isInFilterCallback(node)) return;
        // Half of a pair is left to the report on the whole.
        if (node.parent.type === 'LogicalExpression' && nullishCheckOf(file, node.parent)) return;
        report({
          node,
          replacement: `\`${helper.name}\``,
          original: quoted(file, node, COMPARISON[kind]),
          verdict: TRIABLE,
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
    gain: 'one call checks and narrows',
    visit: (file, report) => ({
      IfStatement(node) {
        const thrown = thrownValueOf(node);
        const check = thrown && missingValueCheckOf(file, node.test);
        if (!thrown || check?.kind !== kind) return;
        const assertion = assertionFor(file, helper, 'TypeError', check.subject, node);
        const verdict = worstOf(assertion.verdict, TRIABLE);
        report({
          node,
          highlight: node.test,
          replacement: `\`${helper.name}\``,
          original: `a throw guarded by ${quoted(file, node.test, COMPARISON[kind])}`,
          verdict,
          code: assertion.code,
          priority: mayBeAutofix(verdict) ? 2 : 0,
        });
      },
    }),
  });
}
