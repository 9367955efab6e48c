import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import { compilePattern, isInvalid, isOtherDialect, type Matcher } from '../matching/matcher.js';
import { perProject, type Project } from '../project.js';
import { docTagsOf } from './doc-tags.js';
import { exampleValues } from './examples.js';
import { isInDependency } from './origin.js';
import { tagsOn } from './read-tags.js';
import { isOpenApiTag } from './tag-reading.js';

export interface DeclaredPattern {
  matcher: Matcher;
  /** Absent for a `Pattern<…>` until it is met as the type of something with a name. */
  owner?: TS.NamedDeclaration | string;
  /** Where it is written, if not at its owner. */
  place?: { file: TS.SourceFile; position: number } | 'options';
  /** What passes in spite of the matcher. */
  excuses?: (value: string) => boolean;
  /** It comes from one of the `sources`, whose own validator checks the values that are not known. */
  isBorrowed?: boolean;
}

export type Taggable = TS.NamedDeclaration & { type?: TS.TypeNode };

export function isTaggable(node: TS.Node): node is Taggable {
  return (
    ts.isTypeAliasDeclaration(node) ||
    ts.isJSDocTypedefTag(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isPropertySignature(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isPropertyAssignment(node) ||
    ts.isShorthandPropertyAssignment(node) ||
    ts.isIndexSignatureDeclaration(node) ||
    ts.isAccessor(node) ||
    ts.isParameter(node) ||
    ts.isVariableDeclaration(node)
  );
}

/** Nothing for an invalid pattern, which is reported where it is written and nowhere else. */
export function matcherWrittenAt(project: Project, source: string, place: TS.Node): Matcher | undefined {
  const compiled = compilePattern(source);
  const isSkipped = isInvalid(compiled) || (isInDependency(project, place.getSourceFile()) && isOtherDialect(compiled));
  return isSkipped ? undefined : compiled;
}

const readPatternsOn = perProject((project, owner: TS.NamedDeclaration): DeclaredPattern[] => {
  const patterns = tagsOn(project, owner).flatMap(({ tag, matcher, excuses }): DeclaredPattern | [] => {
    const place = { file: owner.getSourceFile(), position: tag.range[0] };
    return matcher ? { matcher, owner, place, excuses, isBorrowed: isOpenApiTag(tag) } : [];
  });
  const matcher = ts.isTypeAliasDeclaration(owner) ? project.settings.types.get(owner.name.text) : undefined;
  return matcher ? [...patterns, { matcher, owner, place: 'options' }] : patterns;
});

/** The patterns that tags and the option `types` put on a declaration. */
export function patternsOn(project: Project, owner: TS.NamedDeclaration): DeclaredPattern[] {
  return project.settings.types.size > 0 || tagsOn(project, owner).length > 0 ? readPatternsOn(project, owner) : [];
}

export function ownerName({ matcher, owner = matcher.takesNumbers ? 'its type' : 'Pattern' }: DeclaredPattern): string {
  return typeof owner === 'string' ? owner : (owner.name?.getText() ?? 'the index signature');
}

/** The `@example` of a pattern's owner, if it shows a value and not how to call something. */
export function exampleOf({ owner }: DeclaredPattern): string | undefined {
  const example = typeof owner === 'object' ? docTagsOf(owner).find((tag) => tag.name === 'example') : undefined;
  const text = example?.value.startsWith('[') ? example.value.replaceAll('\n', ' ') : example?.value.split('\n')[0];
  return text && exampleValues(text).length > 0 ? text : undefined;
}
