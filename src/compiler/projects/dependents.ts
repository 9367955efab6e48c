import type * as TS from 'typescript';
import { groupBy } from '../../basics/group-by.js';
import { nativeProgramOf } from '../native/program.js';
import { ts } from '../typescript.js';

/** What a program notes on each file as it loads it. */
interface LoadedFile extends TS.SourceFile {
  imports?: readonly TS.StringLiteralLike[];
  moduleAugmentations?: readonly TS.Node[];
}

const AS_NAMESPACE = /\bexport\s+as\b/;

/** Whether other files can see its declarations without importing it. */
export function actsGlobally(sourceFile: LoadedFile): boolean {
  if (!ts.isExternalModule(sourceFile)) return !sourceFile.fileName.endsWith('.json');
  if (sourceFile.moduleAugmentations?.length) return true;
  // The text goes first, which spares the native engine a parse.
  return AS_NAMESPACE.test(sourceFile.text) && sourceFile.statements.some(ts.isNamespaceExportDeclaration);
}

export function importsOf(program: TS.Program, file: LoadedFile): TS.SourceFile[] {
  const native = nativeProgramOf(program);
  if (native) return native.importsOf(file);
  return (file.imports ?? [])
    .flatMap((name) => program.getTypeChecker().getSymbolAtLocation(name)?.declarations ?? [])
    .map((declaration) => declaration.getSourceFile());
}

/** These files and all whose types may depend on them. */
export function withDependents(program: TS.Program, changed: readonly TS.SourceFile[]): Set<TS.SourceFile> {
  const reached = new Set(changed);
  if (reached.size === 0) return reached;
  const links = program
    .getSourceFiles()
    .flatMap((importer) => importsOf(program, importer).map((imported) => ({ importer, imported })));
  const linksTo = groupBy(links, ({ imported }) => imported);
  for (const sourceFile of reached) {
    if (actsGlobally(sourceFile)) return new Set(program.getSourceFiles());
    for (const { importer } of linksTo.get(sourceFile) ?? []) reached.add(importer);
  }
  return reached;
}
