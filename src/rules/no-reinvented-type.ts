import { typeIndexListeners } from '../analysis/type-index.js';
import { findReinventedTypes } from '../families/reinvented-type.js';
import { createRewriteRule } from '../families/rewrite-rule.js';

export default createRewriteRule({
  name: 'no-reinvented-type',
  id: 'R203',
  description: 'Disallow type aliases that copy a type of type-fest',
  tier: 'strict',
  autofixes: false,
  visit: (file, report) => ({
    ...typeIndexListeners(file),
    'Program:exit': () => findReinventedTypes(file).forEach(report),
  }),
});
