import type * as TS from 'typescript';
import { memoize } from '../basics/memoize.js';
import { overlap, type Range } from '../basics/ranges.js';
import { importsOf, isInstalled, withDependencies } from '../compiler/import-graph.js';
import type { Compilation } from '../compiler/program.js';
import { nodesIn } from '../compiler/project-search.js';
import { ts } from '../compiler/typescript.js';
import { isValue, nodesWhere, typesAsChecked, weaknessOf } from '../compiler/values.js';

/** Those of the file first, and then those of what it depends on. */
const unresolvedBehind = memoize(({ program, sourceFile }: Compilation): string[] =>
  [...withDependencies(program, [sourceFile])]
    .flatMap((file) => (isInstalled(file) ? [] : [...importsOf(program, file)]))
    .flatMap(([name, target]) => (target ? [] : name)),
);

const isHandedOn = (node: TS.Node): node is TS.Expression =>
  ts.isCallOrNewExpression(node.parent)
    ? node.parent.expression !== node
    : (node.parent as TS.PropertyAssignment).initializer === node;

/**
 * The values of a module that does not resolve are `any`, so every edit of them would pass. If the code in these ranges
 * has such a value or hands something to one, this is the likeliest module.
 */
export function unresolvedImportIn(compilation: Compilation, ranges: readonly Range[]): string | undefined {
  const { program, sourceFile } = compilation;
  const unresolved = unresolvedBehind(compilation);
  if (unresolved.length === 0) return undefined;
  const checker = program.getTypeChecker();
  const touched = nodesWhere(sourceFile, ({ pos, end }) => ranges.some((range) => overlap(range, [pos, end])));
  // A member may be inherited.
  const bases = touched
    .filter(ts.isClassLike)
    .flatMap(({ heritageClauses }) => heritageClauses?.[0]?.types[0]?.expression ?? []);
  const types = touched.filter(ts.isTypeNode).flatMap(nodesIn).filter(ts.isTypeReferenceNode);
  const asked = [...touched.filter((node) => isValue(node) && !ts.isLabeledStatement(node.parent)), ...types, ...bases];
  const isUnknown = (type: TS.Type | undefined): boolean => type !== undefined && weaknessOf(checker, type) === 'error';
  const found =
    asked[typesAsChecked(program, asked).findIndex(isUnknown)] ??
    touched.filter(isHandedOn).find((node) => isUnknown(checker.getContextualType(node)));
  if (!found) return undefined;
  const [word = ''] = /[\w$]+/.exec(found.getText(sourceFile)) ?? [];
  const imported = new RegExp(`\\b${word.replaceAll('$', '\\$')}\\b[^;'"]*\\bfrom\\s*['"]([^'"]+)`).exec(
    sourceFile.text,
  )?.[1];
  return unresolved.find((name) => name === imported) ?? unresolved[0];
}
