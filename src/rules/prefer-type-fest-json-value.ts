import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../source/linted-file.js';
import { differs } from '../type-fest/proofs/logic.js';
import type { TypeSite } from '../type-fest/type-rewrite.js';
import { createTypeRule } from '../type-fest/type-rule.js';

const JSON_NAME = /json|payload|serializ|serialis|body/i;
const JSON_CALL = /(?:^JSON\.parse|\.json)$/;

function nameOf(node: TSESTree.Node): string | undefined {
  const name = 'id' in node ? node.id : 'key' in node ? node.key : node;
  return name?.type === 'Identifier' ? name.name : undefined;
}

function isParsedJson({ sourceCode }: LintedFile, value: TSESTree.Node | null): boolean {
  const call = value?.type === 'AwaitExpression' ? value.argument : value;
  return call?.type === 'CallExpression' && JSON_CALL.test(sourceCode.getText(call.callee));
}

/** Goes by the nearest name above the type, or by the value that it describes. */
function isMeantAsJson({ file, term }: TypeSite): boolean {
  for (let node = term.node.parent; node && !node.type.endsWith('Statement'); node = node.parent) {
    if (node.type === 'TSTypeParameter') return false;
    if (node.type === 'TSAsExpression' && isParsedJson(file, node.expression)) return true;
    if (node.parent?.type === 'VariableDeclarator' && isParsedJson(file, node.parent.init)) return true;
    const name = nameOf(node);
    if (name !== undefined) return JSON_NAME.test(name);
  }
  return false;
}

export default createTypeRule({
  name: 'prefer-type-fest-json-value',
  id: 'R046',
  description: 'Prefer `JsonObject` from type-fest over a loose record that is meant as JSON',
  gain: 'only JSON values fit',
  tier: 'all',
  autofixes: false,
  shapes: [
    {
      from: ['Record<string, unknown>', 'Record<string, any>'],
      to: 'JsonObject',
      onlyIf: isMeantAsJson,
      proof: differs('`JsonObject` refuses values that are not JSON'),
      priority: 1,
    },
  ],
});
