// Each idiom is code on a parameter `x`: [the rule, the code, the types of `x`]. Samples give `x` its values.

export const PRELUDE = `import type { IsEqual, Writable } from 'type-fest';
export interface Shape { a: number; b?: string }
export type Mode = 'a' | 'b';
export type Same = [IsEqual<1, 1>, Writable<Shape>];
export enum Level { Low, High }
const MODES = ['a', 'b'] as const;
const modes = new Set(MODES), names = new Set(['a']), words = ['a', 'z'], table: Record<string, number> = { a: 1 };
const key: string = 'a';
function text(value: string): void { console.log(value); }
function maybeText(value?: string): void { console.log(value); }
function texts(value: readonly string[]): void { console.log(value); }
function same<V>(first: V, second: V): V { return second ?? first; }
function fail(): never { throw new RangeError('failed'); }
function isText(value: unknown): value is string { return typeof value === 'string'; }
export const everything = [modes, names, words, table, key, text, maybeText, texts, same, fail, isText];
`;

export const SAMPLES = {
  any: ['{ a: 1 }', "['a']"],
  unknown: ['undefined', 'null', "'a'"],
  string: ["'a'", "'x-y'", "''"],
  number: ['1', '2.5', 'NaN', '-Infinity'],
  Mode: ["'a'"],
  Shape: ['{ a: 1 }', "{ a: 2, b: 'b' }"],
  object: ['{}', "{ a: 'a' }"],
  O: ['{ a: 1 }'],
  L: ["['a']", '[]'],
  'typeof Level': ['Level'],
  'Record<string, string>': ['{}', "{ a: 'a' }"],
  'Record<Mode, string>': ["{ a: 'a', b: 'b' }"],
  '{ a: string } | { b: string }': ["{ a: 'a' }", "{ b: 'b' }"],
  'string[]': ['[]', "['a', 'b']"],
  "readonly ['a', 'b']": ["['a', 'b']"],
  '[string, ...number[]]': ["['a', 1]"],
  'Shape[]': ['[]', "[{ a: 1 }, { a: 2, b: 'b' }]"],
  '(string | undefined)[]': ["['', undefined, 'a']"],
  '(Shape | null)[]': ['[null, { a: 1 }]'],
  '(string | number)[]': ["['a', 1]"],
  '[Mode, number][]': ["[['a', 1]]"],
  'string | undefined': ['undefined', "'a'", "''"],
  'Shape | null | undefined': ['undefined', 'null', '{ a: 1 }'],
  'O | undefined': ['undefined', '{ a: 1 }'],
};

const OBJECTS = ['Shape', 'object', 'any', 'O', 'typeof Level', 'Record<string, string>', 'Record<Mode, string>'];
const KEYED = [...OBJECTS, '{ a: string } | { b: string }'];
const ARRAYS = ['string[]', "readonly ['a', 'b']", '[string, ...number[]]', 'Shape[]', 'L'];
const MAYBE = ['string | undefined', 'Shape | null | undefined', 'O | undefined', 'unknown', 'any'];
const GAPPY = ['(string | undefined)[]', '(Shape | null)[]'];
const TEXTS = ['string', 'Mode'];

export const VALUES = [
  ['array-at', 'x.at(-1)', ARRAYS],
  ['array-concat', 'x.concat(x)', ARRAYS],
  ['array-first', 'x[0]', ARRAYS],
  ['array-join', "x.join('-')", ARRAYS],
  ['array-last', 'x[x.length - 1]', ARRAYS],
  ['as-writable', '(x as Writable<typeof x>)', ['Shape']],
  ['is-defined-filter', 'x.filter((item) => item !== undefined)', GAPPY],
  ['is-present-filter', 'x.filter((item) => item != null)', GAPPY],
  ['is-present-filter', '(x.filter(Boolean) as Shape[])', ['(Shape | null)[]']],
  ['is-property-defined', 'x.filter((item) => item.b !== undefined)', ['Shape[]']],
  ['is-property-present', 'x.filter((item) => item.b != null)', ['Shape[]']],
  ['not', 'x.filter((item) => !isText(item))', ['(string | number)[]']],
  ['object-assign', 'Object.assign({ c: 1 }, x)', OBJECTS],
  ['object-entries', 'Object.entries(x)', KEYED],
  ['object-entries', '(Object.entries(x) as [Mode, string][])', ['Record<Mode, string>', 'Record<string, string>']],
  ['object-from-entries', 'Object.fromEntries(x)', ['[Mode, number][]']],
  ['object-keys', 'Object.keys(x)', KEYED],
  ['object-keys', '(Object.keys(x) as (keyof typeof x)[])', KEYED],
  ['object-map-values', 'Object.fromEntries(Object.entries(x).map(([k, v]) => [k, `${v}`]))', OBJECTS],
  ['object-values', 'Object.values(x)', KEYED],
  ['safe-cast-to', '(x as string | undefined)', TEXTS],
  ['string-split', "x.split('-')", TEXTS],
];

export const TESTS = [
  ['array-includes', 'words.includes(x)', TEXTS],
  ['array-includes', 'MODES.includes(x as Mode)', TEXTS],
  ['is-defined', 'x !== undefined', MAYBE],
  ['is-empty', 'x.length === 0', ARRAYS],
  ['is-finite', 'Number.isFinite(x)', ['number']],
  ['is-infinite', '(x === Infinity || x === -Infinity)', ['number']],
  ['is-integer', 'Number.isInteger(x)', ['number']],
  ['is-present', 'x != null', MAYBE],
  ['is-safe-integer', 'Number.isSafeInteger(x)', ['number']],
  ['key-in', "'a' in x", KEYED],
  ['object-has-in', "Reflect.has(x, 'a')", KEYED],
  ['object-has-own', 'Object.hasOwn(x, key)', KEYED],
  ['object-has-own', "Object.prototype.hasOwnProperty.call(x, 'a')", KEYED],
  ['set-has', 'names.has(x)', TEXTS],
  ['set-has', 'modes.has(x as Mode)', TEXTS],
];

export const STATEMENTS = [
  ['assert', "if (!x) throw new Error('none');", MAYBE],
  ['assert', "if (!x?.startsWith('a')) throw new Error('none');", ['string | undefined']],
  ['assert-defined', "if (x === undefined) throw new TypeError('none');", MAYBE],
  ['assert-error', 'if (!(x instanceof Error)) throw x;', ['unknown']],
  [
    'assert-never',
    "if (x === 'a') return; if (x === 'b') return; const rest: never = x; throw new Error(rest);",
    ['Mode'],
  ],
  ['assert-present', "if (x == null) throw new TypeError('none');", MAYBE],
  ['is-equal-type', 'const isSame: IsEqual<typeof x, string> = true; console.log(isSame);', ['string']],
];

/** Types whose replacement is not the very same type, with values. The others are held to their proofs elsewhere. */
export const TYPES = [
  ['Record<string, unknown>', ['{ a: 1 }']],
  ['{ [key: string]: unknown }', ['{ a: 1 }']],
  ["Omit<Shape, 'b'>", ['{ a: 1 }']],
  ["Omit<Shape, 'a'> & Partial<Pick<Shape, 'a'>>", ['{}']],
  ["'a' | 'b' | string", ["'a'", "'z'"]],
  ['string | Promise<string>', ["'a'"]],
  ['string | string[]', ["'a'", "['a']"]],
  ['readonly unknown[]', ['[1]']],
  ['readonly [string, ...string[]]', ["['a']"]],
  ['new (size: number) => object', ['Array']],
];
