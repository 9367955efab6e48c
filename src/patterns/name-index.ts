import type * as TS from 'typescript';
import { ts } from '../analysis/lazy-modules.js';
import { memoize } from '../analysis/linted-file.js';
import { isTaggable } from './declared-patterns.js';
import { docTagsOf } from './doc-tags.js';
import { PATTERN_KEY } from './shapes/named-types.js';
import { byKind, lastName, textOf, typeParameterAt, valuesOf, walk } from './syntax.js';
import { hasTagText } from './text-scan.js';

/** Stands in the index for a `@pattern` or `@format` tag. */
export const TAG = '@';
const DEFAULT_EXPORT = 'export default';
/** Bears a pattern if any key of a record may. */
export const RECORD_KEY = '[key]';
/** Leads to the names of the objects and lists that are declared `as const` or frozen. */
export const FROZEN = 'as const';

/** A name in the index, with its file if no other can refer to it. */
export interface Entry {
  name: string;
  file?: TS.SourceFile;
}

/** A member's name is kept apart from that of a type or a variable. */
export const asMember = (name: string): string => `.${name}`;
export const asFrozen = (name: string): string => `${name} ${FROZEN}`;
export const applied = (generic: string, argument: string): string => `${generic}<${argument}>`;
const membersOf = (name: string): string => `${name}{}`;

function isMember(node: TS.Node): node is TS.NamedDeclaration {
  return (
    (ts.isTypeElement(node) || ts.isClassElement(node) || ts.isObjectLiteralElement(node)) && node.name !== undefined
  );
}

/** Whether a generic alias gives the members of its argument under other names or none, as `ValueOf` does. */
function opensArgument({ type, typeParameters }: TS.TypeAliasDeclaration): boolean {
  const renames =
    ts.isMappedTypeNode(type) && type.nameType !== undefined && ts.isTemplateLiteralTypeNode(type.nameType);
  return typeParameters !== undefined && (renames || ts.isIndexedAccessTypeNode(type));
}

export const openersIn = memoize(({ statements }: TS.SourceFile) =>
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

const asGenerics = (node: TS.Node): string[] =>
  ownersOf(node).map(({ name }) => applied(name.replace('{}', ''), RECORD_KEY));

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
  if (ts.isTypeParameterDeclaration(parent) && !ts.isMappedTypeNode(parent.parent)) return asGenerics(parent);
  const holder = ts.isTypeParameterDeclaration(parent) || ts.isParameter(parent) ? parent.parent : undefined;
  return holder && (ts.isMappedTypeNode(holder) || ts.isIndexSignatureDeclaration(holder)) ? [RECORD_KEY] : [];
}

function mentionLinks(name: TS.MemberName | TS.StringLiteralLike): Link[] {
  if (!ts.isTypeReferenceNode(name.parent) || !typeParameterAt(name, name.text)) return [[mentionsBy(name), name]];
  // A generic type that makes a key of its parameter, as in `type Table<K> = Record<K, Row>`.
  const keys = keyOwners(name);
  return keys.length > 0 ? [[asGenerics(name.parent), keys]] : [];
}

/** `Theme['color']` takes that member's pattern along. `T['color']` does so only with the name of a type like Theme. */
function isIndexOfNamedType(literal: TS.Node): boolean {
  const access = ts.isUnionTypeNode(literal.parent) ? literal.parent.parent : literal.parent;
  if (!ts.isIndexedAccessTypeNode(access)) return false;
  let root = access.objectType;
  while (ts.isIndexedAccessTypeNode(root)) root = root.objectType;
  return !typeParameterAt(access, root.getText());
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
function ownersOf(start: TS.Node): Entry[] {
  const owners: Entry[] = [];
  let isInMember = false;
  for (let node = start; node.parent && !ts.isBlock(node); node = node.parent) {
    const name = textOf((node as TS.NamedDeclaration).name);
    if (
      node.parent.parent === undefined &&
      (ts.isExportAssignment(node) || ts.getCombinedModifierFlags(node as TS.Declaration) & ts.ModifierFlags.Default)
    ) {
      owners.push({ name: isInMember ? membersOf(DEFAULT_EXPORT) : DEFAULT_EXPORT });
    }
    if (
      name === undefined ||
      name === PATTERN_KEY ||
      ts.isTypeParameterDeclaration(node) ||
      ts.isNamedTupleMember(node)
    )
      continue;
    if (ts.isParameter(node)) {
      if (node.modifiers) owners.push({ name: asMember(name) });
    } else if (isMember(node)) {
      if (!isInMember) owners.push({ name: asMember(name) });
      isInMember = true;
    } else if (!ts.isPropertyAccessExpression(node)) {
      const isLocal = ts.isVariableDeclaration(node) && ts.findAncestor(node, ts.isBlock);
      const file = isPrivateType(node) ? node.getSourceFile() : undefined;
      return isLocal ? owners : [...owners, { name: isInMember ? membersOf(name) : name, file }];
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

/** Names, or the mention or tagged declaration whose owners they are. Few mentions are ever reached, so theirs are worked out then. */
export type Owners = string[] | TS.Node;
type Link = [mentions: string[], owners: Owners];

/** A type that its module does not export is known by its name in that file alone. */
function isPrivateType(node: TS.Node): boolean {
  if (!ts.isTypeAliasDeclaration(node) && !ts.isInterfaceDeclaration(node)) return false;
  const file = node.getSourceFile();
  const isExported = (ts.getCombinedModifierFlags(node as TS.Declaration) & ts.ModifierFlags.Export) !== 0;
  const isInNamespace = ts.isModuleBlock(node.parent);
  return !isExported && !isInNamespace && !file.isDeclarationFile && ts.isExternalModule(file);
}

export function namesOf(owners: Owners): Entry[] {
  if (Array.isArray(owners)) return owners.map((name) => ({ name }));
  const isTag = !isName(owners);
  const keys = isTag ? (ts.isIndexSignatureDeclaration(owners.parent) ? [RECORD_KEY] : []) : keyOwners(owners);
  return [...ownersOf(isTag ? owners : owners.parent), ...keys.map((name) => ({ name }))];
}

/** The name that an import or an export takes, and those that it gives. */
function namesPassedBy(node: TS.Node): string[] {
  if (ts.isImportClause(node)) return node.name ? ['default', node.name.text] : [];
  if (ts.isImportSpecifier(node)) return node.propertyName ? [node.propertyName.text, node.name.text] : [];
  if (ts.isExportSpecifier(node)) return [(node.propertyName ?? node.name).text, node.name.text];
  const name = ts.isExportAssignment(node) ? textOf(node.expression) : undefined;
  return name === undefined ? [] : [name, name, 'default'];
}

function renameLinks(node: TS.Node): Link[] {
  const [from, ...to] = namesPassedBy(node).map((name) => (name === 'default' ? DEFAULT_EXPORT : name));
  if (from === undefined) return [];
  return [(name: string) => name, membersOf, asFrozen].map((form) => [[form(from)], to.map(form)]);
}

/** The entry for a declaration that other modules can reach through a dot, and that has a type only by inference. */
function inferredName(node: TS.Node): string | undefined {
  const name = (node as { type?: TS.Node }).type ? undefined : textOf((node as TS.NamedDeclaration).name);
  if (name === undefined) return undefined;
  if (ts.isClassElement(node)) return asMember(name);
  const isValue = ts.isVariableDeclaration(node) || ts.isFunctionDeclaration(node) || ts.isPropertyAssignment(node);
  if (!isValue || ts.findAncestor(node, ts.isBlock)) return undefined;
  return ts.isPropertyAssignment(node) ? asMember(name) : name;
}

/** A declaration whose type is inferred takes the pattern of the name or the call that it stands for. */
function inferredLinks(declaration: TS.Node): Link[] {
  const owner = inferredName(declaration);
  if (owner === undefined) return [];
  return valuesOf(declaration).flatMap((value): Link[] => {
    let source = value;
    while (ts.isCallExpression(source) || ts.isNewExpression(source) || ts.isAwaitExpression(source))
      source = source.expression;
    const name = ts.isPropertyAccessExpression(source) ? source.name : source;
    const isOwnValue = source === value || !ts.isFunctionLike(declaration);
    return isOwnValue && ts.isMemberName(name) ? [[mentionsBy(name), [owner]]] : [];
  });
}

const isName = byKind((node) => ts.isMemberName(node) || ts.isStringLiteralLike(node));
const mayHaveLinks = byKind(
  (node) =>
    isTaggable(node) ||
    ts.isClassElement(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isImportClause(node) ||
    ts.isImportSpecifier(node) ||
    ts.isExportSpecifier(node) ||
    ts.isExportAssignment(node),
);

function linksAt(node: TS.Node, hasTags: boolean): Link[] | undefined {
  if (isName(node)) {
    if (isMention(node)) return node.text === 'const' ? frozenLinks(node) : mentionLinks(node);
    return (node as TS.Identifier).escapedText === 'freeze' ? frozenLinks(node) : undefined;
  }
  if (!mayHaveLinks(node)) return undefined;
  const links = [...inferredLinks(node), ...renameLinks(node)];
  if (hasTags && isTaggable(node) && docTagsOf(node).some(({ name }) => name !== 'example')) {
    links.push([[TAG], node]);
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
export const mentionsIn = memoize((file: TS.SourceFile): Map<string, Owners[]> => {
  const index = new Map<string, Owners[]>();
  const hasTags = hasTagText(file);
  walk(file, (node) =>
    linksAt(node, hasTags)?.forEach(([mentions, owners]) => {
      for (const mention of mentions) if (!index.get(mention)?.push(owners)) index.set(mention, [owners]);
    }),
  );
  return index;
});
