import type { TSESTree } from '@typescript-eslint/utils';
import { exportedName, type Variable } from '../../source/scope.js';
import type { TypeModule } from './modules.js';

/** Analysis of one type goes no deeper than this. */
export const MOST_TYPE_DEPTH = 100;

/** A type as written, without what makes no difference: parentheses, labels, quotes, `Array<T>` against `T[]`. */
export interface Term {
  /** The construct and its modifiers. Terms with different heads never match. */
  head: string;
  parts: readonly Term[];
  module: TypeModule;
  node: TSESTree.Node;
  /** Of a reference: the name that its module exports if it is imported, and otherwise the name as written. */
  name?: string;
  /** Of a reference, unless it is global. */
  variable?: Variable;
  importedFrom?: string;
  /** Some members of the union or intersection `node`, not all. */
  isPartial?: boolean;
}

export type TypeReference = TSESTree.TSTypeReference | TSESTree.TSInterfaceHeritage | TSESTree.TSClassImplements;
type Child = TSESTree.Node | Term | null | undefined;

export function isTypeReference(node: TSESTree.Node): node is TypeReference {
  return node.type === 'TSTypeReference' || node.type === 'TSInterfaceHeritage' || node.type === 'TSClassImplements';
}

export function nameNodeOf(node: TypeReference): TSESTree.Node {
  return node.type === 'TSTypeReference' ? node.typeName : node.expression;
}

export function textOf({ module, node }: Pick<Term, 'module' | 'node'>): string {
  return module.text.slice(...node.range);
}

/** The source and exported name of an import binding. A namespace has the name `*`. */
export function importOf(variable?: Variable): { source: string; name: string } | undefined {
  const definition = variable?.defs[0];
  if (definition?.type !== 'ImportBinding' || definition.parent.type !== 'ImportDeclaration') return undefined;
  const { node } = definition;
  const whole = node.type === 'ImportNamespaceSpecifier' ? '*' : 'default';
  return { source: definition.parent.source.value, name: node.type === 'ImportSpecifier' ? exportedName(node) : whole };
}

function naming(module: TypeModule, node: TSESTree.Node): Pick<Term, 'name' | 'variable' | 'importedFrom'> {
  const leftOf = (name: TSESTree.Node): TSESTree.Node | undefined =>
    name.type === 'TSQualifiedName' ? name.left : name.type === 'MemberExpression' ? name.object : undefined;
  let root = node;
  while (leftOf(root)) root = leftOf(root)!;
  const variable = module.variableOf(root);
  const imported = importOf(variable);
  const written = node.type === 'Identifier' ? node.name : textOf({ module, node }).replaceAll(/\s/g, '');
  if (imported && root === node) return { name: imported.name, variable, importedFrom: imported.source };
  if (imported?.name === '*' && root === leftOf(node)) {
    return { name: written.slice(written.indexOf('.') + 1), variable, importedFrom: imported.source };
  }
  return { name: written, variable };
}

/** Parts are built on first use, so a look at the head costs the same however deep the type is. */
class LazyTerm implements Term {
  #parts: Term[] | undefined;

  constructor(
    readonly module: TypeModule,
    readonly node: TSESTree.Node,
    readonly head: string,
    private readonly children: readonly Child[],
    readonly name?: string,
    readonly variable?: Variable,
    readonly importedFrom?: string,
  ) {}

  get parts(): Term[] {
    return (this.#parts ??= this.children.map((child) => {
      if (!child) return new LazyTerm(this.module, this.node, 'absent', []);
      return 'head' in child ? child : termOf(this.module, child);
    }));
  }
}

function flatMembers(node: TSESTree.TSUnionType | TSESTree.TSIntersectionType): TSESTree.Node[] {
  const members: TSESTree.Node[] = [];
  const pending: TSESTree.TypeNode[] = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.type === node.type) for (const member of next.types.toReversed()) pending.push(member);
    else members.push(next);
  }
  return members;
}

function modifierOf(modifier: boolean | '+' | '-' | undefined, word: string): string {
  return modifier ? ` ${modifier === '-' ? '-' : ''}${word}` : '';
}

function buildReference(module: TypeModule, node: TypeReference): Term {
  const named = naming(module, nameNodeOf(node));
  const typeArguments = node.typeArguments?.params ?? [];
  if (!named.variable && typeArguments.length === 1) {
    if (named.name === 'Array') return new LazyTerm(module, node, 'array', typeArguments);
    if (named.name === 'ReadonlyArray') return new LazyTerm(module, node, 'readonly array', typeArguments);
  }
  return new LazyTerm(module, node, 'reference', typeArguments, named.name, named.variable, named.importedFrom);
}

function build(module: TypeModule, node: TSESTree.Node): Term {
  const term = (head: string, ...children: Child[]): Term => new LazyTerm(module, node, head, children);
  const list = (head: string, children: readonly Child[]): Term => new LazyTerm(module, node, head, children);
  const binder = (name: TSESTree.Identifier): Term => new LazyTerm(module, name, 'binder', []);
  const keyOf = ({ key, computed }: { key: TSESTree.Node; computed: boolean }): string =>
    computed ? `[${textOf({ module, node: key })}]` : textOf({ module, node: key }).replaceAll(/^['"]|['"]$/g, '');
  const signature = (head: string, { typeParameters, params, returnType }: TSESTree.TSFunctionType): Term =>
    list(head, [...(typeParameters?.params ?? []), ...params, returnType]);

  switch (node.type) {
    case 'TSTypeAnnotation':
      return termOf(module, node.typeAnnotation);
    case 'TSArrayType':
      return term('array', node.elementType);
    case 'TSTupleType':
      return list('tuple', node.elementTypes);
    case 'TSNamedTupleMember':
      return node.optional ? term('optional', node.elementType) : termOf(module, node.elementType);
    case 'TSOptionalType':
      return term('optional', node.typeAnnotation);
    case 'TSRestType':
    case 'RestElement':
      return term('rest', node.typeAnnotation);
    case 'TSTypeOperator': {
      if (node.operator !== 'readonly' || !node.typeAnnotation) return term(node.operator, node.typeAnnotation);
      const { head, parts } = termOf(module, node.typeAnnotation);
      return list(`readonly ${head}`, parts);
    }
    case 'TSUnionType':
      return list('union', flatMembers(node));
    case 'TSIntersectionType':
      return list('intersection', flatMembers(node));
    case 'TSConditionalType': {
      // `extends any` and `extends unknown` are one idiom.
      const isTop = node.extendsType.type === 'TSAnyKeyword';
      const extendsType = isTop ? new LazyTerm(module, node.extendsType, 'TSUnknownKeyword', []) : node.extendsType;
      return term('conditional', node.checkType, extendsType, node.trueType, node.falseType);
    }
    case 'TSIndexedAccessType':
      return term('indexed', node.objectType, node.indexType);
    case 'TSMappedType': {
      const head = `mapped${modifierOf(node.readonly, 'readonly')}${modifierOf(node.optional, '?')}`;
      return term(head, binder(node.key), node.constraint, node.nameType, node.typeAnnotation);
    }
    case 'TSInferType':
      return term('infer', node.typeParameter);
    case 'TSTypeParameter':
      return term('type parameter', binder(node.name), node.constraint, node.default);
    case 'TSFunctionType':
    case 'TSCallSignatureDeclaration':
    case 'TSConstructSignatureDeclaration':
      return signature(node.type, node as TSESTree.TSFunctionType);
    case 'TSConstructorType':
      return signature(node.abstract ? 'abstract new' : 'new', node as unknown as TSESTree.TSFunctionType);
    case 'Identifier':
      return term(`${node.name === 'this' ? 'this' : 'parameter'}${node.optional ? '?' : ''}`, node.typeAnnotation);
    case 'TSTypeLiteral':
      return list('object', node.members);
    case 'TSPropertySignature':
      return term(
        `property${modifierOf(node.readonly, 'readonly')}${modifierOf(node.optional, '?')} ${keyOf(node)}`,
        node.typeAnnotation,
      );
    case 'TSIndexSignature':
      return list(`index${modifierOf(node.readonly, 'readonly')}`, [...node.parameters, node.typeAnnotation]);
    case 'TSTemplateLiteralType':
      return list(`template ${JSON.stringify(node.quasis.map((quasi) => quasi.value.raw))}`, node.types);
    case 'TSLiteralType': {
      const { literal } = node;
      const isString = literal.type === 'Literal' && typeof literal.value === 'string';
      return term(`literal ${isString ? JSON.stringify(literal.value) : textOf({ module, node })}`);
    }
    default:
      return term(node.type.endsWith('Keyword') ? node.type : `text ${textOf({ module, node })}`);
  }
}

const terms = new WeakMap<TSESTree.Node, Term>();

export function termOf(module: TypeModule, node: TSESTree.Node): Term {
  let term = terms.get(node);
  if (!term) terms.set(node, (term = isTypeReference(node) ? buildReference(module, node) : build(module, node)));
  return term;
}

/** Some members of a union or intersection as one term. */
export function partOf(whole: Term, members: readonly Term[]): Term {
  const { head, module, node } = whole;
  return members.length === 1 ? members[0]! : { head, module, node, parts: members, isPartial: true };
}

export function membersOf(term: Term): readonly Term[] {
  return term.head === 'union' ? term.parts : [term];
}

/** The term and everything inside it. */
export function subtermsOf(term: Term): Term[] {
  const all = [term];
  for (const { parts } of all) for (const part of parts) all.push(part);
  return all;
}

/** Includes the key of a mapped type and what `infer` declares. */
export function isTypeParameter({ variable }: Term): boolean {
  const declaration = variable?.defs[0]?.node.type as string | undefined;
  return declaration === 'TSTypeParameter' || declaration === 'TSMappedType';
}

function spelling(term: Term, depth: number): string {
  if (depth > MOST_TYPE_DEPTH) return textOf(term);
  const parts = term.parts.map((part) => spelling(part, depth + 1));
  const name = term.head === 'binder' ? textOf(term) : `${term.importedFrom ?? ''} ${term.name ?? ''}`;
  return `${term.head} ${name}(${(term.head === 'union' ? parts.sort() : parts).join()})`;
}

/** Whether two terms in one scope are written alike. */
export function areAlike(a: Term, b: Term): boolean {
  return (
    a.head === b.head && a.name === b.name && a.parts.length === b.parts.length && spelling(a, 0) === spelling(b, 0)
  );
}
