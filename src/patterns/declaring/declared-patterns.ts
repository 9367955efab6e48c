import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import { builtInFormat } from '../matching/formats.js';
import { compilePattern, isInvalid, type Matcher } from '../matching/matcher.js';
import { perProject, type Project } from '../project.js';
import { docTagsOf, type DocTag } from './doc-tags.js';
import { fileMayHaveTags } from './text-scan.js';

export interface DeclaredPattern {
  matcher: Matcher;
  /** Absent for a `Pattern<…>` until it is met as the type of something with a name. */
  owner?: TS.NamedDeclaration | string;
}

export type Taggable = TS.NamedDeclaration & { type?: TS.TypeNode };

export function isTaggable(node: TS.Node): node is Taggable {
  return (
    ts.isTypeAliasDeclaration(node) ||
    ts.isJSDocTypedefTag(node) ||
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
export function matcherWrittenAt({ program }: Project, source: string, place: TS.Node): Matcher | undefined {
  const file = place.getSourceFile();
  const inDependency = program.isSourceFileFromExternalLibrary(file) || file.fileName.includes('/node_modules/');
  const compiled = compilePattern(source, inDependency);
  return isInvalid(compiled) ? undefined : compiled;
}

export function tagsOf({ settings }: Project, declaration: TS.Node): DocTag[] {
  return fileMayHaveTags(declaration.getSourceFile(), settings) ? docTagsOf(declaration) : [];
}

/** The patterns that tags and the option `types` put on a declaration. */
export const patternsOn = perProject((project, declaration: TS.NamedDeclaration): DeclaredPattern[] => {
  const { types, formats } = project.settings;
  const matchers = tagsOf(project, declaration).map(({ name, value }) => {
    if (name === 'pattern') return matcherWrittenAt(project, value, declaration);
    return name === 'format' ? (formats.get(value) ?? builtInFormat(value)) : undefined;
  });
  if (ts.isTypeAliasDeclaration(declaration)) matchers.push(types.get(declaration.name.text));
  return matchers.flatMap((matcher) => (matcher ? { matcher, owner: declaration } : []));
});

export function ownerName({ owner = 'Pattern' }: DeclaredPattern): string {
  return typeof owner === 'string' ? owner : (owner.name?.getText() ?? 'the index signature');
}

export function exampleOf({ owner }: DeclaredPattern): string | undefined {
  return typeof owner === 'object' ? docTagsOf(owner).find((tag) => tag.name === 'example')?.value : undefined;
}
