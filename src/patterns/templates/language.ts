/** The strings of a template literal type, kept as small as the type is written. */
export type Language =
  | { kind: 'strings'; values: ReadonlySet<string> }
  | { kind: 'sequence' | 'either'; parts: readonly Language[] }
  | Placeholder;

/** A part that the compiler does not expand, such as `${number}` or a type parameter. */
export interface Placeholder {
  kind: 'placeholder';
  name: string;
  /** Absent where no regular expression says the same. */
  expression?: string;
  /** It is a type that could not be seen, and may have many members. */
  isUnseen?: boolean;
}

export const strings = (values: Iterable<string>): Language => ({ kind: 'strings', values: new Set(values) });

export function either(parts: readonly Language[]): Language {
  const flat = [...new Set(parts.flatMap((part) => (part.kind === 'either' ? part.parts : part)))];
  const values = flat.flatMap((part) => (part.kind === 'strings' ? [...part.values] : []));
  const others = flat.filter((part) => part.kind !== 'strings');
  const all = values.length > 0 || others.length === 0 ? [strings(values), ...others] : others;
  return all.length === 1 ? all[0]! : { kind: 'either', parts: all };
}

export function sequence(parts: readonly Language[]): Language {
  const filled = parts.filter((part) => part.kind !== 'strings' || part.values.size !== 1 || !part.values.has(''));
  return filled.length === 1 ? filled[0]! : { kind: 'sequence', parts: filled };
}

/** Each part once, however often aliases repeat it. */
export function placeholdersIn(language: Language): Placeholder[] {
  const parts = new Set([language]);
  for (const part of parts) if ('parts' in part) for (const inner of part.parts) parts.add(inner);
  return [...parts].filter((part) => part.kind === 'placeholder');
}
