import { describe, expect, it } from 'vitest';
import plugin from '../../src/index.js';
import { lint, messagesOf, testMarked } from '../patterns/support.js';

const rule = 'number-in-range';
const BYTE = '/** @minimum 0 @maximum 255 @integer */\ntype Byte = number;\n';

describe('tags', () =>
  testMarked(
    {
      bounds: `
        /** @minimum -1.5 @maximum 1_000 */ const a: number[] = [-1.5, 1000, «-2», «1000.5»];
        /** @exclusiveMinimum 0 @exclusiveMaximum 1 */ const b: number[] = [0.5, «0», «1»];
        /** @minimum 0 @exclusiveMinimum @maximum 1 @exclusiveMaximum false */ const c: number[] = [«0», 1, «2»];`,
      multiples: `
        /** @multipleOf 0.01 */ const a: number[] = [0.07, 19.99, 0.1 + 0.2, 1234567.89, «0.005»];
        /** @multipleOf 5 */ const b: number[] = [0, -10, «7»];
        /** @integer */ const c: number[] = [1e21, «1.0000000000000002», «Infinity»];`,
      'with a prefix, a message or a link': `
        const MOST = 2 * 5;
        /** @TJS-minimum 1 @TJS-type integer */ const a: number[] = [«0», 1, «1.5»];
        /** @minimum 1 must be positive */ const b: number[] = [«0», 1];
        /** @maximum {@link MOST} */ const c: number[] = [10, «11»];`,
      'that are no number': `
        /** «@minimum five» @maximum 3 */ const a: number[] = [0, «4»];
        /** «@maximum» */ const b: number = 1;
        /** «@multipleOf 0» */ const c: number = 1;
        /** «@exclusiveMinimum» */ const d: number = 1;
        /** @minimum 2020-01-01 */ const e: string = '';
        /** Takes the @maximum of both. */ const f: number = 1;`,
      'that nothing can meet': `${BYTE}
        /** @minimum 2 «@maximum 1» */ const a: number = 0;
        /** @minimum 1 «@exclusiveMaximum 1» */ const b: number = 0;
        /** @minimum 0.2 @maximum 0.8 «@integer» */ const c: number = 0;
        /** @exclusiveMinimum 5 @maximum 9 «@multipleOf 5» */ const d: number = 0;
        /** «@minimum 300» */ type High = Byte;
        /** @minimum 1 @maximum 1 @integer */ const e: number = 1;
        /** @minimum 0.3 @maximum 0.35 @multipleOf 0.1 */ const f: number = 0.3;`,
      'beside a default': `${BYTE}
        interface Job { /** @maximum 5 «@default 10» */ tries?: number; /** «@default -1» */ a?: Byte; /** @default 5 minutes */ b?: Byte }`,
      'of the other rule': "/** @pattern ^a$ @minimum 1 */ const a: (string | number)[] = ['b', 1, «0»];",
      'without type information': { types: false, code: `${BYTE}const a: Byte = «256»;` },
    },
    { rule },
  ));

describe('known numbers', () =>
  testMarked(
    {
      'literals, constants and arithmetic': `
        const K = 2 ** 4, LIMITS = { most: K * K } as const; enum Level { Low, High = 1 << 8 }
        const a: Byte[] = [0xff, «-1», -0, -(-1), «+256», K, «LIMITS.most», LIMITS.most - 1, Level.Low, «Level.High», «1 / 2», «200 + 100», «~0»];
        const b: Byte[] = [«Number.MAX_SAFE_INTEGER», «Math.PI», 0 / 0];`,
      'branches and defaults': `
        declare const flag: boolean, given: number | undefined;
        const a: Byte[] = [flag ? 1 : «300», given ?? «-1», (flag ? 1 : 300) - 300 + given!];
        const level = given ?? -1;
        if (level >= 0) a.push(level);`,
      'not what may have changed': 'let a = 300; a -= 100; const b: Byte[] = [a, a + 300, Math.min(300, a)];',
    },
    { rule, before: BYTE },
  ));

describe('places', () =>
  testMarked(
    {
      'arguments, results and assignments': `
        class Pen { width: Byte = «256»; constructor(public ink: Byte = «256») {} async last(): Promise<Byte> { return «256»; } }
        const pen = new Pen(«256»); pen.ink = «256»; pen.ink += 256; new Map<string, Byte>().set('a', «256»);`,
      'objects, unions and keys': `
        type Fill = { kind: 'grey'; level: Byte } | { kind: 'any'; level: number };
        const dark = { kind: 'grey', level: 256 } as const;
        const a: Fill[] = [{ kind: 'grey', level: «256» }, { kind: 'any', level: 256 }, «dark»];
        const b: (Byte | -1)[] = [-1, «-2»], c: Record<Byte, string> = { 1: '', «256»: '' };`,
      'literal types': `
        type Grey<T extends Byte> = T; type A = Grey<1 | «256»>;
        /** @maximum 1 */ enum Bit { Off, On, «Both», Other = «5» }
        /** @minimum 0 */ type Step = «-1» | 0;`,
      'a brand': "type Id = Byte & { brand: 'id' };\nconst a = «256» as Id;",
    },
    { rule, before: BYTE },
  ));

const ZOD = `
  const Port = z.number().int().min(1).max(65535);
  const Job = z.object({
    port: Port, share: z.number().gt(0).lte(1, 'too much'), tries: z.coerce.number().nonnegative().default(«-1»), steps: z.array(z.number().multipleOf(5)),
    name: z.string().min(3), list: z.array(z.number()).min(3), either: Port.or(z.literal(0)), cents: z.number().max(1).transform((share) => share * 100),
  }).partial();
  const good: z.infer<typeof Job> = { port: 80, share: 1, steps: [5], name: 'a', list: [1], either: 0, cents: 50 };
  const bad: z.infer<typeof Job> = { port: «80.5», share: «0», tries: «-2», steps: [«7»], either: «-1» }, given: z.input<typeof Job> = { cents: «50» };
  Port.parse(0);`;

const SOURCES = {
  zod: `import { z } from 'zod';${ZOD} const small: z.infer<typeof Small> = «3e9», Small = z.int32();`,
  'zod 3': `import { z } from 'zod/v3';${ZOD}`,
  'zod/mini': `
    import * as z from 'zod/mini';
    const Count = z.int().check(z.positive(), z.maximum(5)), counts: z.infer<typeof Count>[] = [1, «0», «6», «1.5»];`,
  valibot: `
    import * as v from 'valibot';
    const Job = v.object({ tries: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(5, 'too many')), «0») });
    const jobs: v.InferOutput<typeof Job>[] = [{ tries: 1 }, { tries: «6» }, { tries: «1.5» }];`,
  typia: `
    import type { tags } from 'typia';
    const ages: (number & tags.Type<'uint32'> & tags.ExclusiveMaximum<150> & tags.MultipleOf<2>)[] = [2, «-2», «150», «3»];`,
  OpenAPI: `
    interface Page {
      /** Format: int32 */
      total?: number;
      /** @format int64 @min 1 @max 100 @exclusiveMax true */
      size?: number;
    }
    const pages: Page[] = [{ total: 1, size: 99 }, { total: «2 ** 31», size: «100» }, { size: «0» }, { size: «1.5» }];`,
};
const unmarked = Object.fromEntries(
  Object.entries(SOURCES).map(([name, code]) => [name, code.replaceAll(/[«»]/g, '')]),
);
const options = { sources: ['zod', 'valibot', 'typia', 'openapi'] };
const before = `${BYTE}const byte: Byte = «256»;`;

describe('sources', () => testMarked(SOURCES, { rule, options, before }));
describe('without sources', () => testMarked(unmarked, { rule, before }));
describe('in a test', () => testMarked(unmarked, { rule, options, before, fileName: 'a.test.ts' }));

it('gives the value, the limit and where it is declared', () => {
  const code = `${BYTE}const a: Byte[] = [200 + 100, 0.5];
    /** @minimum five */ type B = number;
    /** @minimum 2 @maximum 1 */ type C = number;`;
  expect(messagesOf(code, { rule })).toEqual([
    '300 is outside the limits of Byte (maximum 255) at main.ts:1.',
    '0.5 is outside the limits of Byte (integer) at main.ts:1.',
    '@minimum needs a number and has "five", so it checks nothing.',
    'No number is within all of these limits: minimum 2, maximum 1.',
  ]);
  expect(lint(code, { rule }).reports.filter(({ fix, suggestions }) => fix ?? suggestions)).toEqual([]);
});

it('is in the presets that hold all rules, and no other', () => {
  const presets = Object.keys(plugin.configs).filter((name) => plugin.configs[name].rules[`typefest/${rule}`]);
  expect(presets).toEqual(['all', 'experimental', 'gains']);
});
