import path from 'node:path';
import type { parseForESLint } from '@typescript-eslint/parser';
import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import { anyLoadedParser } from './parser.js';

export type ConvertedSource = ReturnType<typeof parseForESLint>;

/** In characters of source. The trees of a whole project would fill the heap. */
const MOST_KEPT = 2_000_000;

/** The least recently used comes first. */
const conversions = new Map<string, { source: TS.SourceFile; converted: ConvertedSource | undefined }>();
let kept = 0;

function forget(fileName: string): void {
  kept -= conversions.get(fileName)?.source.text.length ?? 0;
  conversions.delete(fileName);
}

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

function convert(source: TS.SourceFile): ConvertedSource | undefined {
  let converted: ConvertedSource;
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
  return converted;
}

/** A file of a program as ESLint would see it, mapped to the program's nodes. Undefined if the parser refuses it. */
export function convertedSource(source: TS.SourceFile): ConvertedSource | undefined {
  const known = conversions.get(source.fileName);
  const converted = known?.source === source ? known.converted : convert(source);
  forget(source.fileName);
  kept += source.text.length;
  for (const oldest of conversions.keys()) {
    if (kept <= MOST_KEPT) break;
    forget(oldest);
  }
  conversions.set(source.fileName, { source, converted });
  return converted;
}
