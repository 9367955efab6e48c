import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../fixes/create-rule.js';
import { createImpactJudge } from '../sorting/dependence/evaluation-impact.js';
import { findDisorder } from '../sorting/disorder.js';
import { partitionTest } from '../sorting/headings.js';
import { isInIgnoredCall } from '../sorting/ignored-calls.js';
import { keyGroups } from '../sorting/key-groups.js';
import { orderVerdict, valueVerdict } from '../sorting/key-verdict.js';
import { isMarked } from '../sorting/markers.js';
import { inDirection, sortSchema, textOrder, withFirst, type Direction, type OrderOptions } from '../sorting/order.js';
import { sectionVerdict } from '../sorting/section-verdict.js';
import { collectDisorders } from '../sorting/sort-reports.js';
import { lintedFile } from '../source/linted-file.js';

interface KeyOptions extends OrderOptions {
  minKeys?: number;
  allowLineSeparatedGroups?: boolean;
  ignoreComputedKeys?: boolean;
  partitionByComment?: boolean | string | string[];
  first?: string[];
  only?: 'marked';
  ignoreCalls?: string[];
  pureCalls?: string[];
}

const CALLEE_PATTERNS = { type: 'array', items: { type: 'string', pattern: '^[^\\s()[\\]]+$' } } as const;

export default createRule<'unsorted', [Direction?, KeyOptions?]>({
  name: 'sort-keys',
  id: 'R070',
  description: 'Require the keys of object literals to be sorted',
  topic: 'sorting',
  type: 'suggestion',
  messages: { unsorted: 'The keys are not sorted: {{misplaced}} belongs before {{overtaken}}.{{whyNoAutofix}}' },
  schema: sortSchema({
    minKeys: { type: 'integer', minimum: 2, description: 'Skip objects with fewer entries than this.' },
    allowLineSeparatedGroups: { type: 'boolean', description: 'A blank line starts a new group.' },
    ignoreComputedKeys: { type: 'boolean', description: 'A computed key starts a new group.' },
    partitionByComment: {
      anyOf: [{ type: 'boolean' }, { type: 'string' }, { type: 'array', items: { type: 'string' } }],
      description: 'A comment on its own line starts a new group: any, or one that matches a regular expression.',
    },
    first: {
      type: 'array',
      items: { type: 'string' },
      uniqueItems: true,
      description: 'Keys that lead, in this order.',
    },
    only: { type: 'string', enum: ['marked'], description: 'Sort just the objects under a keep-sorted comment.' },
    ignoreCalls: {
      ...CALLEE_PATTERNS,
      description: 'Patterns for the names of functions whose arguments are skipped.',
    },
    pureCalls: {
      ...CALLEE_PATTERNS,
      description: 'Patterns for the names of functions that have no side effects, such as "yup.*".',
    },
  }),
  create(context) {
    const [direction = 'asc', options = {}] = context.options;
    const { minKeys = 2, first = [], only, ignoreCalls = [], pureCalls = [] } = options;
    const file = lintedFile(context);
    const compare = withFirst(first, inDirection(direction, textOrder(options)));
    const grouping = { ...options, isPartition: partitionTest(options.partitionByComment) };
    const judge = createImpactJudge(file, pureCalls);
    const disorders = collectDisorders(context, 'Sort the keys');
    return {
      // Inner objects first, so that outer ones reuse what is known of their values.
      'ObjectExpression:exit'(node) {
        if (node.properties.length < minKeys) return;
        const marked = isMarked(file, node);
        if (!marked && (only === 'marked' || isInIgnoredCall(node, ignoreCalls))) return;
        for (const { keys, heading } of keyGroups(file, node, grouping, marked)) {
          const disorder = findDisorder<string, TSESTree.Property>(node, node.properties, keys, compare);
          if (!disorder) continue;
          let verdict = valueVerdict(file, disorder, judge);
          if (verdict.kind === 'proven' && !marked) verdict = orderVerdict(file, disorder);
          if (verdict.kind === 'proven' && !grouping.isPartition && !grouping.allowLineSeparatedGroups) {
            verdict = sectionVerdict(file, disorder, '; `partitionByComment` sorts each section');
          }
          disorders.add(disorder, verdict, heading);
        }
      },
      'Program:exit': disorders.finish,
    };
  },
});
