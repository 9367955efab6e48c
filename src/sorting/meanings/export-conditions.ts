import type { TSESTree } from '@typescript-eslint/utils';
import { withoutTypeSyntax } from '../../source/syntax.js';
import { accessedName, dottedName, keyName } from '../dependence/written-names.js';

const CONDITION =
  /^(?:browser|bun|default|deno|development|edge-light|electron|import|module(?:-sync)?|node(?:-addons)?|production|react-(?:native|server)|require|source|style|svelte|types(?:@.+)?|worker|workerd)$/;
const FIELD = /^(?:ex|im)ports$/;

function isInExportsField(object: TSESTree.Node): boolean {
  for (let node = object.parent!; ; node = node.parent!) {
    if (node.type === 'Property' && FIELD.test(keyName(node) ?? '')) return true;
    if (node.type === 'VariableDeclarator') return /^(?:\w*E|e)xports(?:Map|Field)?$/.test(dottedName(node.id));
    if (node.type === 'AssignmentExpression') {
      const { left } = node;
      if (left.type !== 'MemberExpression' || dottedName(left).startsWith('module.')) return false;
      const field = left.computed && left.object.type === 'MemberExpression' ? left.object : left;
      return FIELD.test(accessedName(field) ?? '');
    }
    if (!/^(?:Property|(?:Array|Conditional|Object|TSAs|TSSatisfies)Expression)$/.test(node.type)) return false;
  }
}

function isRelativePath({ value }: TSESTree.Property): boolean {
  const inner = withoutTypeSyntax(value);
  if (inner.type === 'TemplateLiteral') return inner.quasis[0]!.value.raw.startsWith('./');
  return inner.type === 'Literal' && String(inner.value).startsWith('./');
}

/** Whether an object holds the conditions of a package's `exports`, of which the first that matches wins. */
export function holdsExportConditions(object: TSESTree.ObjectExpression): boolean {
  if (!object.properties.some((entry) => entry.type === 'Property' && CONDITION.test(keyName(entry) ?? '')))
    return false;
  if (isInExportsField(object)) return true;
  const entries = object.properties.filter((entry) => entry.type === 'Property');
  const names = entries.map((entry) => keyName(entry) ?? '');
  const isConditionAlone = (name: string): boolean => name === 'import' || name === 'require';
  if (names.every((name) => CONDITION.test(name))) return names.some(isConditionAlone) || entries.some(isRelativePath);
  return entries.every(isRelativePath) && names.some((name) => isConditionAlone(name) || name === 'default');
}
