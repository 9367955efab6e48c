import type { LintedFile } from '../source/linted-file.js';
import { disabledPartOf, withoutCovered, type RuleFinding } from './covered-findings.js';
import { holdBackDeepNests, holdBackLastUses, verdictOnPlace } from './hazards.js';
import { isRuleOutOfReach } from './import-obstacles.js';
import type { Judged } from './judge-file.js';
import { isRunnable } from './needs.js';
import { planCleanups, planRewrite, type CleanupPlan } from './plan-rewrite.js';
import type { Form, PlannedFinding } from './rewrite.js';
import { wantsOnlyGains } from './settings.js';
import { mayBeAutofix, worstOf } from './verdict.js';

export interface PlannedEntry extends RuleFinding {
  planned: PlannedFinding;
  isDisabled: boolean;
  /** Of a claim that stands. */
  judged?: Judged;
}

function formsOf(plain: Form, cleanups: readonly CleanupPlan[], needsCleanup: boolean): Form[] {
  const inCode = cleanups.filter((cleanup) => cleanup.rewrite.removes !== 'suppression');
  const choices = [cleanups, inCode, inCode.filter(({ isDirect }) => isDirect), []];
  return choices
    .filter(({ length }, index) => length !== choices[index - 1]?.length && (length > 0 || !needsCleanup))
    .map((chosen) => [...plain, ...chosen.map((cleanup) => cleanup.rewrite)]);
}

const byPosition = (a: PlannedEntry, b: PlannedEntry): number =>
  a.planned.loc.start.line - b.planned.loc.start.line || a.planned.loc.start.column - b.planned.loc.start.column;

/** Works out the edits and the last verdict before the judge for each of a file's findings, in source order. */
export function planFindings(file: LintedFile, found: readonly RuleFinding[]): PlannedEntry[] {
  const inReach = found.filter(
    ({ context, finding }) => !isRuleOutOfReach(file, context.id) && isRunnable(file, finding),
  );
  const uncovered = new Set(withoutCovered(file, inReach));
  const drafts = inReach
    .filter((entry) => uncovered.has(entry))
    .map((entry) => {
      const { finding } = entry;
      const plan = planRewrite(file, { ...finding, verdict: worstOf(finding.verdict, verdictOnPlace(file, finding)) });
      return { entry, plan, cleanups: planCleanups(file, finding), disabledPart: disabledPartOf(file, entry) };
    });
  const enabled = drafts.filter(({ disabledPart }) => !disabledPart);
  holdBackDeepNests(enabled.map(({ plan }) => plan));
  const lastUses = holdBackLastUses(
    enabled.flatMap(({ entry, plan }) => (entry.finding.isTidying ? [] : [plan])),
    enabled.flatMap(({ entry, plan, cleanups }) => (entry.finding.isTidying ? [plan] : cleanups)),
  );

  const planned = drafts.flatMap(({ entry, plan, cleanups, disabledPart }): PlannedEntry[] => {
    const { node, highlight = node, cast = node, replacement, original, removes, isGain } = entry.finding;
    const { isType = false, keepsTypes = false, isClaim = false } = entry.finding;
    const needsCleanup =
      (wantsOnlyGains(file) && !removes && !isGain) || (entry.finding.needsCleanup === true && cleanups.length > 0);
    const harmless = cleanups.filter((cleanup) => !lastUses.has(cleanup));
    if (lastUses.has(plan) || (needsCleanup && cleanups.length === 0)) return [];
    // Where a cleanup is the only gain, it is offered even though it leaves something unused.
    const isHeldBack = needsCleanup && harmless.length === 0;
    const possible = isHeldBack ? cleanups : harmless;
    const verdict = worstOf(plan.verdict, ...(isHeldBack ? possible.map((cleanup) => cleanup.verdict) : []));
    const { rewrite, obstacle, companions = [] } = plan;
    if (isClaim && !mayBeAutofix(verdict)) return [];
    const planned = {
      ruleId: entry.context.id,
      loc: (disabledPart ?? highlight).loc,
      message: `Use ${replacement} instead of ${original}.`,
      verdict,
      rewrite,
      obstacle,
      forms: rewrite ? formsOf([rewrite, ...companions], possible, needsCleanup) : [],
      isIdentical: isType && verdict.kind === 'proven',
      keepsTypes,
      isClaim,
      place: String(cast.range),
    };
    return [{ ...entry, planned, isDisabled: disabledPart !== undefined }];
  });
  // A comment that disables one rule at a cast protects it from the others.
  const kept = new Set(planned.flatMap((entry) => (entry.isDisabled ? entry.planned.place : [])));
  return planned.filter((entry) => entry.isDisabled || !kept.has(entry.planned.place)).sort(byPosition);
}
