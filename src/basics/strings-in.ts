/** All strings in a JSON value, at any depth, apart from those under one of the keys. */
export function stringsIn(value: unknown, skippedKeys: readonly string[] = []): string[] {
  if (typeof value === 'string') return [value];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    skippedKeys.includes(key) ? [] : stringsIn(inner, skippedKeys),
  );
}
