import { ts } from '../compiler/typescript.js';
import { tsExtras } from '../fixes/code.js';
import type { Rule, RuleIdentity } from '../fixes/create-rule.js';
import { PROVEN } from '../fixes/verdict.js';
import { createStaticCallRule } from './call-rules.js';
import { isAlways } from './expression-types.js';
import { UNKNOWN_NARROWING, type Narrowing } from './flow/narrowing.js';
import { narrowingVerdict, NEEDS_TYPES } from './proofs.js';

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
