import type * as TS from 'typescript';
import { ts } from '../analysis/lazy-modules.js';
import { memoize } from '../analysis/linted-file.js';
import { walk } from './compiled-file.js';
import { isTaggable } from './declared-patterns.js';
import { docTagsOf } from './doc-tags.js';
import type { Project } from './project.js';
import { PATTERN_KEY } from './shapes/named-types.js';
import { fileMayHaveTags, hasTagText } from './text-scan.js';

/** Stands in the index for a `@pattern` or `@format` tag. */
const TAG = '@';
const DEFAULT_EXPORT = 'export default';
/** Bears a pattern if any key of a record may. */
const RECORD_KEY = '[key]';
/** Leads to the names of the objects and lists that are declared `as const` or frozen. */
const FROZEN = 'as const';

/** A member's name is kept apart from that of a type or a variable. */
export const asMember = (name: string): string => `.${name}`;
export const asFrozen = (name: string): string => `${name} ${FROZEN}`;
const applied = (generic: string, argument: string): string => `${generic}<${argument}>`;
const membersOf = (name: string): string => `${name}{}`;

function isMember(node: TS.Node): node is TS.NamedDeclaration {
  return (
    (ts.isTypeElement(node) || ts.isClassElement(node) || ts.isObjectLiteralElement(node)) && node.name !== undefined
  );
}

export function textOf(name: TS.Node | undefined): string | undefined {
  const inner = name && ts.isComputedPropertyName(name) ? name.expression : name;
  return inner && (ts.isMemberName(inner) || ts.isLiteralExpression(inner)) ? inner.text : undefined;
}

const lastName = (name: TS.EntityName): string => (ts.isIdentifier(name) ? name : name.right).text;

/** Whether a generic alias gives the members of its argument under other names or none, as `ValueOf` does. */
function opensArgument({ type, typeParameters }: TS.TypeAliasDeclaration): boolean {
  const renames =
    ts.isMappedTypeNode(type) && type.nameType !== undefined && ts.isTemplateLiteralTypeNode(type.nameType);
  return typeParameters !== undefined && (renames || ts.isIndexedAccessTypeNode(type));
}

const openersIn = memoize(({ statements }: TS.SourceFile) =>
  statements
    .filter(ts.isTypeAliasDeclaration)
    .filter(opensArgument)
    .map(({ name }) => name.text),
);

/** The entry for a type whose members may lose their names, as in `Theme[keyof Theme]` or `ValueOf<Theme>`. */
function openedMention({ parent: type, text }: TS.MemberName): string[] {
  const reference = ts.isQualifiedName(type) ? type.parent : type;
  if (!ts.isTypeReferenceNode(reference) && !ts.isTypeQueryNode(reference)) return [];
  const { parent } = reference;
  if (ts.isIndexedAccessTypeNode(parent)) return ts.isLiteralTypeNode(parent.indexType) ? [] : [membersOf(text)];
  return ts.isTypeReferenceNode(parent) ? [applied(lastName(parent.typeName), membersOf(text))] : [];
}

/** `RECORD_KEY` for a type that is the key of a record, and the like for one that a generic type may make a key. */
function keyOwners(name: TS.Node): string[] {
  let type = name;
  const continues = (outer: TS.Node): boolean =>
    ts.isUnionTypeNode(outer) ||
    ts.isIntersectionTypeNode(outer) ||
    ts.isParenthesizedTypeNode(outer) ||
    ts.isQualifiedName(outer) ||
    (!ts.isTypeNode(type) && ts.isTypeNode(outer)) ||
    (ts.isIndexedAccessTypeNode(outer) && outer.indexType === type);
  while (continues(type.parent)) type = type.parent;
  const { parent } = type;
  if (ts.isTypeReferenceNode(parent)) {
    const generic = lastName(parent.typeName);
    if (generic !== 'Record') return [applied(generic, RECORD_KEY)];
    return parent.typeArguments?.[0] === type ? [RECORD_KEY] : [];
  }
  if (ts.isExpressionWithTypeArguments(parent)) return [RECORD_KEY];
  const holder = ts.isTypeParameterDeclaration(parent) || ts.isParameter(parent) ? parent.parent : undefined;
  return holder && (ts.isMappedTypeNode(holder) || ts.isIndexSignatureDeclaration(holder)) ? [RECORD_KEY] : [];
}

function mentionLinks(name: TS.MemberName | TS.StringLiteralLike): Link[] {
  const [owners, keys] = [ownersOf(name.parent), keyOwners(name)];
  const links: Link[] = [[mentionsBy(name), [...owners, ...keys]]];
  // A generic type that makes a key of its parameter, as in `type Table<K> = Record<K, Row>`.
  if (keys.length > 0 && isTypeParameter(name, name.text)) {
    const generics = owners.map((owner) => applied(owner.replace('{}', ''), RECORD_KEY));
    links.push([generics, keys]);
  }
  return links;
}

function isTypeParameter(place: TS.Node, name: string): boolean {
  const declares = (outer: TS.Node): boolean =>
    (outer as TS.SignatureDeclaration).typeParameters?.some((parameter) => parameter.name.text === name) ?? false;
  return ts.findAncestor(place, declares) !== undefined;
}

/** `Theme['color']` takes that member's pattern along. `T['color']` does so only with the name of a type like Theme. */
function isIndexOfNamedType(literal: TS.Node): boolean {
  const access = ts.isUnionTypeNode(literal.parent) ? literal.parent.parent : literal.parent;
  if (!ts.isIndexedAccessTypeNode(access)) return false;
  let root = access.objectType;
  while (ts.isIndexedAccessTypeNode(root)) root = root.objectType;
  return !isTypeParameter(access, root.getText());
}

/** The entries of the index that a name in a type or an expression stands for. */
export function mentionsBy(name: TS.MemberName | TS.StringLiteralLike): string[] {
  const { parent, text } = name;
  if (ts.isStringLiteralLike(name)) return [asMember(text)];
  const isDotted = ts.isPropertyAccessExpression(parent)
    ? parent.name === name
    : ts.isQualifiedName(parent) && parent.right === name && ts.findAncestor(parent, ts.isTypeQueryNode);
  return [text, ...(isDotted ? [asMember(text)] : []), ...openedMention(name)];
}

/** The names by which code elsewhere gets at whatever is written at a node. */
function ownersOf(start: TS.Node): string[] {
  const owners: string[] = [];
  let isInMember = false;
  for (let node = start; node.parent && !ts.isBlock(node); node = node.parent) {
    const name = textOf((node as TS.NamedDeclaration).name);
    if (
      node.parent.parent === undefined &&
      (ts.isExportAssignment(node) || ts.getCombinedModifierFlags(node as TS.Declaration) & ts.ModifierFlags.Default)
    ) {
      if (!isInMember) owners.push(DEFAULT_EXPORT);
    }
    if (
      name === undefined ||
      name === PATTERN_KEY ||
      ts.isTypeParameterDeclaration(node) ||
      ts.isNamedTupleMember(node)
    )
      continue;
    if (ts.isParameter(node)) {
      if (node.modifiers) owners.push(asMember(name));
    } else if (isMember(node)) {
      if (!isInMember) owners.push(asMember(name));
      isInMember = true;
    } else if (!ts.isPropertyAccessExpression(node)) {
      const isLocal = ts.isVariableDeclaration(node) && ts.findAncestor(node, ts.isBlock);
      return isLocal ? owners : [...owners, isInMember ? membersOf(name) : name];
    }
  }
  return owners;
}

function isMention(node: TS.Node): node is TS.MemberName | TS.StringLiteralLike {
  const { parent } = node;
  if (ts.isStringLiteralLike(node)) return ts.isLiteralTypeNode(parent) && isIndexOfNamedType(parent);
  if (!ts.isMemberName(node)) return false;
  if (ts.isNamedTupleMember(parent) || ts.isTypePredicateNode(parent)) return false;
  if (ts.isTypeNode(parent) || ts.isQualifiedName(parent) || ts.isExportAssignment(parent)) return true;
  if (!ts.isPropertyAccessExpression(parent)) return node.text === PATTERN_KEY;
  return parent.name === node && ts.isExpressionWithTypeArguments(parent.parent);
}

type Link = [mentions: string[], owners: string[]];

function renameLinks(node: TS.Node): Link[] {
  if (ts.isImportClause(node)) return node.name ? [[[DEFAULT_EXPORT], [node.name.text]]] : [];
  if ((!ts.isImportSpecifier(node) && !ts.isExportSpecifier(node)) || !node.propertyName) return [];
  const [from, to] = [node.propertyName.text, node.name.text].map((name) =>
    name === 'default' ? DEFAULT_EXPORT : name,
  );
  return [(name: string) => name, membersOf, asFrozen].map((form) => [[form(from!)], [form(to!)]]);
}

/** A member of a class whose type is inferred takes the pattern of the name or the call that it stands for. */
function inferredMemberLinks(member: TS.ClassElement & { type?: TS.TypeNode }): Link[] {
  const owner = textOf(member.name);
  if (owner === undefined || member.type) return [];
  return valuesOf(member).flatMap((value): Link[] => {
    let source = value;
    while (ts.isCallExpression(source) || ts.isNewExpression(source) || ts.isAwaitExpression(source))
      source = source.expression;
    const name = ts.isPropertyAccessExpression(source) ? source.name : source;
    const isOwnValue = source === value || ts.isPropertyDeclaration(member);
    return isOwnValue && ts.isMemberName(name) ? [[mentionsBy(name), [asMember(owner)]]] : [];
  });
}

function linksAt(node: TS.Node, hasTags: boolean): Link[] {
  if (isMention(node)) return node.text === 'const' ? frozenLinks(node) : mentionLinks(node);
  if (ts.isIdentifier(node)) return node.text === 'freeze' ? frozenLinks(node) : [];
  const links = ts.isClassElement(node) ? inferredMemberLinks(node) : renameLinks(node);
  if (hasTags && isTaggable(node) && docTagsOf(node).some(({ name }) => name !== 'example')) {
    links.push([[TAG], [...ownersOf(node), ...(ts.isIndexSignatureDeclaration(node.parent) ? [RECORD_KEY] : [])]]);
  }
  return links;
}

function frozenLinks(node: TS.Node): Link[] {
  const owner = ts.findAncestor(
    node,
    (outer) => ts.isVariableDeclaration(outer) || ts.isPropertyDeclaration(outer) || ts.isStatement(outer),
  );
  const name = owner && (ts.isExportAssignment(owner) ? DEFAULT_EXPORT : textOf((owner as TS.NamedDeclaration).name));
  return name === undefined ? [] : [[[FROZEN], [asFrozen(name)]]];
}

/** For each name, the names whose declarations mention it. Syntax alone decides, so it lasts as long as the file. */
const mentionsIn = memoize((file: TS.SourceFile): Map<string, Set<string>> => {
  const index = new Map<string, Set<string>>();
  const hasTags = hasTagText(file);
  walk(file, (node) => {
    if (node === file || (ts.isToken(node) && !ts.isMemberName(node) && !ts.isStringLiteralLike(node))) return;
    for (const [mentions, owners] of linksAt(node, hasTags)) {
      for (const mention of mentions) {
        if (!index.has(mention)) index.set(mention, new Set());
        for (const owner of owners) index.get(mention)!.add(owner);
      }
    }
  });
  return index;
});

/** The expressions from which the compiler infers the type of a declaration, or of what a function returns. */
export function valuesOf(declaration: TS.Node): TS.Node[] {
  const { initializer, body } = declaration as { initializer?: TS.Node; body?: TS.Node };
  if (!body || !ts.isBlock(body)) return [initializer ?? body ?? []].flat();
  const values: TS.Node[] = [];
  walk(body, (node) => {
    if (ts.isReturnStatement(node) && node.expression) values.push(node.expression);
    return !ts.isExpression(node) && !ts.isFunctionLike(node);
  });
  return values;
}

function mergedIndex({ program, settings }: Project, files: readonly TS.SourceFile[]): Map<string, Set<string>[]> {
  const isDependency = (file: TS.SourceFile): boolean => program.isSourceFileFromExternalLibrary(file);
  // Dependencies cannot mention the project's types, so they count only if there are patterns among them.
  const needsAll =
    settings.types.size > 0 || files.some((file) => isDependency(file) && fileMayHaveTags(file, settings));
  const merged = new Map<string, Set<string>[]>();
  for (const file of needsAll ? files : files.filter((own) => !isDependency(own))) {
    for (const [name, owners] of mentionsIn(file)) if (!merged.get(name)?.push(owners)) merged.set(name, [owners]);
  }
  return merged;
}

/**
 * A project, and the names of its types, members, functions and variables that lead to a pattern with no member's
 * name in between. Spelling alone decides, so there are too many, but a string near none of them needs no look.
 */
export interface Search extends Project {
  names: ReadonlySet<string>;
}

/** One search for all patterns, and a narrower one for those that some record has as its key. */
export const searchesIn = memoize((project: Project): { values: Search; keys: Search } => {
  const { program, settings } = project;
  const files = program.getSourceFiles().filter((file) => !program.isSourceFileDefaultLibrary(file));
  const index = mergedIndex(project, files);
  const openers = new Set(files.flatMap(openersIn));
  const ownersOfName = (name: string): string[] => index.get(name)?.flatMap((owners) => [...owners]) ?? [];
  const reachedFrom = (seeds: string[]): Set<string> => {
    const names = new Set(seeds);
    for (const name of names) {
      for (const owner of ownersOfName(name)) names.add(owner);
      if (name.endsWith('{}')) for (const opener of openers) names.add(applied(opener, name));
    }
    return names;
  };
  const names = reachedFrom([TAG, FROZEN, PATTERN_KEY, ...settings.types.keys()]);
  const isKey = (name: string): boolean =>
    reachedFrom(ownersOfName(name).filter((owner) => owner.includes(RECORD_KEY))).has(RECORD_KEY);
  return { values: { ...project, names }, keys: { ...project, names: reachedFrom([...names].filter(isKey)) } };
});
