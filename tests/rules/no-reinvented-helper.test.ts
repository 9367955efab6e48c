import rule from '../../src/rules/no-reinvented-helper.js';
import { testRule } from '../support/rule-suite.js';

const imports = (name) => `import { ${name} } from 'ts-extras';\n`;
const NOT_NULL = 'function notNull<T>(v: T | null | undefined): v is T { return v != null; }\n';

testRule(rule, {
  valid: [
    'export function isSet<T>(v: T | null): v is T { if (v == null) return true; return false; }',
    'export function isDefined<T>(v: T | undefined): v is T { return Boolean(v); }',
    'export const isDefined = (v: unknown): boolean => v !== undefined;',
    'export const notNull = <T>(v: T | null): v is T => v !== null;',
    'export const keys = <T extends object>(o: T): string[] => Object.keys(o);',
    'export const keys = <T extends object>(o: T) => Object.keys(o).sort() as (keyof T)[];',
    'export const first = <T>(list: T[]): T => list[0];',
    `${NOT_NULL}notNull.label = 'a';`,
  ],
  fixed: [
    ...['{ if (v === null || v === undefined) return false; return true; }', '{ return !(v == null); }'].map(
      (body) => ({
        code: `function isSet<T>(v: T | null | undefined): v is T ${body}\nconsole.log(isSet(0), isSet(null));`,
        output: `${imports('isPresent')}\nconsole.log(isPresent(0), isPresent(null));`,
      }),
    ),
    {
      code: `${NOT_NULL}console.log([1, null].filter(notNull), { notNull }.notNull(0));`,
      output: `${imports('isPresent')}\nconsole.log([1, null].filter(isPresent), { notNull: isPresent }.notNull(0));`,
    },
    {
      code: 'const keys = <T extends object>(o: T) => Object.keys(o) as (keyof T)[];\nconsole.log(keys({ a: 1 }));',
      output: `${imports('objectKeys')}\nconsole.log(objectKeys({ a: 1 }));`,
    },
    {
      code: 'const keys = Object.keys as <T>(o: T) => (keyof T)[];\nconsole.log(keys({ a: 1 }));',
      output: `${imports('objectKeys')}\nconsole.log(objectKeys({ a: 1 }));`,
    },
    {
      code: 'const isDefined = <T>(v: T | undefined): v is T => v !== undefined;\nconsole.log(isDefined(1));',
      output: `${imports('isDefined')}\nconsole.log(isDefined(1));`,
    },
  ],
  suggested: [
    {
      code: "function need<T>(v: T | null): asserts v is T { if (v == null) throw new Error('no'); }\nneed(1);",
      output: `${imports('assertPresent')}\nassertPresent(1);`,
      changesBehaviour: true,
    },
    {
      code: `export ${NOT_NULL}`,
      output: `${imports('isPresent as notNull')}\nexport { notNull };\n`,
      reason: 'other files',
    },
    {
      code: 'const keys = <T extends object>(o: T) => Object.keys(o) as (keyof T)[];\nexport const ids: 1[] = keys({ 1: 0 });',
      output: `${imports('objectKeys')}\nexport const ids: 1[] = objectKeys({ 1: 0 });`,
    },
    {
      code: 'function bad(v: never): never { throw new Error(`bad ${v}`); }\nexport const f = (v: never) => bad(v);',
      output: `${imports('assertNever')}\nexport const f = (v: never) => assertNever(v);`,
      reason: 'its own message',
      changesBehaviour: true,
    },
  ],
});
