import type * as TS from 'typescript';
import { lineagesOf, type Lineage } from '../../compiler/mapped-members.js';
import { ts } from '../../compiler/typescript.js';
import { isTaggable } from '../declaring/declared-patterns.js';
import { libraryOf } from '../sources/libraries.js';
import type { Side } from '../sources/schema.js';
import { keepsValues } from '../value-keeping.js';
import { actionCreatorShape } from './package-types.js';
import { shapeOfSchemaAt } from './schema-shapes.js';
import { ANYTHING, union, views, withoutDoubt, type Shape, type ShapeOf, type ShapeReader } from './shape.js';

/** The side of its fields' schemas that one of a library's mapped types takes, as in `T[K]['_zod']['output']`. */
function sideTakenBy(mapping: TS.MappedTypeNode): Side | undefined {
  const text = libraryOf(mapping.getSourceFile()) && mapping.type?.getText();
  return /(?:["_]|Infer|\.)(input|output)\b/i.exec(text ?? '')?.[1]?.toLowerCase() as Side | undefined;
}

const isOfLibrary = (mapping: TS.MappedTypeNode): boolean => libraryOf(mapping.getSourceFile()) !== undefined;

/** The shape of a schema's field, if the mapped types on its way infer its type and then leave that as it is. */
function fieldShape(project: ShapeReader, { declaration, mappings }: Lineage): Shape | undefined {
  const inference = mappings.findIndex(sideTakenBy);
  // Before the inference, a library picks fields or makes them optional. After it, it keeps their order by `unknown`.
  const keeps = (mapping: TS.MappedTypeNode, index: number): boolean =>
    (isOfLibrary(mapping) && (index >= inference || mapping.type?.kind === ts.SyntaxKind.UnknownKeyword)) ||
    keepsValues(project, mapping);
  return inference >= 0 && mappings.every(keeps)
    ? shapeOfSchemaAt(project, declaration, sideTakenBy(mappings[inference]!)!)
    : undefined;
}

function declaredShape(project: ShapeReader, { declaration, mappings }: Lineage): Shape {
  const isKept =
    isTaggable(declaration) &&
    !mappings.some(sideTakenBy) &&
    mappings.every((mapping) => keepsValues(project, mapping));
  return isKept
    ? withoutDoubt(project.shapeOfDeclaration(declaration))
    : (actionCreatorShape(project, declaration, mappings) ?? ANYTHING);
}

/** A member of a mapped type: the checker's type for it, with the patterns that the checker has erased. */
export function propertyOfResolved(
  project: ShapeReader,
  { type }: ShapeOf<'resolved'>,
  name: string | undefined,
): Shape {
  const { checker } = project;
  const member = name === undefined ? undefined : type.getProperty(name);
  if (!member) {
    const values = checker.getIndexInfosOfType(type).map((index) => project.shapeOfType(index.type));
    return union(values);
  }
  const lineages = lineagesOf(member);
  const fields = lineages.flatMap((lineage) => fieldShape(project, lineage) ?? []);
  // The checker's account of a field would bring back the claims that a transform has ended.
  if (fields.length > 0) return views(fields);
  return views([
    ...lineages.map((lineage) => declaredShape(project, lineage)),
    project.shapeOfType(checker.getTypeOfSymbol(member)),
  ]);
}
