import type { TSESTree } from '@typescript-eslint/utils';
import { enclosingFunction } from '../source/syntax.js';
import { calleePattern } from './dependence/pure-calls.js';
import { accessedName, dottedName } from './dependence/written-names.js';

/** For `db.find().sort`, the names `db.find.sort` and `db.find`: a pattern for one call covers the rest of its chain. */
function namesOf(callee: TSESTree.Node): string[] {
  let names = [''];
  for (let link = callee; ;) {
    if (link.type === 'MemberExpression') {
      const name = accessedName(link) ?? '';
      names = names.map((rest) => `.${name}${rest}`);
      link = link.object;
    } else if (link.type === 'CallExpression' || link.type === 'NewExpression') {
      // Only the first call counts besides the last, which keeps a long chain cheap.
      names = [names[0]!, ''];
      link = link.callee;
    } else if (link.type === 'TSNonNullExpression' || link.type === 'ChainExpression') {
      link = link.expression;
    } else {
      return names.map((rest) => dottedName(link) + rest);
    }
  }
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
