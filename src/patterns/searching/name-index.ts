import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import { ts } from '../../compiler/typescript.js';
import { isTaggable } from '../declaring/declared-patterns.js';
import { docTagsOf, isLimitTag, type DocTag } from '../declaring/doc-tags.js';
import { PATTERN_KEY } from '../declaring/marker.js';
import { isFormat } from '../declaring/tag-reading.js';
import { hasTagText } from '../declaring/text-scan.js';
import { integerFormat } from '../matching/ranges.js';
import { byKind, textOf, typeParameterAt, valuesOf, walk } from '../syntax.js';
import {
  asGenerics,
  asMember,
  DEFAULT_EXPORT,
  keyOwners,
  membersOf,
  mentionsBy,
  ownersOf,
  RECORD_KEY,
  TAGS,
  type Entry,
} from './name-entries.js';

/** Names, or the mention or tagged declaration whose owners they are. Few are ever reached, so that is left till then. */
export type Owners = string[] | TS.Node;
type Link = [mentions: string[], owners: Owners];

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

function isMention(node: TS.Node): node is TS.MemberName | TS.StringLiteralLike {
  const { parent } = node;
  if (ts.isStringLiteralLike(node)) return ts.isLiteralTypeNode(parent) && isIndexOfNamedType(parent);
  if (!ts.isMemberName(node)) return false;
  if (ts.isNamedTupleMember(parent) || ts.isTypePredicateNode(parent)) return false;
  if (ts.isTypeNode(parent) || ts.isQualifiedName(parent)) return true;
  if (!ts.isPropertyAccessExpression(parent)) return node.text === PATTERN_KEY;
  return parent.name === node && ts.isExpressionWithTypeArguments(parent.parent);
}

export function namesOf(owners: Owners): Entry[] {
  if (Array.isArray(owners)) return owners.map((name) => ({ name }));
  const keys = isName(owners) ? keyOwners(owners) : ts.isIndexSignatureDeclaration(owners.parent) ? [RECORD_KEY] : [];
  return [...ownersOf(isName(owners) ? owners.parent : owners), ...keys.map((name) => ({ name }))];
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
  return [(name: string) => name, membersOf].map((form) => [[form(from)], to.map(form)]);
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

function entryFor(tag: DocTag): string | [] {
  if (tag.name === 'example' || tag.name === 'default') return [];
  return isLimitTag(tag) || (isFormat(tag) && integerFormat(tag.value)) ? TAGS.number : TAGS.string;
}

function linksAt(node: TS.Node, hasTags: boolean): Link[] | undefined {
  if (isName(node)) return isMention(node) ? mentionLinks(node) : undefined;
  if (!mayHaveLinks(node)) return undefined;
  const links = [...inferredLinks(node), ...renameLinks(node)];
  const tags = hasTags && isTaggable(node) ? docTagsOf(node).flatMap(entryFor) : [];
  return tags.length > 0 ? [...links, [[...new Set(tags)], node]] : links;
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
