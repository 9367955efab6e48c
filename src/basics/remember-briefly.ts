const LEAST_MILLISECONDS = 5000;
const LIFE_PER_COST = 50;

/** Like `memoize`, for a fact read from many files: an editor sees changes soon, and a long run rarely pays again. */
export function rememberBriefly<Key extends object, Fact>(compute: (key: Key) => Fact): (key: Key) => Fact {
  const facts = new WeakMap<Key, { fact: Fact; expiry: number }>();
  return (key) => {
    const start = performance.now();
    let known = facts.get(key);
    if (!known || known.expiry < start) {
      const fact = compute(key);
      known = { fact, expiry: start + Math.max(LEAST_MILLISECONDS, LIFE_PER_COST * (performance.now() - start)) };
      facts.set(key, known);
    }
    return known.fact;
  };
}
