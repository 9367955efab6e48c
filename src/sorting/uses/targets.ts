import type { TSESTree } from '@typescript-eslint/utils';
import { groupBy } from '../../basics/group-by.js';
import { memoize } from '../../basics/memoize.js';
import type { LintedFile } from '../../source/linted-file.js';
import { isModule } from '../../source/module-format.js';
import { nearbyVariable, type Variable } from '../../source/scope.js';
import { isInOwnTemplate } from '../../source/script-blocks.js';
import { withoutTypeSyntax } from '../../source/syntax.js';
import { UNKNOWN_KEY, type ValuePath } from '../dependence/value-path.js';
import { accessedName, dottedName, keyName } from '../dependence/written-names.js';
import { codeIn, holder, inTemplate, target, unseen, type CodeTest, type Lead, type Target } from './leads.js';
import { followOwnProperty, followProperty, followReadsByName, followThises, readsByName } from './members.js';
import { followExport, followReaders } from './other-files.js';
import { isConfiguration, isExportedToTemplate, isNearTemplates } from './outside-readers.js';

const FRESH_VALUE = /^(?:Array|Object)Expression$/;

/** Without a name, by `module.exports` or `export =`. */
export function exported(file: LintedFile, node: TSESTree.Node, name: string | undefined, path: ValuePath): Lead[] {
  const written = name === 'default' ? 'export default' : name ? `export ${name}` : 'module.exports';
  return [
    target(file, file.sourceCode.ast, path.inside(name ?? UNKNOWN_KEY)),
    ...(isConfiguration(file) ? [unseen(file, node, written)] : []),
    ...(isExportedToTemplate(file, name ?? 'default') ? [inTemplate(file, node)] : []),
  ];
}

/** By the name that they read, so that a literal in a large table is not sought in the uses of all others. */
const readsOfVariable = memoize(({ references }: Variable) =>
  groupBy(
    references.filter((reference) => reference.isRead()).map(({ identifier }): TSESTree.Node => identifier),
    ({ parent }) => (parent?.type === 'MemberExpression' ? accessedName(parent) : undefined),
  ),
);

function variableNamedBy(file: LintedFile, name: TSESTree.Identifier): Variable | undefined {
  for (let scope: Variable['scope'] | null = file.sourceCode.getScope(name); scope; scope = scope.upper) {
    const variable = scope.set.get(name.name);
    // A class has one variable for its own body and another around it, and a parameter may share its function's name.
    if (variable?.identifiers.includes(name) && scope.type !== 'class') return variable;
  }
  return nearbyVariable(file, name);
}

/** The ways out of the file that the variable's own declaration opens. */
function followDeclaration(file: LintedFile, { defs, name, scope }: Variable, path: ValuePath): Lead[] {
  const { node, name: identifier, type } = defs[0]!;
  const statement = node.type === 'VariableDeclarator' ? node.parent : node;
  const { parent } = statement;
  if (type === 'Parameter' || !parent) return [];
  if (parent.type === 'ExportDefaultDeclaration') return exported(file, parent, 'default', path);
  if (parent.type === 'ExportNamedDeclaration') {
    if (parent.parent.type !== 'TSModuleBlock') return exported(file, parent, name, path);
    const { id } = parent.parent.parent;
    return [
      ...followReaders({ file, node: identifier }, name, path),
      ...(id.type === 'Identifier' && id.name !== 'global' ? [target(file, id, path.inside(name))] : []),
      readsByName(file, name, path),
    ];
  }
  const isGlobal = scope.block.type === 'Program' && file.types && !isModule(file);
  return isGlobal ? followReaders({ file, node: identifier }, name, path, true) : [];
}

function followName(file: LintedFile, node: TSESTree.Identifier, path: ValuePath): Lead[] {
  const variable = variableNamedBy(file, node);
  const isTopLevel = !variable || variable.scope.block.type === 'Program';
  const shown = isTopLevel && isInOwnTemplate(file, node.name) ? [inTemplate(file, node)] : [];
  if (!variable) {
    const [global] = file.sourceCode.scopeManager?.scopes ?? [];
    const reads = [...(global?.set.get(node.name)?.references ?? []), ...(global?.through ?? [])].filter(
      (reference) => reference.identifier.name === node.name && reference.isRead(),
    );
    return [...shown, ...reads.map(({ identifier }) => holder(file, identifier, path))];
  }
  const reads = path.candidatesIn(readsOfVariable(variable)).map((read) => holder(file, read, path));
  // The last lead is followed first, and other files cost most.
  return [...followDeclaration(file, variable, path), ...shown, ...reads];
}

/** Whether no other name can stand for the object that a variable holds. */
function holdsOwnObject({ defs: [definition], references }: Variable): boolean {
  return (
    definition?.node.type === 'VariableDeclarator' &&
    definition.node.id === definition.name &&
    references.some((reference) => reference.isWrite()) &&
    references.every(({ writeExpr }) => !writeExpr || FRESH_VALUE.test(withoutTypeSyntax(writeExpr).type))
  );
}

/** Where a value goes that is put into an existing object, at a path from that object. */
export function storedIn(file: LintedFile, object: TSESTree.Node, pathInObject: ValuePath): Lead[] {
  let path = pathInObject;
  let node = withoutTypeSyntax(object);
  const leads = node.type === 'MemberExpression' ? [readsByName(file, accessedName(node), path)] : [];
  for (; node.type === 'MemberExpression'; node = withoutTypeSyntax(node.object)) {
    if (node.object.type === 'ThisExpression') return [...followOwnProperty(file, node, path), ...leads];
    path = path.inside(accessedName(node) ?? UNKNOWN_KEY);
  }
  const variable = nearbyVariable(file, node);
  if (!variable && /^(?:module|exports)$/.test(dottedName(node)))
    return [...exported(file, object, undefined, path), ...leads];
  const isOwn = variable && holdsOwnObject(variable);
  // What an object of one's own holds may still be shared.
  if (!isOwn || (path !== pathInObject && path.rest !== pathInObject))
    leads.push(unseen(file, object, dottedName(object)));
  if (isOwn) return [target(file, node, path), ...leads];
  if (!variable) return leads;
  const isPromising = (test: CodeTest): boolean => isNearTemplates(file) || test(codeIn(file)(variable.scope.block));
  return [{ kind: 'detour', isPromising, follow: () => [target(file, node, path)] }, ...leads];
}

export function followTarget(lead: Target): Lead[] {
  const { file, node, path } = lead;
  const byName = followReadsByName(lead);
  if (byName) return byName;
  const into = (pattern: TSESTree.Node, inner = path): Lead[] => [target(file, pattern, inner)];
  switch (node.type) {
    case 'Identifier':
      return followName(file, node, path);
    case 'Program':
      return followExport(file, path);
    case 'MemberExpression':
      return storedIn(file, node, path);
    case 'ObjectExpression':
      return followThises(file, node, path);
    case 'AccessorProperty':
    case 'MethodDefinition':
    case 'PropertyDefinition':
      return followProperty(file, node, path);
    case 'TSParameterProperty':
      return [...followProperty(file, node, path), ...into(node.parameter)];
    case 'AssignmentPattern':
      return into(node.left);
    case 'VariableDeclaration':
      return into(node.declarations[0].id);
    case 'ArrayPattern':
      return node.elements.flatMap((element) => {
        if (!element || !path.rest) return [];
        return element.type === 'RestElement' ? into(element.argument) : into(element, path.rest);
      });
    case 'ObjectPattern':
      return node.properties.flatMap((property) => {
        if (property.type === 'RestElement') return into(property.argument);
        return path.mayStartWith(keyName(property)) ? into(property.value, path.rest) : [];
      });
    default:
      return withoutTypeSyntax(node) === node ? [unseen(file, node)] : into(withoutTypeSyntax(node));
  }
}
