import type { TSESTree } from '@typescript-eslint/utils';
import { withoutCasts } from '../casts/assertions.js';
import { droppingCast } from '../casts/removal.js';
import { ts } from '../compiler/typescript.js';
import { tsExtras } from '../fixes/code.js';
import type { Rule, RuleIdentity } from '../fixes/create-rule.js';
import type { Cleanup } from '../fixes/rewrite.js';
import { TRIABLE } from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import { createStaticCallRule, type CallSite } from './call-rules.js';
import { isAnyOrUnknown, isGeneric, isObjectLike, typeOf } from './expression-types.js';
import { workaroundsAfter } from './workarounds/later-uses.js';
import { listOf, membersOf, pairOf } from './workarounds/predictions.js';

type Method = 'keys' | 'values' | 'entries';

/** The argument without a cast that only forgets its members, such as `as any` or `as Record<string, unknown>`. */
function objectBehind(file: LintedFile, argument: TSESTree.Node): TSESTree.Node {
  const bare = withoutCasts(file, argument);
  if (bare === argument) return argument;
  const [from, to] = [typeOf(file, bare), typeOf(file, argument)];
  const values = to.getStringIndexType();
  const forgets =
    isAnyOrUnknown(to) || (to.getProperties().length === 0 && !isGeneric(to) && (!values || isAnyOrUnknown(values)));
  return forgets && from.flags & ts.TypeFlags.Object && !isGeneric(from) && from.getProperties().length > 0
    ? bare
    : argument;
}

function workaroundsOf(method: Method, { file, call, operands: [argument] }: CallSite): Cleanup[] {
  const types = file.types!;
  const object = objectBehind(file, argument);
  const { key, value } = membersOf(types, object);
  const element = { keys: key, values: value, entries: pairOf(types, key, value) }[method];
  return [
    ...(object === argument ? [] : droppingCast(file, argument, true)),
    ...workaroundsAfter(file, call, listOf(types, element)),
  ];
}

interface ObjectListRule extends Pick<RuleIdentity, 'name' | 'id'> {
  method: Method;
  gain: string;
  since?: string;
}

/** For `objectKeys`, `objectValues` and `objectEntries`, which take no primitive. */
export function createObjectListRule({ method, since, ...identity }: ObjectListRule): Rule {
  return createStaticCallRule({
    ...identity,
    tier: 'strict',
    owner: 'Object',
    method,
    helper: tsExtras(`object${method[0]!.toUpperCase()}${method.slice(1)}`, since),
    argumentCount: [1, 1],
    judge: ({ file: { types }, operands: [object] }) =>
      !types || isObjectLike(types, types.typeOf(object)) ? TRIABLE : undefined,
    workarounds: (site) => workaroundsOf(method, site),
  });
}
