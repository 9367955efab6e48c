import type { TSESLint } from '@typescript-eslint/utils';
import { reportProblem } from '../../fixes/report.js';
import { lintedFile, type AnyRuleContext } from '../../source/linted-file.js';
import { findViolations, inspectionOf } from '../checking/find-violations.js';
import type { PatternSettings } from '../options.js';
import { describeViolation } from './describe-violation.js';

/** The listener of both rules, which differ only in their settings. */
export function violationListener(context: AnyRuleContext, settings: PatternSettings): TSESLint.RuleListener {
  return {
    Program() {
      const file = lintedFile(context);
      const inspection = inspectionOf(file, settings, context.cwd);
      if (!inspection) return;
      for (const violation of findViolations(file, inspection)) {
        const problem = describeViolation(file, inspection, violation, settings.repair, context.cwd);
        if (problem) reportProblem(context, problem);
      }
    },
  };
}
