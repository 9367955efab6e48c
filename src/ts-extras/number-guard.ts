import { ts } from '../compiler/typescript.js';
import { tsExtras } from '../fixes/code.js';
import type { Rule, RuleIdentity } from '../fixes/create-rule.js';
import { PROVEN, TRIABLE } from '../fixes/verdict.js';
import { createStaticCallRule } from './call-rules.js';
import { isAlways } from './expression-types.js';

interface NumberGuard extends Pick<RuleIdentity, 'name' | 'id'> {
  method: string;
}

/** `Number.method(x)` becomes the ts-extras guard of the same name, which takes only numbers. */
export function createNumberGuardRule({ method, ...identity }: NumberGuard): Rule {
  return createStaticCallRule({
    ...identity,
    tier: 'strict',
    topic: 'ts-extras/type-guards',
    owner: 'Number',
    method,
    helper: tsExtras(method),
    argumentCount: [1, 1],
    gain: 'it narrows the number, and takes nothing else',
    judge({ file: { types }, operands: [value] }) {
      if (value.type === 'Literal') return typeof value.value === 'number' ? PROVEN : undefined;
      return !types || isAlways(types, types.typeOf(value), ts.TypeFlags.NumberLike | ts.TypeFlags.Any)
        ? TRIABLE
        : undefined;
    },
  });
}
