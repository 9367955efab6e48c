import type * as TS from 'typescript';

/** What is known about a new type, in terms of the old one. Proofs work from this, as no new code is compiled. */
export interface TypeChange {
  /** Whatever accepted the old type accepts the new one. */
  isSubtype?: boolean;
  /** For other changes: whether a declared type accepts the new type. */
  fits?: (target: TS.Type) => boolean;
  /** The only change is an added `undefined`. */
  addsUndefined?: boolean;
  /** The new type is some kind of string, and not `never`. */
  isString?: boolean;
  /** The string may be `toString` or the like, which even a dictionary has as a member. */
  mayNameMember?: boolean;
  /** The new type is an array that is no tuple, and its elements changed in this way. */
  element?: TypeChange;
  /** The new type is a tuple, and each position changed in this way. */
  positions?: readonly TypeChange[];
  /** Whether reading a member, or for `undefined` a computed key, gives the same type as before. */
  keepsMember?: (name: string | undefined) => boolean;
  /** Whether a cast to this type still compiles. */
  castsTo?: (target: TS.Type) => boolean;
}

export const SAME: TypeChange = { isSubtype: true };
export const NARROWER: TypeChange = { isSubtype: true };
export const NARROWER_STRING: TypeChange = { isSubtype: true, isString: true };
export const UNRELATED: TypeChange = {};

/** May be `never`. That compiles in many places, but only by switching off their checks, so no use counts as safe. */
export const UNUSABLE: TypeChange = {};

export function arrayOf(element: TypeChange): TypeChange {
  return element === SAME ? SAME : { isSubtype: element.isSubtype, element };
}

export function tupleOf(...positions: TypeChange[]): TypeChange {
  if (positions.every((change) => change === SAME)) return SAME;
  return { isSubtype: positions.every((change) => change.isSubtype), positions };
}
