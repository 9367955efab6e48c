import type * as TS from 'typescript';
import { ts } from './typescript.js';

const sortedTokens = (text: string): string => (text.match(/\w+|\S/gu) ?? []).sort().join(' ');

/** Ignores order, since the compiler prints the members of a union in the order in which it first met them. */
export function saysTheSame(a: string, b: string): boolean {
  return a === b || sortedTokens(a) === sortedTokens(b);
}

const MOST_LEVELS = 5;

/**
 * Text that is equal for one type in two programs. It looks past the names of unions, which are only spelling, and
 * keeps those of object types, by which the compiler relates and infers them.
 */
export function describeType(checker: TS.TypeChecker, root: TS.Type, isAliasBody = false): string {
  const { None, NoTruncation, UseFullyQualifiedType, InTypeAlias } = ts.TypeFormatFlags;
  const describe = (type: TS.Type, level: number): string => {
    const inner = (part: TS.Type): string => describe(part, level + 1);
    const printed = (): string =>
      checker.typeToString(type, undefined, NoTruncation | UseFullyQualifiedType | (isAliasBody ? InTypeAlias : None));
    if (level > MOST_LEVELS) return printed();
    if (type.isUnion()) return `(${type.types.map(inner).sort().join('|')})`;
    if (checker.isArrayType(type) || checker.isTupleType(type)) {
      const { readonly, elementFlags } = (type as TS.TupleTypeReference).target;
      const kind = checker.isArrayType(type) ? type.symbol.name : [readonly, ...elementFlags].join();
      return `${kind}<${checker
        .getTypeArguments(type as TS.TypeReference)
        .map(inner)
        .join()}>`;
    }
    const [signature, overload] = type.flags & ts.TypeFlags.Object ? type.getCallSignatures() : [];
    const isPlainFunction = signature && !overload && !type.aliasSymbol && type.getProperties().length === 0;
    if (!isPlainFunction || !/^\(|^</.test(printed()) || checker.getTypePredicateOfSignature(signature))
      return printed();
    const head = checker.signatureToString(signature, undefined, NoTruncation | UseFullyQualifiedType);
    const result = checker.typeToString(signature.getReturnType(), undefined, NoTruncation | UseFullyQualifiedType);
    return head.endsWith(result) ? head.slice(0, -result.length) + inner(signature.getReturnType()) : head;
  };
  return describe(root, 0);
}
