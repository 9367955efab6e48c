import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import { step } from '../limits.js';
import { boundParameter } from './bindings.js';
import { propertyOf } from './members.js';
import {
  ANY_OBJECT,
  ANYTHING,
  isInexact,
  NOTHING,
  partsOf,
  SURPLUS,
  typeOfObject,
  union,
  type Bindings,
  type Shape,
  type ShapeOf,
  type ShapeReader,
} from './shape.js';

const isList = ({ kind }: Shape): boolean => kind === 'array' || kind === 'tuple';

/** The types of a required property, if they are all primitive, as those of a discriminant are. */
function primitivesAt(project: ShapeReader, object: ShapeOf<'object'>, name: string): TS.Type[] | undefined {
  const member = typeOfObject(project, object).getProperty(name);
  const parts = member && !(member.flags & ts.SymbolFlags.Optional) ? partsOf(propertyOf(project, object, name)) : [];
  const types = parts.flatMap((part) => (part.kind === 'primitive' ? part.type : []));
  return types.length > 0 && types.length === parts.length ? types : undefined;
}

/** Whether an object has each property of a type such as `{ kind: 'circle' }`. Undefined where a glance cannot tell. */
function hasDiscriminants(project: ShapeReader, source: Shape, target: Shape): boolean | undefined {
  if (source.kind !== 'object' || target.kind !== 'object' || !(target.symbol.flags & ts.SymbolFlags.TypeLiteral))
    return undefined;
  const answers = [...(target.symbol.members?.values() ?? [])].map(({ name }) => {
    const wanted = primitivesAt(project, target, name);
    const given = wanted && primitivesAt(project, source, name);
    const fits = given?.map((type) => wanted!.some((other) => project.checker.isTypeAssignableTo(type, other)));
    // `{ kind: 'a' | 'b' }` extends neither `{ kind: 'a' }` nor `{ kind: 'b' }`, but it does extend their union.
    return fits?.includes(!fits[0]) ? undefined : fits?.[0];
  });
  if (answers.includes(false)) return false;
  return answers.includes(undefined) ? undefined : true;
}

/** True only where a glance shows it, such as a string against a list, or an object against a `Map`. */
function cannotExtend(project: ShapeReader, source: Shape, target: Shape): boolean {
  const { checker } = project;
  if (target === NOTHING) return true;
  const refuses = (part: Shape): boolean => step(() => cannotExtend(project, source, part));
  if (target.kind === 'patterned') return refuses(target.base);
  if (target.kind === 'intersection') return target.members.some(refuses);
  if ('members' in target) return target.members.every(refuses);
  if (hasDiscriminants(project, source, target) === false) return true;
  if (source.kind !== 'primitive' && source.kind !== 'object' && !isList(source)) return false;
  if (target.kind === 'primitive') {
    return source.kind !== 'primitive' || !checker.isTypeAssignableTo(source.type, target.type);
  }
  if (target === ANY_OBJECT || target.kind === 'mapped') return target === ANY_OBJECT && source.kind === 'primitive';
  if (source.kind !== 'primitive' && source.kind !== 'object') return target.kind === 'function';

  const type = checker.getApparentType(source.kind === 'object' ? typeOfObject(project, source) : source.type);
  if (isList(target)) return !checker.isArrayLikeType(type);
  if (target.kind === 'function') return type.getCallSignatures().length + type.getConstructSignatures().length === 0;
  if (target.kind !== 'object' || type.getCallSignatures().length > 0) return false;
  const isMissing = ({ flags, name }: TS.Symbol): boolean =>
    !(flags & ts.SymbolFlags.Optional) && !name.startsWith('__') && !type.getProperty(name);
  return typeOfObject(project, target).getProperties().some(isMissing);
}

function surelyExtends(project: ShapeReader, source: Shape, target: Shape): boolean {
  const { checker } = project;
  if (target === ANYTHING || hasDiscriminants(project, source, target)) return true;
  if (target === ANY_OBJECT) return source.kind === 'object' || isList(source);
  return (
    source.kind === 'primitive' && target.kind === 'primitive' && checker.isTypeAssignableTo(source.type, target.type)
  );
}

/** Leaves out a branch that plainly does not apply, and otherwise accepts what either branch accepts. */
export function conditionalShape(project: ShapeReader, node: TS.ConditionalTypeNode, outer: Bindings): Shape {
  const parameter = boundParameter(project, node.checkType, outer);
  const branches = (checked: Shape): Shape[] => {
    if (checked.kind === 'doubt') return [checked];
    const bindings = parameter ? new Map(outer).set(parameter, () => checked) : outer;
    const target = project.shapeOfNode(node.extendsType, bindings);
    const sources = partsOf(checked);
    const isExact = !isInexact(checked) && checked.kind !== 'intersection' && checked.kind !== 'views';
    const isFalse = isExact && sources.every((source) => cannotExtend(project, source, target));
    // A shape leaves out the `undefined` of an optional property, which only distribution keeps apart.
    const isTrue =
      parameter &&
      isExact &&
      (target.kind === 'union' ? target.members : [target]).some(
        (part) => !isInexact(target) && sources.every((source) => surelyExtends(project, source, part)),
      );
    const nodes = isTrue
      ? [node.trueType]
      : isFalse && checked !== NOTHING
        ? [node.falseType]
        : [node.trueType, node.falseType];
    const shapes = nodes.map((branch) => project.shapeOfNode(branch, bindings));
    return shapes.length > 1 ? [...shapes, SURPLUS] : shapes;
  };
  const checked = project.shapeOfNode(node.checkType, outer);
  const members = parameter && checked.kind === 'union' ? checked.members : [checked];
  return union(members.flatMap(branches));
}
