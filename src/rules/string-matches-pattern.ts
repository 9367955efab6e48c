import { createRule } from '../fixes/create-rule.js';
import { reportProblem } from '../fixes/report.js';
import { findViolations, inspectionOf } from '../patterns/checking/find-violations.js';
import { NO_OPTIONS, OPTIONS_SCHEMA, settingsFrom, type PatternOptions } from '../patterns/options.js';
import { describeViolation, MESSAGES } from '../patterns/reporting/describe-violation.js';
import { lintedFile } from '../source/linted-file.js';

export default createRule<keyof typeof MESSAGES, [PatternOptions?]>({
  name: 'string-matches-pattern',
  id: 'R200',
  description: 'Require strings to match the `@pattern`, `@format` or `Pattern` of their type',
  tier: 'recommended-type-checked',
  topic: 'patterns',
  requiresTypeChecking: true,
  type: 'problem',
  messages: MESSAGES,
  schema: [OPTIONS_SCHEMA],
  create(context) {
    const settings = settingsFrom(context.options[0] ?? NO_OPTIONS);
    return {
      Program() {
        const file = lintedFile(context);
        const inspection = inspectionOf(file, settings);
        if (!inspection) return;
        for (const violation of findViolations(file, inspection)) {
          const problem = describeViolation(file, inspection, violation, settings.repair, context.cwd);
          if (problem) reportProblem(context, problem);
        }
      },
    };
  },
});
