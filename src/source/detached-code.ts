import type { TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../basics/memoize.js';
import type { LintedFile } from './linted-file.js';
import { isFunction, memberName } from './syntax.js';

const SENDS_FUNCTION_AWAY =
  /^(?:evaluate(?:All|Handle|OnNewDocument)?|\$\$?eval|addInitScript|waitForFunction|execute(?:Async)?Script)$/;
const HOISTS_FUNCTION = /^(?:jest\.mock|vi\.(?:mock|hoisted))$/;

const mayDetachCode = memoize(({ sourceCode }: LintedFile): boolean =>
  /\.(?:evaluate|\$\$?eval|addInitScript|waitForFunction|execute\w*Script|mock|hoisted)/.test(sourceCode.text),
);

function detachesArguments({ callee }: TSESTree.CallExpression): boolean {
  if (callee.type !== 'MemberExpression') return false;
  const method = memberName(callee) ?? '';
  return (
    SENDS_FUNCTION_AWAY.test(method) ||
    (callee.object.type === 'Identifier' && HOISTS_FUNCTION.test(`${callee.object.name}.${method}`))
  );
}

/** Whether a node lies in a function that a browser driver sends to the page, or a test runner lifts above the imports. */
export function runsWithoutImports(file: LintedFile, node: TSESTree.Node): boolean {
  if (!mayDetachCode(file)) return false;
  for (let current = node; current.parent; current = current.parent) {
    if (isFunction(current) && current.parent.type === 'CallExpression' && detachesArguments(current.parent))
      return true;
  }
  return false;
}
