import { describe, expect, it } from 'vitest';
import rule from '../../src/rules/sort-keys.js';
import { lintAndFix } from '../support/fix-safety.js';
import { testRule } from '../support/rule-suite.js';

const NEXT = 'let count = 0;\nconst next = () => count++;\n';
const JOB = 'function job<T>(steps: { start: (id: number) => T; finish: (state: T) => void }) { return steps; }\n';
const FIELD = 'const field = { int: (_?: unknown) => 1, text: () => ({ optional: () => 2 }) };\n';
const withOptions = (options, code) => ({ code, options: ['asc', options] });

/** Logs an object of two entries, which the fix swaps. */
const swap = (first, second, before = '') => `${before}console.log({ «${first}, ${second} → ${second}, ${first}» });`;
const inFunction = (head, first, second) =>
  `export ${head} { return { «${first}, ${second} → ${second}, ${first}» }; }`;
const interfering = (input) => ({
  changesBehaviour: true,
  reason: 'evaluated in another order',
  ...(typeof input === 'string' ? { code: input } : input),
});

testRule(rule, {
  messageId: 'unsorted',
  valid: [
    "x = { 'a-color': 1, align: 2, Border: 3, zIndex: 4 };",
    'x = { 1: 0, 10: 0, 2: 0 };',
    'x = { b: 1, ...y, a: 1 };',
    'x = { a: 1, get z() { return 1; }, [y]: 0, b: 1 };',
    'const { b, a } = x;',
    'x = { a: 2, a: 1 };',
    withOptions({ minKeys: 3 }, 'x = { b: 1, a: 1 };'),
    withOptions({ natural: true }, 'x = { a2: 1, a10: 1 };'),
    withOptions({ caseSensitive: true }, 'x = { B: 1, a: 1 };'),
    withOptions({ caseSensitive: false }, 'x = { a: 1, A: 1, B: 1 };'),
    withOptions({ locale: 'sv' }, 'x = { z: 1, ä: 1 };'),
    withOptions({ ignoreComputedKeys: true }, 'x = { b: 1, [y]: 1, a: 1 };'),
    withOptions({ allowLineSeparatedGroups: true }, 'x = { b: 1,\n// first\n\n// second\na: 1 };'),
    { code: 'x = { b: 1, a: 1 };', options: ['desc'] },
  ].map((input) => ({ types: false, ...(typeof input === 'string' ? { code: input } : input) })),
  fixed: [
    swap('z: 1', 'ä: 2'),
    swap('b() {}', 'a', 'const a = 1;\n'),
    swap('0x10: 1', "'15': 2"),
    swap('a: 1', '__proto__: null'),
    { code: "console.log({ «b: 1, a: 2, 'b': 3, a: 4 → a: 2, a: 4, b: 1, 'b': 3» });", compiles: false },
    { code: 'console.log({ «a: 1, b: 2, a: 3 → b: 2, a: 1, a: 3» });', options: ['desc'], compiles: false },
    'console.log({ «c: 1, get b() { return 2; }, a: 3 → a: 3, get b() { return 2; }, c: 1» });',
    "const key = 'a';\nconsole.log({ «c: 1, b: 1 → b: 1, c: 1», [`${key}`]: 0, d: 1 });",
    { code: 'console.log({ «d: 1, c: 1 → c: 1, d: 1», ...{ e: 1 }, «b: 2, a: 2 → a: 2, b: 2» });', reports: 2 },
    withOptions({ allowLineSeparatedGroups: true }, 'console.log({ «b: 1, /*\n\n*/ a: 1 → /*\n\n*/ a: 1, b: 1» });'),
    'export const value = { «b: 1, a: 2 → a: 2, b: 1» } as const;',

    // Values that cannot affect each other.
    swap('b: next()', 'a: [1, { c: -1 }, () => count]', NEXT),
    swap('b: next()', 'a: next', NEXT),
    swap('b: list.length', 'a: list[0]', 'const list = [1];\n'),
    swap('b: new Map()', 'a: new Set([1])'),
    swap('b: Math.max(count, 1)', 'a: String(count)', NEXT),
    swap('b: next()', 'a: Kind.One', `${NEXT}enum Kind { One }\n`),
    swap('b: next()', 'a: Number.MAX_SAFE_INTEGER', NEXT),
    swap('b: next()', 'a: `${id}`', `${NEXT}const id = 1;\n`),
    swap('b: next()', 'a: class { size = next(); }', NEXT),
    swap('b: text.trim()', 'a: text.slice(1)', "const text = 'x';\n"),
    swap('b: [...list]', 'a: [...list]', 'const list = [1];\n'),
    swap('b: box.size', 'a: box.size', 'const box = { n: 1, get size() { return this.n; } };\n'),
    swap('b: next()', 'a: local', `${NEXT}let local = 1;\nlocal += 1;\n`),
    inFunction('async function load(id: number)', 'b: await id', 'a: id'),
    {
      code: swap('m: next()', 'limit', `import { limit } from './other';\n${NEXT}`),
      files: { 'other.ts': 'export const limit = 1;' },
    },
    withOptions({ pureCalls: ['field.*'] }, swap('b: field.text().optional()', 'a: field.int(field.int())', FIELD)),
    withOptions({ pureCalls: ['$'] }, swap('b: $`b`.trim()', 'a: $`a`', 'const $ = String.raw;\n')),
    swap('b: /* @__PURE__ */ field.text().optional()', 'a: /*#__PURE__*/ field.int()', FIELD),

    // Callbacks that nothing is inferred from.
    `${JOB}job<number>({ «start: (id) => id, finish: (state) => state → finish: (state) => state, start: (id) => id» });`,
    `${JOB}job({ «start: (id: number) => id, finish: (state) => state → finish: (state) => state, start: (id: number) => id» });`,
    ...[true, false].map((types) => ({
      code: 'function on(_: Record<string, (n: number) => void>) {}\non({ «b: (n) => n, a: (n) => n → a: (n) => n, b: (n) => n» });',
      types,
    })),
    { code: 'Object.seal({ «b(n) {}, a(n) {} → a(n) {}, b(n) {}» });', fileName: 'main.js', types: false },
  ],
  suggested: [
    {
      code: 'export const build = (key: string) => ({ «b: 2, [key]: 0, a: 1 → a: 1, [key]: 0, b: 2» });',
      changesBehaviour: true,
      reason: 'computed key',
    },
    {
      code: 'console.log({ «b: 1, get a() { return 2; }, a: 3 → a: 3, get a() { return 2; }, b: 1» });',
      changesBehaviour: true,
      reason: 'accessor of the same name',
    },
    ...[
      swap('b: next()', 'a: next()', NEXT),
      swap('b: count++', 'a: count', NEXT),
      swap('b: count', 'a: [{ c: next() }]', NEXT),
      swap('b: (local = 2)', 'a: local', 'let local = 1;\n'),
      swap('b: list.pop()', 'a: list.length', 'const list = [1];\n'),
      swap('b: list.pop()', 'a: `${list}`', 'const list = [1];\n'),
      swap('b: delete box.size', 'a: { ...box }', 'const box: { size?: 1 } = { size: 1 };\n'),
      swap('b: [...items]', 'a: [...items]', 'const items = [1].values();\n'),
      swap('b: new Set(items)', 'a: new Set(items)', 'const items = [1].values();\n'),
      swap('b: ids.fresh', 'a: ids.fresh', `${NEXT}const ids = { get fresh() { return next(); } };\n`),
      swap('b: next()', 'a: class { static id = next(); }', NEXT),
      swap('b: Date.now()', 'a: Date.now()'),
      swap('b: String()', 'a: String()', `${NEXT}const String = next;\n`),
      inFunction('async function load(task: Promise<1>)', 'b: await task', 'a: await task'),
      inFunction('function* ask(): Generator<1, object, 1>', 'b: yield 1', 'a: yield 1'),
      {
        code: swap('b: bump()', 'a: total', "import { bump, total } from './other';\n"),
        files: { 'other.ts': 'export let total = 0;\nexport const bump = () => total++;' },
      },
      {
        code: swap('b: ids.unused', 'a: ids.unused', "import { ids } from './other';\n"),
        files: { 'other.ts': 'let n = 0;\nexport const ids = { get unused(): number { return n++; } };' },
      },
      withOptions({ pureCalls: ['field.*'] }, swap('b: field.int(next())', 'a: field.int(next())', NEXT + FIELD)),
      withOptions({ pureCalls: ['n.xt'] }, swap('b: next()', 'a: next()', NEXT)),
    ].map(interfering),
    ...[true, false].flatMap((types) =>
      [
        ['start: (id) => id', 'finish: (state) => state.toFixed()'],
        ['start() { return 1; }', 'finish(state) { state.toFixed(); }'],
        ['start() { return 1; }', 'finish() { console.log(this); }'],
        ['start: (id) => id', 'finish: <S>(state: S) => state'],
        ['start: (id) => id', 'finish: job'],
      ].map(([first, second]) => ({
        code: `${JOB}job({ «${first}, ${second} → ${second}, ${first}» });`,
        types,
        reason: 'may need `start` and `finish` in this order',
      })),
    ),
    {
      code: swap('b: 1', 'a: 1'),
      settings: { typefest: { disableAllAutofixes: true } },
      reason: 'disableAllAutofixes',
    },
  ],
});

describe('the report', () => {
  const reportsOf = (code, options = []) => lintAndFix(code, { 'sort-keys': options }, { types: false }).reports;

  it('covers the first key that is out of order', () => {
    expect(reportsOf("x = { a: 1, d: 1, 'c': 1, b: 1 };")).toMatchObject([
      { column: 19, endColumn: 22, message: "The keys are not sorted: `'c'` belongs before `d`." },
    ]);
  });

  it('shows a key on one short line', () => {
    const [{ message }] = reportsOf(`x = { ${'z'.repeat(99)}: 1, 'a\\\n\u001B': 1 };`);
    expect(message).toBe(`The keys are not sorted: \`'a\\\\u000a\\u001b'\` belongs before \`${'z'.repeat(40)}…\`.`);
  });

  it.each([
    [{ locale: 'en_US' }, /locale option must be .* "en_US"/],
    [{ locale: 'qq' }, /locale option must be .* "qq"/],
    [{ minKeys: 1 }, />= 2/],
    [{ pureCalls: ['z.string()'] }, /should match pattern/],
    [{ ignoreCalls: ['css()'] }, /should match pattern/],
    [{ partitionByComment: '(' }, /partitionByComment option must hold regular expressions, but has "\("/],
    [{ first: ['id', 'id'] }, /duplicate items/],
    [{ only: 'sets' }, /allowed values/],
    [{ order: 'asc' }, /additional properties/],
  ])('is an error for the options %j', (options, message) => {
    expect(() => reportsOf('', ['asc', options])).toThrow(message);
  });
});
