import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { embedded } from '../../../src/patterns/matching/embedding.js';
import { messagesOf, PATTERN, testMarked } from '../support.js';

const PARTS = String.raw`${PATTERN}
  /** @pattern ^([01]\d|2[0-3])$ */ type Hours = string;
  /** @pattern ^[0-5]\d$ */ type Minutes = string;
  /** @format date */ type Day = string;
  type Pet = 'cat' | 'dog';
  type Time = ${'`${Hours}:${Minutes}`'};
`;

describe('a template literal type of patterns', () =>
  testMarked(
    {
      'holds each part to its own': "const a: Time[] = ['23:59', «'23:60'», «'24:00'», «'1:1:1'»];",
      'in another, beside unions and numbers':
        "const a: `${Day} ${Time | 'noon'}+${number}${Pet}`[] = ['2024-02-29 noon+1cat', '2024-02-29 09:30+1.5dog', «'2023-02-29 noon+1cat'», «'2024-02-29 9:30+1cat'»];",
      'without separators': "const a: `${Hours}${Minutes}`[] = ['2359', «'2360'», «'235'»];",
      generic:
        "type Span<T extends string> = `${T}-${T}`;\nconst a: Span<Time>[] = ['09:00-17:00', «'09:00-25:00'»], b: Span<string> = 'a-b';",
      'as a key and an argument':
        "declare function at(time: Time): void;\nat(«'25:00'»); const a: Record<Time, 1> = { '09:00': 1, «'9:00'»: 1 };",
      'put together from known parts, under requireKnown': {
        options: { requireKnown: true },
        code: 'const join = (hours: Hours, minutes: Minutes): Time => `${hours}:${minutes}`;',
      },
    },
    { before: PARTS },
  ));

describe('inside a Pattern', () =>
  testMarked(
    {
      'a union may give another member in each round':
        "type Pets = Pattern<`^${Pet}(,${Pet})*$`>;\nconst a: Pets[] = ['cat,dog,cat', «'cat,cow'»];\nnew Set(a).add('cat,dog,cat').add(«'cow'»);",
      'its members are text':
        "const a: Pattern<`^${'1.0' | 'svg+xml' | 'c++'}$`>[] = ['1.0', 'svg+xml', 'c++', «'1x0'», «'svggxml'»];",
      'unless they are plainly expressions':
        "const a: Pattern<`^${'\\\\d+' | '[a-f]'}$`>[] = ['12', 'a', «'g'»], b: Pattern<`^${'a+'}$`> = 'aa';",
      'a union in a class': "const a: Pattern<`^[a${'-' | 'c'}]+$`>[] = ['a-c', «'b'»];",
      'a union in a count': "const a: Pattern<`^a{${1 | 3}}$`>[] = ['a', 'aaa', «'aa'»];",
      'keys, enums and constant lists': `
        enum Size { S = 's', M = 'm' } const UNITS = ['px', 'em'] as const; interface Sides { top: 1; left: 1 }
        const a: Pattern<\`^(\${Size}\${(typeof UNITS)[number]}\${keyof Sides})+$\`>[] = ['spxtopmemleft', «'spx'»];`,
      'a generic list of patterns': `
        type List<T extends string> = Pattern<\`^\${T}(,\${T})*$\`>;
        const a: List<Time>[] = ['09:00,23:59', «'09:00,24:00'»], b: List<Pattern<'^5.$'> | Pet>[] = ['59,cat', «'60'»];`,
      'a source with a name':
        "type Source = `^${Pet}( ${Pet})*$`;\nconst a: Pattern<Source>[] = ['cat dog cat', «'cow'»];",
      'a format without an expression': "const a: Pattern<`^on ${Day}$`>[] = ['on 2026-03-14', «'2026-03-14'»];",
      'a source that is invalid once it is put together': 'type Open = Pattern<«`^(${Pet}$`»>;',
    },
    { before: PARTS },
  ));

it.each([/^a+$/, /b/, /^a|b$/, /^(?:a|B){2}$/i, /^[a-b].$/is, /(^a|^b)-?$/, /^\d[^a]\.$/u])(
  'embeds %s without a change of meaning',
  (expression) => {
    const whole = new RegExp(`^<${embedded(expression)}>$`, 'u');
    const texts = fc.sample(fc.string({ unit: fc.constantFrom(...'abAB1-.\n'), maxLength: 3 }), {
      seed: 1,
      numRuns: 2000,
    });
    expect(texts.filter((text) => whole.test(`<${text}>`) !== expression.test(text))).toEqual([]);
    expect(texts.some((text) => expression.test(text))).toBe(true);
  },
);

describe('a link to a constant', () =>
  testMarked({
    'in the same file': String.raw`
      const WORD = /[a-z]+/, ALL = { pair: new RegExp(${'`^${WORD.source}-${WORD.source}$`'}, 'i') }, SOURCE = '^a';
      class Codes { static readonly ZIP = /^\d{5}$/g; }
      interface Row {
        /** @pattern {@link ALL.pair} */ pair: string[];
        /** The start. @pattern {@linkcode SOURCE} */ start: string[];
        /** @pattern {@link Codes.ZIP | five digits} */ zip: string[];
      }
      const row: Row = { pair: ['A-b', «'a'»], start: ['a', «'b'»], zip: ['12345', '12345', «'1'»] };`,
    'in other files': {
      files: {
        'forms.ts': 'export const ZIP = /^\\d{5}$/;',
        'zip.ts':
          "import type { ZIP as FORM } from './forms.js';\n/** @pattern {@link FORM} */ export type Zip = string;",
      },
      code: `
        import * as forms from './forms.js';
        import type { Zip } from './zip.js';
        /** @pattern {@link forms.ZIP} */ const a: string = «'1'», b: Zip = «'1'»;`,
    },
    'that is missing, may change, or is no expression': `
      let loose = /a/; const count = 1; declare const unknown: RegExp;
      /** «@pattern {@link missing}» */ const a: string = 'x';
      /** «@pattern {@link loose}» */ const b: string = 'x';
      /** «@pattern {@link count}» */ const c: string = 'x';
      /** «@pattern {@link unknown}» */ const d: string = 'x';`,
    'that is imported, without type information': {
      types: false,
      files: { 'forms.ts': 'export const ZIP = /^\\d{5}$/;' },
      code: "import { ZIP } from './forms.js';\n/** @pattern {@link ZIP} */ const a: string = 'x';",
    },
  }));

it('names the template and the link in its messages', () => {
  expect(messagesOf(`${PARTS}const a: Time = '23:60';\n/** @pattern {@link nope} */ type B = string;`)).toEqual([
    '"23:60" does not match Time (`${Hours}:${Minutes}`) at main.ts:6.',
    '"nope" is not a constant in scope with a known regular expression, so this tag checks nothing.',
  ]);
});
