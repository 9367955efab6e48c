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
  loc: TSESTree.SourceLocation;
  data: { misplaced: string; overtaken: string };
  action: string;
  verdict: Verdict;
  reordering: Reordering;
}

const pendingReports = memoize<LintedFile, { runningRules: number; reports: Report[] }>(() => ({
  runningRules: 0,
  reports: [],
}));

function reportAll({ sourceCode: { text } }: LintedFile, reports: readonly Report[]): void {
  const autofixes = reports
    .filter(({ context, verdict }) => verdict.kind === 'proven' && !settingAgainstAutofix(context, false))
    .map(({ reordering }) => reordering);
  const editsOfAutofixes = nestedEdits(text, autofixes);
  for (const { context, loc, data, action, verdict, reordering } of reports) {
    const edits = (): TextEdit[] => [editsOfAutofixes.get(reordering) ?? editOf(text, reordering)];
    reportProblem(context, {
      loc,
      messageId: 'unsorted',
      data,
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
    add(disorder, verdict, heading) {
      const layout = layoutOf(file, disorder, heading);
      const misplaced = disorder.misplaced[0]!;
      pending.reports.push({
        context,
        loc: labelled(misplaced).loc,
        data: { misplaced: labelOf(file, misplaced), overtaken: labelOf(file, disorder.overtaken) },
        action,
        verdict: verdict.kind === 'proven' ? directiveVerdict(file, context.id, disorder, layout) : verdict,
        reordering: reorder(file, disorder, layout.slots),
      });
    },
    finish() {
      if (--pending.runningRules === 0) reportAll(file, pending.reports.splice(0));
    },
  };
}
