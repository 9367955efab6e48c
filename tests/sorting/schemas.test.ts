import { describe, expect, it } from 'vitest';
import { fixSafely } from '../support/fix-safety.js';
import { outcomes } from './outcome.js';

const ZOD = "import { z } from 'zod';";
const VALIBOT = "import * as v from 'valibot';";
const withValues = (head, value, types = false) =>
  outcomes('sort-keys', `${head}\nx = { b: ${value}, a: ${value} };`, { types });

describe.each([false, true])('with types: %s', (types) => {
  it.each([
    [ZOD, 'z.string().min(1).optional()'],
    [ZOD, 'z.array(z.coerce.number()).default([])'],
    ["import z from 'zod/v4';", 'z.iso.date()'],
    ["import * as mini from 'zod/mini';", 'mini.set(mini.string())'],
    ["const { z } = require('zod');", 'z.string()'],
    [`${ZOD} const Name = z.string(); const Short = Name.max(9);`, 'Short.optional()'],
    [VALIBOT, 'v.pipe(v.string(), v.isoDate())'],
    ["import { string as text } from 'valibot';", 'text()'],
  ])('sorts the builders in %s %s', (head, value) => {
    expect(withValues(head, value, types)).toEqual(['fixed']);
  });

  it.each([
    [ZOD, 'z.string().parse(x)'],
    [ZOD, 'z.number().default(next())'],
    [ZOD, 'z.config({})'],
    [ZOD, 'z.string().register(registry)'],
    [ZOD, 'z[name]()'],
    [`${ZOD} const data = z.array(z.string()).parse(x);`, 'data.pop()'],
    [`${ZOD} const { parse } = z.string();`, 'parse(x)'],
    [`${ZOD} let schema = z.string();`, 'schema.optional()'],
    [`${ZOD} const one = two.next(), two = one.next();`, 'one.next()'],
    [VALIBOT, 'v.is(schema, x)'],
    ["import { safeParse as run } from 'valibot';", 'run(schema, x)'],
    ["import 'zod'; import { z } from 'zodiac';", 'z.string()'],
  ])('does not swap the calls in %s %s', (head, value) => {
    expect(withValues(head, value, types)).toEqual(['`b` and `a` would be evaluated in another order']);
  });

  it('sorts a shape with callbacks, which still compiles', () => {
    const fields = [
      'name: z.string().refine((name) => name.length > 1)',
      'age: z.number().transform((age) => age.toFixed())',
    ];
    const schema = (entries) => `${ZOD}\nexport const User = z.object({ ${entries.join(', ')} });`;
    expect(fixSafely(schema(fields), ['sort-keys'], { types, sameBehaviour: false }).output).toBe(
      schema(fields.toReversed()),
    );
  });
});
