import { expect, it } from 'vitest';
import rule from '../../src/rules/no-deprecated-type-fest.js';
import { fixSafely } from '../support/fix-safety.js';
import { testRule } from '../support/rule-suite.js';
import { typeFestMajor } from '../support/type-fest-majors.js';

const importing = (names) => `import type { «${names}» } from 'type-fest';\n`;

testRule(rule, {
  compiles: false,
  valid: [
    "import type { Writable } from 'type-fest';\nexport type A = Writable<{}>;",
    "import type { Mutable } from './mine.js';\nexport type A = Mutable<{}> | Omit<{}, 'a'>;",
    "export type A = import('./type-fest').Mutable<{}>;",
  ],
  fixed: [
    `${importing('Mutable → Writable')}export type A = «Mutable → Writable»<{ readonly a: 1 }, 'a'>;`,
    `${importing('Omit → Except')}export type A = «Omit → Except»<{ a: 1 }, 'a'>;`,
    `${importing('JSONValue → JsonValue')}export type A = «JSONValue → JsonValue»[];`,
    `${importing('StringKeyOf as Keys → KeyAsString')}export type A = «Keys → KeyAsString»<{ a: 1 }>;`,
    `${importing('RemoveIndexSignature → OmitIndexSignature')}export interface A extends «RemoveIndexSignature → OmitIndexSignature»<{ a: 1 }> {}`,
    "«import type { PromiseValue } from 'type-fest';\n → »export type A<T> = «PromiseValue → Awaited»<T>;",
    `${importing('ReadonlyTuple → TupleOf')}export type A = «ReadonlyTuple<1, 2> → Readonly<TupleOf<2, 1>>»;`,
    `${importing('IfUnknown → If, IsUnknown')}export type A<T> = «IfUnknown<T, 1> → If<IsUnknown<T>, 1, false>»;`,
    `${importing('Opaque → Tagged')}export type Id = «Opaque → Tagged»<string, 'Id'>;`,
    {
      name: 'before the upgrade, where there is no If yet',
      code: `${importing('IfAny → IsAny')}export type A<T> = «IfAny<T, 1, 2> → (IsAny<T> extends true ? 1 : 2)»[];`,
      files: typeFestMajor(4),
      compiles: true,
    },
    {
      name: 'where If would take both branches',
      code: `${importing('IfEmptyObject → IsEmptyObject')}export type A<T> = «IfEmptyObject<T, 1, 2> → IsEmptyObject<T> extends true ? 1 : 2»;`,
    },
    {
      name: 'after the upgrade to 6',
      code: `${importing('IfNever → If, IsNever')}export declare function f<T>(value: T): «IfNever<T, 1, 2> → If<IsNever<T>, 1, 2>»;`,
      files: typeFestMajor(6),
      types: false,
    },
    "import type * as TF from 'type-fest';\nexport type A = TF.«Mutable → Writable»<{}>;",
    "export type A = «import('type-fest').IfAny<1, 2, 3> → import('type-fest').If<import('type-fest').IsAny<1>, 2, 3>»;",
    "import type { «Mutable, Simplify → Simplify» } from 'type-fest';\nexport type A = Simplify<{}>;",
    "«import type { Mutable } from 'type-fest';\n → »export const a = 1;",
    "export type { «Mutable → Writable as Mutable» } from 'type-fest';",
    "export { type «Mutable as Open → Writable as Open» } from 'type-fest';",
    `${importing('Mutable → Writable')}export type { «Mutable → Writable as Mutable» };`,
    {
      code: "export type { Simplify, ReadonlyTuple } from 'type-fest';\n",
      output: `import type { TupleOf } from 'type-fest';

export type { Simplify } from 'type-fest';
export type ReadonlyTuple<E, N extends number> = Readonly<TupleOf<N, E>>;\n`,
    },
    "import type { ObservableLike } from '«type-fest → type-fest/globals»';\nexport type A = ObservableLike;",
  ],
  suggested: [
    {
      code: `${importing('Opaque → Tagged')}export type Id = «Opaque → Tagged»<string, 'Id'>;`,
      files: { 'other.ts': "import type { Opaque } from 'type-fest';\nexport type Twin = Opaque<string, 'Id'>;" },
      reason: 'share this token',
    },
    {
      code: `${importing('Opaque → Tagged')}export type Id = «Opaque → Tagged»<1, 'Id'>;`,
      types: false,
      reason: 'other files',
    },
    { code: "export type { «Opaque → Tagged as Opaque» } from 'type-fest';", reason: 'other files' },
  ],
  reported: [
    {
      code: "// @ts-ignore\nimport type { Mutable } from 'type-fest';",
      reason: 'directive comment',
    },
    { code: "import type { Opaque } from 'type-fest';\nexport type A = Opaque<string>;", reason: 'tag name' },
    { code: "import type { OnError } from 'type-fest';\nexport type A = OnError;", reason: 'no successor' },
    { code: "export type { StringKeyOf } from 'type-fest';", files: typeFestMajor(4), reason: 'has no KeyAsString' },
  ],
});

it('gives one report to a use that prefer-* rules cover too', () => {
  const code = `import type { IfAny, Mutable, ReadonlyTuple } from 'type-fest';
export type A = [IfAny<1, 2, 3>, Mutable<{}>, ReadonlyTuple<1, 2>];\n`;
  const rules = ['prefer-type-fest-if', 'prefer-type-fest-writable', 'prefer-type-fest-tuple-of', rule.name];
  const { reports, remaining } = fixSafely(code, rules, { compiles: false });
  expect(reports.map(({ ruleId }) => ruleId)).toEqual(Array(3).fill(`typefest/${rule.name}`));
  expect(remaining).toEqual([]);
});

it('finishes a barrel of retired names in one run and keeps each exported', () => {
  const names = 'IfAny, IfEmptyObject, IfNever, IfNull, IfUnknown, Mutable, PromiseValue, ReadonlyTuple';
  const code = `export type { ${names} } from 'type-fest';\n`;
  const files = { ...typeFestMajor(6), 'main.ts': code, 'other.ts': `export type { ${names} } from './main.js';` };
  expect(fixSafely(code, [rule.name], { files, compiles: false }).remaining).toEqual([]);
});

it('unwraps with UnwrapTagged once the Opaque has become a Tagged', () => {
  const code = `import type { Opaque, UnwrapOpaque } from 'type-fest';
export type Id = Opaque<string, 'Id'>;
export const raw: UnwrapOpaque<Id> = 'a';\n`;
  expect(fixSafely(code, [rule.name]).output).not.toContain('Opaque');
});
