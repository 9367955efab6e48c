import type { TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../../basics/memoize.js';
import { startingIn, type Range } from '../../basics/ranges.js';
import { operandOf, withoutCasts } from '../../casts/assertions.js';
import type { LintedFile } from '../../source/linted-file.js';
import { descendants, enclosingFunction, isWriteTarget } from '../../source/syntax.js';
import { readSameValue } from '../references.js';

function leaves(statement: TSESTree.Node | null): boolean {
  const last = statement?.type === 'BlockStatement' ? statement.body.at(-1) : statement;
  return /^(?:Return|Throw|Continue|Break)Statement$/.test(last?.type ?? '');
}

/** The code that runs only where the guard has answered true. */
function guardedBy(guard: TSESTree.Node): Range[] {
  const ranges: Range[] = [];
  let [node, passesOn] = [guard, true];
  for (; ; node = node.parent!) {
    const parent = node.parent!;
    if (parent.type === 'UnaryExpression' && parent.operator === '!') passesOn = !passesOn;
    else if (parent.type !== 'LogicalExpression' || parent.operator !== (passesOn ? '&&' : '||')) break;
    else if (parent.left === node) ranges.push(parent.right.range);
  }
  const parent = node.parent!;
  if (parent.type === 'WhileStatement' && passesOn) return [...ranges, parent.body.range];
  if ((parent.type !== 'IfStatement' && parent.type !== 'ConditionalExpression') || parent.test !== node) return ranges;
  const [passed, failed] = passesOn ? [parent.consequent, parent.alternate] : [parent.alternate, parent.consequent];
  if (passed) ranges.push(passed.range);
  if (leaves(failed)) ranges.push([parent.range[1], parent.parent.range[1]]);
  return ranges;
}

const outermostCasts = memoize((file: LintedFile) =>
  memoize((scope: TSESTree.Node): TSESTree.Node[] =>
    [...descendants(file, scope)]
      .filter((node) => operandOf(file, node) && operandOf(file, node.parent!) !== node)
      .sort((a, b) => a.range[0] - b.range[0]),
  ),
);

/** The casts on a guard's subject where the guard has narrowed it. */
export function castsUnder(file: LintedFile, guard: TSESTree.Node, subject: TSESTree.Node): TSESTree.Node[] {
  const scope = enclosingFunction(guard) ?? file.sourceCode.ast;
  return guardedBy(guard)
    .flatMap((range) => startingIn(outermostCasts(file)(scope), range))
    .filter((cast) => readSameValue(file, withoutCasts(file, cast), subject) && !isWriteTarget(cast));
}
