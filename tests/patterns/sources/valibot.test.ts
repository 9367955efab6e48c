import { testMarked } from '../support.js';

const before = `
  import * as v from 'valibot';
  const Slug = v.pipe(v.string(), v.regex(/^[a-z]+$/, () => 'lower case only'));
  const User = v.object({
    slug: Slug, email: v.optional(v.pipe(v.string(), v.trim(), v.email())), free: v.optional(v.string()),
    tags: v.optional(v.array(v.pipe(v.string(), v.startsWith('#')))), home: v.nullish(v.object({ zip: v.pipe(v.string(), v.length(5)) })),
  });
  type User = v.InferOutput<typeof User>;`;

testMarked(
  {
    'inferred types': `
      const slug: v.InferOutput<typeof Slug> = «'X'», given: v.InferInput<typeof User> = { slug: «'X'», email: ' a@b.cd ' };
      const user: User = { slug: 'a', email: «'x'», free: 'x', tags: ['#a', «'x'»], home: { zip: «'1'» } };
      user.slug = «'X'»; v.parse(User, { slug: 'X' } satisfies User); v.safeParse(Slug, 'X');`,
    'schemas made from others': `
      const More = v.object({ ...User.entries, code: v.pipe(Slug, v.check(() => true), v.maxLength(2)) }), Some = v.partial(v.pick(User, ['slug']));
      const Blank = v.union([Slug, v.literal('')]), Checked = v.pipe(v.omit(User, ['free']), v.check(() => true), v.readonly());
      const a: v.InferOutput<typeof More> = { slug: «'X'», code: «'abc'» }, b: v.InferOutput<typeof Some> = { slug: «'X'» };
      const c: v.InferOutput<typeof Blank>[] = ['', «'X'»], d: v.InferOutput<typeof Checked> = { slug: «'X'» };`,
    'a transform ends the claim': `
      const Row = v.object({ a: v.pipe(Slug, v.transform((text) => text + '!'), v.maxLength(1)), b: v.fallback(Slug, 'X'), /** @pattern ^a */ c: v.string() });
      const out: v.InferOutput<typeof Row> = { a: 'a!', b: 'Y', c: «'x'» }, given: v.InferInput<typeof Row> = { a: «'a!'», b: 'Y', c: 'a' };`,
    'a default that its own schema refuses': `
      const Env = v.object({ a: v.optional(Slug, «'X'»), b: v.nullish(Slug, () => «'X'»), c: v.optional(Slug, 'a'), d: v.optional(Slug, '') });`,
    'a schema in a pipe': `
      const Tidy = v.pipe(v.string(), v.toLowerCase(), Slug), Made = v.pipe(v.string(), v.transform((text) => text.slice(1)), Slug);
      const a: v.InferInput<typeof Tidy>[] = ['X', «'1'»], b: v.InferInput<typeof Made> = '!a', c: v.InferOutput<typeof Made> = «'!a'»;`,
    'a schema that is a whole argument': `
      declare function procedure<S extends v.GenericSchema>(schema: S): (input: v.InferInput<S>) => void;
      procedure(v.pipe(v.string(), v.uuid()))(«'42'»);`,
    'not under another source': {
      options: { sources: ['zod'] },
      code: "/** @pattern ^a */ const a = «'x'», user: User = { slug: 'X' };",
    },
  },
  { before, options: { sources: ['valibot'] } },
);
