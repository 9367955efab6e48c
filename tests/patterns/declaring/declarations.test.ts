import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import plugin from '../../../src/index.js';
import { messagesOf, PATTERN, TAGGED_HEX, testMarked } from '../support.js';

const dependency = (types) => ({
  'node_modules/vendor/package.json': '{ "name": "vendor", "version": "1.0.0", "types": "index.d.ts" }',
  'node_modules/vendor/index.d.ts': types,
});

describe('where a pattern is declared', () =>
  testMarked({
    'on a property, a parameter and a variable': `
      interface User { /** @pattern ^a */ id: string; free: string; /** @pattern ^a */ tags?: readonly string[] | null }
      const user: Partial<User> = { id: «'x'», free: 'x', tags: ['a', «'x'»] }, id: User['id'] = «'x'»;
      declare const whole: { /** @pattern ^a */ tags: string[] };
      whole.tags.push(«'x'»);
      function f(free: string, /** @pattern ^a */ first = «'x'», /** @pattern ^a */ ...rest: string[]) { first = «'x'»; }
      f('x', «'x'», «'x'»);
      /** @pattern ^a */
      let list = [«'x'»], second = 'x';
      list.push(«'x'»);
      const object = { /** @pattern ^a */ id: «'x'» };
      object.id = «'x'»;
      let copy = user.id;
      copy = 'x';`,
    'behind renamed, default and namespace imports': {
      files: {
        'hex.ts': `${TAGGED_HEX}export default function paint(color: Hex) {}\nexport const BAD = 'x', ALL = { color: 'x' } as const;`,
        'index.ts': "export type { Hex as Color } from './hex.js';\nexport { default as draw } from './hex.js';",
      },
      code: `
        import paint, * as hex from './hex.js';
        import { draw, type Color as Tint } from './index.js';
        paint(«'x'»); draw(«hex.BAD»);
        const a: Tint = «'x'», b: hex.Hex = «'x'», c: import('./hex.js').Hex = «'x'», d: { color: Tint } = «hex.ALL»;
        type ValueOf<T> = T[keyof T];
        interface Theme { color: Tint }
        const e: ValueOf<Theme> = «'x'», f: Theme[keyof Theme] = «'x'»;`,
    },
    'in a dependency, which may use another dialect': {
      files: dependency(String.raw`
        export interface Request {
          /** @pattern ${'`^[a-z]+$`'} */ code: string;
          /** @pattern "^\\d+$" */ json: string;
          /** @pattern \A[a-z]+\z */ ruby: string;
          /** @pattern ^\p{Alnum}+$ */ java: string;
          /** @pattern ^[[:alpha:]]+$ */ posix: string;
          /** @pattern (?i)abc */ inline: string;
          /** @pattern ^[\w-.]+\_$ */ loose: string;
          /** @format int64 */ count: string;
        }`),
      code: `
        import type { Request } from 'vendor';
        const good: Request = { code: 'a', json: '1', ruby: 'a', java: 'a', posix: 'a', inline: 'a', loose: 'a_', count: 'a' };
        const bad: Partial<Request> = { code: «'1'», json: «'a'», loose: «'a'» };`,
    },
    'as a Pattern with a base, a nested one, or a source in a constant': `${PATTERN}
      const SOURCE = '^a';
      const a: Pattern<'z$', Pattern<typeof SOURCE>>[] = ['az', «'a'», «'z'»], b: Pattern<'.{3}', \`#\${string}\`> = «'#1'»;
      const c: string & { readonly __pattern?: '^a' } = «'x'», d: Pattern<string> = 'x';`,
    'on a branded string': `
      /** @pattern ^a */ type Id = string & { __brand: 'id' };
      'a' as Id; «'x'» as Id;`,
    'in the options': {
      options: { types: { Sku: '/^a/i' }, formats: { slug: '^[a-z]+$', email: '@corp$' } },
      files: dependency('export type Sku = string; export declare function order(...skus: Sku[]): void;'),
      code: `
        import { order } from 'vendor';
        order('A', «'x'»);
        /** @format slug */ const a = «'1'»;
        /** @format email */ const b = '@corp';
        /** @format constructor */ const c = 'x';`,
    },
  }));

describe('how a tag is read', () =>
  testMarked({
    'as a search, with the u flag if it can': String.raw`
      /** @pattern b */ const search: string[] = ['abc', «'x'»];
      /** @pattern ^\p{Lu}.$ */ const unicode: string[] = ['É😀', «'12'»];
      /** @pattern ^a\-b$ */ const legacy: string[] = ['a-b', «'x'»];
      /** @pattern /^a$/im */ const flags: string[] = ['x\nA', «'x'»];
      /** @pattern /api/users */ const route: string[] = ['/api/users/1', «'api'»];`,
    'beside other tags and words': `
      /** An ID. @pattern ^a @b$ @example a @b */ const a: string[] = ['a @b', «'a'»];
      /** @pattern ^a$ must be the letter a */ const b: string[] = ['a', «'x'»];`,
    'and when it is not': `
      /** See the @pattern tag in the manual. */ const a = 'x';
      /* @pattern ^a */ const b = 'x';
      // @pattern ^a
      const c = 'x'; /** @pattern ^a */
      const d = 'x';
      /** @file Routes. @pattern factory */ const e = 'x';
      /** @pattern Factory (abstract */ const f = (text: string) => 'x';
      /**
       * \`\`\`
       * @pattern ^a
       * \`\`\`
       * @patterns ^a
       */
      const g = 'x';`,
    'an invalid one, once': `${PATTERN}
      /** «@pattern [a» */ type Tagged = string;
      type Generic = Pattern<«'(a'»>;
      type Unrelated = Record<'(a', 1>;
      const a: Tagged = 'x', b: Generic = 'x';`,
    'an invalid one in another file, not here': {
      files: { 'broken.ts': '/** @pattern [a */ export type Broken = string;' },
      code: "import type { Broken } from './broken.js';\nconst a: Broken = 'x';",
    },
  }));

describe('without type information', () =>
  testMarked(
    {
      'the file itself and the standard library': `${TAGGED_HEX}
        const a: Record<string, Array<Hex>> = { a: [«'x'»] };
        a.a.push(«'x'»);`,
      'an imported Pattern, and names in the options': {
        compiles: false,
        options: { types: { Sku: '^a' }, requireKnown: true },
        code: `
          import type { Pattern } from 'eslint-plugin-typefest-safe';
          import { text, type Sku as Code, type Other } from 'elsewhere';
          const a: Pattern<'^a'>[] = [«'x'», text], b: Code = «'x'», c: Other | Code = 'x';`,
      },
      "ESLint's own parser": { parser: null, fileName: 'main.js', code: "/** @pattern ^a */ let a = 'a';\na = «'x'»;" },
    },
    { types: false },
  ));

it('recognises the Pattern that the package exports', () => {
  const files = {
    'pattern.ts': fs.readFileSync(new URL('../../../src/patterns/pattern-type.ts', import.meta.url), 'utf8'),
  };
  const code = "import type { Pattern } from './pattern.js';\nexport const a: Pattern<'^a'> = 'x';";
  expect(messagesOf(code, { files })).toEqual(['"x" does not match a (^a) at main.ts:2.']);
});

it.each(['string-matches-pattern', 'number-in-range'])('gives %s all sources in the preset gains', (name) => {
  expect(plugin.configs.gains.rules[`typefest/${name}`]).toEqual([
    'error',
    { sources: ['zod', 'valibot', 'typia', 'openapi'] },
  ]);
});

it.each(['recommended-type-checked', 'patterns'])('has both rules in the preset %s', (preset) => {
  expect(plugin.configs[preset].rules).toMatchObject({
    'typefest/string-matches-pattern': 'error',
    'typefest/no-oversized-template-union': 'error',
  });
});
