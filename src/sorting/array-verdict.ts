import type { TSESTree } from '@typescript-eslint/utils';
import { changesBehaviour, provenIf, type Verdict } from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import { createImpactJudge, Impact } from './dependence/evaluation-impact.js';
import { hasTypedPositions, isTypedAsTuple, isUnderConstAssertion } from './dependence/tuple-context.js';
import { swappedPair, type Disorder } from './disorder.js';
import { isMarked } from './markers.js';
import { breaksScale, SCALE_REASON } from './meanings/scales.js';
import { Rank } from './uses/leads.js';
import { LIST, TUPLE } from './uses/list-uses.js';
import { verdictAgainst } from './uses/reasons.js';
import { decidingUse } from './uses/search.js';

/** Undefined for an array that is not reported: its positions plainly matter, or `only` leaves it out. */
export function arrayVerdict(
  file: LintedFile,
  disorder: Disorder,
  only: 'marked' | 'sets' | undefined,
): Verdict | undefined {
  const array = disorder.literal as TSESTree.ArrayExpression;
  const judge = createImpactJudge(file, []);
  const runsGetter = (index: number): boolean => judge.closely(disorder.entries[index]!) === Impact.writes;
  if (swappedPair(disorder, runsGetter)) return changesBehaviour('a getter would run at another time');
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
  if (!use && breaksScale(disorder)) return changesBehaviour(SCALE_REASON);
  return provenIf(isTuple === false, 'only type information can tell whether this is a tuple');
}
