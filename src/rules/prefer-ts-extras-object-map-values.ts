import type { TSESTree } from '@typescript-eslint/utils';
import { contains } from '../basics/ranges.js';
import { code, commaSeparated, tsExtras } from '../fixes/code.js';
import { createRewriteRule } from '../fixes/rewrite-rule.js';
import { changesBehaviour, TRIABLE } from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import { isMethodCall, isStaticCall, mayShortCircuit, soleResult, withoutTypeSyntax } from '../source/syntax.js';
import { isKnownPlainObject } from '../ts-extras/literal-origin.js';
import { calledHelper } from '../ts-extras/nullish-checks.js';

interface ValueMapping {
  object: TSESTree.Node;
  key: TSESTree.Identifier;
  value: TSESTree.Identifier;
  result: TSESTree.Node;
}

/** The argument of the built-in, or of the helper that another rule's fix has put in its place. */
function argumentOf(file: LintedFile, node: TSESTree.Node, method: string, helper: string): TSESTree.Node | undefined {
  if (!isStaticCall(file, node, 'Object', method) && calledHelper(file, node) !== helper) return undefined;
  const [only, another] = (node as TSESTree.CallExpression).arguments;
  return another || only?.type === 'SpreadElement' ? undefined : only;
}

/** Reads `Object.entries(object).map(([key, value]) => [key, result])`. */
function valueMappingOf(file: LintedFile, map: TSESTree.Node): ValueMapping | undefined {
  if (!isMethodCall(map, 'map') || map.arguments.length !== 1 || mayShortCircuit(map)) return undefined;
  const object = argumentOf(file, map.callee.object, 'entries', 'objectEntries');
  const callback = map.arguments[0]!;
  if (!object || callback.type !== 'ArrowFunctionExpression' || callback.params.length !== 1) return undefined;
  const returned = soleResult(callback);
  const [entry, pair] = [callback.params[0]!, returned && withoutTypeSyntax(returned)];
  if (entry.type !== 'ArrayPattern' || entry.elements.length !== 2 || entry.typeAnnotation) return undefined;
  if (pair?.type !== 'ArrayExpression' || pair.elements.length !== 2) return undefined;
  const [[key, value], [newKey, result]] = [entry.elements, pair.elements];
  if (key?.type !== 'Identifier' || value?.type !== 'Identifier' || !result || result.type === 'SpreadElement')
    return undefined;
  return newKey?.type === 'Identifier' && newKey.name === key.name ? { object, key, value, result } : undefined;
}

function usesIn(file: LintedFile, parameter: TSESTree.Identifier, result: TSESTree.Node): TSESTree.Node[] {
  const variable = file.sourceCode.getScope(parameter).set.get(parameter.name);
  return (variable?.references ?? []).map((use) => use.identifier).filter(({ range }) => contains(result.range, range));
}

export default createRewriteRule({
  name: 'prefer-ts-extras-object-map-values',
  id: 'R086',
  description: 'Prefer `objectMapValues` from ts-extras over mapping the entries of an object and keeping its keys',
  gain: 'the keys keep their types',
  tier: 'strict',
  requiresTypeChecking: true,
  visit: (file, report) => ({
    CallExpression(node) {
      const [map] = node.arguments;
      const mapping = map && valueMappingOf(file, map);
      if (!mapping || !argumentOf(file, node, 'fromEntries', 'objectFromEntries')) return;
      const { object, key, value, result } = mapping;
      const parameters = commaSeparated(usesIn(file, key, result).length > 0 ? [value, key] : [value]);
      const body = file.sourceCode.text[result.range[0]] === '{' ? code`(${result})` : code`${result}`;
      report({
        node,
        highlight: node.callee,
        replacement: '`objectMapValues`',
        original: 'a round trip through entries',
        verdict: isKnownPlainObject(file, object)
          ? TRIABLE
          : changesBehaviour('it keeps an array or a null prototype as such'),
        code: code`${tsExtras('objectMapValues')}(${object}, (${parameters}) => ${body})`,
        priority: 1,
      });
    },
  }),
});
