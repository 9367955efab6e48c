export { mayBeString, withPatterns } from './annotate.js';
export { withCheckedType } from './checked-types.js';
export { endOfFlow, expectedElement, expectedProperty, flowOf } from './expected-shapes.js';
export { elementOf, keyShape } from './members.js';
export { shapeReaderOf } from './reader.js';
export { ANYTHING, chosenMembers, hasPart, hasPattern, isInexact, partsOf, typeOfObject, views } from './shape.js';
export type { Shape, ShapeReader } from './shape.js';
export { inheritedShape } from './value-shapes.js';
