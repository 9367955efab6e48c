import { createRule } from '../fixes/create-rule.js';
import { NO_OPTIONS, OPTIONS_SCHEMA, stringSettings, type PatternOptions } from '../patterns/options.js';
import { MESSAGES } from '../patterns/reporting/describe-violation.js';
import { violationListener } from '../patterns/reporting/listener.js';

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
  create: (context) => violationListener(context, stringSettings(context.options[0] ?? NO_OPTIONS)),
});
