import type { TSESTree } from '@typescript-eslint/utils';
import { contains } from '../../basics/ranges.js';
import { nearbyVariable } from '../../source/scope.js';
import { descendants, withoutTypeSyntax, type FunctionNode } from '../../source/syntax.js';
import { calleeName, functionBehind } from './functions.js';
import type { Place } from './leads.js';

const ACTING_CALL = /^console\.|(?:^|\.)(?:add|delete|next|pop|push|set|shift|splice|unshift|write)$/;
const MOST_FUNCTIONS = 100;

function isLocal({ file, node: owner }: Place<FunctionNode>, written: TSESTree.Node): boolean {
  const name = nearbyVariable(file, withoutTypeSyntax(written))?.identifiers[0];
  return name !== undefined && contains(owner.range, name.range);
}

function acts(owner: Place<FunctionNode>, node: TSESTree.Node): boolean {
  switch (node.type) {
    case 'AssignmentExpression':
      return !isLocal(owner, node.left);
    case 'UpdateExpression':
      return !isLocal(owner, node.argument);
    case 'UnaryExpression':
      return node.operator === 'delete';
    case 'ExpressionStatement':
      return !/^(?:Assignment|Update)Expression$/.test(node.expression.type);
    case 'CallExpression':
      return ACTING_CALL.test(calleeName(node));
    default:
      return node.type === 'AwaitExpression' || node.type === 'ThrowStatement';
  }
}

/** Whether a callback, or a function that it calls, visibly does more than work out an answer. */
export function hasEffects(callback: Place<FunctionNode>): boolean {
  const functions = new Map([[callback.node, callback]]);
  for (const owner of functions.values()) {
    if (functions.size > MOST_FUNCTIONS) return true;
    for (const node of descendants(owner.file, owner.node.body)) {
      if (acts(owner, node)) return true;
      const called = node.type === 'CallExpression' && functionBehind(owner.file, node.callee);
      if (called) functions.set(called.node, called);
    }
  }
  return false;
}
