import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../basics/memoize.js';
import type { Range } from '../basics/ranges.js';
import type { LintedFile } from './linted-file.js';

export type Variable = TSESLint.Scope.Variable;

export interface VariableUse {
  range: Range;
  variable: Variable;
}

const allScopes = ({ sourceCode }: LintedFile): TSESLint.Scope.Scope[] => sourceCode.scopeManager?.scopes ?? [];

const referencesByIdentifier = memoize((file: LintedFile) => {
  const references = new Map<TSESTree.Node, TSESLint.Scope.Reference>();
  for (const scope of allScopes(file)) {
    for (const reference of scope.references) references.set(reference.identifier, reference);
  }
  return references;
});

function targetOf(
  file: LintedFile,
  identifier: TSESTree.Node,
  reference?: TSESLint.Scope.Reference,
): Variable | undefined {
  const variable = reference?.resolved;
  if (variable) return variable.defs.length > 0 ? variable : undefined;
  // The top-level declarations of a script are left unresolved by some scope analysers.
  const global = identifier.type === 'Identifier' ? allScopes(file)[0]?.set.get(identifier.name) : undefined;
  return global?.defs.length ? global : undefined;
}

/** The variable or type that an identifier refers to, if the file declares or imports it. */
export function variableOf(file: LintedFile, identifier: TSESTree.Node): Variable | undefined {
  return targetOf(file, identifier, referencesByIdentifier(file).get(identifier));
}

/** A search through fewer references than this is quicker than an index of the file's. */
const FEW_REFERENCES = 200;

/** `variableOf` for rules that ask about few of a file's identifiers. */
export function nearbyVariable(file: LintedFile, identifier: TSESTree.Node): Variable | undefined {
  if (identifier.type !== 'Identifier') return undefined;
  const { references } = file.sourceCode.getScope(identifier);
  const reference = references.length < FEW_REFERENCES && references.find((use) => use.identifier === identifier);
  return reference ? targetOf(file, identifier, reference) : variableOf(file, identifier);
}

/** Whether a node is the given global value or type, and not something of the same name that the file declares. */
export function isGlobal(file: LintedFile, node: TSESTree.Node, name: string): boolean {
  return node.type === 'Identifier' && node.name === name && !variableOf(file, node);
}

/** Every use of something that the file declares or imports, in source order. */
export const variableUses = memoize((file: LintedFile): VariableUse[] => {
  const uses: VariableUse[] = [];
  for (const [{ range }, { resolved }] of referencesByIdentifier(file)) {
    if (resolved?.defs.length) uses.push({ range, variable: resolved });
  }
  return uses.sort((a, b) => a.range[0] - b.range[0]);
});

/** Names that a new import would clash with, be shadowed by, or capture. */
export const namesInUse = memoize((file: LintedFile): ReadonlySet<string> => {
  const names = new Set<string>();
  for (const scope of allScopes(file)) {
    for (const variable of scope.variables) if (variable.defs.length > 0) names.add(variable.name);
    for (const reference of scope.references) names.add(reference.identifier.name);
  }
  return names;
});

export function isVisibleAt({ sourceCode }: LintedFile, variable: Variable, node: TSESTree.Node): boolean {
  for (let scope: TSESLint.Scope.Scope | null = sourceCode.getScope(node); scope; scope = scope.upper) {
    const found = scope.set.get(variable.name);
    if (found) return found === variable;
  }
  return false;
}

export function isExported({ defs, references }: Variable): boolean {
  return (
    defs.some(({ node }) =>
      (node.type === 'VariableDeclarator' ? node.parent : node).parent?.type.startsWith('Export'),
    ) || references.some(({ identifier }) => /^(?:Export|TSExportAssignment)/.test(identifier.parent.type))
  );
}

export interface ImportedName {
  source: string;
  /** The name that the other module exports, whatever this file calls it. */
  name: string;
  viaNamespace: boolean;
  variable: Variable;
}

export function exportedName({ imported }: TSESTree.ImportSpecifier): string {
  return imported.type === 'Identifier' ? imported.name : imported.value;
}

/** Where `Name` or `Namespace.Name` comes from, if it refers to a named or namespace import. */
export function importedNameOf(file: LintedFile, node: TSESTree.Node): ImportedName | undefined {
  const viaNamespace = node.type === 'TSQualifiedName';
  const variable = variableOf(file, viaNamespace ? node.left : node);
  const specifier = variable?.defs[0]?.node;
  if (!variable || specifier?.parent?.type !== 'ImportDeclaration') return undefined;
  const source = specifier.parent.source.value;
  if (viaNamespace) {
    return specifier.type === 'ImportNamespaceSpecifier'
      ? { source, name: node.right.name, viaNamespace, variable }
      : undefined;
  }
  return specifier.type === 'ImportSpecifier'
    ? { source, name: exportedName(specifier), viaNamespace, variable }
    : undefined;
}
