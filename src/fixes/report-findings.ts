import { currentHost } from '../basics/host.js';
import type { LintedFile } from '../source/linted-file.js';
import { chooseFixes, type Choice } from './choose-fixes.js';
import { composeEdits } from './compose.js';
import type { FindingContext, RuleFinding } from './covered-findings.js';
import { beyondTextBudget, scheduleAutofixes } from './fix-schedule.js';
import { importLayouts } from './import-layout.js';
import { planFindings, type PlannedEntry } from './plan-findings.js';
import { reportProblem } from './report.js';
import { PLAN_LISTENER_SETTING, type Form, type PlanListener } from './rewrite.js';
import { reachOfFinding } from './trial/reach.js';
import { needsCompiler, PROVEN, type Verdict } from './verdict.js';

export const FINDING_MESSAGES = { prefer: 'Use {{replacement}} instead of {{original}}: {{gain}}.{{whyNoAutofix}}' };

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
  const entries = planFindings(file, found);
  const enabled = entries.filter(({ isDisabled }) => !isDisabled);
  const source = { text: file.sourceCode.text, blocks: importLayouts(file) };
  const listener = anyContext.settings[PLAN_LISTENER_SETTING] as PlanListener | undefined;
  if (listener) {
    const listed = enabled.map(({ finding, planned }) => ({ ...planned, reach: reachOfFinding(file, finding).ranges }));
    listener(file.path, source, listed);
    return;
  }

  const host = currentHost();
  const choices = chooseFixes(file, source, entries, host);
  const autofixOf = (entry: PlannedEntry): Form | undefined => {
    const choice = choices.get(entry);
    return choice?.kind === 'autofix' ? choice.fix : undefined;
  };
  const editedBy = (entry: PlannedEntry): Form | undefined => autofixOf(entry) ?? entry.planned.forms[0];
  const autofixesFirst = entries.toSorted((a, b) => Number(!autofixOf(a)) - Number(!autofixOf(b)));
  const withoutEdits = beyondTextBudget(source, autofixesFirst, editedBy);
  const autofixes = [...new Set(enabled.map(autofixOf).filter((fix) => fix !== undefined))];
  const carrier = host === 'fixing-once' ? enabled.find(autofixOf) : undefined;
  const editsOfAutofix = carrier
    ? () => composeEdits(source, autofixes.flat())
    : scheduleAutofixes(
        source,
        autofixes,
        // Each pass of `--fix` has a trial of its own.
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
        edits: () => (autofix ? editsOfAutofix(autofix) : composeEdits(source, form)),
      };
      reportProblem(context, { ...problem, remedies: [remedy], advice: adviceOn(choice, verdict) });
    }
  }
}
