import type * as TS from 'typescript';
import { literalType } from '../../compiler/literal-type.js';
import { ts } from '../../compiler/typescript.js';
import type { Project } from '../project.js';
import { keyShape, presenceIn, type Presence } from './members.js';
import { bind, boundParameter } from './named-types.js';
import {
  ANYTHING,
  arrayOf,
  isInexact,
  lazy,
  mapParts,
  NOTHING,
  union,
  UNKNOWN,
  type Bindings,
  type Shape,
  type ShapeOf,
} from './shape.js';
import { shapeOfNode } from './written-types.js';

type Mapped = ShapeOf<'mapped'>;

function valueAt(project: Project, { node, bindings }: Mapped, key: TS.Type): Shape {
  const withKey = bind(project, [node.typeParameter], [() => ({ kind: 'primitive', type: key })], bindings);
  return node.type ? shapeOfNode(project, node.type, withKey) : ANYTHING;
}

/** A mapping over `keyof T` applies to each member of a union, maps the elements of a list, and keeps a primitive. */
export function mappedShape(project: Project, node: TS.MappedTypeNode, bindings: Bindings): Shape {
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

function keysOf(project: Project, { node, bindings }: Mapped): Shape {
  const { constraint } = node.typeParameter;
  return constraint ? shapeOfNode(project, constraint, bindings) : UNKNOWN;
}

function presenceAmong(project: Project, keys: Shape, name: string | undefined): Presence {
  if (keys.kind === 'patterned') return presenceAmong(project, keys.base, name);
  if (keys.kind === 'keys') return presenceIn(project, keys.of(), name);
  if (keys.kind === 'primitive') {
    const { checker } = project;
    const { type } = keys;
    if (type.flags & ts.TypeFlags.String) return 'yes';
    if (name === undefined) return 'maybe';
    const isNumber = String(Number(name)) === name && type.flags & ts.TypeFlags.NumberLike;
    const key = literalType(checker, isNumber ? Number(name) : name);
    return (type.isStringLiteral() ? type.value === name : checker.isTypeAssignableTo(key, type)) ? 'yes' : 'no';
  }
  if (!('members' in keys)) return keys === NOTHING || keys.kind === 'doubt' ? 'no' : 'maybe';
  const answers = keys.members.map((member) => presenceAmong(project, member, name));
  const order: Presence[] = keys.kind === 'intersection' ? ['no', 'maybe', 'yes'] : ['yes', 'maybe', 'no'];
  const answer = order.find((candidate) => answers.includes(candidate))!;
  return answer === 'yes' && isInexact(keys) ? 'maybe' : answer;
}

export function presenceInMapped(project: Project, mapped: Mapped, name: string | undefined): Presence {
  return mapped.node.nameType ? 'maybe' : presenceAmong(project, keysOf(project, mapped), name);
}

export function propertyOfMapped(project: Project, mapped: Mapped, name: string | undefined): Shape {
  const { checker } = project;
  const { nameType } = mapped.node;
  if (presenceAmong(project, keysOf(project, mapped), name) === 'no') return nameType ? UNKNOWN : NOTHING;
  // An `as` clause that only drops keys is a conditional type or an alias of one. Any other gives new names.
  if (nameType && !ts.isConditionalTypeNode(nameType) && !ts.isTypeReferenceNode(nameType)) return UNKNOWN;
  return valueAt(project, mapped, name === undefined ? checker.getStringType() : literalType(checker, name));
}

export function keyOfMapped(project: Project, mapped: Mapped, name: string | undefined): Shape {
  if (mapped.node.nameType) return ANYTHING;
  return mapParts(keysOf(project, mapped), (key) => (key.kind === 'keys' ? keyShape(project, key.of(), name) : key));
}
