import { isAlways } from '../analysis/expression-types.js';
import { UNKNOWN_NARROWING, type Narrowing } from '../analysis/flow/narrowing.js';
import { ts } from '../analysis/lazy-modules.js';
import type { Rule, RuleIdentity } from '../create-rule.js';
import { tsExtras } from '../fixes/code.js';
import { PROVEN } from '../fixes/verdict.js';
import { narrowingVerdict, NEEDS_TYPES } from '../helpers/proofs.js';
import { createStaticCallRule } from './helper-calls.js';

interface NumberGuard extends Pick<RuleIdentity, 'name' | 'id'> {
  method: string;
  /** How the guard narrows a plain `number`. */
  narrowing: Narrowing;
}

/** `Number.method(x)` becomes the ts-extras guard of the same name, which takes only numbers. */
export function createNumberGuardRule({ method, narrowing, ...identity }: NumberGuard): Rule {
  return createStaticCallRule({
    ...identity,
    tier: 'strict',
    topic: 'ts-extras/type-guards',
    owner: 'Number',
    method,
    helper: tsExtras(method),
    argumentCount: [1, 1],
    judge(file, call) {
      const value = call.arguments[0]!;
      if (value.type === 'Literal') return typeof value.value === 'number' ? PROVEN : undefined;
      if (!file.types) return NEEDS_TYPES;
      const type = file.types.typeOf(value);
      if (!isAlways(file.types, type, ts.TypeFlags.NumberLike | ts.TypeFlags.Any)) return undefined;
      return narrowingVerdict(file, call, value, type.flags & ts.TypeFlags.Number ? narrowing : UNKNOWN_NARROWING);
    },
  });
}
