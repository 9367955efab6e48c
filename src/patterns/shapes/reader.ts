import { memoize } from '../../basics/memoize.js';
import type { Project } from '../project.js';
import { shapeOfType } from './checked-types.js';
import { expectedAt } from './expected-shapes.js';
import { instantiate } from './named-types.js';
import { propertyOfResolved } from './resolved-members.js';
import type { ShapeReader } from './shape.js';
import { reliableShapeOf, shapeOfDeclaration, shapeOfSymbol, shapeOfValue } from './value-shapes.js';
import { shapeOfNode } from './written-types.js';

export const shapeReaderOf = memoize((project: Project): ShapeReader => {
  const reader: ShapeReader = {
    ...project,
    shapeOfNode: (...given) => shapeOfNode(reader, ...given),
    shapeOfType: (...given) => shapeOfType(reader, ...given),
    shapeOfSymbol: (...given) => shapeOfSymbol(reader, ...given),
    shapeOfDeclaration: (...given) => shapeOfDeclaration(reader, ...given),
    shapeOfValue: (...given) => shapeOfValue(reader, ...given),
    reliableShapeOf: (...given) => reliableShapeOf(reader, ...given),
    expectedAt: (...given) => expectedAt(reader, ...given),
    instantiate: (...given) => instantiate(reader, ...given),
    propertyOfResolved: (...given) => propertyOfResolved(reader, ...given),
  };
  return reader;
});
