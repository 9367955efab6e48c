import type * as TS from 'typescript';
import { memoize } from '../basics/memoize.js';
import { ts } from './typescript.js';

function isErased(statement: TS.ImportDeclaration | TS.ExportDeclaration): boolean {
  return ts.isImportDeclaration(statement)
    ? ts.isTypeOnlyImportDeclaration(statement.importClause ?? statement)
    : statement.isTypeOnly;
}

function moduleLoadedBy(program: TS.Program, statement: TS.Node): TS.SourceFile | undefined {
  if ((!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) || isErased(statement))
    return undefined;
  const symbol = statement.moduleSpecifier && program.getTypeChecker().getSymbolAtLocation(statement.moduleSpecifier);
  const module = symbol?.declarations?.find(ts.isSourceFile);
  return module && !module.isDeclarationFile ? module : undefined;
}

const importsIn = memoize((program: TS.Program) =>
  memoize((module: TS.SourceFile) =>
    module.statements.flatMap((statement) => moduleLoadedBy(program, statement) ?? []),
  ),
);

/** Whether the module that an import loads leads back to the importing file at run time. */
export function closesCycle(program: TS.Program, statement: TS.Node): boolean {
  const first = moduleLoadedBy(program, statement);
  const reached = new Set(first ? [first] : []);
  for (const module of reached) for (const next of importsIn(program)(module)) reached.add(next);
  return reached.has(statement.getSourceFile());
}
