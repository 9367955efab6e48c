import type * as TS from 'typescript';

interface Links {
  mappedType?: TS.Type & { declaration: TS.MappedTypeNode };
  syntheticOrigin?: TS.Symbol;
  containingType?: TS.Type;
}

/** A declaration of a property, and the mapped types that it has come through since, the outermost first. */
export interface Lineage {
  declaration: TS.Declaration;
  mappings: TS.MappedTypeNode[];
}

/** One for each member of an intersection that has the property, and none for a property of a union. */
export function lineagesOf(property: TS.Symbol): Lineage[] {
  const { mappedType, syntheticOrigin, containingType } = (property as { links?: Links }).links ?? {};
  if (containingType) {
    const members = containingType.isIntersection() ? containingType.types : [];
    return members.flatMap((member) => member.getProperty(property.name) ?? []).flatMap(lineagesOf);
  }
  if (!syntheticOrigin) {
    const [declaration, ...others] = property.declarations ?? [];
    return declaration && others.length === 0 ? [{ declaration, mappings: [] }] : [];
  }
  // A mapping that renames its keys drops the declarations.
  const earlier = property.declarations ? lineagesOf(syntheticOrigin) : [];
  return mappedType
    ? earlier.map((lineage) => ({ ...lineage, mappings: [mappedType.declaration, ...lineage.mappings] }))
    : earlier;
}
