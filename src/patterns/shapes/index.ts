// Types refer to each other in circles, and so do the files that read them. Other folders import only this one.
export { mayBeString, withPatterns } from './annotate.js';
export { typeOfObject, withCheckedType } from './checked-types.js';
export { endOfFlow, expectedAt, expectedElement, expectedProperty, flowOf } from './expected-shapes.js';
export { elementOf, heritageOf, keyShape } from './members.js';
export { typeParametersOf } from './named-types.js';
export { ANYTHING, chosenMembers, hasPart, hasPattern, isInexact, partsOf, views, type Shape } from './shape.js';
export { inheritedShape, reliableShapeOf, shapeOfDeclaration, shapeOfValue, writtenTypeOf } from './value-shapes.js';
export { shapeOfNode } from './written-types.js';
