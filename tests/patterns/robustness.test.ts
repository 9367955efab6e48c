import v8 from 'node:v8';
import vm from 'node:vm';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compilePattern } from '../../src/patterns/matching/matcher.js';
import { budgetedMatch } from '../../src/patterns/matching/time-budget.js';
import { createProject, plainParser, programFor, writeFiles } from '../support/project.js';
import { lintAndFix } from '../support/fix-safety.js';
import { lint, messagesOf, PATTERN, TAGGED_HEX, testMarked } from './support.js';

describe('a runaway pattern', () => {
  const slow = (index) => `${'a'.repeat(50)}!${index}`;

  it('is reported as out of time, and still accepts the values that suit it', () => {
    const messages = messagesOf(`/** @pattern ^(a+)+$ */\nexport const a: string[] = ['${slow(0)}', 'aaa'];`);
    expect(messages).toEqual([expect.stringContaining('time budget of 300 ms ran out')]);
  });

  it.each(['^(a+)+$', '^(a|a)*$', '(?:a[a-z]+)*$', 'a*a*a*a*a*a*$', '^(?:a?){50}$', '(?=(a*)*$)', '/(?:Aa+)*$/i'])(
    'is always watched: %s',
    (source) => {
      expect(compilePattern(source).isQuick(slow(0))).toBe(false);
    },
  );

  it('is not tried again for each of a thousand values', () => {
    let tries = 0;
    const test = (value) => (tries++, /^(a+)+b$/.test(value));
    const match = budgetedMatch();
    const results = Array.from({ length: 1000 }, (_, index) =>
      match({ label: 'counted', test, isQuick: () => false }, slow(index)),
    );
    expect(new Set(results)).toEqual(new Set([undefined]));
    expect(tries).toBeLessThanOrEqual(4);
  });
});

it('sees a pattern that was edited in another file', () => {
  const folder = createProject();
  const code = "import type { Id } from './id.js';\nexport const id: Id = 'b';";
  const counts = ['', '/** @pattern ^a */', '/** @pattern ^b */'].map((tag) => {
    writeFiles(folder, { 'id.ts': `${tag} export type Id = string;` });
    return lint(code, { folder }).reports.length;
  });
  expect(counts).toEqual([0, 1, 0]);
});

it('keeps a byte-order mark and CRLF', () => {
  const file = (literal) =>
    `\uFEFF/**\r\n * @pattern ^[a-zé]+$\r\n */\r\ntype T = string;\r\nexport const a: T = ${literal};`;
  expect(lintAndFix(file("'É'"), { 'string-matches-pattern': [{ repair: ['case'] }] }).output).toBe(file("'é'"));
});

describe('long and deep code', () =>
  testMarked(
    {
      'nested lists, deeper than the compiler compares': {
        compiles: false,
        code: `type Tree = Hex | Tree[];\nconst a: Tree = ${'['.repeat(300)}«'x'»${']'.repeat(300)};`,
      },
      'a chain of calls': `interface Pen { ink(color: Hex): Pen }\ndeclare const pen: Pen;\npen${".ink('#fff')".repeat(200)}.ink(«'x'»);`,
      'a long concatenation': `const a: Hex = «'x'${" + 'x'".repeat(500)}»;`,
      'constants up to the limit': `const a0 = 'x';\n${Array.from({ length: 45 }, (_, n) => `const a${n + 1} = a${n};`).join('')}\nconst a: Hex = «a45»;`,
      'types and constants in a circle': {
        compiles: false,
        code: "type A = B | Hex; type B = A; interface I extends I { a: Hex } const c = d, d = c;\nconst a: A = 'x', i: I = { a: «'x'» }, h: Hex = c;",
      },
    },
    { before: TAGGED_HEX },
  ));

it.each(['string-matches-pattern', 'no-oversized-template-union'])('%s never throws on half-typed code', (rule) => {
  const code = `${TAGGED_HEX}${PATTERN}
    type D = '0' | '1'; type Many<T = D> = \`\${T}\${Uppercase<D>}\${D}\`; type W = Pattern<'^a', Many<D>>;
    interface I<T extends Hex> extends Array<T> { [key: Hex]: any; a?: T; get b(): Hex; set b(v); (c: W): asserts c is Hex }
    class C<T> extends Map<W, Hex> implements I<Hex> { static a = 'x' as const; #b: Hex = C.a; constructor(readonly c: Hex, ...[d = 'x']: W[]) { super([['x', d]]); } }
    const { a = 'x', ...b }: Partial<Record<Hex, [Hex, ...W[]]>> = { a: ['x', \`\${C.a}\`], [C.a]: new C('x').get('x') ?? 'x' };
    async function* f(g: (h: Hex) => Hex = (h) => h || 'x'): AsyncGenerator<Hex> { for (const i of b.a) yield g(i) satisfies W; }`;
  const parses = (text) => {
    try {
      return Boolean(plainParser.parse(text, { filePath: 'main.ts', range: true }));
    } catch {
      return false;
    }
  };
  const cuts = fc.sample(fc.tuple(fc.nat(code.length), fc.nat(14)), { seed: 7, numRuns: 60 });
  const texts = cuts.map(([at, length]) => code.slice(0, at) + code.slice(at + length)).filter(parses);
  const options = rule === 'string-matches-pattern' ? { requireKnown: true } : { maxMembers: 2 };
  const folder = createProject();
  expect(texts.flatMap((text) => lint(text, { rule, options, folder }).reports).length).toBeGreaterThan(20);
});

it('lets go of a program once it is linted', async () => {
  v8.setFlagsFromString('--expose-gc');
  const collect = vm.runInNewContext('gc');
  const programs = [];
  const parser = {
    parseForESLint(text, options) {
      const program = programFor(options.filePath, text);
      programs.push(new WeakRef(program));
      return plainParser.parseForESLint(text, { ...options, programs: [program] });
    },
  };
  for (let run = 0; run < 6; run++)
    expect(messagesOf(`${TAGGED_HEX}const a: Hex[] = []; a.push('x');`, { parser })).toHaveLength(1);
  await new Promise((resolve) => setTimeout(resolve));
  collect();
  expect(programs.filter((program) => program.deref()).length).toBeLessThanOrEqual(2);
});
