import type * as TS from 'typescript';
import { groupBy } from '../../basics/group-by.js';
import { nativeProgramOf } from '../../compiler/native/program.js';
import { nodesAround } from '../../compiler/outline.js';
import { saysTheSame } from '../../compiler/printed-types.js';
import { ts } from '../../compiler/typescript.js';
import { toOldPosition, type PositionMap } from './position-map.js';

/** Plain data, so that it keeps no program alive. */
export interface CompilerError {
  file: string;
  /** In the text before the rewrites. */
  position: number;
  code: number;
  message: string;
  /** The same for one error in any two drafts, however its line moves. */
  identity: string;
  /** The line that it starts on, and the code that it marks. */
  excerpt: string;
  /** For an error in an import: the module, and the name if it marks one. */
  inImport: { source: string; localName: string | undefined } | undefined;
  /** It showed when only some statements of its file were checked. */
  isFromStatement: boolean;
}

export interface FileToCheck {
  sourceFile: TS.SourceFile;
  file: string;
  positions: PositionMap | undefined;
  /** Missing if all of it is to be checked. */
  statements: TS.Node[] | undefined;
}

/** The third parameter serves editors, for the visible part of a file. Before TypeScript 5.6 all of it is checked. */
type PartialCheck = (file: TS.SourceFile, token: undefined, nodes?: TS.Node[]) => readonly TS.Diagnostic[];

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
  { start, length, code, messageText }: TS.DiagnosticWithLocation,
  { sourceFile, file, positions, statements }: FileToCheck,
): CompilerError {
  const position = positions ? toOldPosition(positions, start) : start;
  const inImport = importAt(sourceFile, start, code);
  // The names in an import are written anew when one joins them, so their positions say nothing.
  const place = inImport ? `${inImport.source} ${inImport.localName}` : position;
  const { text } = sourceFile;
  const lineEnd = text.includes('\n', start) ? text.indexOf('\n', start) : text.length;
  return {
    file,
    position,
    code,
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    identity: [file, code, place].join('\n'),
    excerpt: text.slice(text.lastIndexOf('\n', start) + 1, Math.max(start + length, lineEnd)),
    inImport,
    isFromStatement: statements !== undefined,
  };
}

/** Asks in the order of `tsc`, since some errors are reported only where the compiler first meets their cause. */
export function errorsIn(
  program: TS.Program,
  files: readonly FileToCheck[],
  onFile?: (done: number) => void,
): CompilerError[] {
  const errorsAmong = (diagnostics: readonly TS.Diagnostic[], checked: FileToCheck): CompilerError[] =>
    diagnostics
      .filter(({ category, file }) => category === ts.DiagnosticCategory.Error && file === checked.sourceFile)
      .map((diagnostic) => describe(diagnostic as TS.DiagnosticWithLocation, checked));
  nativeProgramOf(program)?.checks.expect(files);
  const partial: { getSemanticDiagnostics: PartialCheck } = program;
  const typeErrors = files.flatMap((checked, index) => {
    onFile?.(index);
    const { sourceFile, statements } = checked;
    const semantic = partial.getSemanticDiagnostics(sourceFile, undefined, statements);
    return errorsAmong([...program.getSyntacticDiagnostics(sourceFile), ...semantic], checked);
  });
  const { declaration, composite } = program.getCompilerOptions();
  const declarationErrors = files
    .filter(({ statements }) => (declaration || composite) && !statements)
    .flatMap((checked) => errorsAmong(program.getDeclarationDiagnostics(checked.sourceFile), checked));
  return [...typeErrors, ...declarationErrors];
}

export interface AddedError extends CompilerError {
  /** An error with this code stood here before, but said something else. It may now cover a second fault. */
  isReworded: boolean;
}

/** Those of the errors that have no counterpart among the old ones. */
export function addedErrors(errors: readonly CompilerError[], old: readonly CompilerError[]): AddedError[] {
  const known = groupBy(old, (error) => error.identity);
  const isOld = (error: CompilerError): boolean => {
    const rivals = known.get(error.identity) ?? [];
    const index = rivals.findIndex((rival) => saysTheSame(rival.message, error.message));
    return index >= 0 && rivals.splice(index, 1).length > 0;
  };
  return errors
    .filter((error) => !isOld(error))
    .map((error) => ({ ...error, isReworded: known.get(error.identity)?.pop() !== undefined }));
}
