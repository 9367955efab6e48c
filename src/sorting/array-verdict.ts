import type { TSESTree } from '@typescript-eslint/utils';
import { changesBehaviour, provenIf, type Verdict } from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import { isUsedByPosition } from './dependence/positional-use.js';
import { isTypedAsTuple } from './dependence/tuple-context.js';

/** Undefined for an array whose positions visibly matter. */
export function arrayVerdict(file: LintedFile, array: TSESTree.ArrayExpression): Verdict | undefined {
  const isPositional = isUsedByPosition(file, array);
  if (isPositional) return undefined;
  const isTuple = isTypedAsTuple(file, array);
  // With types withheld, what is still unsorted is most likely a tuple that the first pass left.
  if (isTuple ?? file.typesWithheld) return undefined;
  if (isPositional === undefined)
    return changesBehaviour('the array has too many uses to see whether positions matter');
  return provenIf(isTuple === false, 'only type information can tell whether this is a tuple');
}
