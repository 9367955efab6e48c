import { createRewriteRule } from '../fixes/rewrite-rule.js';
import { typeIndexListeners } from '../type-fest/reading/type-index.js';
import { findRetiredNames } from '../type-fest/retired-type-uses.js';

export default createRewriteRule({
  name: 'no-deprecated-type-fest',
  id: 'R202',
  description: 'Disallow names that type-fest deprecated, renamed or removed',
  gain: 'the old name is gone or going',
  tier: 'minimal',
  visit: (file, report) => ({
    ...typeIndexListeners(file),
    'Program:exit': () => findRetiredNames(file).forEach((finding) => report({ ...finding, isType: true })),
  }),
});
