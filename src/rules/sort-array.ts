import { createRule } from '../fixes/create-rule.js';
import { arrayVerdict } from '../sorting/array-verdict.js';
import { findDisorder } from '../sorting/disorder.js';
import { elementKey, elementOrder } from '../sorting/element-order.js';
import { inDirection, sortSchema, type Direction, type OrderOptions } from '../sorting/order.js';
import { collectDisorders } from '../sorting/sort-reports.js';
import { lintedFile } from '../source/linted-file.js';

type Options = [Direction?, (OrderOptions & { minElements?: number })?];

export default createRule<'unsorted', Options>({
  name: 'sort-array',
  id: 'R065',
  description: 'Require arrays of literals to be sorted',
  topic: 'sorting',
  type: 'suggestion',
  messages: { unsorted: 'Element {{misplaced}} should come before {{overtaken}}.{{whyNoAutofix}}' },
  schema: sortSchema({
    minElements: { type: 'integer', minimum: 2, description: 'Leave arrays with fewer elements than this.' },
  }),
  create(context) {
    const [direction = 'asc', options = {}] = context.options;
    const { minElements = 2 } = options;
    const file = lintedFile(context);
    const compare = inDirection(direction, elementOrder(options));
    const disorders = collectDisorders(context, 'Sort the elements');
    return {
      ArrayExpression(node) {
        const elements = node.elements.filter((element) => element !== null);
        if (elements.length < minElements || !elements.every((element) => element.type === 'Literal')) return;
        const group = elements.map((element, index) => ({ index, key: elementKey(element, options) }));
        const disorder = findDisorder(node, elements, group, compare);
        const verdict = disorder && arrayVerdict(file, node);
        if (verdict) disorders.add(disorder, verdict);
      },
      'Program:exit': disorders.finish,
    };
  },
});
