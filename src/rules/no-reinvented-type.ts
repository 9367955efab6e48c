import { createRewriteRule } from '../fixes/rewrite-rule.js';
import { typeIndexListeners } from '../type-fest/reading/type-index.js';
import { findReinventedTypes } from '../type-fest/reinvented-type.js';

export default createRewriteRule({
  name: 'no-reinvented-type',
  id: 'R203',
  description: 'Disallow type aliases that copy a type of type-fest',
  gain: 'one definition less to maintain',
  tier: 'strict',
  autofixes: false,
  visit: (file, report) => ({
    ...typeIndexListeners(file),
    'Program:exit': () => findReinventedTypes(file).forEach(report),
  }),
});
