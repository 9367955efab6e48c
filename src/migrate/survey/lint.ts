import type { ESLint } from 'eslint';
import { eslint } from '../../basics/eslint.js';
import type { Program } from '../../compiler/program.js';
import { NO_OWN_PROGRAMS, parserOver } from '../../compiler/projects/program-parser.js';
import {
  PLAN_LISTENER_SETTING,
  type PlannedFinding,
  type PlanListener,
  type RewriteSource,
} from '../../fixes/rewrite.js';
import { isRewriteRule, type RuleConfig } from '../select/rule-choice.js';
import type { Targets } from '../select/target-files.js';

export type LintOutcome =
  | { kind: 'findings'; source: RewriteSource; findings: PlannedFinding[] }
  | { kind: 'clean' }
  | { kind: 'skipped'; reason: string };

/**
 * Runs the rewrite rules. With a program, they get its types whatever the config says, and `text` must be the text in
 * the program. ESLint holds on to the last program it saw, so drop the returned function with the program.
 */
export function createLinter(
  { eslintOptions }: Targets,
  program: Program | undefined,
): (filePath: string, text: string) => Promise<LintOutcome> {
  let config: RuleConfig;
  let planned: Parameters<PlanListener>[] = [];
  const listener: PlanListener = (...plan) => planned.push(plan);
  const linter: ESLint = new eslint.ESLint({
    ...eslintOptions,
    warnIgnored: false,
    ruleFilter: ({ ruleId }) => isRewriteRule(config, ruleId),
    overrideConfig: {
      // The types are those of `program`, on either engine.
      settings: { [PLAN_LISTENER_SETTING]: listener, typefest: { types: 'parser' } },
      languageOptions: { parserOptions: NO_OWN_PROGRAMS, ...(program && { parser: parserOver(program) }) },
    },
  });

  return async (filePath, text) => {
    config = (await linter.calculateConfigForFile(filePath)) as RuleConfig;
    planned = [];
    const [result] = await linter.lintText(text, { filePath });
    const fatal = result?.messages.find((message) => message.fatal && message.message.startsWith('Parsing error'));
    if (fatal) return { kind: 'skipped', reason: `it does not parse (${fatal.message.split('\n')[0]})` };
    const [, source, findings = []] = planned[0] ?? [];
    if (!source || findings.length === 0) return { kind: 'clean' };
    // Positions in a processor's block are not positions in the file.
    if (source.text !== text) return { kind: 'skipped', reason: 'its code goes through an ESLint processor' };
    return { kind: 'findings', source, findings };
  };
}
