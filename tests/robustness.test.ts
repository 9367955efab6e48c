import fs from 'node:fs';
import path from 'node:path';
import { Linter } from 'eslint';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import plugin from '../src/index.js';
import { lintAndFix } from './support/fix-safety.js';
import { createProject, plainParser, repositoryRoot, ts, typedParser } from './support/project.js';

const RULES = Object.keys(plugin.rules);
const sourcesIn = (folder) =>
  fs
    .readdirSync(path.join(repositoryRoot, folder), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .sort()
    .map((name) => fs.readFileSync(path.join(repositoryRoot, folder, name), 'utf8').replaceAll(/\/\*\*[^]*?\*\//g, ''));

/** Closes the brackets that are open at a cut, as an editor does, so that more cuts parse. */
function closed(text) {
  const closers = [];
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, text);
  while (scanner.scan() !== ts.SyntaxKind.EndOfFileToken) {
    const token = scanner.getTokenText();
    if (/^[([{]$/.test(token)) closers.push({ '(': ')', '[': ']', '{': '}' }[token]);
    else if (token === closers.at(-1)) closers.pop();
  }
  return `${text}\n${closers.reverse().join('')}`;
}

describe.each([
  ['with', typedParser, 150],
  ['without', plainParser, 600],
])('real files cut off at random points, %s types', (_, parser, count) => {
  it('never make a rule throw', () => {
    const sources = [...sourcesIn('src'), ...sourcesIn('node_modules/type-fest/source')];
    const folder = createProject();
    const config = {
      ...plugin.configs.all,
      languageOptions: { parser },
      rules: { ...plugin.configs.all.rules, ...plugin.configs.sorting.rules },
    };
    const cuts = fc.sample(fc.noBias(fc.tuple(fc.constantFrom(...sources), fc.nat())), { seed: 6, numRuns: count });
    const results = cuts.map(([text, at]) =>
      new Linter({ cwd: folder }).verify(closed(text.slice(0, at % text.length)), config, path.join(folder, 'main.ts')),
    );
    const parsed = results.filter((messages) => !messages.some((message) => message.fatal));
    expect(parsed.length).toBeGreaterThan(count / 5);
  });
});

describe('deep code', () => {
  const parses = (code) => {
    try {
      return Boolean(plainParser.parseForESLint(code, { filePath: 'main.ts', range: true }));
    } catch {
      return false;
    }
  };

  /** The depth, up to 5,000, that the parser still accepts with room for ESLint's own frames. */
  function deepest(write) {
    let depth = 5000;
    while (!parses(write(Math.ceil(depth * 1.3)))) depth = Math.floor(depth * 0.8);
    return write(depth);
  }

  it.each([
    ['a chain of calls', (depth) => `export const x = [1]${'.slice()'.repeat(depth)}.at(0);`],
    ['a chain of rewrites', (depth) => `export const x = [1]${'.concat()'.repeat(depth)};`],
    ['nested calls', (depth) => `export const x = ${'Object.keys('.repeat(depth)}{}${')'.repeat(depth)};`],
    ['nested objects', (depth) => `export const x = ${'{ b: 1, a: '.repeat(depth)}1${' }'.repeat(depth)} as object;`],
    ['nested types', (depth) => `export type X = ${'Record<string, unknown | '.repeat(depth)}1${'>'.repeat(depth)};`],
    [
      'a long condition',
      (depth) => `export const f = (x: any) => x !== undefined${' && x !== undefined'.repeat(depth)};`,
    ],
    ['a long concatenation', (depth) => `/** @pattern ^b$ */\nexport const x: string = 'a'${" + 'a'".repeat(depth)};`],
  ])('%s does not overflow the stack', (_, write) => {
    const code = deepest(write);
    for (const types of [true, false]) expect(() => lintAndFix(code, RULES, { types })).not.toThrow();
  });

  it('only suggests where more than 50 rewrites nest', () => {
    const chain = (length) =>
      `export const x = (list: number[]): number => ${'list.at('.repeat(length)}0${')!'.repeat(length)};`;
    expect(lintAndFix(chain(50), RULES).remaining).toEqual([]);
    const { output, reports } = lintAndFix(chain(51), RULES);
    expect(output).toBe(chain(51));
    expect(reports.filter(({ message, suggestions }) => message.includes('more than 50') && suggestions)).toHaveLength(
      51,
    );
  });
});
