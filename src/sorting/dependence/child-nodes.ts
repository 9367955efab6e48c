import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../../source/linted-file.js';

const TYPE_KEYS = new Set(['typeAnnotation', 'typeArguments', 'typeParameters', 'returnType']);

/** Adds a node's children, other than types, to the stack of a walk that must not recurse. */
export function pushChildren({ sourceCode }: LintedFile, node: TSESTree.Node, stack: TSESTree.Node[]): void {
  for (const key of sourceCode.visitorKeys[node.type] ?? []) {
    const value = (node as unknown as Record<string, TSESTree.Node | (TSESTree.Node | null)[] | null>)[key];
    if (!value || TYPE_KEYS.has(key)) continue;
    if (!Array.isArray(value)) stack.push(value);
    else for (const child of value) if (child) stack.push(child);
  }
}
