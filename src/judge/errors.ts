import type * as TS from 'typescript';
import { groupBy } from '../basics/group-by.js';
import { checksOf } from '../compiler/checks.js';
import { nodesAround, stepAt } from '../compiler/outline.js';
import { ts } from '../compiler/typescript.js';
import { saysTheSame, type Flaw } from './fault.js';
import type { Sheet } from './round.js';

const NEVER_READ = 6133;

/** Unused names and directives. */
const NEEDS_FILE = new Set([2578, NEVER_READ, 6138, 6192, 6196, 6198, 6199, 6205]);

/** The names in an import are written anew when one joins them, so their positions say nothing. */
function placeInImport(sourceFile: TS.SourceFile, start: number, code: number): string | undefined {
  const nodes = nodesAround(sourceFile, [start, start + 1]);
  const [statement] = nodes;
  if (!statement || !ts.isImportDeclaration(statement)) return undefined;
  const names = statement.importClause?.namedBindings;
  // Where an unused name stands alone, the compiler marks the whole statement.
  const alone = code === NEVER_READ && names && ts.isNamedImports(names) ? names.elements[0] : undefined;
  return `${statement.moduleSpecifier.getText(sourceFile)} ${(nodes.find(ts.isImportSpecifier) ?? alone)?.name.text}`;
}

/** With `only`, it checks just the statements of those flaws if that will do. */
export function errorsIn(
  { program, sourceFile, file, revision }: Sheet,
  only?: readonly Pick<Flaw, 'position' | 'needsFile'>[],
): Flaw[] {
  const checks = checksOf(program);
  const steps = only?.map(({ position, needsFile }) =>
    needsFile ? undefined : stepAt(sourceFile, revision?.toNew(position) ?? position),
  );
  const statements = steps?.every((step) => step !== undefined) ? [...new Set(steps)] : undefined;
  const { declaration, composite } = program.getCompilerOptions();
  const inTypes = checks.errorsIn(sourceFile, statements);
  const hasOutput = (declaration || composite) && !statements && !sourceFile.isDeclarationFile;
  return [...inTypes, ...(hasOutput ? checks.declarationsOf(sourceFile).errors : [])].map(
    ({ start, code, message }, index) => {
      const position = revision?.toOld(start) ?? start;
      const inImport = placeInImport(sourceFile, start, code);
      const needsFile = index >= inTypes.length || inImport !== undefined || NEEDS_FILE.has(code);
      return {
        kind: 'error',
        subject: message,
        file,
        position,
        code,
        needsFile,
        identity: [file, code, inImport ?? position].join('\n'),
      };
    },
  );
}

/** Those of the errors that have no counterpart among the old ones. */
export function addedErrors<Error extends Flaw>(errors: readonly Error[], old: readonly Flaw[]): Error[] {
  const known = groupBy(old, (error) => error.identity);
  const isOld = (error: Flaw): boolean => {
    const rivals = known.get(error.identity) ?? [];
    const index = rivals.findIndex((rival) => saysTheSame(rival.subject, error.subject));
    return index >= 0 && rivals.splice(index, 1).length > 0;
  };
  return errors
    .filter((error) => !isOld(error))
    .map((error) => ({ ...error, oldMessage: known.get(error.identity)?.pop()?.subject }));
}
