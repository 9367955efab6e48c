import type * as TS from 'typescript';
import { groupBy } from '../../basics/group-by.js';
import { memoize } from '../../basics/memoize.js';
import { ts } from '../../compiler/typescript.js';
import { patternsOn, type DeclaredPattern } from '../declaring/declared-patterns.js';
import { step, withinLimits } from '../limits.js';
import type { Matcher } from '../matching/matcher.js';
import { perProject, type Project } from '../project.js';
import { librariesInUse, libraryOf } from '../sources/libraries.js';
import { expressionOf, schemaAt } from '../sources/read-schema.js';
import { NO_CLAIM, type Schema, type Side } from '../sources/schema.js';
import { patternsOfSteps } from '../sources/step-patterns.js';
import { variableAt } from '../symbols.js';
import { byKind, isAccess, isReference, isWrapper, textOf, walk } from '../syntax.js';
import { definitionOf } from '../values/constants.js';
import { filesWithCode } from '../values/references.js';
import { ownersOf, type Entry } from './name-entries.js';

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
  const declaration = variableAt(checker, name)?.declarations?.[0];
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
  const declaration = variableAt(project.checker, node)?.valueDeclaration;
  return from(declaration && expressionOf(declaration));
});

function partsOfSchema(schema: Schema): readonly Schema[] {
  if ('members' in schema) return schema.members;
  if (schema.kind === 'record') return [schema.key, schema.value];
  return schema.kind === 'list' ? [schema.element] : schema.kind === 'tuple' ? schema.elements : [];
}

/** A schema and those inside it, apart from the fields of its objects. */
const flattened = (schema: Schema): Schema[] => [schema, ...partsOfSchema(schema).flatMap(flattened)];
const hasChecks = (schema: Schema): boolean =>
  flattened(schema).some((part) => part.tagged ?? (part.kind === 'string' && part.steps.length > 0));

function schemaIn(project: Project, holder: TS.Node, side: Side = 'input'): Schema {
  const read = (): Schema | undefined =>
    startsAtLibrary(project, expressionOf(holder)!) ? schemaAt(project, holder as TS.Declaration, side) : undefined;
  return withinLimits(read) ?? NO_CLAIM;
}

const holdersOf = memoize((project: Project) => {
  const libraries = librariesInUse(project.program, project.settings);
  const all = libraries.has('zod') || libraries.has('valibot') ? filesWithCode(project).flatMap(holdersIn) : [];
  const fields = groupBy(all.filter(ts.isObjectLiteralElement), ({ name }) => textOf(name) ?? '');
  return { all, fields, matchers: new Map<string, Matcher[]>() };
});

/** Every check that some schema of the project puts on a field of this name. */
export function checksOnField(project: Project, name: string): readonly Matcher[] {
  const { fields, matchers } = holdersOf(project);
  if (!matchers.has(name)) {
    const patternsIn = (holder: TS.Node, side: Side): DeclaredPattern[] =>
      flattened(schemaIn(project, holder, side)).flatMap((part) => [
        ...(part.tagged?.flatMap((tagged) => patternsOn(project, tagged)) ?? []),
        ...(part.kind === 'string' ? patternsOfSteps(project, part.steps, side) : []),
      ]);
    const patterns = (fields.get(name) ?? []).flatMap((holder) => [
      ...patternsIn(holder, 'input'),
      ...patternsIn(holder, 'output'),
    ]);
    matchers.set(name, [...new Set(patterns.map(({ matcher }) => matcher))]);
  }
  return matchers.get(name)!;
}

export const hasFields = (project: Project): boolean => holdersOf(project).fields.size > 0;
export const fieldNames = (project: Project): string[] => [...holdersOf(project).fields.keys()];

/** The constants that hold a schema for strings, and the names of all schemas that check the keys of a record. */
export function schemaNames(project: Project): { constants: Entry[]; withKeys: Entry[] } {
  const { all } = holdersOf(project);
  const namesOfHolder = (holder: TS.Node): Entry[] => [
    ...ownersOf(holder),
    ...(ts.isVariableDeclaration(holder) ? [{ name: textOf(holder.name) ?? '' }] : []),
  ];
  const checksKeys = (holder: TS.Node): boolean =>
    /record\(/i.test(holder.getText()) &&
    flattened(schemaIn(project, holder)).some((part) => part.kind === 'record' && hasChecks(part.key));
  return {
    constants: all
      .filter((holder) => !ts.isObjectLiteralElement(holder) && hasChecks(schemaIn(project, holder)))
      .flatMap(namesOfHolder),
    withKeys: all.filter(checksKeys).flatMap(namesOfHolder),
  };
}
