import { describe, expect, it } from 'vitest';
import { fixSafely } from '../support/fix-safety.js';
import { sortText } from './fix-text.js';
import { outcomes } from './outcome.js';

const CHANGE = /«([^]*?) → ([^]*?)»/g;
const KEYS = '{ «b: 1, a: 2 → a: 2, b: 1» }';
const LIST = "[«'b', 'a' → 'a', 'b'»]";

function expectSorted(text, keys, array = {}) {
  for (const lineEnd of ['\n', '\r\n']) {
    const [before, after] = ['$1', '$2'].map((side) => text.replaceAll(CHANGE, side).replaceAll('\n', lineEnd));
    const result = sortText(before, { keys: ['asc', keys], array: ['asc', array] });
    expect(result).toMatchObject({ output: after, remaining: [] });
  }
}

describe('a keep-sorted comment', () => {
  it.each([
    `// keep-sorted\nconst x = ${KEYS};\nconst y = { b: 1, a: 2 };`,
    `/** @keep-sorted */\nexport const x = ${LIST};\nconst y = ['b', 'a'];`,
    `/**\n * Names.\n * @keep-sorted\n */\nexport default new Set(${LIST});`,
    `x = {\n  z: 1,\n  // keep-sorted\n  y: ${LIST},\n};`,
    `run(['b', 'a'], /* keep-sorted */ ${LIST});`,
    'x = { // keep-sorted\n  «b: 1,\n  a: 2 → a: 2,\n  b: 1»,\n};',
    "// keep-sorted\nx = { «b: ['b', 'a'], a: 2 → a: 2, b: ['b', 'a']» };",
    'run(); // keep-sorted\nx = { b: 1, a: 2 };',
    '// Do not keep-sorted this.\nx = { b: 1, a: 2 };',
    '// keep-sorted\nfunction f() { return { b: 1, a: 2 }; }',
  ])('chooses what is sorted in %j', (text) => {
    expectSorted(text, { only: 'marked' }, { only: 'marked' });
  });

  it.each([{}, { only: 'marked' }])('has a literal fixed whatever reads it, under %j', (options) => {
    const text = `// keep-sorted\nconst x = ${KEYS};\n// keep-sorted\nconst y = ${LIST};\nrun(Object.keys(x), y[0]);`;
    expectSorted(text, options, options);
  });

  it('has a list under `as const` fixed', () => {
    expect(outcomes('sort-array', "// keep-sorted\nconst x = ['b', 'a'] as const;", { types: true })).toEqual([
      'fixed',
    ]);
  });

  it('does not swap side effects, or the parts of a tuple', () => {
    expect(outcomes('sort-keys', '// keep-sorted\nx = { b: next(), a: next() };')).toEqual([
      '`b` and `a` would be evaluated in another order',
    ]);
    for (const types of [true, false]) {
      expect(outcomes('sort-array', "// keep-sorted\nconst x: [string, number] = ['b', 1];", { types })).toEqual([
        'it may be a tuple that compiles only in this order',
      ]);
    }
  });
});

describe.each([false, true])('names under a keep-sorted comment, with types: %s', (types) => {
  const files = {
    'other.ts': `export enum Kind { A, B }
export class Auth {}
export class Users {}
export const key = String(1);
export declare function Module(options: { imports: unknown[] }): void;`,
  };
  const IMPORTS = "import * as other from './other';\nimport { Auth, key, Kind, Module, Users } from './other';\n";
  const RULES = ['sort-array', 'sort-keys'];

  it.each([
    'Module({\n// keep-sorted\nimports: [«Users, Auth → Auth, Users»] });',
    "// keep-sorted\nexport const x = [«other.Users, 'b', Kind.A → 'b', Kind.A, other.Users»];",
    '// keep-sorted\nexport const x = { «[Kind.B]: 1, [Kind.A]: 2 → [Kind.A]: 2, [Kind.B]: 1» };',
    'const [A, B] = [1, 2];\nexport const x = [B, A], y = { [B]: 1, [A]: 2 };',
    "const A = 'y', B = Symbol();\n// keep-sorted\nexport const x = { «c: 0, [B]: 1, [A]: 2 → [A]: 2, [B]: 1, c: 0» };",
    '// keep-sorted\nexport const x = [Users, Auth, String(1)];',
    '// keep-sorted\nexport const x = (z: string) => ({ a: 1, [z]: 2, b: 3 });',
  ])('sorts what is shown in %j', (text) => {
    const [before, after] = ['$1', '$2'].map((side) => IMPORTS + text.replaceAll(CHANGE, side));
    expect(fixSafely(before, RULES, { files, types, sameBehaviour: false })).toMatchObject({
      output: after,
      remaining: [],
    });
  });

  it.each([
    ['sort-keys', "const A = 'x', B = 'x';", 'x = { [B]: 1, [A]: 2 };', 'of the same name'],
    ['sort-keys', "const A = 'b';", 'x = { b: 1, [A]: 2 };', 'of the same name'],
    ['sort-keys', 'const A = String(1);', 'x = { b: 1, [A]: 2 };', 'the computed key `A` may equal'],
    ['sort-keys', '', 'x = { [Kind.B]: next(), [Kind.A]: next() };', 'evaluated in another order'],
    ['sort-array', 'const ids = { get b() { return next(); }, a: 1 };', 'x = [ids.b, ids.a];', 'a getter'],
    ['sort-array', '', 'const x: [typeof Users, Kind] = [Users, Kind.A];', 'tuple'],
  ])('only suggests under %s in %s %s', (rule, head, code, reason) => {
    expect(outcomes(rule, `${IMPORTS}${head}\n// keep-sorted\n${code}`, { files, types })).toEqual([
      expect.stringContaining(reason),
    ]);
  });
});

describe('first', () => {
  it('puts its keys ahead in its own order', () => {
    expectSorted("x = { «a: 1, 'id': 2, type: 3 → type: 3, 'id': 2, a: 1» };", { first: ['type', 'id', 'other'] });
  });

  it('leads in descending order too', () => {
    expect(sortText('x = { b: 1, c: 1, a: 1 };', { keys: ['desc', { first: ['a'] }] }).output).toBe(
      'x = { a: 1, c: 1, b: 1 };',
    );
  });
});

describe('ignoreCalls', () => {
  it.each([
    'css({ b: 1, a: { d: 1, c: 2 } });',
    'db.users.find().limit({ b: 1, a: 2 });',
    'rows.find().pick([{ b: 1, a: 2 }]);',
    'new db.Index({ b: 1, a: 2 });',
    'css(() => ({ b: 1, a: 2 }));',
    `css(() => { const x = ${KEYS}; return { b: x, a: 2 }; });`,
    `css(/* keep-sorted */ ${KEYS});`,
    `scss(${KEYS});`,
    `run(${KEYS}).pick();`,
  ])('holds for %s', (text) => {
    expectSorted(text, { ignoreCalls: ['css', 'db.*', '*.pick'] });
  });
});

describe('sections under comments', () => {
  const sections = (...names) => `\n// One\n${names[0]},\n${names[1]},\n// Two\n${names[2]},\n${names[3]},\n`;

  it('are not mixed unasked', () => {
    expect(outcomes('sort-keys', `x = {${sections(...'bdac')}};`)).toEqual([
      'sorting would break up the section under `// One`; `partitionByComment` sorts each section',
    ]);
    expect(outcomes('sort-array', `const x = [${sections(2, 4, 1, 3)}];`)).toEqual([
      'sorting would break up the section under `// One`',
    ]);
  });

  it('may start below the first key', () => {
    expect(outcomes('sort-keys', `x = {\nz,${sections(...'abcd')}};`)).toEqual([
      expect.stringContaining('break up the section under `// Two`'),
    ]);
  });

  it.each([
    `// keep-sorted\nx = {${sections(...'bdac')}};`,
    'x = {\n// One\na,\nc,\nb,\n// Two\nd,\ne,\n};',
    'x = {\n// About d\nd,\nc,\nb,\n// About a\na,\n};',
    'x = {\ne,\n// A note on d\nd,\nc,\n// A note on b\nb,\na,\n};',
    'x = {\ne,\n// TODO: drop\nd,\nc,\n// See #12\nb,\na,\n};',
    `x = {\nb,\na,${sections(...'cdef')}};`,
  ])('do not stop the fix of %j', (code) => {
    expect(outcomes('sort-keys', code)).toEqual(['fixed']);
  });
});

describe('groups', () => {
  const pair = (first, second) => `  «${first},\n  ${second} → ${second},\n  ${first}»,\n`;

  it.each([
    [{ partitionByComment: true }, `  // One\n${pair('d: 1', 'c: 1')}  /* Two */\n${pair('b: 1', 'a: 1')}`],
    [{ partitionByComment: true }, `  // One\n${pair('/** B */\n  b: 1', '/** A */\n  a: 1')}`],
    [{ partitionByComment: true }, pair('b: 1', '// @ts-ignore\n  a: 1')],
    [{ partitionByComment: true }, '  «b: 1, // b\n  a: 1, → a: 1,\n  b: 1, // b»\n'],
    [{ partitionByComment: '^Part' }, `  z: 1,\n  // Part 2\n${pair('// b\n  b: 1', '// a\n  a: 1')}`],
    [{ partitionByComment: ['^A', '^B'] }, '  z: 1,\n  // A\n  y: 1,\n  // B\n  x: 1,\n'],
    [{ allowLineSeparatedGroups: true }, `  // On\n${pair('d: 1', 'c: 1')}\n  // Off\n${pair('b: 1', 'a: 1')}`],
    [{ allowLineSeparatedGroups: true }, `  z: 1,\n\n  // Off\n${pair('/** B */\n  b: 1', 'a: 1')}`],
    [{ allowLineSeparatedGroups: true }, `  z: 1,\n\n${pair('// b\n  b: 1', '// a\n  a: 1')}`],
  ])('keep their headings under %j in %j', (options, entries) => {
    expectSorted(`x = {\n${entries}};`, options);
  });
});
