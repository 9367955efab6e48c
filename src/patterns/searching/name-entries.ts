import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import { ts } from '../../compiler/typescript.js';
import { PATTERN_KEY } from '../declaring/marker.js';
import type { Subject } from '../options.js';
import { lastName, textOf } from '../syntax.js';

/** What stands in the index for a tag such as `@pattern`, and for one such as `@minimum`. */
export const TAGS: Record<Subject, string> = { string: '@string', number: '@number' };
export const DEFAULT_EXPORT = 'export default';
/** Bears a pattern if any key of a record may. */
export const RECORD_KEY = '[key]';

/** A name in the index, with its file if no other can refer to it. */
export interface Entry {
  name: string;
  file?: TS.SourceFile;
}

/** A member's name is kept apart from that of a type or a variable. */
export const asMember = (name: string): string => `.${name}`;

export const applied = (generic: string, argument: string): string => `${generic}<${argument}>`;
export const membersOf = (name: string): string => `${name}{}`;

function isMember(node: TS.Node): node is TS.NamedDeclaration {
  return (
    ts.isJSDocPropertyTag(node) ||
    ((ts.isTypeElement(node) || ts.isClassElement(node) || ts.isObjectLiteralElement(node)) && node.name !== undefined)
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

export const asGenerics = (node: TS.Node): string[] =>
  ownersOf(node).map(({ name }) => applied(name.replace('{}', ''), RECORD_KEY));

/** `RECORD_KEY` for a type that is the key of a record, and the like for one that a generic type may make a key. */
export function keyOwners(name: TS.Node): string[] {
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

/** The entries of the index that a name in a type or an expression stands for. */
export function mentionsBy(name: TS.MemberName | TS.StringLiteralLike): string[] {
  const { parent, text } = name;
  // A path such as `'address.zip'` names each of its members.
  if (ts.isStringLiteralLike(name)) return (text.includes('.') ? [text, ...text.split('.')] : [text]).map(asMember);
  const isDotted = ts.isPropertyAccessExpression(parent)
    ? parent.name === name
    : ts.isQualifiedName(parent) && parent.right === name && ts.findAncestor(parent, ts.isTypeQueryNode);
  return [text, ...(isDotted ? [asMember(text)] : []), ...openedMention(name)];
}

/** A type that its module does not export is known by its name in that file alone. */
function isPrivateType(node: TS.Node): boolean {
  if (!ts.isTypeAliasDeclaration(node) && !ts.isInterfaceDeclaration(node)) return false;
  const file = node.getSourceFile();
  const isExported = (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export) !== 0;
  const isInNamespace = ts.isModuleBlock(node.parent);
  return !isExported && !isInNamespace && !file.isDeclarationFile && ts.isExternalModule(file);
}

/** The names by which code elsewhere gets at whatever is written at a node. */
export function ownersOf(start: TS.Node): Entry[] {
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
      ts.isNamedTupleMember(node) ||
      ts.isJSDocParameterTag(node)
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
