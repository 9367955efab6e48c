import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import { ts } from '../typescript.js';

function isNodeFormat({ module }: TS.CompilerOptions): boolean {
  return module !== undefined && module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
}

/** For a `.ts` file in a package with this `type`. */
export function emitsCommonJs(options: TS.CompilerOptions, packageType: unknown): boolean {
  if (isNodeFormat(options)) return packageType !== 'module';
  const { module, target } = options;
  if (module !== undefined) return module < ts.ModuleKind.ES2015;
  return target === undefined ? ts.versionMajorMinor.startsWith('5.') : target < ts.ScriptTarget.ES2015;
}

/** Under the Node 16 and 18 formats the compiler refuses a CommonJS file even the types of an ES module. */
export function letsCommonJsImportEsm(options: TS.CompilerOptions): boolean {
  if (!isNodeFormat(options)) return true;
  const kind = ts.ModuleKind[options.module!];
  return kind !== 'Node16' && kind !== 'Node18' && !/^5\.[0-7]$/.test(ts.versionMajorMinor);
}

export function findsTypesOf(
  name: string,
  importer: string,
  options: TS.CompilerOptions,
  host: TS.ModuleResolutionHost = ts.sys,
): boolean {
  return ts.resolveModuleName(name, importer, options, host).resolvedModule?.extension.endsWith('ts') ?? false;
}

const EXPORTS_ONLY_PACKAGE = new Map([
  ['/node_modules/probe/package.json', '{ "exports": { "types": "./entry.d.ts" } }'],
  ['/node_modules/probe/entry.d.ts', ''],
]);

/** False under `node10`, set or implied. It asks about a made-up package, since the real one may not be installed. */
export const followsExports = memoize((options: TS.CompilerOptions): boolean =>
  findsTypesOf('probe', '/importer.ts', options, {
    fileExists: (file) => EXPORTS_ONLY_PACKAGE.has(file),
    readFile: (file) => EXPORTS_ONLY_PACKAGE.get(file),
  }),
);

export function moduleName(options: TS.CompilerOptions | undefined): string | undefined {
  return options?.module === undefined ? undefined : ts.ModuleKind[options.module];
}
