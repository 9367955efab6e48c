import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isRuleDisabledAt } from '../analysis/directives.js';
import { lintedFile, type LintedFile } from '../analysis/linted-file.js';
import { composeEdits } from './compose.js';
import { scheduleAutofixes } from './fix-schedule.js';
import { holdBackDeepNests, verdictOnPlace } from './hazards.js';
import { importLayouts } from './import-layout.js';
import { planRewrite } from './plan-rewrite.js';
import { reportProblem, type SuggestionMessageId } from './report.js';
import { PLAN_LISTENER_SETTING, type Finding, type PlanListener, type PlannedFinding } from './rewrite.js';
import { settingAgainstAutofix } from './settings.js';
import { worstOf } from './verdict.js';

export const FINDING_MESSAGES = { prefer: 'Use {{replacement}} instead of {{original}}.{{whyNoAutofix}}' };

type Context = Readonly<TSESLint.RuleContext<'prefer' | SuggestionMessageId, readonly unknown[]>>;

interface Entry {
  context: Context;
  finding: Finding;
}

interface PlannedEntry extends Entry {
  planned: PlannedFinding;
  isDisabled: boolean;
}

const collections = new WeakMap<LintedFile, { runningRules: number; entries: Map<TSESTree.Node, Entry> }>();

function plan(file: LintedFile, { context, finding }: Entry): PlannedEntry {
  const { node, highlight = node, replacement, original } = finding;
  // A disable comment may stand at the start of a chain whose highlight lies some lines below.
  const isDisabledAtStart = isRuleDisabledAt(file, context.id, node.loc.start);
  const loc = isDisabledAtStart ? node.loc : highlight.loc;
  const message = `Use ${replacement} instead of ${original}.`;
  const verdict = worstOf(finding.verdict, verdictOnPlace(file, node));
  return {
    context,
    finding,
    planned: { ruleId: context.id, loc, message, ...planRewrite(file, { ...finding, verdict }) },
    isDisabled: isDisabledAtStart || isRuleDisabledAt(file, context.id, loc.start),
  };
}

/** In a single run with `parserOptions.project`, typescript-eslint resolves imports for the first pass only. */
function losesTypesAfterFirstPass({ languageOptions }: Context): boolean {
  const { project, projectService } = languageOptions.parserOptions ?? {};
  const isSingleRun = process.env.CI === 'true' || process.env.TSESTREE_SINGLE_RUN === 'true';
  return isSingleRun && Boolean(project) && !projectService;
}

function reportAll(file: LintedFile, entries: Entry[], lastContext: Context): void {
  const plans = entries
    .map((entry) => plan(file, entry))
    .sort(
      ({ planned: { loc: a } }, { planned: { loc: b } }) =>
        a.start.line - b.start.line || a.start.column - b.start.column,
    );
  const source = { text: file.sourceCode.text, blocks: importLayouts(file) };
  holdBackDeepNests(plans.map((entry) => entry.planned));
  const enabled = plans.filter((entry) => !entry.isDisabled).map((entry) => entry.planned);
  (lastContext.settings[PLAN_LISTENER_SETTING] as PlanListener | undefined)?.(file.path, source, enabled);

  const autofixes = new Set(
    enabled.flatMap(({ verdict, rewrite }) =>
      rewrite && verdict.kind === 'proven' && !settingAgainstAutofix(lastContext, rewrite.newImports.length > 0)
        ? rewrite
        : [],
    ),
  );
  const editsOfAutofix = scheduleAutofixes(source, [...autofixes], losesTypesAfterFirstPass(lastContext));
  for (const { context, finding, planned } of plans) {
    const { replacement, original } = finding;
    const { loc, verdict, rewrite, obstacle } = planned;
    const remedies = rewrite && [
      {
        action: `Replace with ${replacement}`,
        verdict,
        addsImport: rewrite.newImports.length > 0,
        edits: () => (autofixes.has(rewrite) ? editsOfAutofix(rewrite) : composeEdits(source, [rewrite])),
      },
    ];
    reportProblem(context, { loc, messageId: 'prefer', data: { replacement, original }, remedies, obstacle });
  }
}

export interface FindingCollector {
  add: (finding: Finding) => void;
  finish: () => void;
}

/** Holds back the findings of all rules until the last has finished, since their fixes share the file's imports. */
export function collectFindings(context: Context): FindingCollector {
  const file = lintedFile(context);
  const collection = collections.get(file) ?? { runningRules: 0, entries: new Map<TSESTree.Node, Entry>() };
  collections.set(file, collection);
  collection.runningRules++;
  return {
    add(finding) {
      const rival = collection.entries.get(finding.node);
      // The rule's name settles a tie, so that the order of rules in a config does not.
      const lead = rival ? (finding.priority ?? 0) - (rival.finding.priority ?? 0) : 1;
      if (lead > 0 || (lead === 0 && context.id < rival!.context.id)) {
        collection.entries.set(finding.node, { context, finding });
      }
    },
    finish() {
      if (--collection.runningRules > 0) return;
      collections.delete(file);
      if (collection.entries.size > 0) reportAll(file, [...collection.entries.values()], context);
    },
  };
}
