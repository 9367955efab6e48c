import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import { localVariable } from '../../compiler/binder.js';
import { ts } from '../../compiler/typescript.js';
import { step, withinLimits } from '../limits.js';
import { perProject, type Project } from '../project.js';
import { librariesInUse, libraryOf } from '../sources/libraries.js';
import { expressionOf } from '../sources/read-schema.js';
import { TYPIA_TAGS } from '../sources/typia.js';
import { symbolAt } from '../symbols.js';
import { byKind, calleeName, isAccess, isReference, isWrapper, textOf, walk } from '../syntax.js';
import { definitionOf } from '../values/constants.js';
import { filesWithCode } from '../values/references.js';
import { ownersOf, type Entry } from './name-entries.js';

/** The calls that put no demand on a string. */
const PLAIN_CALL =
  /^(?:string|number|boolean|enum|literal|optional|nullable|nullish|default|describe|array|record|union|\w*[oO]bject|refine|superRefine)$/;

const mayHoldSchema = byKind(
  (node) =>
    ts.isVariableDeclaration(node) ||
    ts.isObjectLiteralElement(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isExportAssignment(node),
);

const holdersIn = memoize((file: TS.SourceFile): TS.Node[] => {
  const holders: TS.Node[] = [];
  walk(file, (node) => {
    const value = mayHoldSchema(node) ? expressionOf(node) : undefined;
    if (value && (ts.isCallExpression(value) || isReference(value) || isWrapper(value))) holders.push(node);
  });
  return holders;
});

function isLibraryName({ checker }: Project, name: TS.Identifier): boolean {
  const declaration = localVariable(name) ? undefined : symbolAt(checker, name)?.declarations?.[0];
  return declaration !== undefined && libraryOf(declaration.getSourceFile()) !== undefined;
}

/** Whether a chain of calls and names leads back to a schema library. No type is worked out on the way. */
const startsAtLibrary = perProject((project, node: TS.Node): boolean => {
  const from = (inner: TS.Node | undefined): boolean =>
    inner !== undefined && step(() => startsAtLibrary(project, inner));
  if (isWrapper(node) || ts.isCallExpression(node)) return from(node.expression);
  if (ts.isFunctionLike(node)) return from(expressionOf(node));
  if (isAccess(node)) return from(node.expression) || from(definitionOf(project, node)?.node);
  if (!ts.isIdentifier(node)) return false;
  if (isLibraryName(project, node)) return true;
  const declaration = (localVariable(node) ?? symbolAt(project.checker, node))?.valueDeclaration;
  return from(declaration && expressionOf(declaration));
});

/** Whether a schema has a check, or names another schema, outside the fields of its objects. */
function mayCheck(project: Project, schema: TS.Node): boolean {
  if (ts.isObjectLiteralExpression(schema)) return false;
  if (ts.isIdentifier(schema)) return !isLibraryName(project, schema) && startsAtLibrary(project, schema);
  if (isAccess(schema))
    return (
      mayCheck(project, schema.expression) ||
      definitionOf(project, schema)?.node.getSourceFile().isDeclarationFile === false
    );
  if (ts.isCallExpression(schema) && !PLAIN_CALL.test(calleeName(schema))) return true;
  return step(() => ts.forEachChild(schema, (part) => mayCheck(project, part))) ?? false;
}

function mayCheckKeys(project: Project, schema: TS.Node): boolean {
  const isRecord = ts.isCallExpression(schema) && /record/i.test(calleeName(schema)) && schema.arguments.length > 1;
  if (isRecord && mayCheck(project, schema.arguments[0]!)) return true;
  return (
    !ts.isObjectLiteralExpression(schema) &&
    (step(() => ts.forEachChild(schema, (part) => mayCheckKeys(project, part))) ?? false)
  );
}

/** The names at which the patterns of zod, valibot and typia start, and those among them that speak of a record's keys. */
export function namesFromLibraries(project: Project): { values: Entry[]; keys: Entry[] } {
  const { program, settings } = project;
  const libraries = librariesInUse(program, settings);
  const files = libraries.has('zod') || libraries.has('valibot') ? filesWithCode(project) : [];
  const holds =
    (test: (project: Project, schema: TS.Node) => boolean) =>
    (holder: TS.Node): boolean =>
      withinLimits(() => test(project, expressionOf(holder)!)) ?? false;
  const checking = files.flatMap(holdersIn).filter(holds(startsAtLibrary)).filter(holds(mayCheck));
  const namesOfHolder = (holder: TS.Node): Entry[] => [
    ...ownersOf(holder),
    ...(ts.isVariableDeclaration(holder) ? [{ name: textOf(holder.name) ?? '' }] : []),
  ];
  return {
    values: [
      ...checking.flatMap(namesOfHolder),
      ...(libraries.has('typia') ? TYPIA_TAGS.map((name) => ({ name })) : []),
    ],
    keys: checking.filter(holds(mayCheckKeys)).flatMap(namesOfHolder),
  };
}
