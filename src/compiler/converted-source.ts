import path from 'node:path';
import type { parseForESLint } from '@typescript-eslint/parser';
import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import { anyLoadedParser } from './parser.js';

export type ConvertedSource = ReturnType<typeof parseForESLint>;

// Held weakly, since the trees of a whole project would fill the heap.
const conversions = new WeakMap<TS.SourceFile, WeakRef<ConvertedSource>>();

function linkParents({ ast, visitorKeys }: ConvertedSource): void {
  const pending: TSESTree.Node[] = [ast];
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const key of visitorKeys[node.type] ?? []) {
      const value = (node as unknown as Record<string, TSESTree.Node | (TSESTree.Node | null)[] | null>)[key];
      for (const child of Array.isArray(value) ? value : [value]) {
        if (!child) continue;
        child.parent = node;
        pending.push(child);
      }
    }
  }
}

/** A file of a program as ESLint would see it, mapped to the program's nodes. Undefined if the parser refuses it. */
export function convertedSource(source: TS.SourceFile): ConvertedSource | undefined {
  let converted = conversions.get(source)?.deref();
  if (converted) return converted;
  const parser = anyLoadedParser() as unknown as { parseForESLint: typeof parseForESLint };
  const filePath = path.resolve(source.fileName);
  try {
    converted = parser.parseForESLint(source, {
      filePath,
      tsconfigRootDir: path.dirname(filePath),
      sourceType: 'module',
      lib: [],
      onUnsupportedTypeScriptVersion: 'ignore',
    });
  } catch {
    return undefined;
  }
  linkParents(converted);
  conversions.set(source, new WeakRef(converted));
  return converted;
}
