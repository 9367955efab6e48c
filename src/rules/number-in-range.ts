import { createRule } from '../fixes/create-rule.js';
import { NO_OPTIONS, numberSettings, RANGE_OPTIONS_SCHEMA, type RangeOptions } from '../patterns/options.js';
import { RANGE_MESSAGES } from '../patterns/reporting/describe-violation.js';
import { violationListener } from '../patterns/reporting/listener.js';

export default createRule<keyof typeof RANGE_MESSAGES, [RangeOptions?]>({
  name: 'number-in-range',
  id: 'R220',
  description: 'Require numbers to be within the `@minimum`, `@maximum` and other limits of their type',
  tier: 'all',
  requiresTypeChecking: true,
  type: 'problem',
  messages: RANGE_MESSAGES,
  schema: [RANGE_OPTIONS_SCHEMA],
  autofixes: false,
  suggests: false,
  create: (context) => violationListener(context, numberSettings(context.options[0] ?? NO_OPTIONS)),
});
