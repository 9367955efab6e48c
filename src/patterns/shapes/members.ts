import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import { literalType } from '../../compiler/literal-type.js';
import { ts } from '../../compiler/typescript.js';
import { heritageOf, typeParametersOf } from '../declarations.js';
import { step } from '../limits.js';
import { perProject, type Project } from '../project.js';
import { exportOf, libraryName, parameterSymbol } from '../symbols.js';
import { annotate, withPatterns } from './annotate.js';
import { bind } from './bindings.js';
import { valueAt, type Mapped } from './mapped-types.js';
import {
  ANY_OBJECT,
  ANYTHING,
  choice,
  intersection,
  isInexact,
  lazy,
  mapParts,
  NOTHING,
  union,
  UNKNOWN,
  views,
  type Shape,
  type ShapeOf,
  type ShapeReader,
} from './shape.js';

type Presence = 'yes' | 'maybe' | 'no';
type ObjectShape = ShapeOf<'object'>;

const PROMISES = /^Promise(?:Like)?$/;
const SEQUENCES = /^(?:(?:Async)?(?:Iterable|IterableIterator|Iterator|Generator)|ArrayIterator|(?:Readonly)?Set)$/;
const isIndex = (name: string): boolean => /^\d+$/.test(name);

/** What an interface or a class extends, as one shape. */
export const baseOf = perProject((project: ShapeReader, { symbol, bindings }: ObjectShape): Shape => {
  const bases = (symbol.declarations ?? [])
    .flatMap(heritageOf)
    .filter(({ parent }) => (parent as TS.HeritageClause).token === ts.SyntaxKind.ExtendsKeyword);
  return bases.length === 0 ? NOTHING : intersection(bases.map((base) => project.shapeOfNode(base, bindings)));
});

function ownMember({ symbol }: ObjectShape, name: string | undefined): TS.Symbol | undefined {
  const member = name === undefined ? undefined : symbol.members?.get(ts.escapeLeadingUnderscores(name));
  return member && member.flags & ts.SymbolFlags.Value ? member : undefined;
}

function indexSignatures({ symbol }: ObjectShape): TS.IndexSignatureDeclaration[] {
  const declarations = symbol.members?.get(ts.InternalSymbolName.Index)?.declarations ?? [];
  return declarations.filter(ts.isIndexSignatureDeclaration).filter(({ parameters }) => parameters[0]?.type);
}

function signaturesFor(
  { checker }: Project,
  object: ObjectShape,
  name: string | undefined,
): TS.IndexSignatureDeclaration[] {
  return indexSignatures(object).filter(({ parameters: [key] }) => {
    const type = checker.getTypeFromTypeNode(key!.type!);
    if (type.flags & ts.TypeFlags.Number) return name !== undefined && isIndex(name);
    return checker.isTypeAssignableTo(name === undefined ? checker.getStringType() : literalType(checker, name), type);
  });
}

/** The members of an object literal that has a spread or a computed key are not all in its symbol. */
const isLiteral = ({ symbol }: ObjectShape): boolean => (symbol.flags & ts.SymbolFlags.ObjectLiteral) !== 0;

function keysOf(project: ShapeReader, { node, bindings }: Mapped): Shape {
  const { constraint } = node.typeParameter;
  return constraint ? project.shapeOfNode(constraint, bindings) : UNKNOWN;
}

function presenceAmong(project: ShapeReader, keys: Shape, name: string | undefined): Presence {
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

function presenceInMapped(project: ShapeReader, mapped: Mapped, name: string | undefined): Presence {
  return mapped.node.nameType ? 'maybe' : presenceAmong(project, keysOf(project, mapped), name);
}

export function presenceIn(project: ShapeReader, shape: Shape, name: string | undefined): Presence {
  if (shape.kind === 'mapped') return step(() => presenceInMapped(project, shape, name));
  if (shape.kind === 'resolved')
    return name !== undefined && shape.type.getProperty(name)
      ? 'yes'
      : shape.type.getStringIndexType()
        ? 'maybe'
        : 'no';
  if (shape.kind === 'object') {
    if (ownMember(shape, name) ?? signaturesFor(project, shape, name)[0]) return 'yes';
    return isLiteral(shape) ? 'maybe' : step(() => presenceIn(project, baseOf(project, shape), name));
  }
  if (!('members' in shape)) return shape === NOTHING || shape.kind === 'primitive' ? 'no' : 'maybe';
  const answers = shape.members.map((member) => presenceIn(project, member, name));
  if (answers.every((answer) => answer === answers[0])) return answers[0]!;
  return (shape.kind === 'intersection' || shape.kind === 'views') && answers.includes('yes') ? 'yes' : 'maybe';
}

function propertyOfObject(project: ShapeReader, object: ObjectShape, name: string | undefined): Shape {
  const member = ownMember(object, name);
  if (member) return project.shapeOfSymbol(member, object.bindings);
  if (isLiteral(object)) return UNKNOWN;
  const inherited = propertyOf(project, baseOf(project, object), name);
  const indexed = signaturesFor(project, object, name).map((signature) =>
    signature.type ? annotate(project, project.shapeOfNode(signature.type, object.bindings), signature) : ANYTHING,
  );
  if (indexed.length === 0) return inherited;
  return inherited === NOTHING ? intersection(indexed) : inherited;
}

function propertyOfMapped(project: ShapeReader, mapped: Mapped, name: string | undefined): Shape {
  const { checker } = project;
  const { nameType } = mapped.node;
  if (presenceAmong(project, keysOf(project, mapped), name) === 'no') return nameType ? UNKNOWN : NOTHING;
  // An `as` clause that only drops keys is a conditional type or an alias of one. Any other gives new names.
  if (nameType && !ts.isConditionalTypeNode(nameType) && !ts.isTypeReferenceNode(nameType)) return UNKNOWN;
  return valueAt(project, mapped, name === undefined ? checker.getStringType() : literalType(checker, name));
}

const propertiesRead = memoize<Shape, Map<string | undefined, Shape>>(() => new Map());

function rememberedProperty(
  project: ShapeReader,
  shape: ShapeOf<'object' | 'mapped' | 'resolved'>,
  name: string | undefined,
): Shape {
  const known = propertiesRead(shape);
  const read = (): Shape => {
    if (shape.kind === 'resolved') return project.propertyOfResolved(shape, name);
    return shape.kind === 'object' ? propertyOfObject(project, shape, name) : propertyOfMapped(project, shape, name);
  };
  if (!known.has(name)) known.set(name, step(read));
  return known.get(name)!;
}

function propertyOfList(project: ShapeReader, list: Shape, name: string | undefined): Shape {
  if (name === undefined || isIndex(name)) return elementOf(project, list, name === undefined ? name : Number(name));
  const symbol = project.checker.resolveName('Array', undefined, ts.SymbolFlags.Interface, false);
  if (!symbol) return UNKNOWN;
  const bindings = bind(project, typeParametersOf(symbol), [lazy(() => elementOf(project, list))]);
  return propertyOfObject(project, { kind: 'object', symbol, bindings }, name);
}

/**
 * The shape of a property, or `NOTHING` if there is none. An undefined name stands for any string.
 * `fits` tells the members of a union apart.
 */
export function propertyOf(
  project: ShapeReader,
  shape: Shape,
  name: string | undefined,
  fits?: (member: Shape) => boolean,
): Shape {
  const within = (inner: Shape): Shape => step(() => propertyOf(project, inner, name, fits));
  switch (shape.kind) {
    case 'object':
    case 'mapped':
    case 'resolved':
      return rememberedProperty(project, shape, name);
    case 'array':
    case 'tuple':
      return propertyOfList(project, shape, name);
    case 'namespace': {
      const member = name && exportOf(project.checker, shape.symbol, name);
      return member ? project.shapeOfSymbol(member) : UNKNOWN;
    }
    case 'union': {
      const members = shape.members.map(within);
      return fits ? choice(members, () => shape.members.map(fits)) : union(members);
    }
    case 'choice':
      return choice(shape.members.map(within), shape.isChosen);
    case 'intersection': {
      // `Omit<A, 'key'> & B` may or may not have A's key, as far as a shape can tell.
      const certain = shape.members.filter((member) => presenceIn(project, member, name) === 'yes');
      const unions = shape.members.filter((member) => member.kind === 'union' && !isInexact(member));
      if (certain.length === 0) return union(shape.members.map(within));
      const found = [...new Set([...certain, ...unions])].map(within).filter((member) => member !== NOTHING);
      return intersection(found);
    }
    case 'views': {
      const found = shape.members.map(within).filter((member) => member !== NOTHING);
      return found.length === 0 ? NOTHING : views(found);
    }
    case 'patterned':
      return within(shape.base);
    case 'function':
      return fits && shape === ANY_OBJECT ? ANYTHING : UNKNOWN;
    case 'primitive':
    case 'keys':
      return NOTHING;
    default:
      return shape;
  }
}

/** What the name of a property must be. Only the key of a record or an index signature can have a pattern. */
export function keyShape(project: ShapeReader, shape: Shape, name: string | undefined): Shape {
  const within = (inner: Shape): Shape => step(() => keyShape(project, inner, name));
  if (shape.kind === 'intersection') return union(shape.members.map(within));
  if (shape.kind === 'union') return union(shape.members.map(within));
  if (shape.kind === 'choice') return choice(shape.members.map(within), shape.isChosen);
  if (shape.kind === 'views') return views(shape.members.map(within).filter((member) => member !== NOTHING));
  if (shape.kind === 'mapped') return step(() => keyOfMapped(project, shape, name));
  if (shape.kind === 'resolved') return presenceIn(project, shape, name) === 'no' ? NOTHING : ANYTHING;
  if (shape.kind !== 'object') return shape === ANYTHING ? ANYTHING : NOTHING;
  if (ownMember(shape, name)) return ANYTHING;
  const keys = indexSignatures(shape).map(({ parameters: [key] }) => shapeOfKey(project, key!, shape));
  return union([...keys, within(baseOf(project, shape))]);
}

function keyOfMapped(project: ShapeReader, mapped: Mapped, name: string | undefined): Shape {
  if (mapped.node.nameType) return ANYTHING;
  return mapParts(keysOf(project, mapped), (key) => (key.kind === 'keys' ? keyShape(project, key.of(), name) : key));
}

function shapeOfKey(project: ShapeReader, key: TS.ParameterDeclaration, { bindings }: ObjectShape): Shape {
  return annotate(project, project.shapeOfNode(key.type!, bindings), key);
}

/** The first type argument of a library interface whose name matches. */
function contentOf(project: ShapeReader, shape: Shape, names: RegExp): Shape | undefined {
  if (shape.kind !== 'object' || !names.test(libraryName(project.program, shape.symbol) ?? '')) return undefined;
  const [parameter] = typeParametersOf(shape.symbol);
  return parameter && shape.bindings.get(parameterSymbol(project, parameter))?.();
}

function elementOfTuple(project: ShapeReader, { elements }: ShapeOf<'tuple'>, index: number, orLater: boolean): Shape {
  const firstRest = elements.findIndex((element) => element.isRest);
  const isFixed = firstRest < 0 || index < firstRest;
  if (isFixed && !orLater) return elements[index]?.shape() ?? NOTHING;
  const offset = !orLater && firstRest === elements.length - 1 ? index - firstRest : undefined;
  return union(
    elements
      .slice(isFixed ? index : firstRest)
      .map(({ shape, isRest }) => (isRest ? elementOf(project, shape(), offset) : shape())),
  );
}

/** The shape of an element of a list: any one, the one at an index, or one at that index or later. */
export function elementOf(project: ShapeReader, shape: Shape, index?: number, orLater = index === undefined): Shape {
  return mapParts(shape, (part) => {
    switch (part.kind) {
      case 'array':
        return part.element();
      case 'tuple':
        return step(() => elementOfTuple(project, part, index ?? 0, orLater));
      case 'patterned':
        return withPatterns(elementOf(project, part.base, index, orLater), part.patterns);
      case 'object':
      case 'mapped':
      case 'resolved':
        return contentOf(project, part, SEQUENCES) ?? propertyOf(project, part, String(index ?? 0));
      default:
        return part === ANYTHING ? ANYTHING : NOTHING;
    }
  });
}

export function awaitedOf(project: ShapeReader, shape: Shape): Shape {
  return mapParts(shape, (part) => {
    const content = contentOf(project, part, PROMISES);
    return content ? step(() => awaitedOf(project, content)) : part;
  });
}
