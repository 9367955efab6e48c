/** A parser whose programs time each outermost call into their type checker. Building the checker counts as parsing. */
export function withCheckerClock(parser) {
  const calls = [];
  const timed = new WeakSet();
  let isInside = false;

  const withClock =
    (method) =>
    (...args) => {
      if (isInside) return method(...args);
      isInside = true;
      const start = performance.now();
      try {
        return method(...args);
      } finally {
        calls.push(performance.now() - start);
        isInside = false;
      }
    };

  function parseForESLint(text, options) {
    const parsed = parser.parseForESLint(text, options);
    const checker = parsed.services.program.getTypeChecker();
    if (!timed.has(checker)) {
      timed.add(checker);
      for (const [name, method] of Object.entries(checker)) {
        if (typeof method === 'function') checker[name] = withClock(method);
      }
    }
    return parsed;
  }

  return { parser: { meta: parser.meta, parseForESLint }, calls };
}
