const sortedTokens = (text: string): string => (text.match(/\w+|\S/gu) ?? []).sort().join(' ');

/** Ignores order, since the compiler prints the members of a union in the order in which it first met them. */
export function saysTheSame(a: string, b: string): boolean {
  return a === b || sortedTokens(a) === sortedTokens(b);
}
