import path from 'node:path';
import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { describe, expect, it } from 'vitest';
import plugin from '../../src/index.js';
import { reportOf } from '../migrate/support.js';
import { expectSafeChange, fixSafely, lintAndFix } from '../support/fix-safety.js';
import { readFile } from '../support/installed-package.js';
import { createProject, programParser } from '../support/project.js';

const CASTS = ['no-needless-cast', 'prefer-annotation-over-cast'];
const SAFE_CAST = 'prefer-ts-extras-safe-cast-to';
const CODE = `export function size(name: string): number { return (name as string).length; }
export const tags = [] as string[];
export const state = { chosen: null as string | null };
export const total = (sizes: { s: 1 }): unknown => (Object.keys(sizes) as 's'[]).map((key) => sizes[key]);
`;
const rulesOf = ({ reports }) => reports.map(({ ruleId }) => ruleId.replace('typefest/', ''));

it('has the two rules in its preset', () => {
  expect(Object.keys(plugin.configs.casts.rules)).toEqual(CASTS.map((name) => `typefest/${name}`));
});

it('gives a place one report, from the rule that leaves least', () => {
  const result = fixSafely(CODE, [SAFE_CAST, 'prefer-ts-extras-object-keys', ...CASTS]);
  expect(rulesOf(result)).toEqual([...CASTS, SAFE_CAST, 'prefer-ts-extras-object-keys']);
  expect(result.remaining).toEqual([]);
});

it.each(['lint', 'fix', 'api'])('reports the same under the host %s', (host) => {
  const code = `${CODE}export function shout(value: string | 1): string { return (value as string).trim(); }\n`;
  expect(rulesOf(lintAndFix(code, CASTS, { settings: { typefest: { host } } }))).toEqual(CASTS);
});

it('removes of two casts that each make the other needless only one', () => {
  const code = `declare function pick<T>(a: T, b: T): void;
export function f(a: string | undefined, b: { a?: string }): void {
  b.a = a!;
  pick<string>(b.a!, '');
}`;
  expect(fixSafely(code, CASTS).output.match(/!/g)).toHaveLength(1);
});

it('keeps a cast from every rule where a comment disables one', () => {
  for (const name of [SAFE_CAST, ...CASTS]) {
    const code = `// eslint-disable-next-line typefest/${name}\nexport const tags: string[] = [] as string[], more = [] as 1[];`;
    const { output } = lintAndFix(code, [SAFE_CAST, ...CASTS]);
    expect(output).toContain(name === CASTS[1] ? '[] as 1[]' : '[] as string[]');
  }
});

it("does not garble the code beside typescript-eslint's rule", () => {
  const code =
    'export function f(a: string, b: number): string { return (a as string)! + (<number>b).toFixed() + (a! as unknown as string); }';
  const filePath = path.join(createProject({}, {}, false), 'main.ts');
  const config = {
    files: ['**/*.ts'],
    plugins: { typefest: plugin, ts: tseslint.plugin },
    languageOptions: { parser: programParser },
    rules: { ...plugin.configs.casts.rules, 'ts/no-unnecessary-type-assertion': 'error' },
  };
  const { output, messages } = new Linter({ cwd: path.dirname(filePath) }).verifyAndFix(code, config, filePath);
  expect(messages).toEqual([]);
  expect(output).not.toMatch(/ as |!|<number>/);
  expectSafeChange(filePath, code, output);
});

describe('typefest-migrate', () => {
  const files = {
    'a.ts':
      'export const label = (name: string) => ({ text: name as any });\nexport const loose = (count: number) => ({ text: count as any });\n',
    'b.ts':
      "import { label, loose } from './a.js';\nexport const texts: string[] = [label('a').text, loose(1).text];\n",
  };

  it('removes what only the workspace can tell, in CommonJS with neither library, and lists no cast that is needed', async () => {
    const folder = createProject(
      { ...files, 'package.json': '{ "private": true }' },
      { module: 'nodenext', verbatimModuleSyntax: false },
    );
    const { totals, removed } = await reportOf(folder, ['--preset', 'casts']);
    expect({ ...totals, casts: removed.casts }).toEqual({ applied: 1, takenBack: 0, left: 0, casts: 1 });
    expect(readFile(folder, 'a.ts')).toBe(files['a.ts'].replace('name as any', 'name'));
  });

  it('leaves the types that a published package exports', async () => {
    const folder = createProject({
      ...files,
      'package.json': '{ "name": "lib", "type": "module", "exports": "./dist/a.js" }',
    });
    expect((await reportOf(folder, ['--preset', 'casts'])).totals).toEqual({ applied: 0, takenBack: 0, left: 0 });
  });
});
