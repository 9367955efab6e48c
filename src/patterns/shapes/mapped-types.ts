import type * as TS from 'typescript';
import { literalType } from '../../compiler/literal-type.js';
import { ts } from '../../compiler/typescript.js';
import { bind, boundParameter } from './bindings.js';
import {
  ANYTHING,
  arrayOf,
  lazy,
  union,
  UNKNOWN,
  type Bindings,
  type Shape,
  type ShapeOf,
  type ShapeReader,
} from './shape.js';

export type Mapped = ShapeOf<'mapped'>;

export function valueAt(project: ShapeReader, { node, bindings }: Mapped, key: TS.Type): Shape {
  const withKey = bind(project, [node.typeParameter], [() => ({ kind: 'primitive', type: key })], bindings);
  return node.type ? project.shapeOfNode(node.type, withKey) : ANYTHING;
}

/** A mapping over `keyof T` applies to each member of a union, maps the elements of a list, and keeps a primitive. */
export function mappedShape(project: ShapeReader, node: TS.MappedTypeNode, bindings: Bindings): Shape {
  const { checker } = project;
  const { constraint } = node.typeParameter;
  const operand = constraint && ts.isTypeOperatorNode(constraint) ? constraint.type : undefined;
  const parameter = boundParameter(project, operand, bindings);
  if (!parameter) return { kind: 'mapped', node, bindings };

  const over = (source: Shape): Shape => {
    if (source.kind === 'union') return union(source.members.map(over));
    const mapped: Mapped = { kind: 'mapped', node, bindings: new Map(bindings).set(parameter, () => source) };
    if (source.kind === 'array') return arrayOf(() => valueAt(project, mapped, checker.getNumberType()));
    if (source.kind === 'tuple') {
      if (source.elements.some((element) => element.isRest)) return UNKNOWN;
      const at = (index: number): Shape => valueAt(project, mapped, literalType(checker, index));
      return {
        kind: 'tuple',
        elements: source.elements.map((_, index) => ({ shape: lazy(() => at(index)), isRest: false })),
      };
    }
    const isKept = (part: Shape): boolean => part.kind === 'primitive' || part.kind === 'patterned';
    const isPrimitive = source.kind === 'intersection' ? source.members.some(isKept) : isKept(source);
    return isPrimitive || source.kind === 'doubt' ? source : mapped;
  };
  return over(bindings.get(parameter)!());
}
