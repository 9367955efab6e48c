import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../basics/memoize.js';
import { reportProblem, type SuggestionMessageId } from '../fixes/report.js';
import { settingAgainstAutofix } from '../fixes/settings.js';
import type { TextEdit } from '../basics/text-edit.js';
import type { Verdict } from '../fixes/verdict.js';
import { lintedFile, type LintedFile } from '../source/linted-file.js';
import { directiveVerdict } from './directive-verdict.js';
import type { Disorder } from './disorder.js';
import { labelled, labelOf } from './labels.js';
import { editOf, nestedEdits, reorder, type Reordering } from './reordering.js';
import { layoutOf } from './slots.js';

type Context = Readonly<TSESLint.RuleContext<'unsorted' | SuggestionMessageId, readonly unknown[]>>;

interface Report {
  context: Context;
  disorder: Disorder;
  action: string;
  verdict: Verdict;
  reordering: Reordering;
}

const pendingReports = memoize(() => ({ runningRules: 0, reports: [] as Report[] }));

function reportAll(file: LintedFile, reports: readonly Report[]): void {
  const { text } = file.sourceCode;
  const autofixes = reports
    .filter(({ context, verdict }) => verdict.kind === 'proven' && !settingAgainstAutofix(context, false))
    .map(({ reordering }) => reordering);
  const editsOfAutofixes = nestedEdits(text, autofixes);
  for (const { context, disorder, action, verdict, reordering } of reports) {
    const edits = (): TextEdit[] => [editsOfAutofixes.get(reordering) ?? editOf(text, reordering)];
    reportProblem(context, {
      loc: labelled(disorder.misplaced[0]!).loc,
      messageId: 'unsorted',
      data: { misplaced: labelOf(file, disorder.misplaced[0]!), overtaken: labelOf(file, disorder.overtaken) },
      remedies: [{ action, verdict, edits }],
      advice: 'See the suggestion.',
    });
  }
}

export interface DisorderCollector {
  /** `heading` and the comments above it stay where they are. */
  add: (disorder: Disorder, verdict: Verdict, heading?: TSESTree.Comment) => void;
  finish: () => void;
}

/** Holds back the reports of both sort rules until the last has finished, so that one pass sorts every level. */
export function collectDisorders(context: Context, action: string): DisorderCollector {
  const file = lintedFile(context);
  const pending = pendingReports(file);
  pending.runningRules++;
  return {
    add(disorder, given, heading) {
      const layout = layoutOf(file, disorder, heading);
      const verdict = given.kind === 'proven' ? directiveVerdict(file, context.id, disorder, layout) : given;
      pending.reports.push({ context, disorder, action, verdict, reordering: reorder(file, disorder, layout.slots) });
    },
    finish() {
      if (--pending.runningRules === 0) reportAll(file, pending.reports.splice(0));
    },
  };
}
