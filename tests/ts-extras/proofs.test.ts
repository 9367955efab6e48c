import { describe, expect, it } from 'vitest';
import plugin from '../../src/index.js';
import { lintAndFix } from '../support/fix-safety.js';
import { createProject, programFor } from '../support/project.js';

// The proofs predict types without compiling. Here the compiler checks them, on every pairing of a value and a place.

const RULES = Object.keys(plugin.rules).filter((name) => name.startsWith('prefer-ts-extras-'));

const PRELUDE = `
interface Shape { a: number; b?: string }
enum Level { Low, High }
declare function text(value: string): void;
declare function texts(value: readonly string[]): void;
declare function count(value: number): void;
declare function maybeText(value?: string): void;
declare function anything(value: unknown): void;
declare function same<T>(first: T, second: T): T;
declare function fail(): never;
declare function check(condition: unknown): asserts condition;
declare const names: Set<string>, words: string[], table: Record<string, number>;
`;

/** Drops the cases that do not compile, fixes the rest in one file, and expects that to compile too. */
function expectFixesToCompile(cases, compilerOptions) {
  const options = { noUnusedLocals: false, ...compilerOptions };
  const source = (list) => PRELUDE + list.map((code, index) => `export function case${index}${code}`).join('\n');
  const failingCases = (filePath, text) => {
    const program = programFor(filePath, text);
    const file = program.getSourceFile(filePath);
    const lines = text.split('\n');
    return program
      .getSemanticDiagnostics(file)
      .map(({ start }) => lines[file.getLineAndCharacterOfPosition(start).line]);
  };
  // The compiler reports some errors only once for each type, so it takes a few rounds to find them all.
  const scratchFile = `${createProject({}, options)}/main.ts`;
  let valid = cases;
  for (let broken; (broken = failingCases(scratchFile, source(valid))).length > 0;) {
    const indices = new Set(broken.map((line) => Number(/case(\d+)/.exec(line)[1])));
    valid = valid.filter((_, index) => !indices.has(index));
  }
  const code = source(valid);

  const { filePath, output, reports, remaining } = lintAndFix(code, RULES, { compilerOptions: options });

  expect([...new Set(failingCases(filePath, output))]).toEqual([]);
  expect(remaining.filter((report) => report.fix)).toEqual([]);
  expect(remaining.length).toBeLessThan(reports.length);
}

const pairings = (subjects, places) =>
  subjects.flatMap(([parameters, expression]) =>
    places.map((place) => `${parameters} { ${place.replaceAll('$', () => expression)} }`),
  );

const OBJECTS = [
  'Shape',
  'object',
  'any',
  '{ a: 1; b: 2 }',
  '{ a: string; b?: string }',
  'Record<string, string>',
  'Record<number, string>',
  '{ [key: string]: string }',
  "Record<'a' | 'b', string>",
  '{ a: string } | { b: string }',
  'typeof Level',
  'Record<string, string> | string[]',
  '{ toString(): string }',
  'string[]',
  'T',
  'Record<keyof T, string>',
  'Partial<Record<string, string>>',
];
const ARRAYS = [
  'string[]',
  "readonly ['a', 'b']",
  '[string, ...number[]]',
  '[string?]',
  'T[]',
  'L',
  'any[]',
  'string[] | number[]',
  'RegExpMatchArray',
  'string[][]',
];
const parametersFor = (type) => `<T extends object, L extends string[], U>(x: ${type}, key: string)`;

const LISTS = OBJECTS.flatMap((type) =>
  ['keys', 'values', 'entries'].map((method) => [parametersFor(type), `Object.${method}(x)`]),
);
const LIST_PLACES = [
  'texts($);',
  'count($.length);',
  'const list: string[] = $; list.push("z");',
  'const list = $; list.push(list[0]!, "z");',
  'const list = $; if (list.length === 0) return; text(list.join());',
  'for (const item of $) text(item.trim());',
  'for (const item of $) if (names.has(item) || words.includes(item)) return;',
  'for (const item of $) count(table[item]);',
  'for (const item of $) { const [first, second = ""] = item.split("."); text(first + second); }',
  'for (const item of $) { let copy = item; copy = "z"; }',
  'for (const item of $) { let label = `${item}!`; label = "z"; }',
  'for (const [name, value] of $) { text(name); text(value); }',
  'for (const [name, value] of $) anything([name === "z", value.other]);',
  '$.forEach(text);',
  '$.map((item) => item).push("z");',
  'texts($.filter((item) => item.length > 1).sort());',
  'texts([...$, "z"]);',
  'same($, words);',
  'const all = []; for (const item of $) all.push(item); const same = all.slice(); same.push("z");',
  'anything($ as number[]);',
  'const holder = { list: $ }; holder.list = words;',
];

const ELEMENTS = ARRAYS.flatMap((type) =>
  ['x.at(0)', 'x.at(-1)', 'x[0]', 'x[x.length - 1]', 'x.join("-")', 'x.concat(x)'].map((expression) => [
    parametersFor(type),
    expression,
  ]),
);
const ELEMENT_PLACES = [
  'text($);',
  'maybeText($);',
  'text($!);',
  'text($ ?? "z");',
  'count($?.length);',
  'count($.length);',
  'anything($ === "b");',
  'if ($) text($);',
  'if (typeof $ === "string") text($);',
  'const item = $; if (item) text(item);',
  'const item = $; if (item === undefined) return; text(item);',
  'const item = $; if (!item) fail(); else anything(item.length);',
  'let item = $; item = "b";',
  'const item: string | undefined = $; text(item);',
  'const item: unknown = $; anything(item);',
  'text(`${$}`);',
  'text($ as string);',
  'const all = []; all.push($); texts(all);',
  'let all; all = []; all.unshift($); texts(all);',
  'const all = []; all[1] = $; texts(all);',
  'const [first] = $; text(first);',
  'if (typeof $ === "string") { const [first] = x; text(first); }',
];

const GUARDS = [
  ...[
    'string | undefined',
    'string | null | undefined',
    'string',
    'any',
    'unknown',
    'U',
    'U | undefined',
    'T | undefined',
    'string | void',
    'boolean | undefined',
    '{} | undefined',
    'T[keyof T]',
  ].flatMap((type) => ['x !== undefined', 'x === undefined', 'x != null'].map((test) => [parametersFor(type), test])),
  ...['string', 'any', 'string | undefined'].flatMap((type) =>
    ['names.has(x)', 'words.includes(x)'].map((test) => [parametersFor(type), test]),
  ),
  ...['number', 'any', '1 | 2.5', 'Level'].flatMap((type) =>
    ['Number.isFinite(x)', 'Number.isInteger(x)', '(x === Infinity || x === -Infinity)'].map((test) => [
      parametersFor(type),
      test,
    ]),
  ),
  ...OBJECTS.flatMap((type) =>
    ['Object.hasOwn(x, "a")', 'Object.hasOwn(x, key)', '"a" in x'].map((test) => [parametersFor(type), test]),
  ),
  ...ARRAYS.map((type) => [parametersFor(type), 'x.length === 0']),
];
const GUARDED_USES = ['x.toString()', 'x.a.toString()', 'text(x)', 'x[key].toString()', 'x = same(x, x)'];
const GUARD_PLACES = GUARDED_USES.flatMap((use) => [
  `if ($) ${use};`,
  `if ($) return; ${use};`,
  `if (!($)) fail(); ${use};`,
  `const known = $; anything(known ? 0 : (${use}));`,
]).concat([
  'check($); x.toString();',
  'while ($) anything(1); x.toString();',
  'if ($ || key) x.toString(); else x.toString();',
  'const kept = [x].filter(function (x) { return $; }); kept.push(x);',
  'const test = (x: Parameters<typeof same<string>>[0]) => $; if (!test(key)) key.trim();',
]);

// In a loop the compiler settles a guard's type arguments while it knows only the types that enter the loop.
const LOOP_STARTS = [
  'let x: $ | undefined = undefined;',
  'let x: $ | undefined;',
  'let x: $ | undefined = first;',
  'let x: $ | number | undefined = 1;',
  'let x = maybe;',
  'let x = maybe; if (x) return;',
  'let x = maybe; if (!x) return;',
  'let x;',
  'let x = undefined;',
  'if (!maybe) return; const x = maybe as $ | undefined; if (!x) return;',
];
const LOOP_BODIES = [
  "if (x !== undefined && typeof x !== 'number') x.length; x = first;",
  'if (x == null) x = first; x.toString();',
  'if (x !== undefined) x.toString(); else x = first;',
  'if (words.pop()) x = first; else if (x != null) x.toString();',
  "if (words.pop()) x = maybe; else if (typeof x === 'object' && x.length === 0) return; x?.toString();",
  'const next = x?.toString(); if (next !== undefined) x = first;',
  "const next = x?.toString(); if (next === undefined) throw new TypeError('none'); text(next);",
  "if (typeof x !== 'object') return; const word = x.toString(); if (x.includes(word)) return;",
  'while (x === undefined) x = maybe; x.toString();',
  'for (const word of words) if (x != null) x.toString(); x = first;',
  'x?.toString(); if (x?.length !== undefined) x.toString(); x = maybe;',
  "if (x === undefined) throw new TypeError('none'); x.toString(); x = maybe;",
  "const next = [x?.toString()].pop(); if (next === undefined) throw new TypeError('none'); text(next);",
  "const next = x?.toString(); const last = next?.trim(); if (last == null) throw new TypeError('none'); x = first;",
  "if (typeof x === 'object' && x.length === 0) return; x?.toString(); x = first;",
  "if (typeof x === 'string' && names.has(x)) x.trim(); x = first;",
  'const seen = names.has(String(x)); x = seen ? first : maybe;',
  'const joined = words.join(String(x)); x = joined ? first : maybe;',
  'const whole = Number.isInteger(Number(x)); x = whole ? first : maybe;',
];
const LOOPS = ['string', 'string[]'].flatMap((type) =>
  LOOP_STARTS.flatMap((start) =>
    LOOP_BODIES.flatMap((body) =>
      [`${start} while (words.pop()) { ${body} }`, `${start} do { ${body} } while (words.pop());`].map((code) =>
        `(first: $, maybe: $ | undefined) { ${code} }`.replaceAll('$', type),
      ),
    ),
  ),
);
const LOOPS_OVER_MEMBERS = LOOP_BODIES.flatMap((body) =>
  ['', 'state.x = undefined;', 'if (!state.x) return;'].map(
    (start) =>
      `(first: string, maybe: string | undefined, state: { x: string | undefined }) { ${start} while (words.pop()) { ${body.replaceAll(/\bx\b/g, 'state.x')} } }`,
  ),
);

// Where a member is read, the compiler narrows a type parameter's constraint. As a helper's argument it does not.
const NARROWED_PARAMETERS = pairings(
  [
    ['<V extends string | string[]>(x: V)', "typeof x !== 'string'"],
    ['<V extends string | string[]>(x: V)', "typeof x === 'string'"],
    ['<V extends string[] | undefined>(x: V)', 'x'],
    ['<V extends string[] | undefined>(x: V)', 'x !== undefined'],
    ['<V extends string | string[]>({ x }: { x?: V })', "typeof x === 'object'"],
    ['<V extends { a: string | string[] }>(x: V["a"])', "typeof x !== 'string'"],
    ['<V extends Set<string> | string>(x: V)', "typeof x !== 'string'"],
    ['<V extends string[] | Record<string, string>>(x: V)', '!Array.isArray(x)'],
  ],
  [
    "text(x.join('-'))",
    'maybeText(x.at(0))',
    'maybeText(x[0])',
    'maybeText(x[x.length - 1])',
    'anything(x.length === 0)',
    'texts(x.concat(words))',
    "anything(x.includes('a'))",
    "anything(x.has('a'))",
    "texts(x.split('-'))",
    'texts(words.concat(x))',
    'texts(Object.keys(x))',
    'texts(Object.values(x))',
    'for (const [, value] of Object.entries(x)) text(value)',
    "anything(Object.hasOwn(x, 'a'))",
    'texts(x as string[])',
    "text(words.join('-'))",
  ].map((use) => `if ($) ${use};`),
);

describe.each([
  ['strict', {}],
  ['noUncheckedIndexedAccess', { noUncheckedIndexedAccess: true, exactOptionalPropertyTypes: true }],
  ['loose', { strict: false }],
])('autofixes compile in a %s project', (_, compilerOptions) => {
  it('for lists of keys and values', () => expectFixesToCompile(pairings(LISTS, LIST_PLACES), compilerOptions));
  it('for elements of arrays', () => expectFixesToCompile(pairings(ELEMENTS, ELEMENT_PLACES), compilerOptions));
  it('for type guards', () => expectFixesToCompile(pairings(GUARDS, GUARD_PLACES), compilerOptions));
  it('in loops', () => expectFixesToCompile([...LOOPS, ...LOOPS_OVER_MEMBERS], compilerOptions));
  it('for narrowed type parameters', () => expectFixesToCompile(NARROWED_PARAMETERS, compilerOptions));
});
