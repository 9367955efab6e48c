import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../source/linted-file.js';
import { survivingOverflow } from '../source/stack-overflow.js';
import { memberName, type MethodCall } from '../source/syntax.js';

const callsByName = new WeakMap<LintedFile, Map<string | undefined, MethodCall[]>>();

/** Only the first rule to ask gets a listener, which spares twenty others a look at every call. */
function collectingListeners(file: LintedFile): TSESLint.RuleListener {
  if (callsByName.has(file)) return {};
  const calls = new Map<string | undefined, MethodCall[]>();
  callsByName.set(file, calls);
  return {
    CallExpression(call: TSESTree.CallExpression) {
      if (call.callee.type !== 'MemberExpression') return;
      const name = memberName(call.callee);
      if (!calls.get(name)?.push(call as MethodCall)) calls.set(name, [call as MethodCall]);
    },
  };
}

/** The listeners of a rule that looks at each `something.name(…)`, outer calls first. */
export function onMethodCalls(
  file: LintedFile,
  names: readonly string[],
  inspect: (call: MethodCall) => void,
  afterwards?: () => void,
): TSESLint.RuleListener {
  return {
    ...collectingListeners(file),
    'Program:exit'() {
      for (const name of names) callsByName.get(file)!.get(name)?.forEach(survivingOverflow(file, inspect));
      afterwards?.();
    },
  };
}
