import { expect, it } from 'vitest';
import rule from '../../src/rules/string-matches-pattern.js';
import { lint, messagesOf } from '../patterns/support.js';
import { applyFix } from '../support/fix-safety.js';
import { testRule } from '../support/rule-suite.js';

const typed = (pattern, code) => `/** @pattern ${pattern} */\ntype T = string;\n${code}`;
const value = (pattern, literal) => typed(pattern, `export const a: T = ${literal};`);
const LOWER = '^[a-z]+$';

const HEX = '^#[0-9a-f]{3}$';
const withRepair = (input) => ({
  options: [{ repair: ['trim', 'case'] }],
  ...(typeof input === 'string' ? { code: input } : input),
});

testRule(rule, {
  messageId: 'mismatch',
  valid: [value(LOWER, "'abc'"), "export const a: string = 'no pattern in sight';"],
  fixed: [
    value(HEX, "«'#FA0' → '#fa0'»"),
    value('/^#[0-9a-f]{3}$/i', "«' #Fa0' → '#Fa0'»"),
    value('^[0-9A-F-]{36}$', "«'123e4567-e89b-42d3-a456-426614174000' → '123E4567-E89B-42D3-A456-426614174000'»"),
    ...[
      value(LOWER, "«' abc\\t' → 'abc'»"),
      value(LOWER, '«"ABC" → "abc"»'),
      value(LOWER, '«` ABC ` → `abc`»'),
      value('^[A-Z][a-z]+$', "«'hello' → 'Hello'»"),
      value('^[a-z]{2}-[A-Z]{2}$', "«'EN-us' → 'en-US'»"),
      value('^[^A-Z]+$', String.raw`«'IT\'S "\\"\n' → 'it\'s "\\"\n'»`),
      value('^[^A-Z]+$', '«`A\\${B}` → `a\\${b}`»'),
      typed(LOWER, "export const a = «'ABC' → 'abc'» satisfies T;"),
      typed(LOWER, "export const a: T = «'ABC' → 'abc'», b = a === 'ABC';"),
      typed(LOWER, "export const a = «'ABC' → 'abc'» as T, b = a === 'ABC';"),
      { code: value(LOWER, "«' abc' → 'abc'»"), options: [{ repair: ['trim'] }] },
      { code: value(LOWER, "«'Untyped' → 'untyped'»"), types: false },
      {
        code: typed('^[^A-Z]+$', 'const C = (_: { a: T }) => null;\nexport const f = () => <C a=«"A\\B" → "a\\b"» />;'),
        fileName: 'main.tsx',
      },
    ].map(withRepair),
  ],
  suggested: [
    { code: value('^[A-Z]+(_[A-Z]+)*$', "«'nice-to-meet' → 'NICE_TO_MEET'»"), reason: 'separators' },
    { code: value('^[a-z]+(-[a-z]+)+$', "«'niceToMeet' → 'nice-to-meet'»"), reason: 'separators' },
    { code: value(LOWER, "«' ABC' → 'abc'»"), options: [{ repair: ['trim'] }], reason: 'leaves out "case"' },
    { code: value(LOWER, "«' a' → 'a'»"), options: [{ repair: [] }], reason: 'leaves out "trim"' },
    { code: typed(LOWER, 'export const a: Record<T, 1> = { «Key → key»: 1 };'), reason: 'this key' },
    { code: typed(LOWER, "export const a: Record<T, 1> = { «'Key' → 'key'»: 1 };"), reason: 'this key' },
    { code: typed(LOWER, 'const Key = 1;\nexport const a: Record<T, 1> = { «Key → key: Key» };'), reason: 'this key' },
    { code: "/** @pattern ^[A-Z]+$ */\nexport type T = 'A' | «'b' → 'B'»;", reason: 'member of the type' },
    ...[
      "const a = «'ABC' → 'abc'» satisfies T;",
      `/** @pattern ${LOWER} */ const a = «'ABC' → 'abc'»;`,
      "const { a } = { a: «'ABC' → 'abc'» } as const satisfies { a: T };",
      "const a = (() => «'ABC' → 'abc'» as const)() satisfies T;",
      "function get() { return { a: «'ABC' → 'abc'» } as const satisfies { a: T }; }\nconst { a } = get();",
      "const a = (<V extends T>(v: V) => v)(«'ABC' → 'abc'»);",
    ].map((code) => ({
      code: typed(LOWER, `${code}\nexport const b: T | boolean = a === 'ABC';`),
      options: [{ repair: ['trim', 'case'] }],
      reason: 'may stop compiling',
    })),
    { code: value(HEX, "«'#FFF' → '#fff'»"), settings: { typefest: { disableAllAutofixes: true } } },
    ...[
      { code: value('^[A-Z]{2}$', "«'us' → 'US'»"), reason: 'may mean something else' },
      { code: value(LOWER, "«'secret ' → 'secret'»"), reason: 'may mean something else' },
      { code: value('^[^A-Z]+$', "«'#BAD' → '#bad'»"), reason: 'may mean something else' },
      { code: typed(HEX, "export const a = new Set<T>().has(«'#FFF' → '#fff'»);"), reason: 'looked up' },
      { code: typed(HEX, "export const a: T = «'#FFF' → '#fff'», b = a === '#FFF';"), reason: 'same text' },
      { code: typed(HEX, "export const a: T = «'#FFF' → '#fff'», b = a === '#fff';"), reason: 'same text' },
      {
        code: value(HEX, "«'#FFF' → '#fff'»"),
        files: { 'other.ts': "export const names = { '#FFF': 'white' };" },
        reason: 'same text',
      },
      { code: value(HEX, "«'#FFF' → '#fff'»"), fileName: 'main.test.ts', reason: 'on purpose' },
    ].map((item) => ({ ...item, changesBehaviour: true })),
  ],
  reported: [
    value(LOWER, "'123'"),
    { code: value('^[A-Z]+$', "'straße'") },
    { code: typed(LOWER, "const title = 'Home';\nexport const a: T = title;"), reason: 'declared elsewhere' },
    { code: value(LOWER, "'A' + 'b'"), reason: 'put together' },
    { code: "type Base = 'A' | 'b';\n/** @pattern ^[A-Z]+$ */\nexport type T = Base | 'C';", reason: '"b"' },
    { code: value(HEX, '`rgb(${Date.now()})`'), messageId: 'neverMatches', reason: '"rgb(${…})" can never match' },
    { code: value(`${HEX}\n * @example '#ffff'`, "'b'"), messageId: 'refusesExample', reason: 'own example "#ffff"' },
    { code: '/** @format datetime */ export type T = string;', messageId: 'unknownFormat', reason: 'mean "date-time"' },
    { code: value('^(a$', "'b'"), messageId: 'invalid', reason: 'Unterminated group' },
  ],
});

it.each([
  ['^([a-z]+|[A-Z]+)$', 'Abc', ['abc', 'ABC']],
  ['^cus_\\w+$', 'CUS_aB', ['cus_aB', 'cus_AB', 'cus_ab']],
])('only suggests where %s has several repairs for %s', (pattern, text, repairs) => {
  const code = value(pattern, `'${text}'`);
  const [{ fix, suggestions }] = lint(code).reports;
  expect(fix).toBeUndefined();
  const expected = repairs.map((repair) => value(pattern, `'${repair}'`));
  expect(suggestions.map((suggestion) => applyFix(code, suggestion.fix)).sort()).toEqual(expected.sort());
});

it('gives the value, the name of the type, the pattern, its place and the example', () => {
  const code = `
    import type { Pattern } from './pattern.js';
    /**
     * @example
     * '#f80'
     * @pattern ^#...$
     */
    type Hex = string;
    /** @example 0x1 */
    type Wallet = Pattern<'^0x'>;
    /** @format ipv4 */
    type Ip = string;
    export const a: Hex = 'two\\nlines {{value}}', b: Wallet[] = ['1'], c: Ip | Wallet = '1';`;
  expect(
    messagesOf(code, { files: { 'pattern.ts': 'export type Pattern<S> = string & { readonly __pattern?: S };' } }),
  ).toEqual([
    `"two\\nlines {{value}}" does not match Hex (^#...$) at main.ts:6. Example: '#f80'.`,
    '"1" does not match Wallet (^0x) at main.ts:10. Example: 0x1.',
    '"1" does not match Ip (format ipv4: four numbers up to 255, such as 192.0.2.1) at main.ts:11 or Wallet (^0x) at main.ts:10. Example: 0x1.',
  ]);
});

it('keeps a message short: no whole long pattern, no long list of them, and no code as the example', () => {
  const code = `
    /**
     * @pattern ^${'a'.repeat(200)}
     * @example parse(text)
     */
    type Long = string;
    ${[...'BCDE'].map((name) => `/** @pattern ^${name} */ type ${name} = string;`).join('\n')}
    export const a: Long = '1', b: B | C | D | E = '1';`;
  expect(messagesOf(code)).toEqual([
    `"1" does not match Long (^${'a'.repeat(119)}…) at main.ts:3.`,
    '"1" does not match B (^B) at main.ts:7 or C (^C) at main.ts:8 or 2 other patterns.',
  ]);
});

it.each(['types', 'formats'])('names an invalid pattern in the option %s', (option) => {
  expect(() => lint('export {};', { options: { [option]: { Sku: '^(a' } } })).toThrow(
    `Option "${option}" has an invalid pattern for "Sku": ^(a (Unterminated group).`,
  );
});

it.each([{ repair: ['separators'] }, { sources: ['yup'] }])('refuses an unknown word in %j', (options) => {
  expect(() => lint('export {};', { options })).toThrow('allowed values');
});
