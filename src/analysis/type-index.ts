import type { TSESTree } from '@typescript-eslint/utils';
import { memoize, type LintedFile } from './linted-file.js';
import { isJavaScriptFile } from './module-format.js';
import { contains, type Range } from './ranges.js';
import { moduleOfFile } from './type-modules.js';
import { isTypeReference, MOST_TYPE_DEPTH, termOf, type Term } from './type-terms.js';

/** The types written in a file. One walk serves all rules, which is far cheaper than a listener for each. */
export interface TypeIndex {
  /** By `indexKey`. */
  terms: Map<string, Term[]>;
  aliases: TSESTree.TSTypeAliasDeclaration[];
  importTypes: TSESTree.TSImportType[];
  /** The types that nest deeper than the limit. */
  tooDeep: Set<Range>;
}

const INDEXED = new Set<string>([
  'TSArrayType',
  'TSConditionalType',
  'TSConstructorType',
  'TSFunctionType',
  'TSIndexedAccessType',
  'TSIntersectionType',
  'TSMappedType',
  'TSTupleType',
  'TSTypeLiteral',
  'TSTypeOperator',
  'TSUnionType',
]);

export function indexKey({ head, name }: Pick<Term, 'head' | 'name'>): string {
  return name === undefined ? head : `reference ${name}`;
}

/** `T[]` in `readonly T[]` is no type of its own, and neither is a union in parentheses within a union. */
function isFragment({ type, parent }: TSESTree.Node): boolean {
  if (parent?.type === 'TSTypeOperator') return parent.operator === 'readonly';
  return parent?.type === type && (type === 'TSUnionType' || type === 'TSIntersectionType');
}

export const typeIndex = memoize((file: LintedFile): TypeIndex => {
  const index: TypeIndex = { terms: new Map(), aliases: [], importTypes: [], tooDeep: new Set() };
  if (isJavaScriptFile(file)) return index;
  const { ast, visitorKeys } = file.sourceCode;
  const module = moduleOfFile(file);
  const enclosing: Range[] = [];
  const pending: TSESTree.Node[] = [ast];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'TSTypeAliasDeclaration') index.aliases.push(node);
    else if (node.type === 'TSImportType') index.importTypes.push(node);
    else if (isTypeReference(node) || INDEXED.has(node.type)) {
      while (enclosing.length > 0 && !contains(enclosing.at(-1)!, node.range)) enclosing.pop();
      if (enclosing.push(node.range) > MOST_TYPE_DEPTH) index.tooDeep.add(enclosing[0]!);
      if (!isFragment(node)) {
        const term = termOf(module, node);
        const key = indexKey(term);
        if (!index.terms.get(key)?.push(term)) index.terms.set(key, [term]);
      }
    }
    for (const key of visitorKeys[node.type] ?? []) {
      const child = (node as unknown as Record<string, TSESTree.Node | (TSESTree.Node | null)[] | null | undefined>)[
        key
      ];
      if (!Array.isArray(child)) {
        if (child) pending.push(child);
      } else for (const item of child) if (item) pending.push(item);
    }
  }
  return index;
});

export function referencesNamed(file: LintedFile, name: string): readonly Term[] {
  return typeIndex(file).terms.get(`reference ${name}`) ?? [];
}

export function isTooDeep(file: LintedFile, { range }: TSESTree.Node): boolean {
  for (const deep of typeIndex(file).tooDeep) if (contains(deep, range)) return true;
  return false;
}
