import { createRule } from '../fixes/create-rule.js';
import { worstOf } from '../fixes/verdict.js';
import { arrayVerdict } from '../sorting/array-verdict.js';
import { dottedName } from '../sorting/dependence/written-names.js';
import { findDisorder } from '../sorting/disorder.js';
import { elementKey, elementOrder } from '../sorting/element-order.js';
import { isMarked } from '../sorting/markers.js';
import { inDirection, sortSchema, type Direction, type OrderOptions } from '../sorting/order.js';
import { sectionVerdict } from '../sorting/section-verdict.js';
import { collectDisorders } from '../sorting/sort-reports.js';
import { lintedFile } from '../source/linted-file.js';

type Options = [Direction?, (OrderOptions & { minElements?: number; only?: 'marked' | 'sets' })?];

export default createRule<'unsorted', Options>({
  name: 'sort-array',
  id: 'R065',
  description: 'Require arrays of literals to be sorted',
  topic: 'sorting',
  type: 'suggestion',
  messages: { unsorted: 'The array is not sorted: {{misplaced}} belongs before {{overtaken}}.{{whyNoAutofix}}' },
  schema: sortSchema({
    minElements: { type: 'integer', minimum: 2, description: 'Skip arrays with fewer elements than this.' },
    only: {
      type: 'string',
      enum: ['marked', 'sets'],
      description: 'Sort just the arrays under a keep-sorted comment, or also those whose uses ignore order.',
    },
  }),
  create(context) {
    const [direction = 'asc', options = {}] = context.options;
    const { minElements = 2, only } = options;
    const file = lintedFile(context);
    const compare = inDirection(direction, elementOrder(options));
    const disorders = collectDisorders(context, 'Sort the elements');
    return {
      ArrayExpression(node) {
        const elements = node.elements.filter((element) => element !== null);
        if (elements.length < minElements) return;
        const others = elements.filter((element) => element.type !== 'Literal');
        if (others.length > 0 && !(isMarked(file, node) && others.every(dottedName))) return;
        const group = elements.map((element, index) => ({ index, key: elementKey(element, options) }));
        const disorder = findDisorder(node, elements, group, compare);
        const verdict = disorder && arrayVerdict(file, disorder, only);
        if (verdict) disorders.add(disorder, worstOf(verdict, sectionVerdict(file, disorder)));
      },
      'Program:exit': disorders.finish,
    };
  },
});
