import type { TSESLint } from '@typescript-eslint/utils';
import { isRuleDisabledAt } from '../source/directives.js';
import type { LintedFile } from '../source/linted-file.js';
import { composeEdits } from './compose.js';
import { beyondTextBudget, scheduleAutofixes } from './fix-schedule.js';
import { holdBackDeepNests, holdBackLastUses, verdictOnPlace } from './hazards.js';
import { importLayouts } from './import-layout.js';
import { isRuleOutOfReach } from './import-obstacles.js';
import { planRewrite, type Plan } from './plan-rewrite.js';
import { reportProblem, type SuggestionMessageId } from './report.js';
import {
  PLAN_LISTENER_SETTING,
  type Finding,
  type PlanListener,
  type PlannedFinding,
  type Rewrite,
} from './rewrite.js';
import { settingAgainstAutofix } from './settings.js';
import { worstOf } from './verdict.js';

export const FINDING_MESSAGES = { prefer: 'Use {{replacement}} instead of {{original}}.{{whyNoAutofix}}' };

export type FindingContext = Readonly<TSESLint.RuleContext<'prefer' | SuggestionMessageId, readonly unknown[]>>;

export interface RuleFinding {
  context: FindingContext;
  finding: Finding;
}

/** A disable comment counts at the highlight, and at the start of a chain whose highlight lies some lines below. */
export function disabledPartOf(file: LintedFile, { context, finding }: RuleFinding): Finding['highlight'] {
  const { node, highlight = node } = finding;
  return [node, highlight].find(({ loc }) => isRuleDisabledAt(file, context.id, loc.start));
}

interface PlannedEntry extends RuleFinding {
  planned: PlannedFinding & Plan;
  isDisabled: boolean;
}

function plan(file: LintedFile, entry: RuleFinding): PlannedEntry {
  const { context, finding } = entry;
  const { node, highlight = node, replacement, original } = finding;
  const disabledPart = disabledPartOf(file, entry);
  const planned = {
    ruleId: context.id,
    loc: (disabledPart ?? highlight).loc,
    message: `Use ${replacement} instead of ${original}.`,
    ...planRewrite(file, { ...finding, verdict: worstOf(finding.verdict, verdictOnPlace(file, finding)) }),
  };
  return { ...entry, planned, isDisabled: disabledPart !== undefined };
}

/** In a single run with `parserOptions.project`, typescript-eslint resolves imports for the first pass only. */
function losesTypesAfterFirstPass({ languageOptions }: FindingContext): boolean {
  const { project, projectService } = languageOptions.parserOptions ?? {};
  const isSingleRun = process.env.CI === 'true' || process.env.TSESTREE_SINGLE_RUN === 'true';
  return isSingleRun && Boolean(project) && !projectService;
}

/** Plain data, which keeps no syntax tree alive. */
function withoutSyntax({ ruleId, loc, message, verdict, rewrite, obstacle }: PlannedFinding): PlannedFinding {
  return { ruleId, loc, message, verdict, rewrite, obstacle };
}

const byPosition = (a: PlannedFinding, b: PlannedFinding): number =>
  a.loc.start.line - b.loc.start.line || a.loc.start.column - b.loc.start.column;

/** Reports all findings of a file, each through its own rule. */
export function reportFindings(file: LintedFile, entries: readonly RuleFinding[], anyContext: FindingContext): void {
  const plans = entries
    .filter(({ context }) => !isRuleOutOfReach(file, context.id))
    .map((entry) => plan(file, entry))
    .sort((a, b) => byPosition(a.planned, b.planned));
  const enabled = plans.filter((entry) => !entry.isDisabled).map((entry) => entry.planned);
  const source = { text: file.sourceCode.text, blocks: importLayouts(file) };
  holdBackDeepNests(enabled);
  holdBackLastUses(enabled);
  (anyContext.settings[PLAN_LISTENER_SETTING] as PlanListener | undefined)?.(
    file.path,
    source,
    enabled.map(withoutSyntax),
  );

  const [autofixes, suggestions] = [new Set<Rewrite>(), new Set<Rewrite>()];
  for (const { verdict, rewrite } of enabled) {
    if (!rewrite) continue;
    const isAutofix = verdict.kind === 'proven' && !settingAgainstAutofix(anyContext, rewrite.newImports.length > 0);
    (isAutofix ? autofixes : suggestions).add(rewrite);
  }
  const withoutEdits = beyondTextBudget(source, [...autofixes, ...suggestions]);
  const editsOfAutofix = scheduleAutofixes(
    source,
    [...autofixes],
    withoutEdits.size > 0 || losesTypesAfterFirstPass(anyContext),
  );

  for (const { context, finding, planned } of plans) {
    const { replacement, original } = finding;
    const { loc, verdict, rewrite, obstacle } = planned;
    const problem = { loc, messageId: 'prefer', data: { replacement, original } } as const;
    if (!rewrite) {
      reportProblem(context, { ...problem, obstacle });
    } else if (withoutEdits.has(rewrite)) {
      const advice = autofixes.has(rewrite) ? 'its first autofix does them all' : 'typefest-migrate can check them';
      reportProblem(context, { ...problem, obstacle: `this file has too many reports; ${advice}` });
    } else {
      const remedy = {
        action: `Replace with ${replacement}`,
        verdict,
        addsImport: rewrite.newImports.length > 0,
        edits: () => (autofixes.has(rewrite) ? editsOfAutofix(rewrite) : composeEdits(source, [rewrite])),
      };
      reportProblem(context, { ...problem, remedies: [remedy] });
    }
  }
}
