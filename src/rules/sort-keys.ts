import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../fixes/create-rule.js';
import { createImpactJudge } from '../sorting/dependence/evaluation-impact.js';
import { findDisorder } from '../sorting/disorder.js';
import { keyGroups, type GroupOptions } from '../sorting/key-groups.js';
import { keyVerdict } from '../sorting/key-verdict.js';
import { inDirection, sortSchema, textOrder, type Direction, type OrderOptions } from '../sorting/order.js';
import { collectDisorders } from '../sorting/sort-reports.js';
import { lintedFile } from '../source/linted-file.js';

type Options = [Direction?, (OrderOptions & GroupOptions & { minKeys?: number; pureCalls?: string[] })?];

export default createRule<'unsorted', Options>({
  name: 'sort-keys',
  id: 'R070',
  description: 'Require the keys of object literals to be sorted',
  topic: 'sorting',
  type: 'suggestion',
  messages: { unsorted: 'Key {{misplaced}} should come before {{overtaken}}.{{whyNoAutofix}}' },
  schema: sortSchema({
    minKeys: { type: 'integer', minimum: 2, description: 'Leave objects with fewer entries than this.' },
    allowLineSeparatedGroups: { type: 'boolean', description: 'A blank line starts a new group.' },
    ignoreComputedKeys: { type: 'boolean', description: 'A computed key starts a new group.' },
    pureCalls: {
      type: 'array',
      items: { type: 'string', pattern: '^[^\\s()[\\]]+$' },
      description: 'Patterns for the names of functions that have no side effects, such as "z.*".',
    },
  }),
  create(context) {
    const [direction = 'asc', options = {}] = context.options;
    const { minKeys = 2, pureCalls = [] } = options;
    const file = lintedFile(context);
    const compare = inDirection(direction, textOrder(options));
    const judge = createImpactJudge(file, pureCalls);
    const disorders = collectDisorders(context, 'Sort the keys');
    return {
      // Inner objects first, so that outer ones reuse what is known of their values.
      'ObjectExpression:exit'(node) {
        if (node.properties.length < minKeys) return;
        for (const group of keyGroups(file, node, options)) {
          const disorder = findDisorder<string, TSESTree.Property>(node, node.properties, group, compare);
          if (disorder) disorders.add(disorder, keyVerdict(file, disorder, judge));
        }
      },
      'Program:exit': disorders.finish,
    };
  },
});
