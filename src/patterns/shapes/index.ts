export { mayBeString, mayHold, withPatterns } from './annotate.js';
export { withCheckedType } from './checked-types.js';
export { endOfFlow, expectedElement, expectedProperty, flowOf } from './expected-shapes.js';
export { elementOf, keyShape } from './members.js';
export { shapeReaderOf } from './reader.js';
export { ANYTHING, chosenMembers, hasPart, hasPattern, isInexact, partsOf, typeOfObject, views } from './shape.js';
export type { Shape, ShapePattern, ShapeReader } from './shape.js';
export { sourceShape } from './templates.js';
export { inheritedShape } from './value-shapes.js';
