import path from 'node:path';
import type * as TS from 'typescript';
import { readText } from '../../basics/read-text.js';
import { ts } from '../typescript.js';
import { actsGlobally, importsOf } from './dependents.js';

/** Anywhere in the text, since markup can hold a dynamic import, and a script can stand in another file. */
const SPECIFIER = /\b(?:from|import|src\s*=)\s*\(?\s*['"]([^'"\n]+)['"]/g;

/** SvelteKit hands what `+page.ts` returns to `+page.svelte`, which imports nothing for it. */
const ROUTE_FILE = /^\+/;

export function componentFilesUnder(folder: string): string[] {
  return ts.sys.readDirectory(folder, ['.vue', '.svelte', '.astro'], ['**/node_modules']);
}

/** What the components import, resolved as a bundler would with the aliases of these options. */
export function importsOfComponents(
  components: readonly string[],
  options: TS.CompilerOptions,
): { specifier: string; file: string | undefined }[] {
  const { ModuleKind, ModuleResolutionKind } = ts;
  const loose = {
    ...options,
    allowJs: true,
    module: ModuleKind.ESNext,
    moduleResolution: ModuleResolutionKind.Bundler,
  };
  const cache = ts.createModuleResolutionCache(process.cwd(), (file) => file, loose);
  return components.flatMap((component) =>
    Array.from(readText(component).matchAll(SPECIFIER), ([, specifier = '']) => ({
      specifier,
      file: ts.resolveModuleName(specifier, component, loose, ts.sys, cache).resolvedModule?.resolvedFileName,
    })),
  );
}

/** The files that a component sees without naming them: globals, which frameworks use to import on their own, and routes. */
export function isSeenUnnamed(sourceFile: TS.SourceFile): boolean {
  return actsGlobally(sourceFile) || ROUTE_FILE.test(path.basename(sourceFile.fileName));
}

/** These files and all that their types may depend on. */
export function withDependencies(program: TS.Program, starts: readonly TS.SourceFile[]): Set<TS.SourceFile> {
  const reached = new Set(starts);
  for (const sourceFile of reached) for (const imported of importsOf(program, sourceFile)) reached.add(imported);
  return reached;
}
