import type * as Native from '@typescript/native/sync';
import type { NativeSymbol, NativeType } from './answers.js';

/** Where a property that the checker has made up comes from, as the classic checker notes it. */
interface Links {
  mappedType?: NativeType;
  syntheticOrigin?: NativeSymbol;
  containingType?: NativeType;
}

const MOST_PARTS = 50;

const objectOf = (access: NativeType): NativeType =>
  access.related('object', (type) => (type as Native.Type as Native.IndexedAccessType).getObjectType())!;

const indexOf = (access: NativeType): NativeType =>
  access.related('index', (type) => (type as Native.Type as Native.IndexedAccessType).getIndexType())!;

function partsOf(type: NativeType): NativeType[] {
  const { remote, checker } = type;
  const inner = type.relatives('parts', (own: Native.Type) => {
    if (own.isConditionalType()) return [own.getCheckType(), own.getTrueType(), own.getFalseType()];
    return own.isSubstitutionType() ? [own.getBaseType()] : [];
  });
  return [
    ...(remote.isIndexedAccessType() ? [objectOf(type)] : inner),
    ...(type.aliasTypeArguments ?? []),
    ...(type.types ?? []),
    ...(remote.isTypeReference() ? checker.getTypeArguments(type) : []),
  ];
}

/** The API does not name the type that a mapped type copies, but its template reads that as `T[K]`. */
function typesMappedBy(mapped: NativeType): NativeType[] {
  return mapped.once('sources', () => {
    const key = mapped.related('key', (type) => type.getTypeParameter());
    const parts = new Set([mapped.related('template', (type) => type.getTemplateType())!]);
    for (const part of parts) {
      const isRead = part.remote.isIndexedAccessType() && [indexOf(part), ...partsOf(indexOf(part))].includes(key!);
      if (isRead) return [objectOf(part)];
      if (parts.size < MOST_PARTS) for (const inner of partsOf(part)) parts.add(inner);
    }
    return mapped.aliasTypeArguments ?? [];
  });
}

/** A template such as `unknown` reads nothing, but the types that it is intersected with mostly map the same one. */
function sourcesOf(type: NativeType): NativeType[] {
  const { intersection } = type;
  const mapped = [type, ...(intersection?.types ?? [])].filter(({ remote }) => remote.isMappedType());
  return mapped[0] === type ? [...mapped.flatMap(typesMappedBy), ...(intersection?.aliasTypeArguments ?? [])] : [];
}

/** The type that made the property, which the one that it was met on may only pass on. */
function makerOf(property: NativeSymbol, type: NativeType): NativeType {
  const bases = (): NativeType[] =>
    type.target?.relatives('bases', (target) => target.getBaseTypes() ?? []) ??
    type.relatives('bases', (own) => own.getBaseTypes() ?? []);
  const giver = (type.types ?? bases()).find((part) => part.getProperty(property.name) === property);
  return giver ? makerOf(property, giver) : type;
}

export function linksOf(property: NativeSymbol): Links {
  const { owner, checker, remote, name } = property;
  const { CheckFlags } = checker.program.session.sync;
  if (!owner || !(remote.checkFlags & (CheckFlags.Mapped | CheckFlags.Synthetic))) return {};
  const maker = makerOf(property, owner);
  if (maker.isUnionOrIntersection()) return { containingType: maker };
  const [declaration] = property.declarations ?? [];
  const syntheticOrigin = sourcesOf(maker)
    .map((source) => source.getProperty(name))
    .find((origin) => origin && origin.declarations?.[0] === declaration);
  // As the property of a union, one of unknown descent leads nowhere.
  return syntheticOrigin ? { mappedType: maker, syntheticOrigin } : { containingType: checker.getUnknownType() };
}
