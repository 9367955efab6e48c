import type { TSESTree } from '@typescript-eslint/utils';
import { provenIf, type Verdict } from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import { hasTypedPositions, isTypedAsTuple, isUnderConstAssertion } from './dependence/tuple-context.js';
import { isMarked } from './markers.js';
import { Rank } from './uses/leads.js';
import { LIST, TUPLE } from './uses/list-uses.js';
import { verdictAgainst } from './uses/reasons.js';
import { decidingUse } from './uses/search.js';

/** Undefined for an array that is not reported: its positions plainly matter, or `only` leaves it out. */
export function arrayVerdict(
  file: LintedFile,
  array: TSESTree.ArrayExpression,
  only: 'marked' | 'sets' | undefined,
): Verdict | undefined {
  if (isMarked(file, array))
    return provenIf(!hasTypedPositions(file, array), 'it may be a tuple that compiles only in this order');
  if (only === 'marked') return undefined;
  const isConstantSet = only === 'sets' && isUnderConstAssertion(array);
  const isTuple = !isConstantSet && isTypedAsTuple(file, array);
  // With types withheld, what is still unsorted is most likely what the first pass chose not to report.
  if (isTuple ?? file.typesWithheld) return undefined;
  const use = decidingUse(isConstantSet ? TUPLE : LIST, file, array);
  if (only === 'sets' ? use?.rank !== Rank.blind : use && use.rank >= Rank.withheld) return undefined;
  if (use && use.rank > Rank.blind) return verdictAgainst(file, use);
  return provenIf(isTuple === false, 'only type information can tell whether this is a tuple');
}
