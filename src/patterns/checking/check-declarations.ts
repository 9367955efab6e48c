import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import { typeParametersOf } from '../declarations.js';
import { isTaggable, type Taggable } from '../declaring/declared-patterns.js';
import { emptyRange } from '../declaring/limit-tags.js';
import { PATTERN_KEY } from '../declaring/marker.js';
import { isForeign } from '../declaring/origin.js';
import { tagsOn } from '../declaring/read-tags.js';
import { compilePattern, isInvalid, type Matcher } from '../matching/matcher.js';
import { bearsPattern, searchesIn } from '../searching/bearing-names.js';
import { ANYTHING, hasPart, mayHold, sourceShape, type Shape, type ShapeReader } from '../shapes/index.js';
import { schemaAt } from '../sources/read-schema.js';
import { aliasDeclaration, symbolAt } from '../symbols.js';
import { byKind, lastName, textOf, walk } from '../syntax.js';
import { badDefaults } from './check-defaults.js';
import { badMembers, literalsBesidePattern } from './check-literal-types.js';
import type { Inspection, Violation } from './violation.js';

/** `@pattern Factory (abstract` above a function is prose. */
function holdsSubject(project: ShapeReader, declaration: Taggable): boolean {
  if (ts.isEnumDeclaration(declaration) || schemaAt(project, declaration, 'input')) return true;
  const { initializer } = declaration as { initializer?: TS.Expression };
  if (!declaration.type && initializer && (ts.isFunctionLike(initializer) || ts.isObjectLiteralExpression(initializer)))
    return false;
  const holds = (shape: Shape): boolean =>
    hasPart(shape, (part) => mayHold(project.settings.subject, part) || part.kind === 'array' || part.kind === 'tuple');
  return holds(project.shapeOfDeclaration(declaration));
}

function faultyTags({ project }: Inspection, declaration: Taggable): Violation[] {
  return tagsOn(project, declaration).flatMap(({ tag, fault }) => {
    const isReported = fault && !isForeign(project, declaration.getSourceFile()) && holdsSubject(project, declaration);
    return isReported ? { ...fault, node: declaration, range: tag.range } : [];
  });
}

/** A limit that leaves no number together with those of the declaration's type. */
function limitsAtOdds({ project }: Inspection, declaration: Taggable): Violation[] {
  const last = tagsOn(project, declaration).findLast(({ matcher }) => matcher?.limit);
  if (!last || isForeign(project, declaration.getSourceFile())) return [];
  const matchersOf = (shape: Shape): Matcher[] =>
    shape.kind === 'patterned' ? [...matchersOf(shape.base), ...shape.patterns.map(({ matcher }) => matcher)] : [];
  const fault = emptyRange(matchersOf(project.shapeOfDeclaration(declaration)));
  return fault ? [{ ...fault, node: declaration, range: last.tag.range }] : [];
}

/** Whether a type is written as the source of a pattern: that of `__pattern`, or an argument that ends up there. */
function isPatternSource(project: ShapeReader, node: TS.Node, visited = new Set<TS.Node>()): boolean {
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
  const shape =
    project.settings.subject === 'string' && isPatternSource(project, node) ? sourceShape(project, node) : ANYTHING;
  const compiled = shape.kind === 'primitive' && shape.type.isStringLiteral() && compilePattern(shape.type.value);
  return compiled && isInvalid(compiled) ? [{ kind: 'invalid', node, ...compiled }] : [];
}

const mayBeSource = byKind(
  (node) =>
    ts.isLiteralTypeNode(node) ||
    ts.isTemplateLiteralTypeNode(node) ||
    ts.isTypeQueryNode(node) ||
    ts.isTypeReferenceNode(node) ||
    ts.isIntersectionTypeNode(node),
);

export const mayDeclarePattern = byKind((node) => isTaggable(node) || mayBeSource(node));

export function checkDeclaration(inspection: Inspection, node: TS.Node): Violation[] {
  if (mayBeSource(node))
    return [...invalidSource(inspection, node as TS.TypeNode), ...literalsBesidePattern(inspection, node)];
  if (!isTaggable(node)) return [];
  const hasTags = tagsOn(inspection.project, node).length > 0;
  const own = hasTags ? [...faultyTags(inspection, node), ...limitsAtOdds(inspection, node)] : [];
  return hasTags || node.type || ts.isEnumDeclaration(node)
    ? [...own, ...badDefaults(inspection, node), ...badMembers(inspection, node)]
    : [];
}
