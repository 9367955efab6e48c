import type * as TS from 'typescript';
import { groupBy } from '../../basics/group-by.js';
import { memoize } from '../../basics/memoize.js';
import { ts } from '../../compiler/typescript.js';
import { patternsOn, type DeclaredPattern } from '../declaring/declared-patterns.js';
import { step, withinLimits } from '../limits.js';
import { perChecker, type Project } from '../project.js';
import { librariesInUse, libraryOf } from '../sources/libraries.js';
import { expressionOf, schemaAt, schemaWithDefault } from '../sources/read-schema.js';
import { NO_CLAIM, type Schema, type Side } from '../sources/schema.js';
import { patternsOfSteps } from '../sources/step-patterns.js';
import { variableAt } from '../symbols.js';
import {
  assignedValue,
  byKind,
  calleeName,
  isAccess,
  isReference,
  isWrapper,
  textOf,
  walk,
  type Call,
} from '../syntax.js';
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

const GIVES_DATA = /^(?:safe)?(?:parse|decode|encode)(?:Async)?$/i;

/** Whether a chain of calls and names leads back to a schema library. No type is worked out on the way. */
export const startsAtLibrary = perChecker((project, node: TS.Node): boolean => {
  const from = (inner: TS.Node | undefined): boolean =>
    inner !== undefined && step(() => startsAtLibrary(project, inner));
  if (ts.isCallExpression(node)) return !GIVES_DATA.test(calleeName(node)) && from(node.expression);
  if (isWrapper(node)) return from(node.expression);
  if (ts.isFunctionLike(node)) return from(expressionOf(node));
  if (
    ts.isPropertyAccessExpression(node) &&
    /^(?:[eE]num|Values)$/.test(node.name.text) &&
    !ts.isCallExpression(node.parent)
  )
    return false;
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
  flattened(schema).some((part) => part.tagged ?? (part.kind === 'scalar' && part.steps.length > 0));

function schemaIn(project: Project, holder: TS.Node, side: Side = 'input'): Schema {
  const read = (): Schema | undefined =>
    startsAtLibrary(project, expressionOf(holder)!) ? schemaAt(project, holder, side) : undefined;
  return withinLimits(read) ?? NO_CLAIM;
}

/** Whether a call gets a schema with checks of its own, as `route(z.uuid())` and `route({ input: z.uuid() })` do. */
export function isGivenSchema(project: Project, call: Call): boolean {
  const isSchema = (node: TS.Node | undefined): boolean =>
    node !== undefined &&
    ts.isCallExpression(node) &&
    startsAtLibrary(project, node) &&
    hasChecks(schemaAt(project, node, 'input') ?? NO_CLAIM);
  const holdsSchema = (node: TS.Node): boolean =>
    ts.isObjectLiteralExpression(node) ? node.properties.map(assignedValue).some(isSchema) : isSchema(node);
  return !!call.arguments?.some(holdsSchema) && !startsAtLibrary(project, call);
}

/** Whether an argument is the default of a schema with checks of its own. */
export const isCheckedDefault = (project: Project, argument: TS.Node): boolean =>
  hasChecks(schemaWithDefault(project, argument)?.schema ?? NO_CLAIM);

export const readsSchemas = memoize(({ program, settings }: Project): boolean => {
  const libraries = librariesInUse(program, settings);
  return libraries.has('zod') || libraries.has('valibot');
});

const holdersOf = memoize((project: Project) => {
  const all = readsSchemas(project) ? filesWithCode(project).flatMap(holdersIn) : [];
  const fields = groupBy(all.filter(ts.isObjectLiteralElement), ({ name }) => textOf(name) ?? '');
  return { all, fields, checks: new Map<string, DeclaredPattern[]>() };
});

/** Every check that some schema of the project puts on a field of this name. */
export function checksOnField(project: Project, name: string): readonly DeclaredPattern[] {
  const { fields, checks } = holdersOf(project);
  if (!checks.has(name)) {
    const patternsIn = (holder: TS.Node, side: Side): DeclaredPattern[] =>
      flattened(schemaIn(project, holder, side)).flatMap((part) => [
        ...(part.tagged?.flatMap((tagged) => patternsOn(project, tagged)) ?? []),
        ...(part.kind === 'scalar' ? patternsOfSteps(project, part.steps, side) : []),
      ]);
    const patterns = (fields.get(name) ?? []).flatMap((holder) => [
      ...patternsIn(holder, 'input'),
      ...patternsIn(holder, 'output'),
    ]);
    checks.set(name, [...new Map(patterns.map((pattern) => [pattern.matcher, pattern])).values()]);
  }
  return checks.get(name)!;
}

export const hasFields = (project: Project): boolean => holdersOf(project).fields.size > 0;
export const fieldNames = (project: Project): string[] => [...holdersOf(project).fields.keys()];

/** The constants that hold a schema with checks of its own, and the names of all schemas that check the keys of a record. */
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
