import { typeIndexListeners } from '../analysis/type-index.js';
import { findRetiredNames } from '../families/retired-type-uses.js';
import { createRewriteRule } from '../families/rewrite-rule.js';

export default createRewriteRule({
  name: 'no-deprecated-type-fest',
  id: 'R202',
  description: 'Disallow names that type-fest deprecated, renamed or removed',
  tier: 'minimal',
  visit: (file, report) => ({
    ...typeIndexListeners(file),
    'Program:exit': () => findRetiredNames(file).forEach(report),
  }),
});
