import type { TSESTree } from '@typescript-eslint/utils';
import { enclosingFunction } from '../source/syntax.js';
import { calleePattern, pathFrom, takeChainApart } from './dependence/pure-calls.js';

/** For `db.find().sort`, the names `db.find.sort` and `db.find`: a pattern for one call covers the rest of its chain. */
function namesOf(callee: TSESTree.Node): string[] {
  const { root, names, firstCallee } = takeChainApart(callee);
  return [pathFrom(root, names), firstCallee];
}

/** Whether a literal is part of an argument of such a call, or of what a callback there returns. */
export function isInIgnoredCall(literal: TSESTree.Node, patterns: readonly string[]): boolean {
  if (patterns.length === 0) return false;
  for (let node: TSESTree.Node | undefined = literal; node?.parent;) {
    const parent: TSESTree.Node = node.parent;
    const callee =
      parent.type === 'TaggedTemplateExpression' ? parent.tag : 'callee' in parent ? parent.callee : undefined;
    if (callee && callee !== node && namesOf(callee).some((name) => calleePattern(patterns).test(name))) return true;
    if (parent.type === 'ReturnStatement') node = enclosingFunction(parent);
    else node = parent.type === 'BlockStatement' ? undefined : parent;
  }
  return false;
}
