import { expect, it } from 'vitest';
import rule from '../../src/rules/no-reinvented-type.js';
import { applyFix, expectSafeChange, lintAndFix } from '../support/fix-safety.js';
import { testRule } from '../support/rule-suite.js';
import { typeFestMajor } from '../support/type-fest-majors.js';

const FLAT = '{ [Key in keyof Shape]: Shape[Key] } & {}';
const importing = (names) => `import type { ${names} } from 'type-fest';`;

testRule(rule, {
  valid: [
    'export type Labels<T> = { [K in keyof T]: string };',
    'export type Swapped<T, U> = { [K in keyof T]: U[K & keyof U] } & {};',
    'export type MaybePromise<T> = T | Promise<T>;',
    'interface PromiseLike<T> { own: T }\nexport type Later<T> = T | PromiseLike<T>;',
    `${importing('Simplify')}\nexport type Flat<T> = Simplify<T>;`,
  ],
  suggested: [
    { code: `«export type Tidy<Shape> = ${FLAT}; → export type { Tidy };»`, adds: importing('Simplify as Tidy') },
    {
      name: 'under its own name, with type-fest 6 and no types',
      code: `«export type Simplify<Shape> = ${FLAT}; → export type { Simplify };»`,
      adds: importing('Simplify'),
      files: typeFestMajor(6),
      types: false,
    },
    { code: '«type Many<T> = Array<T> | T;\n → »export type A = Many<1>;', adds: importing('Arrayable as Many') },
    {
      name: 'with a default that the import would lose',
      code: 'export type Many<T = string> = «T | T[] → Arrayable<T>»;',
      adds: importing('Arrayable'),
    },
    {
      name: 'of an installed definition, helper and all',
      code: `type Absent<A, B> = { [K in Exclude<keyof A, keyof B>]?: never };
«export type Either<A, B> = A | B extends object ? (Absent<A, B> & B) | (Absent<B, A> & A) : A | B; → export type { Either };»`,
      adds: importing('MergeExclusive as Either'),
    },
  ],
  reported: [
    { code: `export type Tidy<Shape> = ${FLAT};`, files: { 'package.json': '{}' }, reason: 'npm install type-fest' },
  ],
});

it('keeps the old name for other files', () => {
  const code = `/** Flat. */\nexport type Tidy<Shape> = ${FLAT};\nexport type A = Tidy<{ a: 1 }>;\n`;
  const files = {
    'main.ts': code,
    'other.ts': "import type { Tidy } from './main.js';\nexport const a: Tidy<{ a: 1 }> = { a: 1 };",
  };
  const { reports, filePath } = lintAndFix(code, [rule.name], { files });
  expectSafeChange(filePath, code, applyFix(code, reports[0].suggestions[0].fix));
});

it.each([
  ['Many', 'prefer-type-fest-arrayable'],
  ['Arrayable', rule.name],
])('shares the alias %s with a prefer-* rule, and %s reports it', (name, winner) => {
  const { reports } = lintAndFix(`export type ${name}<T> = T | T[];`, [rule.name, 'prefer-type-fest-arrayable']);
  expect(reports.map(({ ruleId }) => ruleId)).toEqual([`typefest/${winner}`]);
});

it.each([4, 5, 6])('finds definitions that are pasted from type-fest %i', (major) => {
  const files = typeFestMajor(major);
  const names = ['Constructor', 'LiteralUnion', 'OmitIndexSignature', 'PickIndexSignature', 'Arrayable'];
  const installed = Object.values(files).join('\n');
  const pasted = names.map((name) => new RegExp(`^export type ${name}<[^]*?;$(?!\\n\\})`, 'm').exec(installed)[0]);
  const code = `${importing('Primitive')}\n${pasted.join('\n').replaceAll('export type ', 'export type My')}`;
  const { reports } = lintAndFix(code, [rule.name], { files, types: false });
  expect(reports.map(({ message }) => /`(\w+)`/.exec(message)[1])).toEqual(names);
});
