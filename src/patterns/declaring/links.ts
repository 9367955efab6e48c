import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import type { Project } from '../project.js';
import { staticValue } from '../sources/static-arguments.js';
import { followImports } from '../symbols.js';
import { definitionOfSymbol, partOf } from '../values/constants.js';

/** The value of the constant that a comment on `place` names, such as `TIME` or `Patterns.time`. */
export function linkedValue(project: Project, place: TS.Node, path: string): { value: unknown } | 'unseen' {
  const { checker } = project;
  const [root = '', ...keys] = path.split('.');
  const named = checker.resolveName(root, place, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false);
  const symbol = followImports(checker, named);
  // An import that does not resolve, as none does without type information, may lead to a good constant.
  if (named && !symbol && named.flags & ts.SymbolFlags.Alias) return 'unseen';
  const { node } = keys.reduce((whole, key) => partOf(project, whole, key), definitionOfSymbol(project, symbol)) ?? {};
  const value = node && ts.isEnumMember(node) ? node.initializer : node;
  return { value: value && ts.isExpression(value) ? staticValue(project, value) : undefined };
}
