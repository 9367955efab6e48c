import type { TSESTree } from '@typescript-eslint/utils';
import { cached } from '../../basics/cached.js';
import { groupBy } from '../../basics/group-by.js';
import { memoize } from '../../basics/memoize.js';
import { firstIndexWhere } from '../../basics/ranges.js';
import type { LintedFile } from '../../source/linted-file.js';
import { descendants } from '../../source/syntax.js';
import { RESULT, type ValuePath } from '../dependence/value-path.js';
import { accessedName, keyName } from '../dependence/written-names.js';
import { guess, holder, target, unseen, type Lead, type Place, type Target } from './leads.js';
import { followReaders, isRedefinedInProject } from './other-files.js';

type Class = TSESTree.ClassDeclaration | TSESTree.ClassExpression;
type ClassMember =
  TSESTree.AccessorProperty | TSESTree.MethodDefinition | TSESTree.PropertyDefinition | TSESTree.TSParameterProperty;

/** The nodes under `root` that hold one of a text's matches, which spares a walk over all the others. */
function nodesAtMatches(file: LintedFile, root: TSESTree.Node, text: string): TSESTree.Node[] {
  const code = file.sourceCode.getText(root);
  const positions: number[] = [];
  for (let at = code.indexOf(text); at >= 0; at = code.indexOf(text, at + 1)) positions.push(root.range[0] + at);
  const holdsMatch = ({ range }: TSESTree.Node): boolean =>
    (positions[firstIndexWhere(positions, (at) => at >= range[0])] ?? Infinity) < range[1];
  return positions.length > 0 ? [...descendants(file, root, holdsMatch)] : [];
}

const readsIn = memoize((file: LintedFile) =>
  cached((name) =>
    nodesAtMatches(file, file.sourceCode.ast, name).filter(
      (node): node is TSESTree.MemberExpression => node.type === 'MemberExpression' && accessedName(node) === name,
    ),
  ),
);

/** Goes by the name alone, whichever object it is read from. The first read's name stands for all, so they share a summary. */
export function readsByName(file: LintedFile, name: string | undefined, path: ValuePath): Lead {
  return guess(() => {
    const [first] = name ? readsIn(file)(name) : [];
    return first ? [target(file, first.property, path)] : [];
  });
}

/** The other half of `readsByName`. Undefined for any other target. */
export function followReadsByName({ file, node, path }: Target): Lead[] | undefined {
  const { parent } = node;
  if (parent?.type !== 'MemberExpression' || parent.property !== node) return undefined;
  return readsIn(file)(accessedName(parent)!).map((read) => holder(file, read, path));
}

/** The class or object literal that a `this` stands for. */
export function ownerOf(self: TSESTree.Node): TSESTree.Node | undefined {
  for (let node = self.parent; node; node = node.parent) {
    if (node.type === 'ClassBody') return node.parent;
    if (node.type === 'FunctionDeclaration') return undefined;
    if (node.type !== 'FunctionExpression' || /^(?:Method|Property)Definition$/.test(node.parent.type)) continue;
    return node.parent.type === 'Property' ? node.parent.parent : undefined;
  }
  return undefined;
}

export const isMethod = (entry: TSESTree.ObjectLiteralElement): boolean =>
  entry.type === 'Property' && entry.value.type === 'FunctionExpression';

/** The `this` expressions of a class or an object literal, by the member that they read. */
const thisesOfOwner = memoize((file: LintedFile) =>
  memoize((owner: Class | TSESTree.ObjectExpression) => {
    const parts: TSESTree.Node[] = 'properties' in owner ? owner.properties.filter(isMethod) : owner.body.body;
    const thises = parts
      .flatMap((part) => nodesAtMatches(file, part, 'this'))
      .filter((node) => node.type === 'ThisExpression' && ownerOf(node) === owner);
    return groupBy(thises, ({ parent }) => (parent!.type === 'MemberExpression' ? accessedName(parent!) : undefined));
  }),
);

/** The uses through `this` of what an object holds. */
export const followThises = (file: LintedFile, owner: Class | TSESTree.ObjectExpression, path: ValuePath): Lead[] =>
  path.candidatesIn(thisesOfOwner(file)(owner)).map((self) => holder(file, self, path));

function nameNodeOf(member: ClassMember): TSESTree.Node {
  if (member.type !== 'TSParameterProperty') return member.key;
  return member.parameter.type === 'AssignmentPattern' ? member.parameter.left : member.parameter;
}

const nameOf = (member: ClassMember): string | undefined =>
  keyName({ key: nameNodeOf(member), computed: 'computed' in member && member.computed });

const membersByName = memoize(({ body: { body } }: Class) =>
  groupBy(
    body.flatMap((member): ClassMember[] => {
      if (member.type === 'AccessorProperty' || member.type === 'PropertyDefinition') return [member];
      if (member.type !== 'MethodDefinition') return [];
      return [member, ...member.value.params.filter((parameter) => parameter.type === 'TSParameterProperty')];
    }),
    nameOf,
  ),
);

export const isClass = (node: TSESTree.Node | undefined): node is Class =>
  node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression';

/** The function that a class defines under a name, if it defines just one. */
export function methodOf(owner: Class, name: string): TSESTree.Node | undefined {
  const values = (membersByName(owner).get(name) ?? []).flatMap((member) =>
    'value' in member && member.value?.type !== 'TSEmptyBodyFunctionExpression' ? [member] : [],
  );
  const isAccessor = values.some((member) => 'kind' in member && /^[gs]et$/.test(member.kind));
  return values.length === 1 && !isAccessor ? (values[0]!.value ?? undefined) : undefined;
}

/** Whether a subclass may put another function in the place of this one. Goes by the name alone. */
export function mayBeOverridden({ file, node: { parent: method } }: Place): boolean {
  if (method?.type !== 'MethodDefinition' || method.kind !== 'method' || method.accessibility === 'private')
    return false;
  const name = keyName(method);
  if (name === undefined || name.startsWith('#')) return false;
  if (file.types) return isRedefinedInProject({ file, node: method }, name);
  return nodesAtMatches(file, file.sourceCode.ast, name).some(
    (node) => isClass(node) && node.superClass && node.body !== method.parent && membersByName(node).has(name),
  );
}

/** Parsers of plain JavaScript leave these lists out. */
const hasAny = (list: unknown[] | undefined): boolean => Boolean(list?.length);

/** The uses of a field through its own object, such as `this.name` and `JSON.stringify(this)`. */
function followOwner(file: LintedFile, owner: Class, isStatic: boolean, path: ValuePath): Lead[] {
  return [holder(file, owner, isStatic ? path : path.inside(RESULT)), ...followThises(file, owner, path)];
}

/** `this.name` alone, for a member that no copy of the object takes along. */
function followThis(file: LintedFile, owner: Class, name: string, path: ValuePath): Lead[] {
  return (thisesOfOwner(file)(owner).get(name) ?? []).map((self) => holder(file, self.parent!, path));
}

/** `declared` is a member, or else an access to one that the class does not declare. */
export function followProperty(
  file: LintedFile,
  declared: ClassMember | TSESTree.MemberExpression,
  path: ValuePath,
): Lead[] {
  const owner = ownerOf(declared);
  if (!isClass(owner)) return [];
  const member = declared.type === 'MemberExpression' ? undefined : declared;
  const [nameNode, name] =
    declared.type === 'MemberExpression'
      ? [declared.property, accessedName(declared)]
      : [nameNodeOf(declared), nameOf(declared)];
  if (name === undefined) return [unseen(file, nameNode)];
  const isPrivate = member?.accessibility === 'private' || name.startsWith('#');
  const throughOwner = (): Lead[] => followOwner(file, owner, member?.static === true, path.inside(name));
  const hasOtherReaders =
    hasAny(member?.decorators) ||
    name === 'toJSON' ||
    (!isPrivate && (owner.superClass !== null || hasAny(owner.implements) || hasAny(owner.decorators)));
  return [
    ...(hasOtherReaders ? [unseen(file, nameNode, name)] : []),
    ...(isPrivate ? [] : followReaders({ file, node: nameNode }, name, path)),
    ...(member?.type === 'MethodDefinition' || name.startsWith('#')
      ? [...followThis(file, owner, name, path), ...(isPrivate ? [] : [guess(throughOwner)])]
      : throughOwner()),
    readsByName(file, name, path),
  ];
}

/** Where a value goes that is assigned to `this.name`. */
export function followOwnProperty(file: LintedFile, access: TSESTree.MemberExpression, path: ValuePath): Lead[] {
  const owner = ownerOf(access);
  const name = accessedName(access);
  if (!isClass(owner) || name === undefined) return [unseen(file, access)];
  const members = membersByName(owner).get(name);
  if (!members) return followProperty(file, access, path);
  return members.map((member) =>
    member.type === 'MethodDefinition' ? unseen(file, access, name) : target(file, member, path),
  );
}
