import fc from 'fast-check';
import * as v from 'valibot';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { lint } from '../support.js';

const SAMPLES = [
  ...[
    '',
    'ab',
    'AB',
    ' ab ',
    'a-b',
    '😀😀',
    '123',
    '#fa0',
    'YWI=',
    'ann@example.com',
    'a@b',
    'https://example.com/a',
    'mailto:a',
  ],
  ...[
    '123e4567-e89b-42d3-a456-426614174000',
    '123e4567-e89b-02d3-0456-426614174000',
    '01ARZ3NDEKTSV4RRFFQ69G5FAV',
    '192.0.2.1',
    '::1',
  ],
  ...[
    '2024-02-29',
    '2023-02-29',
    '09:30',
    '09:30:00',
    '2026-03-14T09:30',
    '2026-03-14T09:30:00Z',
    '2026-03-14T09:30:00+01:00',
    'PT1H',
  ],
];
const edited = fc
  .tuple(fc.constantFrom(...SAMPLES), fc.nat(40), fc.nat(1), fc.constantFrom('', ' ', 'a', 'Z', '0', '.'))
  .map(([text, at, length, added]) => [...text].toSpliced(at, length, added).join(''));

const words = (text) => text.split(/\s+/);
const SHARED = words(
  `regex(/^[a-z]+$/) regex(/b/i) startsWith('a') endsWith('b') includes('.') length(2) trim() toLowerCase() toUpperCase()`,
);
const METHODS = [...SHARED, 'min(3)', "max(4,'long')", "includes('b',{position:2})"];
const ZOD_3 = words(
  'email() url() uuid() ulid() emoji() base64() ip() ip({version:"v4"}) date() time() datetime() datetime({offset:true,message:"x"}) duration()',
);
const ZOD_4 =
  words(`email() url() httpUrl() url({protocol:/^https$/}) uuid() guid() uuidv7() ulid() emoji() base64() ipv4() ipv6() hostname() hex()
  iso.date() iso.time({precision:-1}) iso.datetime() iso.datetime({local:true}) iso.duration() string().email() string().date()`);
const VALIBOT = words(
  'email() url() uuid() ulid() emoji() base64() ip() hexColor() slug() digits() isoDate() isoTime() isoDateTime() isoTimestamp() nonEmpty()',
);
const ACTIONS = [...SHARED, 'minLength(3)', "maxLength(4,'long')", "excludes('a')"];

const zodAccepts = (schema, value) => schema.safeParse(value).success;
const LIBRARIES = [
  ['zod', z, [...ZOD_4, 'string()'], METHODS, (calls) => `lib.${calls.join('.')}`, 'input', zodAccepts],
  ['zod/v3', z3, ZOD_3, METHODS, (calls) => `lib.string().${calls.toReversed().join('.')}`, 'input', zodAccepts],
  [
    'valibot',
    v,
    VALIBOT,
    ACTIONS,
    (calls) => `lib.pipe(lib.string(), lib.${calls.toReversed().join(', lib.')})`,
    'InferInput',
    (schema, value) => v.safeParse(schema, value).success,
  ],
];

it.each(LIBRARIES)('reports exactly what %s refuses', (name, lib, formats, checks, write, infer, accepts) => {
  const chain = fc.tuple(
    fc.constantFrom(...formats),
    fc.array(fc.constantFrom(...checks), { minLength: 1, maxLength: 2 }),
  );
  const chains = [
    ...formats.map((format) => [format]),
    ...checks.map((check) => (name === 'zod' ? ['string()', check] : [check])),
    ...fc.sample(chain, { seed: 15, numRuns: 25 }).map((calls) => calls.flat()),
  ];
  const schemas = chains.map(write);
  const values = [...new Set([...SAMPLES, ...fc.sample(edited, { seed: 15, numRuns: 40 })])];
  const cases = schemas.flatMap((schema, index) => {
    const built = new Function('lib', `return ${schema}`)(lib);
    return values.map((value) => ({
      schema,
      value,
      code: `f${index}(${JSON.stringify(value)});`,
      isRefused: !accepts(built, value),
    }));
  });
  const declarations = schemas.map(
    (schema, index) =>
      `const S${index} = ${schema}; declare function f${index}(value: lib.${infer}<typeof S${index}>): void;`,
  );
  const code = [...cases.map((item) => item.code), `import * as lib from '${name}';`, ...declarations].join('\n');
  const lines = new Set(
    lint(code, { options: { sources: ['zod', 'valibot'], applySourcesToEmpty: true } }).reports.map(({ line }) => line),
  );
  expect(cases.filter(({ isRefused }, index) => isRefused !== lines.has(index + 1))).toEqual([]);
  expect(cases.length - lines.size).toBeGreaterThan(200);
  expect(lines.size).toBeGreaterThan(200);
});
