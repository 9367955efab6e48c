import { step } from '../limits.js';
import { takesCharacter, treeOf, type ExpressionNode } from './expression-tree.js';

/** The known pieces of a string, with any text between each two of them: `#${digits}g` is `['#', 'g']`. */
export type Sketch = readonly string[];

/** How far into a sketch a match has come. */
type Places = ReadonlySet<number>;

const GAP = undefined;
const LONGEST_SKETCH = 200;

/** False only if no text in the gaps can make the expression match. Lookarounds are taken to hold. */
export function sketchMayMatch(sketch: Sketch, expression: RegExp): boolean {
  const { flags, unicode, multiline } = expression;
  const items = sketch.flatMap((piece) => [GAP, ...(unicode ? Array.from(piece) : piece.split(''))]).slice(1);
  const tree = items.length <= LONGEST_SKETCH && treeOf(expression);
  if (!tree) return true;

  const everywhere = Array.from({ length: items.length + 1 }, (_, place) => place);
  const isGap = (place: number): boolean => place < items.length && items[place] === GAP;
  const pastGaps = (places: Iterable<number>): Places => {
    const reached = new Set(places);
    for (const place of reached) if (isGap(place)) reached.add(place + 1);
    return reached;
  };
  const atStart = pastGaps([0]);

  function afterRounds(element: ExpressionNode, min: number, max: number, start: Places): Places {
    let places = start;
    // With more rounds than items, some round stays in a gap, and so can any further one.
    for (let round = 0; round < Math.min(min, items.length + 1); round++) places = after(element, places);
    const reached = new Set(places);
    for (let round = min; round < max && places.size > 0; round++) {
      places = new Set([...after(element, places)].filter((place) => !reached.has(place)));
      for (const place of places) reached.add(place);
    }
    return reached;
  }

  function after(node: ExpressionNode, places: Places): Places {
    if (places.size === 0) return places;
    switch (node.type) {
      case 'Assertion':
        if (multiline || (node.kind !== 'start' && node.kind !== 'end')) return places;
        if (node.kind === 'start') return new Set([...places].filter((place) => atStart.has(place)));
        return new Set(places.has(items.length) ? [items.length] : []);
      case 'Alternative':
        return node.elements.reduce((reached, element) => after(element, reached), places);
      case 'Backreference':
        return new Set(everywhere.slice(Math.min(...places)));
      case 'Quantifier':
        return step(() => afterRounds(node.element, node.min, node.max, places));
      case 'Pattern':
      case 'Group':
      case 'CapturingGroup':
        return new Set(node.alternatives.flatMap((alternative) => [...after(alternative, places)]));
      default:
        return pastGaps(
          [...places].flatMap((place) => {
            if (isGap(place)) return place;
            return place < items.length && takesCharacter(node, flags, items[place]!) ? place + 1 : [];
          }),
        );
    }
  }

  return after(tree, new Set(everywhere)).size > 0;
}

export function sketchMayBe(sketch: Sketch, value: string): boolean {
  const [first = '', ...later] = sketch;
  const last = later.pop() ?? '';
  let position = first.length;
  for (const piece of later) {
    const found = value.indexOf(piece, position);
    if (found < 0) return false;
    position = found + piece.length;
  }
  return value.startsWith(first) && value.slice(position).endsWith(last);
}
