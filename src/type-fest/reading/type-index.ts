import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { contains, type Range } from '../../basics/ranges.js';
import type { LintedFile } from '../../source/linted-file.js';
import { isJavaScriptFile } from '../../source/module-format.js';
import { moduleOfFile } from './modules.js';
import { MOST_TYPE_DEPTH, termOf, type Term } from './terms.js';

/** The types written in a file. One set of listeners serves all rules, which is far cheaper than a set for each. */
export interface TypeIndex {
  /** By `indexKey`. */
  terms: Map<string, Term[]>;
  aliases: TSESTree.TSTypeAliasDeclaration[];
  importTypes: TSESTree.TSImportType[];
  /** The types that nest deeper than the limit. */
  tooDeep: Set<Range>;
}

const INDEXED = [
  'TSArrayType',
  'TSClassImplements',
  'TSConditionalType',
  'TSConstructorType',
  'TSFunctionType',
  'TSIndexedAccessType',
  'TSInterfaceHeritage',
  'TSIntersectionType',
  'TSMappedType',
  'TSTupleType',
  'TSTypeLiteral',
  'TSTypeOperator',
  'TSTypeReference',
  'TSUnionType',
];

export function indexKey({ head, name }: Pick<Term, 'head' | 'name'>): string {
  return name === undefined ? head : `reference ${name}`;
}

/** `T[]` in `readonly T[]` is no type of its own, and neither is a union in parentheses within a union. */
function isFragment({ type, parent }: TSESTree.Node): boolean {
  if (parent?.type === 'TSTypeOperator') return parent.operator === 'readonly';
  return parent?.type === type && (type === 'TSUnionType' || type === 'TSIntersectionType');
}

const indexes = new WeakMap<LintedFile, TypeIndex>();

/** Every rule that reads the index returns these among its listeners. Only the first to ask gets any. */
export function typeIndexListeners(file: LintedFile): TSESLint.RuleListener {
  if (indexes.has(file)) return {};
  const index: TypeIndex = { terms: new Map(), aliases: [], importTypes: [], tooDeep: new Set() };
  indexes.set(file, index);
  if (isJavaScriptFile(file)) return {};
  const module = moduleOfFile(file);
  const enclosing: Range[] = [];
  const addType = (node: TSESTree.Node): void => {
    while (enclosing.length > 0 && !contains(enclosing.at(-1)!, node.range)) enclosing.pop();
    if (enclosing.push(node.range) > MOST_TYPE_DEPTH) index.tooDeep.add(enclosing[0]!);
    if (isFragment(node)) return;
    const term = termOf(module, node);
    const key = indexKey(term);
    if (!index.terms.get(key)?.push(term)) index.terms.set(key, [term]);
  };
  return {
    ...Object.fromEntries(INDEXED.map((type) => [type, addType])),
    TSImportType: (node) => void index.importTypes.push(node),
    TSTypeAliasDeclaration: (node) => void index.aliases.push(node),
  };
}

/** Complete from `Program:exit` on. */
export function typeIndex(file: LintedFile): TypeIndex {
  return indexes.get(file)!;
}

export function referencesNamed(file: LintedFile, name: string): readonly Term[] {
  return typeIndex(file).terms.get(`reference ${name}`) ?? [];
}

export function isTooDeep(file: LintedFile, { range }: TSESTree.Node): boolean {
  for (const deep of typeIndex(file).tooDeep) if (contains(deep, range)) return true;
  return false;
}
