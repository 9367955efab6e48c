import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import { memoize } from '../basics/memoize.js';
import type { Program } from '../compiler/program.js';
import { emitsCommonJs, findsTypesOf, letsCommonJsImportEsm } from '../compiler/projects/module-options.js';
import type { TypeInformation } from '../compiler/type-information.js';
import { ts } from '../compiler/typescript.js';
import type { LintedFile } from './linted-file.js';
import { packageTypeOf, type PackageName } from './packages.js';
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
  return /\.[cm][jt]s$/.test(file.path) || (isJavaScriptFile(file) && packageTypeOf(file) === 'module');
});

/** Whether the file's imports run as `require` calls, or would not run at all. */
export const isCommonJs = memoize((file: LintedFile): boolean => {
  const { path, types, sourceCode } = file;
  if (isComponentFile(file)) return false;
  if (/\.[cm][jt]s$/.test(path)) return /\.c[jt]s$/.test(path);
  if (sourceCode.ast.body.some((statement) => statement.type === 'TSExportAssignment')) return true;
  if (isJavaScriptFile(file)) {
    return !sourceCode.ast.body.some(isModuleSyntax) && packageTypeOf(file) !== 'module';
  }
  return types ? emitsCommonJs(types.options, packageTypeOf(file)) : packageTypeOf(file) === 'commonjs';
});

export function canImportTypesFromEsm(file: LintedFile): boolean {
  if (!isCommonJs(file)) return true;
  return file.types ? letsCommonJsImportEsm(file.types.options) : !/\.cts$/.test(file.path);
}

/** Whether the compiler would turn an import in this CommonJS file into a `require`, which newer Nodes can run. */
export function canRequireEsm(file: LintedFile): boolean {
  return !isJavaScriptFile(file) && canImportTypesFromEsm(file) && !file.types?.options.verbatimModuleSyntax;
}

const resolutions = memoize<Program, Map<string, boolean>>(() => new Map());

/** False where `moduleResolution` cannot follow the package's `exports`. */
export function compilerResolves(file: LintedFile, name: PackageName, installedAt: string): boolean {
  if (!file.types) return true;
  const known = resolutions(file.types.program);
  if (!known.has(installedAt)) known.set(installedAt, findsTypesOf(name, file.path, file.types.options));
  return known.get(installedAt)!;
}
