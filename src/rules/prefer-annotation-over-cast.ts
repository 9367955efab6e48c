import { annotationFor } from '../casts/annotations.js';
import { isCast, isEscapeHatch, onAssertions, type Cast } from '../casts/assertions.js';
import { isOpenToRemoval } from '../casts/claims.js';
import { createRewriteRule } from '../fixes/rewrite-rule.js';

export default createRewriteRule({
  name: 'prefer-annotation-over-cast',
  id: 'R213',
  description: 'Prefer an annotation, a type argument or a return type over a type assertion',
  gain: 'the compiler then checks the value',
  tier: 'all',
  topic: 'casts',
  requiresTypeChecking: true,
  visit: (file, report) =>
    onAssertions(
      file,
      (node): node is Cast =>
        isCast(node) && !isEscapeHatch(node) && !isCast(node.expression) && isOpenToRemoval(file, node),
      (node) => {
        const finding = annotationFor(file, node);
        if (finding) report(finding);
      },
    ),
});
