import type { TSESTree } from '@typescript-eslint/utils';
import { needsCompiler, provenIf, type Verdict } from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import { guardResolvesInLoop } from './flow/loops.js';
import { narrowsSafely, type Narrowing } from './flow/narrowing.js';
import { keepsTypeAsArgument } from './flow/operand-context.js';
import type { TypeChange } from './flow/type-change.js';
import { flowsSafely } from './flow/value-flow.js';

export const NEEDS_TYPES = needsCompiler('it cannot be proven without type information');

export function resultVerdict(file: LintedFile, node: TSESTree.Node, change: TypeChange): Verdict {
  const difference = change.addsUndefined
    ? 'may be `undefined`'
    : change.isSubtype
      ? 'has a narrower type'
      : 'has another type';
  return provenIf(flowsSafely(file, { node, change }), `the result ${difference}, which may matter where it goes`);
}

export function loopVerdict(resolves: boolean): Verdict {
  return provenIf(resolves, "in a loop the compiler may infer the helper's types too early");
}

/** `otherOperands` are the guard's arguments besides `subject`. */
export function narrowingVerdict(
  file: LintedFile,
  condition: TSESTree.Node,
  subject: TSESTree.Node,
  narrowing: Narrowing,
  ...otherOperands: TSESTree.Node[]
): Verdict {
  return narrowsSafely(file, condition, subject, narrowing)
    ? loopVerdict(guardResolvesInLoop(file, [subject, ...otherOperands]))
    : needsCompiler('the helper narrows differently, which may hurt a later use');
}

export function operandVerdict(file: LintedFile, ...operands: TSESTree.Node[]): Verdict {
  const keepTypes = operands.every((operand) => keepsTypeAsArgument(file, operand));
  return provenIf(keepTypes, 'an operand takes its type from the place it stands in');
}
