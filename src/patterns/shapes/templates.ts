import type * as TS from 'typescript';
import { literalType } from '../../compiler/literal-type.js';
import { ts } from '../../compiler/typescript.js';
import { isInDependency } from '../declaring/origin.js';
import { step } from '../limits.js';
import { ANY_PIECE, continued, eitherOf, embedded, escaped, memberSource } from '../matching/embedding.js';
import { validatorMatcher } from '../matching/matcher.js';
import { aliasDeclaration, literalsAmong, referencedSymbol } from '../symbols.js';
import { bind, originOf, writtenArguments } from './bindings.js';
import {
  hasPattern,
  isInexact,
  NO_BINDINGS,
  partsOf,
  UNKNOWN,
  type Bindings,
  type Shape,
  type ShapeReader,
} from './shape.js';

function partsOfTemplate(
  project: ShapeReader,
  node: TS.TemplateLiteralTypeNode,
  bindings: Bindings,
): (string | Shape)[] {
  const read = (type: TS.TypeNode): Shape => {
    const shape = project.shapeOfNode(type, bindings);
    const isOpen = bindings.size === 0 && (shape.kind === 'keys' || (isInexact(shape) && !hasPattern(shape)));
    return isOpen ? project.shapeOfType(project.checker.getTypeFromTypeNode(type)) : shape;
  };
  return [node.head.text, ...node.templateSpans.flatMap(({ type, literal }) => [read(type), literal.text])];
}

/** A template literal type, which is a pattern if one of its parts has one. */
export function templateShape(project: ShapeReader, node: TS.TemplateLiteralTypeNode, bindings: Bindings): Shape {
  const file = node.getSourceFile();
  const isGeneric = bindings.size > 0 && node.templateSpans.some((span) => !ts.isToken(span.type));
  const base = isGeneric ? UNKNOWN : project.shapeOfType(project.checker.getTypeFromTypeNode(node));
  // The generic ones of dependencies spell out paths, by a recursion that is slow to follow.
  if (project.settings.subject !== 'string' || (isGeneric && isInDependency(project, file))) return base;
  const parts = partsOfTemplate(project, node, bindings);
  if (!parts.some((part) => typeof part !== 'string' && hasPattern(part))) return base;
  const pattern = { matcher: validatorMatcher(node.getText(), () => true), place: { file, position: node.getStart() } };
  return { kind: 'patterned', patterns: [{ ...pattern, parts }], base };
}

/** A source that takes each string of a shape, and maybe more. Undefined for a type that says nothing of them. */
function sourceFor(part: string | Shape): string | undefined {
  if (typeof part === 'string') return escaped(part);
  if (part.kind === 'primitive')
    return part.type.isStringLiteral() || part.type.isNumberLiteral()
      ? memberSource(String(part.type.value))
      : undefined;
  if (part.kind === 'patterned') {
    const { parts, matcher } = part.patterns.find((pattern) => pattern.parts ?? pattern.matcher.outline) ?? {};
    if (parts) return eitherOf([parts.map((inner) => sourceFor(inner) ?? ANY_PIECE).join('')]);
    return matcher?.outline ? embedded(matcher.outline) : eitherOf([ANY_PIECE]);
  }
  const sources = 'members' in part ? step(() => part.members.map(sourceFor)) : [];
  if (part.kind === 'intersection' || part.kind === 'views') return sources.find((source) => source !== undefined);
  return sources.length === 0 || sources.includes(undefined) ? undefined : eitherOf(sources as string[]);
}

/** The shape of a `Pattern`'s source. In a template, one literal is source, and a union or a pattern is a group. */
export function sourceShape(project: ShapeReader, type: TS.TypeNode, outer = NO_BINDINGS): Shape {
  const { node = type, bindings = NO_BINDINGS } = originOf(project, { node: type, bindings: outer });
  const symbol = ts.isTypeReferenceNode(node) ? referencedSymbol(project, node.typeName) : undefined;
  const alias = aliasDeclaration(symbol);
  if (alias && ts.isTemplateLiteralTypeNode(alias.type)) {
    const given = writtenArguments(project, (node as TS.TypeReferenceNode).typeArguments, bindings);
    return sourceShape(project, alias.type, bind(project, alias.typeParameters ?? [], given));
  }
  if (!ts.isTemplateLiteralTypeNode(node)) return project.shapeOfNode(type, outer);
  const source = partsOfTemplate(project, node, bindings).reduce<string | undefined>((start, part) => {
    if (start === undefined || typeof part === 'string') return start?.concat(part as string);
    const texts = literalsAmong(partsOf(part).flatMap((inner) => (inner.kind === 'primitive' ? inner.type : [])));
    return part.kind === 'primitive' && texts[0] !== undefined
      ? start + texts[0]
      : continued(start, texts, sourceFor(part));
  }, '');
  return source === undefined
    ? project.shapeOfNode(type, outer)
    : project.shapeOfType(literalType(project.checker, source));
}
