import { groupBy } from '../basics/group-by.js';
import type { LintedFile } from '../source/linted-file.js';
import { chooseFixes, type Choice } from './choose-fixes.js';
import { composeEdits } from './compose.js';
import type { FindingContext, RuleFinding } from './covered-findings.js';
import { beyondTextBudget, scheduleAutofixes } from './fix-schedule.js';
import { importLayouts } from './import-layout.js';
import { withClaimsSettled } from './judge-file.js';
import { planFindings, type PlannedEntry } from './plan-findings.js';
import { reportProblem } from './report.js';
import { PLAN_LISTENER_SETTING, type Form, type PlanListener } from './rewrite.js';
import { hostFor } from './settings.js';
import { needsCompiler, PROVEN, type Verdict } from './verdict.js';

export const FINDING_MESSAGES = { prefer: 'Use {{replacement}} instead of {{original}}: {{gain}}.{{whyNoAutofix}}' };

/** It counts as a fix, and can do no harm if something applies it after all. */
const NO_CHANGE = [{ range: [0, 0] as const, text: '' }];

/** In a single run with `parserOptions.project`, typescript-eslint resolves imports for the first pass only. */
function losesTypesAfterFirstPass({ languageOptions }: FindingContext): boolean {
  const { project, projectService } = languageOptions.parserOptions ?? {};
  const isSingleRun = process.env.CI === 'true' || process.env.TSESTREE_SINGLE_RUN === 'true';
  return isSingleRun && Boolean(project) && !projectService;
}

function verdictAfter(choice: Choice | undefined, { planned }: PlannedEntry): Verdict {
  if (!choice) return planned.verdict;
  return choice.kind === 'refused' ? needsCompiler(choice.reason) : PROVEN;
}

function adviceOn(choice: Choice | undefined, { kind }: Verdict): string {
  const mayMigrate = choice?.kind === 'refused' ? choice.mayMigrate : kind === 'needs-compiler';
  return mayMigrate ? 'Try the suggestion or typefest-migrate.' : 'See the suggestion.';
}

/** Reports all findings of a file, each through its own rule. */
export function reportFindings(file: LintedFile, found: readonly RuleFinding[], anyContext: FindingContext): void {
  const all = planFindings(file, found);
  const source = { text: file.sourceCode.text, blocks: importLayouts(file) };
  const listener = anyContext.settings[PLAN_LISTENER_SETTING] as PlanListener | undefined;
  if (listener) {
    listener(
      file.path,
      source,
      all.flatMap(({ isDisabled, planned }) => (isDisabled ? [] : planned)),
    );
    return;
  }

  const host = hostFor(file);
  const entries = withClaimsSettled(file, source, all, host);
  const choices = chooseFixes(file, source, entries, host);
  const autofixOf = (entry: PlannedEntry): Form | undefined => {
    const choice = choices.get(entry);
    return choice?.kind === 'autofix' ? choice.fix : undefined;
  };
  const editedBy = (entry: PlannedEntry): Form | undefined => autofixOf(entry) ?? entry.planned.forms[0];
  const autofixesFirst = entries.toSorted((a, b) => Number(!autofixOf(a)) - Number(!autofixOf(b)));
  const withoutEdits = beyondTextBudget(source, autofixesFirst, editedBy);
  const fixable = entries.filter(autofixOf);
  const formsOf = (some: PlannedEntry[]): Form[] => [...new Set(some.map((entry) => autofixOf(entry)!))];
  const carrier = host === 'fixing-once' ? fixable[0] : undefined;
  const editsOfAutofix = carrier
    ? () => composeEdits(source, formsOf(fixable).flat())
    : scheduleAutofixes(
        source,
        Array.from(groupBy(fixable, ({ context }) => context.id).values(), formsOf),
        host === 'fixing' || withoutEdits.size > 0 || losesTypesAfterFirstPass(anyContext),
      );

  for (const entry of entries) {
    const { context, finding, planned } = entry;
    const { replacement, original, gain = entry.gain } = finding;
    const problem = { loc: planned.loc, messageId: 'prefer', data: { replacement, original, gain } } as const;
    const [form, autofix, choice] = [editedBy(entry), autofixOf(entry), choices.get(entry)];
    if (carrier && autofix && entry !== carrier) continue;
    if (!form) {
      reportProblem(context, { ...problem, obstacle: planned.obstacle });
    } else if (withoutEdits.has(entry)) {
      const advice = autofix ? 'its first autofix does them all' : 'typefest-migrate can check them';
      reportProblem(context, { ...problem, obstacle: `this file has too many reports; ${advice}` });
    } else {
      const verdict = verdictAfter(choice, entry);
      const remedy = {
        action: `Replace with ${replacement}`,
        verdict,
        isUntried: choice?.kind === 'untried',
        edits: () =>
          choice?.kind === 'counted' ? NO_CHANGE : autofix ? editsOfAutofix(autofix) : composeEdits(source, form),
      };
      reportProblem(context, { ...problem, remedies: [remedy], advice: adviceOn(choice, verdict) });
    }
  }
}
