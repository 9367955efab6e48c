import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import { heritageOf, typeParametersOf } from '../declarations.js';
import { patternsOn, type Taggable } from '../declaring/declared-patterns.js';
import type { Project } from '../project.js';
import { searchesIn } from '../searching/bearing-names.js';
import { asMember } from '../searching/name-entries.js';
import { mentionsPattern } from '../searching/near-pattern.js';
import {
  ANYTHING,
  elementOf,
  hasPattern,
  inheritedShape,
  isInexact,
  partsOf,
  views,
  withPatterns,
  type Shape,
  type ShapeReader,
} from '../shapes/index.js';
import { referencedSymbol, unionMembers, valuesAmong } from '../symbols.js';
import { textOf } from '../syntax.js';
import { declaredTypes } from '../values/declared-types.js';
import { knownValues, type Value } from '../values/known-values.js';
import { firstMismatch } from './first-mismatch.js';
import type { Inspection, Violation } from './violation.js';

function membersOf(node: TS.TypeNode): readonly TS.TypeNode[] {
  if (ts.isUnionTypeNode(node)) return node.types.flatMap(membersOf);
  if (ts.isArrayTypeNode(node)) return membersOf(node.elementType);
  const isReadonly = ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword;
  return isReadonly || ts.isParenthesizedTypeNode(node) ? membersOf(node.type) : [node];
}

const literalsIn = (project: Project, shape: Shape): Value[] =>
  valuesAmong(
    project,
    partsOf(shape).flatMap((part) => (part.kind === 'primitive' ? part.type : [])),
  );

/** The members of a written type whose literals `expected` refuses. */
function refusedMembers(
  inspection: Inspection,
  type: TS.TypeNode,
  expected: Shape,
  counts: (value: Value) => boolean = () => true,
): Violation[] {
  const { project } = inspection;
  return membersOf(type).flatMap((member) => {
    if (ts.isLiteralTypeNode(member) && ts.isStringLiteralLike(member.literal)) {
      const values = knownValues(project, member.literal)!.filter(counts);
      return firstMismatch(inspection, member.literal, values, expected, 'type-member') ?? [];
    }
    const shape = project.shapeOfNode(member);
    if (hasPattern(shape) || isInexact(shape)) return [];
    const values =
      shape.kind === 'keys'
        ? valuesAmong(project, unionMembers(project.checker.getTypeFromTypeNode(member)))
        : literalsIn(project, shape.kind === 'array' ? elementOf(project, shape) : shape);
    return firstMismatch(inspection, member, values.filter(counts), expected, 'constant') ?? [];
  });
}

function refusedEnumMembers(inspection: Inspection, { members }: TS.EnumDeclaration, expected: Shape): Violation[] {
  const { project } = inspection;
  return members.flatMap((member) => {
    const { initializer, name } = member;
    const values = valuesAmong(project, [project.checker.getTypeAtLocation(member)]);
    const role = initializer && ts.isStringLiteralLike(initializer) ? 'type-member' : 'constant';
    return firstMismatch(inspection, initializer ?? name, values, expected, role) ?? [];
  });
}

/** What the member of a base type that a property narrows expects of its literals. */
function expectedByBase(project: ShapeReader, declaration: Taggable): Shape {
  const mayNarrow =
    (ts.isPropertySignature(declaration) || ts.isPropertyDeclaration(declaration)) &&
    heritageOf(declaration.parent).length > 0;
  const { values } = searchesIn(project);
  if (!mayNarrow || !values.names.has(asMember(textOf(declaration.name) ?? ''))) return ANYTHING;
  const inherited = inheritedShape(project, declaration);
  return inherited.kind === 'array' ? elementOf(project, inherited) : inherited;
}

/** The literal members of a type that break its own tag, or the pattern that it inherits. */
export function badMembers(inspection: Inspection, declaration: Taggable): Violation[] {
  const { project } = inspection;
  const tagged = withPatterns(ANYTHING, patternsOn(project, declaration));
  if (ts.isEnumDeclaration(declaration))
    return hasPattern(tagged) ? refusedEnumMembers(inspection, declaration, tagged) : [];
  if (!declaration.type || ts.isToken(declaration.type)) return [];
  const expected = views([tagged, expectedByBase(project, declaration)]);
  return hasPattern(expected) ? refusedMembers(inspection, declaration.type, expected) : [];
}

/** The literals in `Shouted & ('A' | 'b')` and `Pattern<'…', 'A' | 'b'>` that the pattern refuses. */
export function literalsBesidePattern(inspection: Inspection, node: TS.Node): Violation[] {
  const { project } = inspection;
  const operands = ts.isIntersectionTypeNode(node) ? node.types : (node as TS.TypeReferenceNode).typeArguments;
  if (!operands || operands.length < 2 || !mentionsPattern(searchesIn(project).values, node)) return [];
  const whole = project.shapeOfNode(node as TS.TypeNode);
  if (!hasPattern(whole)) return [];
  const kept = new Set(literalsIn(project, whole));
  return kept.size > 0
    ? operands.flatMap((operand) => refusedMembers(inspection, operand, whole, (value) => kept.has(value)))
    : [];
}

const mayBeLiteral = (type: TS.TypeNode): boolean =>
  membersOf(type).some((member) => !ts.isToken(member) && !ts.isTypeLiteralNode(member));

function typeParametersFor(project: ShapeReader, node: TS.Node): readonly TS.TypeParameterDeclaration[] {
  const search = searchesIn(project).values;
  const { typeName, qualifier, expression } = node as Partial<Record<'typeName' | 'qualifier' | 'expression', TS.Node>>;
  const name = typeName ?? qualifier ?? expression;
  if (!name || !mentionsPattern(search, name)) return [];
  if (ts.isCallExpression(node)) {
    const [signature, ...others] =
      declaredTypes(project, node.expression)?.flatMap((type) => type.getCallSignatures()) ?? [];
    return (
      (others.length > 0 ? project.checker.getResolvedSignature(node) : signature)?.getDeclaration()?.typeParameters ??
      []
    );
  }
  const symbol = referencedSymbol(project, name);
  return symbol ? typeParametersOf(symbol) : [];
}

/** The literals among a node's type arguments, or in a type parameter's default, that a constraint's pattern refuses. */
export function badTypeArguments(inspection: Inspection, node: TS.Node): Violation[] {
  const { project } = inspection;
  const isParameter = ts.isTypeParameterDeclaration(node);
  const given = isParameter ? node.default && [node.default] : (node as TS.NodeWithTypeArguments).typeArguments;
  if (!given?.some(mayBeLiteral)) return [];
  return (isParameter ? [node] : typeParametersFor(project, node)).flatMap(({ constraint }, index) => {
    const argument = given[index];
    if (!argument || !constraint || !mentionsPattern(searchesIn(project).values, constraint)) return [];
    const whole = project.shapeOfNode(constraint);
    const expected = whole.kind === 'array' ? elementOf(project, whole) : whole;
    return hasPattern(expected) ? refusedMembers(inspection, argument, expected) : [];
  });
}
