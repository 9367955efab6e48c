import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import type { DeclaredPattern, Taggable } from '../declaring/declared-patterns.js';
import { step } from '../limits.js';
import type { Project } from '../project.js';

/** A type argument also knows the type or the value that it was written as, and the bindings there. */
export type Lazy = (() => Shape) & { node?: TS.Node; bindings?: Bindings };
export type Bindings = ReadonlyMap<TS.Symbol, Lazy>;

/** For a template literal type, its `parts` take the place of the matcher's test. */
export type ShapePattern = DeclaredPattern & { parts?: readonly (string | Shape)[] };

export interface TupleElement {
  shape: Lazy;
  /** A rest element's shape is that of the whole list which it spreads. */
  isRest: boolean;
}

/**
 * A type as it is written. The checker erases `type Hex = string` and the tag with it, and a shape keeps both.
 * Where a shape is not exact it accepts more than the type does, so that a report is never a guess.
 */
export type Shape =
  | { kind: 'anything' | 'nothing' }
  /** Accepts nothing itself, and marks a union about which the checker may know more, though not inside `generic`. */
  | { kind: 'doubt'; generic?: TS.Node }
  | { kind: 'primitive'; type: TS.Type }
  | { kind: 'patterned'; patterns: readonly ShapePattern[]; base: Shape }
  /** `views` are accounts of one type that all hold, such as the written one and the checker's. */
  | { kind: 'union' | 'intersection' | 'views'; members: readonly Shape[] }
  /** A union that can be narrowed, at a cost that is paid only if a member has a pattern. */
  | { kind: 'choice'; members: readonly Shape[]; isChosen: () => readonly boolean[] }
  | { kind: 'array'; element: Lazy }
  | { kind: 'tuple'; elements: readonly TupleElement[] }
  | { kind: 'object'; symbol: TS.Symbol; bindings: Bindings }
  | { kind: 'mapped'; node: TS.MappedTypeNode; bindings: Bindings }
  /** A mapped type as the checker has worked it out, whose members still know where they were declared. */
  | { kind: 'resolved'; type: TS.Type }
  | { kind: 'function'; declarations: readonly TS.SignatureDeclaration[]; bindings: Bindings }
  /** A class, an enum or a module, as a value. */
  | { kind: 'namespace'; symbol: TS.Symbol }
  | { kind: 'keys'; of: Lazy; node: TS.TypeNode };

/** A project, and the ways back in for a type's parts. Types refer to each other in circles; their readers do not. */
export interface ShapeReader extends Project {
  shapeOfNode: (node: TS.TypeNode, bindings?: Bindings) => Shape;
  shapeOfType: (type: TS.Type) => Shape;
  shapeOfSymbol: (symbol: TS.Symbol, bindings?: Bindings) => Shape;
  shapeOfDeclaration: (declaration: Taggable, bindings?: Bindings) => Shape;
  shapeOfValue: (node: TS.Expression) => Shape;
  reliableShapeOf: (node: TS.Expression) => Shape;
  expectedAt: (node: TS.Node) => Shape;
  instantiate: (symbol: TS.Symbol, typeArguments: readonly Lazy[]) => Shape;
  propertyOfResolved: (shape: ShapeOf<'resolved'>, name: string | undefined) => Shape;
}

export type ShapeOf<Kind extends Shape['kind']> = Shape & { kind: Kind };

export const ANYTHING: Shape = { kind: 'anything' };
export const NOTHING: Shape = { kind: 'nothing' };
/** The union lacks something that the checker knows, such as an inferred type. */
const DOUBT: Shape = { kind: 'doubt' };
/** The union lacks nothing, but the checker may rule out some of its members. */
export const SURPLUS: Shape = { kind: 'doubt' };
export const UNKNOWN: Shape = { kind: 'union', members: [ANYTHING, DOUBT] };
export const NO_BINDINGS: Bindings = new Map();
/** `object`: any properties, and no string. */
export const ANY_OBJECT: Shape = { kind: 'function', declarations: [], bindings: NO_BINDINGS };

export function lazy(compute: Lazy): Lazy {
  let shape: Shape | undefined;
  return () => (shape ??= step(compute));
}

function combine(kind: 'union' | 'intersection' | 'views', shapes: readonly Shape[], neutral: Shape): Shape {
  const members = new Set<Shape>();
  for (const shape of shapes) for (const member of shape.kind === kind ? shape.members : [shape]) members.add(member);
  members.delete(neutral);
  return members.size > 1 ? { kind, members: [...members] } : ([...members][0] ?? neutral);
}

export const union = (shapes: readonly Shape[]): Shape => combine('union', shapes, NOTHING);
export const intersection = (shapes: readonly Shape[]): Shape => combine('intersection', shapes, ANYTHING);
export const views = (shapes: readonly Shape[]): Shape => combine('views', shapes, ANYTHING);
export const arrayOf = (element: Lazy): Shape => ({ kind: 'array', element: lazy(element) });

export function choice(members: readonly Shape[], choose: () => readonly boolean[]): Shape {
  if (members.filter((member) => member !== NOTHING).length < 2) return union(members);
  let chosen: readonly boolean[] | undefined;
  return { kind: 'choice', members, isChosen: () => (chosen ??= choose()) };
}

/** Code that fits no member does not compile, and is held to all of them. */
export function chosenMembers({ members, isChosen }: ShapeOf<'choice'>): readonly Shape[] {
  const chosen = members.filter((member, index) => isChosen()[index] && member !== NOTHING && member.kind !== 'doubt');
  return chosen.length > 0 ? chosen : members;
}

/** Whether the test holds for the shape or for any that it combines. */
export function hasPart(shape: Shape, test: (part: Shape) => boolean): boolean {
  if (test(shape)) return true;
  if (shape.kind === 'patterned') return hasPart(shape.base, test);
  return 'members' in shape && step(() => shape.members.some((member) => hasPart(member, test)));
}

export const isDoubtful = (shape: Shape): boolean =>
  hasPart(shape, (part) => part.kind === 'doubt' && part !== SURPLUS);
export const isInexact = (shape: Shape): boolean => hasPart(shape, (part) => part.kind === 'doubt');
export const hasPattern = (shape: Shape): boolean => hasPart(shape, (part) => part.kind === 'patterned');

/** The shapes that a shape combines, without their patterns. */
export function partsOf(shape: Shape): Shape[] {
  if (shape.kind === 'patterned') return partsOf(shape.base);
  return 'members' in shape ? step(() => shape.members.flatMap(partsOf)) : [shape];
}

/** Replaces each part of a combination. A part that becomes `NOTHING` has no say in an intersection. */
export function mapParts(shape: Shape, map: (part: Shape) => Shape): Shape {
  if (!('members' in shape)) return shape.kind === 'doubt' || shape === NOTHING ? shape : map(shape);
  const members = step(() => shape.members.map((member) => mapParts(member, map)));
  if (shape.kind === 'choice') return choice(members, shape.isChosen);
  if (shape.kind === 'union') return union(members);
  const present = members.filter((member) => member !== NOTHING);
  return present.length === 0 ? NOTHING : combine(shape.kind, present, ANYTHING);
}

export function withoutDoubt(shape: Shape): Shape {
  if (shape.kind === 'patterned') return { ...shape, base: withoutDoubt(shape.base) };
  if (!('members' in shape)) return shape.kind === 'doubt' ? NOTHING : shape;
  const members = shape.members.map(withoutDoubt);
  if (shape.kind === 'choice') return choice(members, shape.isChosen);
  return shape.kind === 'union' ? union(members) : combine(shape.kind, members, ANYTHING);
}

/** The checker's type for an object shape, without its type arguments. */
export function typeOfObject({ checker }: Project, { symbol }: ShapeOf<'object'>): TS.Type {
  const isNamed = symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class);
  return isNamed ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeAtLocation(symbol.declarations![0]!);
}
