import { createRewriteRule } from '../fixes/rewrite-rule.js';
import { topLevelStatements } from '../source/script-blocks.js';
import { reinventedHelperIn } from '../ts-extras/reinvented-helper.js';

export default createRewriteRule({
  name: 'no-reinvented-helper',
  id: 'R208',
  description: 'Disallow functions that copy a helper of ts-extras',
  gain: 'one function less to maintain',
  tier: 'all',
  requiresTypeChecking: true,
  visit: (file, report) => ({
    'Program:exit': () =>
      topLevelStatements(file)
        .flatMap((statement) => reinventedHelperIn(file, statement) ?? [])
        .forEach(report),
  }),
});
