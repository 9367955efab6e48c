import { onAssertions, type Assertion } from '../casts/assertions.js';
import { isOpenToRemoval, removalsOf } from '../casts/claims.js';
import { createRewriteRule } from '../fixes/rewrite-rule.js';

export default createRewriteRule({
  name: 'no-needless-cast',
  id: 'R209',
  description: 'Disallow type assertions that the code compiles without, and that say nothing',
  gain: 'it compiles without the assertion',
  tier: 'all',
  topic: 'casts',
  requiresTypeChecking: true,
  visit: (file, report) =>
    onAssertions(
      file,
      (node): node is Assertion => isOpenToRemoval(file, node),
      (node) => removalsOf(file, node).forEach(report),
    ),
});
