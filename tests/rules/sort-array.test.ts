import rule from '../../src/rules/sort-array.js';
import { testRule } from '../support/rule-suite.js';

const LIST = "[«'b', 'a' → 'a', 'b'»]";
const files = {
  'other.ts': `export type Pair = [string, string];
export type Names = string[];
export function takePair(_: Pair) {}
export function takeOptions(_: { names?: Names; pair?: Readonly<Pair> }) {}
export function keep<const T>(value: T) { return value; }`,
};
const imported = (name, code) => ({ code: `import { ${name} } from './other';\n${code}`, files });
const untyped = (input) => ({ ...(typeof input === 'string' ? { code: input } : input), types: false });

const USED_BY_POSITION = [
  "const [x, y] = ['b', 'a'];",
  "[x, y] = z ? ['b', 'a'] : [];",
  "function f([x, y] = ['b', 'a']) {}",
  "const { list: [x] } = { list: ['b', 'a'] };",
  "for (const [x, y] of [['b', 'a']]) {}",
  "[['b', 'a']].forEach(([x, y]) => {});",
  "[['b', 'a']].filter(Boolean).reduce((sum, row) => sum + row[1], '');",
  "['b', 'a'].map((name, index) => name + index);",
  "['b', 'a'][x];",
  "const days = ['b', 'a']; days.at(0);",
  "const days = Object.freeze(['b', 'a']); const copy = [...days]; copy.indexOf(x);",
  "let days; days = ['b', 'a']; days?.[0];",
  "const table = { days: ['b', 'a'] }; table[x][0];",
  "const table = { days: ['b', 'a'] }; for (const [, [x]] of Object.entries(table)) {}",
  "const rows = []; rows.push(['b', 'a']); rows[0][1];",
  "class A { #days = ['b', 'a']; first() { return this.#days[0]; } }",
  "class A { get days() { return ['b', 'a']; } } new A().days[0];",
  "function pair() { return ['b', 'a']; } const [x] = pair();",
  "const first = (list) => list[0]; first(['b', 'a']);",
  'Math.pow(...[3, 2]);',
  'const args = [3, 2]; Math.pow.apply(null, args);',
  "new Map([['key', 'a value']]);",
  "const pairs = [['key', 'a value']]; Object.fromEntries(pairs);",
  "new Map(x.map(() => ['key', 'a value']));",
  "it.each([['b', 'a']])('x', () => {});",
  "['usr', 'local'].join('/');",
  "const [best] = new Set(['b', 'a']);",
  "[...new Set(['b', 'a'])][0];",
  "['b', 'a'].map((name) => name + name)[0];",
  "['b', 'a'].filter(Boolean).map(String).join();",
  "Array.from(['b', 'a'], String).at(0);",
  "['b', 'a'].values().next();",
  "['b', 'a'][Symbol.iterator]().next();",
  "const days = ['b', 'a']; days.includes(x); days.join();",
];
const WRITTEN_AS_TUPLE = [
  "const x: [string, string] = ['b', 'a'];",
  "const x: Readonly<[string, string]>[] | undefined = [['b', 'a']];",
  "type Pair = readonly [string, string]; interface Box { pair: Pair } const x: Box = { pair: ['b', 'a'] };",
  "const x = { list: ['b', 'a'] } as const;",
  "const x = ['b', 'a'] satisfies [string, string];",
  "async function f(): Promise<[string, string]> { return ['b', 'a']; }",
  "function f(size: number, pair: [string, string]) {} f(1, ['b', 'a']);",
  "class A { pair: [string, string] = ['b', 'a']; }",
];

testRule(rule, {
  messageId: 'unsorted',
  sameBehaviour: false,
  valid: [
    ...[
      "x = ['apple', 'Äpple', 'Banana'];",
      'x = [1, 10, 2];',
      "x = [['b', `a`], ['b', 'a', ...y], [2, -1], ['b', 'a', y]];",
      { code: "x = ['b', , 'a'];", options: ['asc', { minElements: 3 }] },
      { code: "x = ['B', 'a'];", options: ['asc', { caseSensitive: true }] },
      { code: "x = ['z', 'ä'];", options: ['asc', { locale: 'sv' }] },
      ...USED_BY_POSITION,
      ...WRITTEN_AS_TUPLE,
    ].map(untyped),
    imported('takePair', "takePair(['b', 'a']);"),
    "export const orDefault = (pair?: [string, string]) => pair ?? ['b', 'a'];",
    imported('takeOptions', "takeOptions({ pair: ['b', 'a'] });"),
    imported('keep', "keep({ list: ['b', 'a'] });"),
    imported('type Pair', "export const make: () => Pair = () => ['b', 'a'];"),
    { code: "/** @type {[string, string]} */\nexport const pair = ['b', 'a'];", fileName: 'main.js' },
  ],
  fixed: [
    'export const x = [«2, 10, 1 → 1, 10, 2»];',
    "export const x = [«true, null, /a/, 2n, 'b' → /a/, 2n, 'b', null, true»];",
    "export const x = [«'b', , 'a' → 'a', , 'b'», ,];",
    "export const x = [«('b'), (( 'a' )) → (( 'a' )), ('b')»];",
    { code: "export const x = [«'a', 'b' → 'b', 'a'»];", options: ['desc'] },
    {
      code: "export const x = [«'a10', 1.5, 'a2', 10n, 1.25, 0x2 → 1.25, 1.5, 0x2, 10n, 'a2', 'a10'»];",
      options: ['asc', { natural: true }],
    },
    imported('takeOptions', `takeOptions({ names: ${LIST} });`),
    untyped(imported('type Names', `export const x: Names[number][] = ${LIST};`)),
    ...[
      `export const x: readonly string[] = ${LIST};`,
      `type Box = Record<string, { names?: Array<string> }>;\nexport const x: Box = { y: { names: ${LIST} } };`,
      `export const x = new Set(${LIST});`,
      `interface Box { pair?: [1, 2]; date?: Date; names: string[] }\nexport const x: Box = { names: ${LIST} };`,
      `export class A { names(n: number): string[] { return n ? this.names(0) : ${LIST}; } }`,
      `export const has = (name: string) => ${LIST}.includes(name);`,
      `const table = { names: ${LIST}, sizes: [1] };\nconsole.log(table.sizes[0], table.names.length);`,
      `function count(names: string[]): number { return names.length && count(names); }\nexport const f = () => count(${LIST});`,
    ].map(untyped),
  ],
  suggested: [
    ...[
      `export const orDefault = (pair?: [string, string]) => pair ?? ${LIST};`,
      `export const use: (pair?: [string, string]) => void = (pair = ${LIST}) => pair;`,
    ].map(untyped),
    { ...untyped(imported('type Names', `export const x: Names = ${LIST};`)), reason: 'only type information' },
    ...['main.ts', 'main.js'].map((fileName) => ({
      ...untyped(imported('takePair', `takePair(${LIST});`)),
      fileName,
      changesBehaviour: true,
      reason: '`takePair` on line 2 may depend on the order',
    })),
    { code: `let x: unknown = ${LIST};\nx = [x];`, types: false, changesBehaviour: true, reason: 'may depend' },
  ],
});
