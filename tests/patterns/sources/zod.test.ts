import { describe, expect, it } from 'vitest';
import { messagesOf, testMarked } from '../support.js';

const options = { sources: ['zod'] };
const USER = `
  const Slug = z.string().regex(/^[a-z]+$/, 'lower case only');
  const User = z.object({
    slug: Slug, email: z.string().email().optional(), free: z.string().optional(),
    tags: z.array(z.string().startsWith('#')).optional(), home: z.object({ zip: z.string().length(5) }).nullish(),
  });
  type User = z.infer<typeof User>;`;

const CASES = {
  'inferred types': `
    const slug: z.infer<typeof Slug> = «'X'», given: z.input<typeof User> = { slug: «'X'» }, email: User['email'] = «'x'»;
    const user: User = { slug: 'a', email: «'x'», free: 'x', tags: ['#a', «'x'»], home: { zip: «'1'» } };
    user.slug = «'X'»; user.tags?.push(«'x'»); User.parse(user).slug = «'X'»;
    declare function save(users: Partial<User>[], other: Omit<User, 'tags'> & { id: 1 }): void;
    save([{ slug: «'X'» }], { id: 1, slug: «'X'» });
    const { tags = [«'x'»] } = user, rename = (slug: User['slug']) => slug;
    tags.push(«'x'»); rename(«'X'»); user.home!['zip'] = «'1'»;
    const first = { slug: 'X' };
    save([«first»], { ...user, id: 1 });
    const errors: { [K in keyof User]?: string } = { slug: 'X' };`,
  'schemas made from others': `
    const More = User.extend({ code: Slug.max(2), email: z.string() }), Some = User.pick({ slug: true }).partial();
    const Mixed = z.object({ ...User.shape, again: User.shape.slug.optional() }).omit({ email: true });
    const a: z.infer<typeof More> = { slug: «'X'», code: «'abc'», email: 'x' }, b: z.infer<typeof Some> = { slug: «'X'» };
    const c: z.infer<typeof Mixed> = { slug: «'X'», again: «'X'» };
    const id = (prefix: string) => z.string().min(4).startsWith(prefix);
    const Row = z.object({ id: id('r') });
    const d: z.infer<typeof Row>[] = [{ id: «'r'» }, { id: 'long' }];`,
  'unions, tuples and records': `
    const Contact = z.discriminatedUnion('kind', [z.object({ kind: z.literal('slug'), to: Slug }), z.object({ kind: z.literal('any'), to: z.string() })]);
    const a: z.infer<typeof Contact>[] = [{ kind: 'slug', to: «'X'» }, { kind: 'any', to: 'X' }];
    const Blank = Slug.or(z.literal('')), Pair = z.tuple([z.string(), Slug]), Table = z.record(Slug, Slug), Either = z.union([Slug, z.string().uuid(), z.number()]);
    const b: z.infer<typeof Blank>[] = ['', «'X'»], c: z.infer<typeof Pair> = ['X', «'X'»], d: z.infer<typeof Table> = { a: «'X'», «X»: 'a' };
    const e: z.infer<typeof Either>[] = ['a', 1, «'X'»];`,
  'a union in which another object lets the key through': `
    const Empty = z.union([User, z.object({})]), Counted = User.or(z.object({ n: z.number() })), Strict = z.union([User, z.object({}).strict()]);
    const a: z.infer<typeof Empty> = { slug: 'X' }, b: z.infer<typeof Strict> = { slug: «'X'» };
    const c: z.infer<typeof Counted>[] = [{ slug: 'X', n: 1 }, { slug: «'X'» }];
    const Holder = z.object({ row: Counted.optional() });
    const d: z.infer<typeof Holder>[] = [{ row: { slug: 'X', n: 1 } }, { row: { slug: «'X'» } }];
    declare const row: z.infer<typeof Counted>;
    if ('slug' in row) row.slug = «'X'»;`,
  'a constant is reported once': `
    const slug = 'X', typed: User = { slug: «slug» }, untyped = { slug };
    const users: User[] = [typed, «untyped»];`,
  'a transform ends the claim': `
    const Changed = z.object({
      upper: Slug.transform((text) => text.toUpperCase()), shouted: Slug.toUpperCase(), caught: Slug.catch('X'), filled: Slug.default(«'X'»),
      before: z.preprocess((text) => String(text).toLowerCase(), Slug), tidy: z.string().trim().email(), later: z.string().email().toLowerCase(),
    }).partial();
    const out: z.output<typeof Changed> = { upper: 'X', shouted: 'X', caught: 'Y', filled: 'X', before: 'X', tidy: ' a@b.cd ', later: «'x'» };
    const given: z.input<typeof Changed> = { upper: «'X'», shouted: «'X'», filled: «'X'», tidy: «'x'» };
    const Whole = User.transform((user) => user);
    const whole: z.infer<typeof Whole> = { slug: 'X' };`,
  'a default that its own schema refuses': `
    const FALLBACK = 'X';
    const Env = z.object({
      a: Slug.default(«'X'»), b: Slug.optional().default(«FALLBACK»), c: Slug.default(() => «'X'»), d: Slug.array().default(['a', «'X'»]),
      e: User.default({ slug: «'X'» }), f: Slug.default(''), g: Slug.or(z.literal('X')).default('X'), h: z.string().default('X'),
    });`,
  'a schema that is a whole argument': `
    declare function procedure<S extends z.ZodType>(schema: S): (input: z.input<S>) => void;
    declare function route<S extends z.ZodType>(config: { input: S }): Handler<S>;
    declare function send<T>(schema: z.ZodType<T>, value: T): void;
    interface Handler<S extends z.ZodType> { call(input: z.infer<S>): void }
    const byId = procedure(z.string().uuid()), written = {} as Handler<typeof Slug>;
    byId(«'42'»); procedure(Slug.array())(['a', «'X'»]); procedure(z.string())('X'); written.call(«'X'»);
    route({ input: z.string().email() }).call(«'x'»); send(Slug, «'X'»); send(z.string().email(), «'x'»); send(Slug, 'a');`,
  'a method of an inferred type': `
    class Page { rename(slug: z.infer<typeof Slug>) {} }
    [new Page()].forEach((page) => page.rename(«'X'»));`,
  'a pipe': `
    const Row = z.object({
      mail: z.string().trim().pipe(z.string().email()), slug: z.string().toLowerCase().pipe(Slug.or(z.literal('-'))),
      made: z.string().transform((text) => text.replace('!', '')).pipe(Slug),
    }).partial();
    const given: z.input<typeof Row>[] = [{ mail: ' a@b.cd ', slug: 'X', made: 'a!' }, { mail: «' a '», slug: «'1'» }, { slug: '-' }];
    const out: z.output<typeof Row> = { mail: «'a'», slug: «'1'», made: «'a!'» };`,
  'an argument of parse': `
    Slug.parse('X'); User.safeParse({ slug: 'X' }); User.parse({ slug: 'X' } satisfies User); User.catch({ slug: 'X' });`,
};

describe.each(['zod', 'zod/v3'])('%s', (entry) =>
  testMarked(CASES, { before: `import { z } from '${entry}';${USER}`, options }),
);

testMarked(
  {
    'zod/mini': `
      import * as z from 'zod/mini';
      const Row = z.partial(z.object({ code: z.optional(z.string().check(z.trim(), z.minLength(2))), day: z.iso.date() }));
      const rows: z.infer<typeof Row>[] = [{ code: «' a '», day: «'1'» }, { code: 'ab', day: '2026-03-14' }];`,
    'a pipe and a default in zod/mini': `
      import * as z from 'zod/mini';
      const Mail = z.pipe(z.string().check(z.trim()), z.email()), Filled = z._default(z.email(), «'x'»);
      const mails: z.input<typeof Mail>[] = [' a@b.cd ', «'a'»];`,
    'a default after a transform, which zod 4 hands out as it is': `
      import { z } from 'zod';
      const Name = z.email().transform((text) => text.slice(0, 2));
      Name.default('an'); Name.prefault(«'an'»);`,
    'the empty string, on request': {
      options: { ...options, applySourcesToEmpty: true },
      code: `import { z } from 'zod';${USER}\nconst user: User = { slug: «''» };`,
    },
    'schemas and zod itself from other files': {
      files: {
        'z.ts': "export { z as schema } from 'zod';",
        'user.ts': `import { schema as z } from './z.js';${USER}\nexport { User as Person }; export default Slug;`,
      },
      code: `
        import type { infer as Infer } from 'zod';
        import Name, { type Person } from './user.js';
        const a: Person = { slug: «'X'» }, b: Infer<typeof Name> = «'X'»;`,
    },
    'a library that infers from the schema': `
      import { z } from 'zod';${USER}
      declare function route<S extends z.ZodType>(schema: S): { call(input: z.input<S>): void };
      route(User).call({ slug: «'X'», free: 'X' });`,
    'a form that starts blank': `
      import { useFieldArray, useForm } from 'react-hook-form';
      import { z } from 'zod';${USER}
      const form = useForm<User>({ defaultValues: { slug: '', email: «'x'» } });
      form.setValue('slug', ''); form.setValue('home.zip', «'1'»);
      const { append: appendUser } = useFieldArray<{ users: User[] }>({ name: 'users' });
      appendUser({ slug: '', email: «'x'» });
      const saved: User = { slug: '' };`,
    'a check whose argument is not known': `
      import { z } from 'zod';
      declare const pattern: RegExp, offset: boolean, translate: (key: string) => string;
      const SOURCE = '^a', Row = z.object({ a: z.string().regex(pattern), b: z.iso.datetime({ offset }), c: z.string().regex(new RegExp(SOURCE, 'i'), translate('c')) });
      const row: z.infer<typeof Row> = { a: 'x', b: 'x', c: «'x'» };`,
    'only a tag on a field, without the source': {
      options: {},
      code: `
        import { z } from 'zod';
        const Row = z.object({ /** @pattern ^a */ tagged: z.string().describe('x').array(), email: z.email() });
        const row: z.infer<typeof Row> = { tagged: [«'x'»], email: 'x' };`,
    },
  },
  { options },
);

it('names the field, the check that fails and its line, and stops a runaway expression', () => {
  const code = `import { z } from 'zod';
    const Row = z.object({ code: z.string().min(2, 'too short')
      .startsWith('a'), slow: z.string().regex(/^(b+)+$/) });
    export const row: z.infer<typeof Row> = { code: '12', slow: '${'b'.repeat(50)}!' };`;
  expect(messagesOf(code, { options })).toEqual([
    '"12" does not match code (startsWith("a")) at main.ts:3.',
    expect.stringContaining('time budget'),
  ]);
});
