import { expect, it } from 'vitest';
import { fixSafely } from '../support/fix-safety.js';

const RULES = ['array-at', 'array-first', 'is-defined', 'object-keys', 'safe-cast-to', 'assert', 'key-in'].map(
  (name) => `prefer-ts-extras-${name}`,
);

it.each([
  ['a keyword before', 'function f() { return[1].at(0); }\nconsole.log(f());', 'return arrayAt([1], 0);'],
  ['a keyword after', 'const t: [{}] = [{}];\nconsole.log(t[0]instanceof Object);', 'arrayFirst(t)instanceof'],
  ['a negation', 'const f = (x?: 1) => typeof(x===undefined);\nconsole.log(f());', 'typeof(!isDefined(x))'],
  ['a parenthesised callee', 'console.log((Object.keys)({ a: 1 }));', 'log(objectKeys({ a: 1 }))'],
  [
    'the callee of new',
    'const t: [{ M: typeof Map }] = [{ M: Map }];\nconsole.log(new t[0].M());',
    'new (arrayFirst(t)).M()',
  ],
  ['parentheses that `in` needed', "console.log(!('a' in { a: 1 }));", "log(!keyIn({ a: 1 }, 'a'))"],
  [
    'parentheses that a cast needed',
    'function f() { return(1 as number).toFixed(); }\nconsole.log(f());',
    'return safeCastTo<number>(1).toFixed()',
  ],
  [
    'parentheses that an outer rewrite drops',
    'console.log(([1] as number[]).at(0), [(1 as number).toFixed()].at(0));',
    'log(arrayAt(safeCastTo<number[]>([1]), 0), arrayAt([safeCastTo<number>(1).toFixed()], 0))',
  ],
  [
    'parentheses that new still needs',
    'console.log(new ({ M: Map } as { M: MapConstructor }).M());',
    'new (safeCastTo<{ M: MapConstructor }>({ M: Map })).M()',
  ],
  [
    'the other branches of an if',
    "function f(a: boolean, b: boolean) {\n  if (a) {\n    return;\n  } else if (!b) {\n    // why\n    throw new Error('no');\n  }\n}\nf(false, true);",
    "} else {\n    // why\n    assert(b, 'no');\n  }\n}",
  ],
  [
    'comments around a throw',
    "function f(b: boolean) {\n  if (!b) {\n    // why\n    /* and */\n    throw new Error('no'); // after\n  }\n}\nf(true);",
    "{\n  // why\n  /* and */\n  assert(b, 'no' // after\n  );\n}",
  ],
  ['a bracket on the next line', 'const n = 1 as number\n;[n].map(console.log)', 'safeCastTo<number>(1)\n;[n]'],
  [
    'a line that only the cast ended',
    'const n = 1 as number\n;(() => n)()\nconst m = n as string | number\n(() => m)()',
    'number>(n);\n(() => m)',
  ],
  [
    'a line that only the block ended',
    "const n = 1\nif (!n) { throw new Error('no') }\n[n].map(console.log)",
    "assert(n, 'no');\n[n]",
  ],
  [
    'a statement on the same line',
    "const n = 1\nif (!n) { throw new Error('no') } console.log(n)",
    "assert(n, 'no'); console",
  ],
  [
    'a closing brace on the same line',
    "const n = 1\nif (n) { if (!n) { throw new Error('no') } }",
    "assert(n, 'no') }",
  ],
  [
    'a generic function type',
    'const id = <T>(x: T) => x;\nconsole.log([id as <T>(x: T) => T].length);',
    'safeCastTo< <T>',
  ],
  [
    'block comments',
    'console.log([1] /* a */ .at(/* b */ 0 /* c */) /* d */);',
    'arrayAt([1], /* a */ /* b */ 0 /* c */) /* d */',
  ],
  [
    'a line comment in a chain',
    'function f() {\n  return [1] // a\n    .at(0);\n}\nconsole.log(f());',
    'return arrayAt([1], // a\n    0);',
  ],
  [
    'a line comment after the last operand',
    'const f = (x?: 1) => x // a\n  !== undefined;\nconsole.log(f());',
    'isDefined(x // a\n  );',
  ],
  [
    'a line comment before the first operand',
    'function f() {\n  return ( // a\n    [1]).at(0);\n}\nconsole.log(f());',
    'return arrayAt(// a\n    [1], 0)',
  ],
])('fits new code beside %s', (_, code, expected) => {
  const { output, remaining } = fixSafely(code, RULES);
  expect(remaining).toEqual([]);
  expect(output).toContain(expected);
});

it.each([
  [
    'a function that is sent to a browser',
    'declare const page: { evaluate(run: () => void): void };\npage.evaluate(() => [1].at(0));',
    'out of reach',
  ],
  ['a suppressed error', "// @ts-expect-error\nconsole.log([1].at('a'));", 'suppressed'],
  ['a directive inside', 'console.log([1]\n  // eslint-disable-next-line no-console\n  .at(0));', 'directive'],
])('only suggests around %s', (_, code, reason) => {
  const { output, reports } = fixSafely(code, ['prefer-ts-extras-array-at']);
  expect(output).toBe(code);
  expect(reports[0].message).toContain(reason);
});

it('leaves a JSDoc cast its parentheses', () => {
  const code = 'export const f = (/** @type {unknown} */ v) => /** @type {string[]} */ (v).at(0);';
  const { output } = fixSafely(code, RULES, { fileName: 'main.js', compilerOptions: { checkJs: true } });
  expect(output).toBe(code);
});
