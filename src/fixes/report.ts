import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { settingAgainstAutofix } from './settings.js';
import type { TextEdit } from '../basics/text-edit.js';
import { reasonOf, type Verdict } from './verdict.js';

export const SUGGESTION_MESSAGES = {
  suggestion: '{{action}}.',
  suggestionThatChangesBehaviour: '{{action}} ({{reason}}).',
};
export type SuggestionMessageId = keyof typeof SUGGESTION_MESSAGES;

export interface Remedy {
  /** An imperative phrase without a full stop, shown when the remedy is a suggestion. */
  action: string;
  verdict: Verdict;
  edits: () => TextEdit[];
  addsImport?: boolean;
  /** Keeps it a suggestion although nothing speaks against it. */
  isUntried?: boolean;
}

export interface Problem<MessageId extends string> {
  loc: TSESTree.SourceLocation;
  /** The message must end in `{{whyNoAutofix}}`, which is empty or a sentence with a space before it. */
  messageId: MessageId;
  data?: Record<string, string | number>;
  /** The best one first: it alone can become the autofix. */
  remedies?: Remedy[];
  /** Why there is no remedy at all, if that needs saying. */
  obstacle?: string;
  /** A sentence on what else can do the job, shown after the reason. */
  advice?: string;
}

/** The one place where a verdict becomes an autofix, a suggestion or a plain report. */
export function reportProblem<MessageId extends string, Options extends readonly unknown[]>(
  context: Readonly<TSESLint.RuleContext<MessageId | SuggestionMessageId, Options>>,
  { loc, messageId, data, remedies = [], obstacle, advice }: Problem<MessageId>,
): void {
  const [best] = remedies;
  let reason = obstacle;
  if (best) {
    const { verdict, addsImport = false } = best;
    reason = reasonOf(verdict) ?? settingAgainstAutofix(context, addsImport);
  }
  const autofix = reason === undefined && !best?.isUntried ? best : undefined;
  context.report({
    loc,
    messageId,
    data: { ...data, whyNoAutofix: reason === undefined ? '' : ` No autofix: ${reason}.${advice ? ` ${advice}` : ''}` },
    fix: autofix?.edits,
    suggest: remedies
      .slice(autofix ? 1 : 0)
      .map(({ action, verdict, edits }) =>
        verdict.kind === 'changes-behaviour'
          ? { messageId: 'suggestionThatChangesBehaviour', data: { action, reason: verdict.reason }, fix: edits }
          : { messageId: 'suggestion', data: { action }, fix: edits },
      ),
  });
}
