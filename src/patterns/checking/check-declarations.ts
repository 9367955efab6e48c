import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import { isTaggable, patternsOn, tagsOf, type Taggable } from '../declaring/declared-patterns.js';
import { PATTERN_KEY } from '../declaring/marker.js';
import { compilePattern, isInvalid } from '../matching/matcher.js';
import type { Project } from '../project.js';
import { bearsPattern, searchesIn } from '../searching/bearing-names.js';
import {
  ANYTHING,
  elementOf,
  hasPart,
  hasPattern,
  isInexact,
  mayBeString,
  partsOf,
  shapeOfDeclaration,
  shapeOfNode,
  typeParametersOf,
  withPatterns,
  type Shape,
} from '../shapes/index.js';
import { aliasDeclaration, symbolAt } from '../symbols.js';
import { byKind, lastName, textOf, walk } from '../syntax.js';
import { firstMismatch } from './check-values.js';
import type { Inspection, Violation } from './violation.js';

/** `@pattern Factory (abstract` above a function is prose. */
function holdsStrings(project: Project, declaration: Taggable): boolean {
  const { initializer } = declaration as { initializer?: TS.Expression };
  if (!declaration.type && initializer && (ts.isFunctionLike(initializer) || ts.isObjectLiteralExpression(initializer)))
    return false;
  const holds = (shape: Shape): boolean =>
    hasPart(shape, (part) => mayBeString(part) || part.kind === 'array' || part.kind === 'tuple');
  return holds(shapeOfDeclaration(project, declaration));
}

function invalidTags({ project }: Inspection, declaration: Taggable): Violation[] {
  return tagsOf(project, declaration).flatMap(({ name, value, range }) => {
    const compiled = name === 'pattern' ? compilePattern(value) : undefined;
    const isReported = compiled && isInvalid(compiled) && holdsStrings(project, declaration);
    return isReported ? { kind: 'invalid', node: declaration, range, ...compiled } : [];
  });
}

function membersOf(node: TS.TypeNode): readonly TS.TypeNode[] {
  if (ts.isUnionTypeNode(node)) return node.types.flatMap(membersOf);
  if (ts.isArrayTypeNode(node)) return membersOf(node.elementType);
  const isReadonly = ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword;
  return isReadonly || ts.isParenthesizedTypeNode(node) ? membersOf(node.type) : [node];
}

function literalsIn({ checker }: Project, shape: Shape, node: TS.TypeNode): string[] {
  const type = shape.kind === 'keys' ? checker.getTypeFromTypeNode(node) : undefined;
  const types = type?.isUnion()
    ? type.types
    : partsOf(shape).flatMap((part) => (part.kind === 'primitive' ? part.type : []));
  return types.filter((member) => member.isStringLiteral()).map(({ value }) => value);
}

/** The literal members of a tagged type that break its own pattern. */
function badMembers(inspection: Inspection, declaration: Taggable): Violation[] {
  const { project } = inspection;
  const patterns = patternsOn(project, declaration);
  if (patterns.length === 0 || !declaration.type) return [];
  const expected = withPatterns(ANYTHING, patterns);
  return membersOf(declaration.type).flatMap((member) => {
    if (ts.isLiteralTypeNode(member) && ts.isStringLiteralLike(member.literal)) {
      return firstMismatch(inspection, member.literal, [member.literal.text], expected, 'type-member') ?? [];
    }
    const shape = shapeOfNode(project, member);
    if (hasPattern(shape) || isInexact(shape)) return [];
    const content = shape.kind === 'array' ? elementOf(project, shape) : shape;
    return firstMismatch(inspection, member, literalsIn(project, content, member), expected, 'constant') ?? [];
  });
}

/** Whether a type is written as the source of a pattern: that of `__pattern`, or an argument that ends up there. */
function isPatternSource(project: Project, node: TS.Node, visited = new Set<TS.Node>()): boolean {
  const { parent } = node;
  if (ts.isPropertySignature(parent)) return textOf(parent.name) === PATTERN_KEY;
  if (!ts.isTypeReferenceNode(parent) && !ts.isImportTypeNode(parent)) return false;
  const name = ts.isTypeReferenceNode(parent) ? parent.typeName : parent.qualifier;
  const mayBePattern = name && bearsPattern(searchesIn(project).values, lastName(name), name);
  const symbol = mayBePattern ? symbolAt(project.checker, name) : undefined;
  const alias = aliasDeclaration(symbol);
  const parameter = alias && typeParametersOf(symbol!)[parent.typeArguments?.indexOf(node as TS.TypeNode) ?? -1];
  if (!parameter || visited.has(parameter)) return false;
  visited.add(parameter);
  let isSource = false;
  walk(alias.type, (use) => {
    const isUse =
      ts.isTypeReferenceNode(use) && ts.isIdentifier(use.typeName) && use.typeName.text === parameter.name.text;
    isSource ||= isUse && isPatternSource(project, use, visited);
  });
  return isSource;
}

function invalidSource({ project }: Inspection, node: TS.TypeNode): Violation[] {
  const shape = isPatternSource(project, node) ? shapeOfNode(project, node) : ANYTHING;
  const compiled = shape.kind === 'primitive' && shape.type.isStringLiteral() && compilePattern(shape.type.value);
  return compiled && isInvalid(compiled) ? [{ kind: 'invalid', node, ...compiled }] : [];
}

const mayBeSource = byKind(
  (node) => ts.isLiteralTypeNode(node) || ts.isTypeQueryNode(node) || ts.isTypeReferenceNode(node),
);

export const mayDeclarePattern = byKind((node) => isTaggable(node) || mayBeSource(node));

export function checkDeclaration(inspection: Inspection, node: TS.Node): Violation[] {
  if (mayBeSource(node)) return invalidSource(inspection, node as TS.TypeNode);
  return isTaggable(node) ? [...invalidTags(inspection, node), ...badMembers(inspection, node)] : [];
}
