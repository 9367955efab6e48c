/** Compares the numeric parts of two versions. */
export function isAtLeast(version: string, minimum: string): boolean {
  const [have, need] = [version, minimum].map((text) => text.split('.').map((part) => Number.parseInt(part, 10)));
  const difference = need!.map((part, index) => (have![index] ?? 0) - part).find((part) => part !== 0);
  return (difference ?? 0) >= 0;
}
