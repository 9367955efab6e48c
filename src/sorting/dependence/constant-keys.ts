import type { TSESTree } from '@typescript-eslint/utils';
import { ts } from '../../compiler/typescript.js';
import type { LintedFile } from '../../source/linted-file.js';
import { variableOf, type Variable } from '../../source/scope.js';
import { withoutTypeSyntax } from '../../source/syntax.js';
import { mayRunActiveGetter } from './active-getters.js';
import { dottedName, keyName } from './written-names.js';

function definitionOf(file: LintedFile, key: TSESTree.Node): Variable['defs'][number] | undefined {
  return key.type === 'MemberExpression' ? definitionOf(file, key.object) : variableOf(file, key)?.defs[0];
}

/** Whether a computed key is the name of a constant, an import or a global, or a path from one. */
export function isConstantKey(file: LintedFile, { key }: TSESTree.Property): boolean {
  if (!/^(?!this\b)./.test(dottedName(key))) return false;
  const definition = definitionOf(file, key);
  return definition?.type === 'Variable' ? definition.parent.kind === 'const' : definition?.type !== 'Parameter';
}

/**
 * What is equal for two keys just where they define the same property, or undefined if that is not known. Without types,
 * imports and members that differ in name are taken to differ in value.
 */
export function identityOf(file: LintedFile, entry: TSESTree.Property): unknown {
  const { key } = entry;
  if (!entry.computed || key.type === 'Literal') return keyName(entry);
  if (file.typesWithheld || !isConstantKey(file, entry)) return undefined;
  if (key.type === 'MemberExpression' && mayRunActiveGetter(file, key)) return undefined;
  const type = file.types?.typeOf(key);
  if (type?.isStringLiteral() || type?.isNumberLiteral()) return String(type.value);
  if (type) return type.flags & ts.TypeFlags.UniqueESSymbol ? type : undefined;
  const declared = key.type === 'Identifier' ? definitionOf(file, key)?.node : undefined;
  const value = declared?.type === 'VariableDeclarator' && withoutTypeSyntax(declared.init ?? declared);
  if (value && value.type === 'Literal') return String(value.value);
  const isSymbol = value && value.type === 'CallExpression' && dottedName(value.callee) === 'Symbol';
  return !value || isSymbol ? `[${dottedName(key)}]` : undefined;
}
