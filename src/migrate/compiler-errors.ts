import type * as TS from 'typescript';
import { ts } from '../analysis/lazy-modules.js';
import type { Draft } from './draft.js';
import { nodesAround } from './outline.js';
import { toOldPosition, type PositionMap } from './position-map.js';
import type { Project } from './tsconfig.js';

/** Plain data, so that it keeps no program alive. */
export interface CompilerError {
  project: Project;
  file: string;
  /** In the text before the draft's rewrites. */
  position: number;
  code: number;
  message: string;
  /** The same for one error in any two drafts, however its line moves. */
  identity: string;
  /** The line that it starts on, and the code that it marks. */
  excerpt: string;
  /** For an error in an import: the module, and the name if it marks one. */
  inImport: { source: string; localName: string | undefined } | undefined;
}

const NEVER_READ = 6133;

function importAt(sourceFile: TS.SourceFile, start: number, code: number): CompilerError['inImport'] {
  const nodes = nodesAround(sourceFile, [start, start + 1]);
  const [statement] = nodes;
  if (!statement || !ts.isImportDeclaration(statement)) return undefined;
  const source = (statement.moduleSpecifier as TS.StringLiteral).text;
  const names = statement.importClause?.namedBindings;
  // Where an unused name stands alone, the compiler marks the whole statement.
  const alone = code === NEVER_READ && names && ts.isNamedImports(names) ? names.elements[0] : undefined;
  return { source, localName: (nodes.find(ts.isImportSpecifier) ?? alone)?.name.text };
}

function describe(
  { file: sourceFile, start, length, code, messageText }: TS.DiagnosticWithLocation,
  project: Project,
  file: string,
  positions: PositionMap | undefined,
): CompilerError {
  const position = positions ? toOldPosition(positions, start) : start;
  const inImport = importAt(sourceFile, start, code);
  // The names in an import are written anew when one joins them, so their positions say nothing.
  const place = inImport ? `${inImport.source} ${inImport.localName}` : position;
  const lineStart = start - sourceFile.getLineAndCharacterOfPosition(start).character;
  return {
    project,
    file,
    position,
    code,
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    identity: [project.configFile, file, code, place].join('\n'),
    excerpt: sourceFile.text.slice(lineStart, Math.max(start + length, sourceFile.getLineEndOfPosition(start))),
    inImport,
  };
}

/** Whether `tsc` would check the file, or it is a declaration file of the project's own. */
export function isChecked(program: TS.Program, project: Project, sourceFile: TS.SourceFile): boolean {
  if (program.isSourceFileDefaultLibrary(sourceFile)) return false;
  const isInstalledDeclaration = sourceFile.isDeclarationFile && sourceFile.fileName.includes('/node_modules/');
  return !(isInstalledDeclaration && project.commandLine.options.skipLibCheck);
}

/** Asks in the order of `tsc`, since some errors are reported only where the compiler first meets their cause. */
export function errorsIn(
  program: TS.Program,
  project: Project,
  sourceFiles: ReadonlyMap<TS.SourceFile, string>,
  positions: Draft['positions'],
  onFile: (done: number) => void,
): CompilerError[] {
  const { declaration, composite } = program.getCompilerOptions();
  const errors: CompilerError[] = [];
  const add = (sourceFile: TS.SourceFile, diagnostics: readonly TS.Diagnostic[]): void => {
    const file = sourceFiles.get(sourceFile)!;
    for (const diagnostic of diagnostics) {
      if (diagnostic.category !== ts.DiagnosticCategory.Error || diagnostic.file !== sourceFile) continue;
      errors.push(describe(diagnostic as TS.DiagnosticWithLocation, project, file, positions.get(file)));
    }
  };
  for (const [index, sourceFile] of [...sourceFiles.keys()].entries()) {
    onFile(index);
    add(sourceFile, [...program.getSyntacticDiagnostics(sourceFile), ...program.getSemanticDiagnostics(sourceFile)]);
  }
  if (declaration || composite) {
    for (const sourceFile of sourceFiles.keys()) add(sourceFile, program.getDeclarationDiagnostics(sourceFile));
  }
  return errors;
}
