import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import { patternsOn, type DeclaredPattern } from '../declaring/declared-patterns.js';
import type { Subject } from '../options.js';
import type { Project } from '../project.js';
import { isOfSubject } from '../symbols.js';
import { arrayOf, hasPart, lazy, mapParts, UNKNOWN, type Shape } from './shape.js';

export function mayHold(subject: Subject, part: Shape): boolean {
  if (part.kind === 'primitive') return isOfSubject(subject, part.type);
  return part.kind === 'anything' || part.kind === 'patterned' || part.kind === 'keys';
}

export const mayBeString = (part: Shape): boolean => mayHold('string', part);

/** Puts patterns on the strings or numbers of a shape, and on those of its lists. */
export function withPatterns(shape: Shape, patterns: readonly DeclaredPattern[]): Shape {
  if (patterns.length === 0) return shape;
  const subject = patterns[0]!.matcher.takesNumbers ? 'number' : 'string';
  return mapParts(shape, (part) => {
    if (part.kind === 'array') return arrayOf(() => withPatterns(part.element(), patterns));
    if (part.kind !== 'tuple') return mayHold(subject, part) ? { kind: 'patterned', patterns, base: part } : part;
    const elements = part.elements.map((item) => ({
      ...item,
      shape: lazy(() => withPatterns(item.shape(), patterns)),
    }));
    return { kind: 'tuple', elements };
  });
}

const lacksOwner = (part: Shape): boolean => part.kind === 'patterned' && part.patterns.some(({ owner }) => !owner);

function ownedBy(shape: Shape, owner: TS.NamedDeclaration): Shape {
  if (!hasPart(shape, lacksOwner)) return shape;
  return mapParts(shape, (part) => {
    if (part.kind !== 'patterned') return part;
    const patterns = part.patterns.map((pattern) => ({ owner, ...pattern }));
    return { ...part, patterns, base: ownedBy(part.base, owner) };
  });
}

/** The shape of a declaration: that of its type, with what the declaration's own comment adds. */
export function annotate(project: Project, shape: Shape, declaration: TS.NamedDeclaration): Shape {
  const isGenericAlias = ts.isTypeAliasDeclaration(declaration) && declaration.typeParameters !== undefined;
  return withPatterns(isGenericAlias ? shape : ownedBy(shape, declaration), patternsOn(project, declaration));
}

/** A place that starts out with a tagged string is a plain `string` to the compiler, and may hold any other later. */
export const widened = (shape: Shape): Shape => mapParts(shape, (part) => (mayBeString(part) ? UNKNOWN : part));
