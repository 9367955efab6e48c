import { createRequire } from 'node:module';
import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import type { Program } from '../../compiler/program.js';
import { ts } from '../../compiler/typescript.js';
import type { PatternSettings, Source } from '../options.js';
import type { Project } from '../project.js';
import { symbolAt } from '../symbols.js';
import { calleeName } from '../syntax.js';

export type Library = Exclude<Source, 'openapi'>;

// The folder may have the name of an alias, such as `zod3`.
const PACKAGE_FOLDER =
  /^.*\/node_modules\/(?:@typia\/)?(?:(?<=@typia\/)interface|[^/@]*(?:zod|valibot|typia)[^/]*)(?=\/)/;
const LIBRARIES = new Map<unknown, Library>([
  ['zod', 'zod'],
  ['valibot', 'valibot'],
  ['typia', 'typia'],
  ['@typia/interface', 'typia'],
]);

/** An export of a package as the user's own code gets it. Undefined where it does not load. */
export function loadBeside(file: TS.SourceFile, specifier: string): Record<string, unknown> | undefined {
  try {
    return createRequire(file.fileName)(specifier) as Record<string, unknown>;
  } catch {
    return undefined;
  }
}

/** The validation library that a file belongs to. */
export const libraryOf = memoize((file: TS.SourceFile): Library | undefined => {
  const folder = PACKAGE_FOLDER.exec(file.fileName)?.[0];
  return folder === undefined ? undefined : LIBRARIES.get(loadBeside(file, `${folder}/package.json`)?.['name']);
});

/** Those of the `sources` that a program has. */
export function librariesInUse(program: Program, { sources }: PatternSettings): Set<Library> {
  const libraries = sources.size > 0 ? program.getSourceFiles().flatMap((file) => libraryOf(file) ?? []) : [];
  return new Set(libraries.filter((library) => sources.has(library)));
}

/** A function of zod or valibot. */
export interface LibraryFunction {
  library: Library;
  name: string;
  /** The file that declares it. */
  file: TS.SourceFile;
}

const isNamePath = (node: TS.Node): boolean =>
  ts.isIdentifier(node) || (ts.isPropertyAccessExpression(node) && isNamePath(node.expression));

/** The library function that a call such as `z.iso.date()` names, however it was imported. */
export function libraryFunction({ checker }: Project, { expression }: TS.CallExpression): LibraryFunction | undefined {
  const declaration = isNamePath(expression) ? symbolAt(checker, expression)?.declarations?.[0] : undefined;
  const library =
    declaration && !ts.isMethodSignature(declaration) && !ts.isMethodDeclaration(declaration)
      ? libraryOf(declaration.getSourceFile())
      : undefined;
  if (!library) return undefined;
  // The declared name may be a private one, such as `stringType`.
  const local = ts.isIdentifier(expression) ? checker.getSymbolAtLocation(expression)?.declarations?.[0] : undefined;
  const name =
    (local && ts.isImportSpecifier(local) ? local.propertyName?.text : undefined) ??
    calleeName(expression.parent as TS.CallExpression);
  return { library, name, file: declaration!.getSourceFile() };
}
