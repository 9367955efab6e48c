import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import { contains } from '../basics/ranges.js';
import { createRule } from '../fixes/create-rule.js';
import { reportProblem } from '../fixes/report.js';
import { compiledFile, compiledNode } from '../patterns/compiled-file.js';
import { mayExpand, oversizedTemplate } from '../patterns/templates/oversized-template.js';
import { suggestPattern } from '../patterns/templates/pattern-suggestion.js';
import { lintedFile } from '../source/linted-file.js';

const DEFAULT_MAX_MEMBERS = 10_000;

const grouped = (count: bigint | number): string => count.toLocaleString('en-US');

export default createRule<'oversized', [{ maxMembers?: number }?]>({
  name: 'no-oversized-template-union',
  id: 'R201',
  description: 'Disallow template literal types that expand to too many members',
  tier: 'recommended-type-checked',
  topic: 'patterns',
  requiresTypeChecking: true,
  type: 'problem',
  autofixes: false,
  messages: {
    oversized:
      'This type expands to {{count}} strings (limit {{limit}}), which slows the compiler. A `Pattern` costs it nothing.{{whyNoAutofix}}',
  },
  schema: [
    {
      type: 'object',
      additionalProperties: false,
      properties: {
        maxMembers: { type: 'integer', minimum: 1, description: 'The most members that a template may have.' },
      },
    },
  ],
  create(context) {
    const file = lintedFile(context);
    const { maxMembers = DEFAULT_MAX_MEMBERS } = context.options[0] ?? {};
    let reported: TSESTree.Node | undefined;

    function check(node: TSESTree.TSTemplateLiteralType | TSESTree.TSTypeReference): void {
      if (!mayExpand(file, node) || (reported && contains(reported.range, node.range))) return;
      const typeNode = compiledNode(file, node) as TS.TypeNode | undefined;
      const template = typeNode && oversizedTemplate(compiledFile(file).program, typeNode, maxMembers);
      if (!template) return;
      reported = node;
      reportProblem(context, {
        loc: node.loc,
        messageId: 'oversized',
        data: {
          count: (template.isLowerBound ? 'at least ' : '') + grouped(template.count),
          limit: grouped(maxMembers),
        },
        ...suggestPattern(file, node, template.language),
      });
    }

    return { TSTemplateLiteralType: check, TSTypeReference: check };
  },
});
