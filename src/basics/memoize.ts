/** Computes a fact on first use and keeps it as long as its key lives: a file, a program, a node, a type. */
export function memoize<Key extends object, Fact>(compute: (key: Key) => Fact): (key: Key) => Fact {
  const facts = new WeakMap<Key, Fact>();
  return (key) => {
    let fact = facts.get(key);
    if (fact === undefined && !facts.has(key)) facts.set(key, (fact = compute(key)));
    return fact as Fact;
  };
}
