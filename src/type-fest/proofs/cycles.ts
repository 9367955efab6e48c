import type { TSESTree } from '@typescript-eslint/utils';
import { contains, startingIn } from '../../basics/ranges.js';
import { leadsBack } from '../../compiler/import-graph.js';
import { ts } from '../../compiler/typescript.js';
import type { LintedFile } from '../../source/linted-file.js';
import { isDeclaredDependency } from '../../source/packages.js';
import { variableUses, type Variable } from '../../source/scope.js';
import { importOf, subtermsOf, type Term } from '../reading/terms.js';

/** The compiler reads what lies inside these only when it is asked for. */
const DEFERS = /^(?:TSTypeLiteral|TSInterfaceBody|TSFunctionType|TSConstructorType|ClassBody|BlockStatement)$/;
const LOOKS_INSIDE = /^(?:indexed|keyof|conditional|mapped|text )/;
/** How many declarations a search visits before it assumes a cycle. */
const MOST_VISITS = 200;

/** Whether the node is resolved together with the type alias around it, or is a type parameter's default. */
function isResolvedWithItsDeclaration(node: TSESTree.Node): boolean {
  for (let current = node; current.parent && !DEFERS.test(current.parent.type); current = current.parent) {
    const { parent } = current;
    if (parent.type === 'TSTypeAliasDeclaration' || (parent.type === 'TSTypeParameter' && parent.default === current)) {
      return true;
    }
  }
  return false;
}

/** Whether the module that declares an import leads back to the linted file through imports of its own. */
function importsLeadBack(file: LintedFile, variable: Variable): boolean {
  const { source } = importOf(variable)!;
  if (!file.types) return !isDeclaredDependency(file, source);
  return leadsBack(file.types.program, file.types.tsNode(file.sourceCode.ast), source, 'types');
}

function isInterfaceOrClass(file: LintedFile, { defs }: Variable): boolean {
  const { type, node, name } = defs[0]!;
  if (type !== 'ImportBinding') return node.type === 'TSInterfaceDeclaration' || type === 'ClassName';
  const symbol = file.types?.checker.getSymbolAtLocation(file.types.tsNode(name));
  const flags = symbol ? file.types!.checker.getAliasedSymbol(symbol).flags : 0;
  return symbol !== undefined && (flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class)) !== 0;
}

/**
 * Whether the compiler may meet `site` again if it resolves `term` at once, as it does with a type argument.
 * `readsMembers` says that the type which takes the argument also looks at its members.
 */
export function mayBecomeCircular(file: LintedFile, site: TSESTree.Node, term: Term, readsMembers = false): boolean {
  const subterms = subtermsOf(term);
  const isGenericAlias = ({ head, parts, variable }: Term): boolean =>
    head === 'reference' && parts.length > 0 && !(variable && isInterfaceOrClass(file, variable));
  const looksInside = readsMembers || subterms.some((part) => LOOKS_INSIDE.test(part.head) || isGenericAlias(part));
  const isEager = isResolvedWithItsDeclaration(site);
  if (!looksInside && !isEager) return false;

  const usedIn = ({ range }: TSESTree.Node): Variable[] =>
    startingIn(variableUses(file), range).map((use) => use.variable);
  const reached = new Set(usedIn(term.node));
  for (const variable of reached) {
    if (reached.size > MOST_VISITS) return true;
    const declarations = variable.defs.map(
      ({ type, node, name }) => (type === 'Parameter' ? name : node) as TSESTree.Node,
    );
    if (/^TS(?:TypeParameter|MappedType)$/.test(declarations[0]!.type)) continue;
    const isOwnDefault = declarations.some(
      (node) => 'typeParameters' in node && node.typeParameters && contains(node.typeParameters.range, site.range),
    );
    if (!looksInside && !isOwnDefault && isInterfaceOrClass(file, variable)) continue;
    if (importOf(variable)) {
      if (isEager && importsLeadBack(file, variable)) return true;
      continue;
    }
    if (declarations.some(({ range }) => contains(range, site.range))) return true;
    for (const next of declarations.flatMap(usedIn)) reached.add(next);
  }
  return false;
}
