import type { TSESTree } from '@typescript-eslint/utils';
import type { Range } from '../../basics/ranges.js';
import { ts } from '../../compiler/typescript.js';
import type { LintedFile } from '../../source/linted-file.js';
import { enclosingFunction, isFunction, someDescendant, type FunctionNode } from '../../source/syntax.js';

/** Code that may run with the condition known to be one of `outcomes`. */
export interface Region {
  range: Range;
  outcomes: readonly boolean[];
}

export interface Reach {
  regions: Region[];
  /** A function that returns the condition without declaring its result, and so may infer a type predicate. */
  returnedFrom?: FunctionNode;
}

const EITHER = [true, false];

/** Long enough for any condition that a person wrote. */
const MOST_OPERATORS = 200;

function isAssertionOrExit({ types }: LintedFile, call: TSESTree.CallExpression): boolean {
  if (call.parent.type !== 'ExpressionStatement') return false;
  if (!types) return true;
  const { checker } = types;
  return types
    .typeOf(call.callee)
    .getCallSignatures()
    .some(
      (signature) =>
        (checker.getTypePredicateOfSignature(signature)?.kind ?? 0) >= ts.TypePredicateKind.AssertsThis ||
        signature.getReturnType().flags & ts.TypeFlags.Never,
    );
}

function mayExit(file: LintedFile, branch: TSESTree.Node): boolean {
  const exits = (node: TSESTree.Node): boolean =>
    /^(?:Return|Throw|Break|Continue|While|DoWhile|For)Statement$/.test(node.type) ||
    (node.type === 'CallExpression' && isAssertionOrExit(file, node));
  return someDescendant(file, branch, exits, (node) => !isFunction(node));
}

/**
 * Where the compiler narrows by a condition. Where both outcomes meet again the type is what it was before,
 * unless the code on the way narrows or assigns the same reference, which `touchesSubject` tells.
 */
export function reachOf(file: LintedFile, condition: TSESTree.Node, touchesSubject: (range: Range) => boolean): Reach {
  const regions: Region[] = [];
  const scopeEnd = (enclosingFunction(condition) ?? file.sourceCode.ast).range[1];
  const add = (node: TSESTree.Node | null, outcomes: readonly boolean[]): void => {
    if (node) regions.push({ range: node.range, outcomes });
  };
  const addAfter = (node: TSESTree.Node, outcomes: readonly boolean[]): Reach => {
    regions.push({ range: [node.range[1], scopeEnd], outcomes });
    return { regions };
  };
  const passesThrough = (branch: TSESTree.Node | null): boolean =>
    !branch || (!touchesSubject(branch.range) && !mayExit(file, branch));

  let truthy: readonly boolean[] = [true];
  let falsy: readonly boolean[] = [false];
  let node = condition;
  for (let operators = 0; operators < MOST_OPERATORS; operators++, node = node.parent!) {
    const parent = node.parent!;
    switch (parent.type) {
      case 'UnaryExpression':
        if (parent.operator !== '!') return { regions };
        [truthy, falsy] = [falsy, truthy];
        break;
      case 'TSNonNullExpression':
      case 'TSSatisfiesExpression':
      case 'SequenceExpression':
      case 'AssignmentExpression':
        break;
      case 'LogicalExpression': {
        const isLeft = parent.left === node;
        if (parent.operator === '??') return addAfter(node, EITHER);
        if (isLeft) add(parent.right, parent.operator === '&&' ? truthy : falsy);
        const isSimple =
          truthy.length < 2 && falsy.length < 2 && !touchesSubject((isLeft ? parent.right : parent.left).range);
        if (parent.operator === '&&') falsy = isSimple ? [] : EITHER;
        else truthy = isSimple ? [] : EITHER;
        break;
      }
      case 'ConditionalExpression':
        if (parent.test !== node) return { regions };
        add(parent.consequent, truthy);
        add(parent.alternate, falsy);
        return { regions };
      case 'IfStatement':
        add(parent.consequent, truthy);
        add(parent.alternate, falsy);
        return addAfter(parent, [
          ...(passesThrough(parent.consequent) ? [] : falsy),
          ...(passesThrough(parent.alternate) ? [] : truthy),
        ]);
      case 'ForStatement':
      case 'WhileStatement':
        if (parent.test !== node) return { regions };
        regions.push({ range: [node.range[1], parent.range[1]], outcomes: truthy });
        return addAfter(parent, falsy);
      case 'DoWhileStatement':
        return addAfter(parent, falsy);
      case 'CallExpression':
        return isAssertionOrExit(file, parent) ? addAfter(parent, truthy) : { regions };
      // A constant carries its condition to wherever it is tested.
      case 'VariableDeclarator':
      case 'BinaryExpression':
      case 'SwitchCase':
      case 'SwitchStatement':
        return addAfter(node, [...truthy, ...falsy]);
      case 'ReturnStatement':
      case 'ArrowFunctionExpression': {
        const fn = enclosingFunction(node);
        return { regions, returnedFrom: fn?.returnType ? undefined : fn };
      }
      default:
        // Blocks of markup, such as Svelte's `{#if}`, narrow too.
        return parent.type.startsWith('Svelte') ? addAfter(node, EITHER) : { regions };
    }
  }
  return addAfter(condition, EITHER);
}
