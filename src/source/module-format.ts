import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import { memoize } from '../basics/memoize.js';
import type { TypeInformation } from '../compiler/type-information.js';
import { ts } from '../compiler/typescript.js';
import type { LintedFile } from './linted-file.js';
import { manifestsAbove, type PackageName } from './packages.js';
import { isComponentFile } from './script-blocks.js';

export function isModuleSyntax(statement: TSESTree.Node): boolean {
  return /^(?:Import|Export|TSExportAssignment)/.test(statement.type) || isRequireImport(statement);
}

function isRequireImport(statement: TSESTree.Node): boolean {
  return (
    statement.type === 'TSImportEqualsDeclaration' && statement.moduleReference.type === 'TSExternalModuleReference'
  );
}

export const isDeclarationFile = ({ path }: LintedFile): boolean => /\.d\.(?:[^./\\]+\.)?[cm]?ts$/.test(path);
export const isJavaScriptFile = ({ path }: LintedFile): boolean => /\.[cm]?jsx?$/.test(path);

const sourceFileOf = (file: LintedFile, types: TypeInformation): TS.SourceFile => types.tsNode(file.sourceCode.ast);

/** False for a file whose declarations are global, which an import would hide from other files. */
export const isModule = memoize((file: LintedFile): boolean => {
  if (file.sourceCode.ast.body.some(isModuleSyntax) || isComponentFile(file)) return true;
  if (isDeclarationFile(file)) return false;
  if (file.types) return ts.isExternalModule(sourceFileOf(file, file.types));
  return /\.[cm][jt]s$/.test(file.path) || (isJavaScriptFile(file) && manifestsAbove(file)[0]?.type === 'module');
});

function isNodeFormat({ module }: TS.CompilerOptions): boolean {
  return module !== undefined && module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
}

/** Whether the file's imports run as `require` calls, or would not run at all. */
export const isCommonJs = memoize((file: LintedFile): boolean => {
  const { path, types, sourceCode } = file;
  if (isComponentFile(file)) return false;
  if (/\.[cm][jt]s$/.test(path)) return /\.c[jt]s$/.test(path);
  if (sourceCode.ast.body.some((statement) => statement.type === 'TSExportAssignment')) return true;
  if (isJavaScriptFile(file)) {
    return !sourceCode.ast.body.some(isModuleSyntax) && manifestsAbove(file)[0]?.type !== 'module';
  }
  if (!types) return manifestsAbove(file)[0]?.type === 'commonjs';
  if (isNodeFormat(types.options)) return manifestsAbove(file)[0]?.type !== 'module';
  const { module, target } = types.options;
  if (module !== undefined) return module < ts.ModuleKind.ES2015;
  return target === undefined ? ts.versionMajorMinor.startsWith('5.') : target < ts.ScriptTarget.ES2015;
});

/** Under the Node 16 and 18 formats the compiler refuses a CommonJS file even the types of an ES module. */
export function canImportTypesFromEsm(file: LintedFile): boolean {
  if (!isCommonJs(file)) return true;
  if (!file.types) return !/\.cts$/.test(file.path);
  const { options } = file.types;
  if (!isNodeFormat(options)) return true;
  const kind = ts.ModuleKind[options.module!];
  return kind !== 'Node16' && kind !== 'Node18' && !/^5\.[0-7]$/.test(ts.versionMajorMinor);
}

const resolutions = memoize<TS.Program, Map<string, boolean>>(() => new Map());

/** False where `moduleResolution` cannot follow the package's `exports`. */
export function compilerResolves(file: LintedFile, name: PackageName, installedAt: string): boolean {
  if (!file.types) return true;
  const known = resolutions(file.types.program);
  if (!known.has(installedAt)) {
    const { resolvedModule } = ts.resolveModuleName(name, file.path, file.types.options, ts.sys);
    known.set(installedAt, resolvedModule?.extension.endsWith('ts') ?? false);
  }
  return known.get(installedAt)!;
}
