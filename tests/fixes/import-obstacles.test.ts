import { describe, expect, it } from 'vitest';
import { lintAndFix } from '../support/fix-safety.js';

const RULES = ['prefer-ts-extras-array-at', 'prefer-type-fest-unknown-array'];
const VALUE = 'console.log([1].at(0));\nexport {};\n';
const TYPE = 'export type List = readonly unknown[];\n';
const BOTH = { 'ts-extras': '*', 'type-fest': '*' };
const VOUCHED = { typefest: { allowEsmImports: true } };

const manifest = (fields) => ({ 'package.json': JSON.stringify({ type: 'module', dependencies: BOTH, ...fields }) });
const tsconfig = (compilerOptions, rest) => JSON.stringify({ compilerOptions, ...rest });

/** `fixed`, `silent`, or the message of the one report that is left without any fix. */
function outcome(code, { fileName = 'src/main.ts', files, ...project }) {
  const { output, reports } = lintAndFix(code, RULES, { ...project, fileName, files: { ...files, [fileName]: code } });
  if (reports.length === 0) return 'silent';
  if (output !== code) return 'fixed';
  expect(reports.map(({ suggestions }) => suggestions)).toEqual([undefined]);
  return reports[0].message;
}

describe('a file that can never import ts-extras gets no report', () => {
  const NODE10 = { module: 'esnext', moduleResolution: 'node10' };
  it.each([
    ['a .cts file', { fileName: 'main.cts' }],
    ['a .cjs file', { fileName: 'main.cjs', types: false }],
    ['a file that is emitted as CommonJS', { compilerOptions: { module: 'commonjs' } }],
    ['a CommonJS package', { files: manifest({ type: undefined }), compilerOptions: { module: 'nodenext' } }],
    ['CommonJS without the package', { files: { 'package.json': '{}' }, compilerOptions: { module: 'nodenext' } }],
    ['node10', { compilerOptions: NODE10 }],
    ['node10, whatever the user vouches for', { compilerOptions: NODE10, settings: VOUCHED }],
    ['CommonJS that keeps its syntax', { compilerOptions: { module: 'commonjs' }, settings: VOUCHED }],
  ])('%s', (name, project) => {
    expect(outcome(name === 'a .cjs file' ? 'console.log([1].at(0));' : VALUE, project)).toBe('silent');
  });

  it('but still gets types, unless the compiler refuses those too', () => {
    const files = manifest({ type: 'commonjs' });
    expect(outcome(TYPE, { files, compilerOptions: { module: 'nodenext' } })).toBe('fixed');
    expect(outcome(TYPE, { files, compilerOptions: { module: 'node16' } })).toBe('silent');
  });

  it('unless the user vouches for a Node that can require it', () => {
    const compilerOptions = { module: 'nodenext', verbatimModuleSyntax: false };
    expect(outcome(VALUE, { files: manifest({ type: 'commonjs' }), compilerOptions, settings: VOUCHED })).toBe('fixed');
  });
});

describe('a sign of a tool that cannot load ES modules', () => {
  const JEST = manifest({ devDependencies: { jest: '*' } });
  const IMPORTER = "import { isDefined } from 'ts-extras';\nconsole.log(isDefined(1));\n";
  const NODE10 = { moduleResolution: 'node', target: 'esnext' };

  it.each([
    ['Jest as a dependency', JEST, 'Jest'],
    ['a Jest config', { 'jest.config.cjs': '' }, 'Jest'],
    ['Jest in the workspace root', { '../package.json': '{"workspaces":["*"],"scripts":{"test":"jest"}}' }, 'Jest'],
    ['Jest, with an import only in a script', { ...JEST, 'scripts/tool.ts': IMPORTER }, 'Jest'],
    ['Jest, with an import only of types', { ...JEST, 'src/a.ts': "import type {} from 'ts-extras';" }, 'Jest'],
    ['tsd', manifest({ scripts: { test: 'xo && tsd' } }), 'tsd'],
    ['a require condition', manifest({ exports: { import: './a.js', require: './a.cjs' } }), '"./a.cjs"'],
    ['a main of a CommonJS package', manifest({ type: 'commonjs', main: 'dist/index' }), '"dist/index"'],
    ['a build script', manifest({ scripts: { build: 'tsup --format esm,cjs' } }), 'a script'],
    ['a second build', { 'tsconfig.cjs.json': tsconfig({ module: 'commonjs' }) }, 'tsconfig.cjs.json compiles'],
    [
      'tests that import the file under node10',
      { 'tests/tsconfig.json': tsconfig(NODE10), 'tests/a.ts': "import '../src/main';" },
      'tests/tsconfig.json resolves',
    ],
  ])('stops the first import: %s', (_, files, cause) => {
    const message = outcome(VALUE, { files });
    expect(message).toContain(cause);
    expect(message).toContain('allowEsmImports');
  });

  it.each([
    ['the setting', VALUE, { files: JEST, settings: VOUCHED }],
    ['an import in another file', VALUE, { files: { ...JEST, 'src/other.ts': IMPORTER } }],
    ['an import in the file', IMPORTER + VALUE, { files: JEST }],
    ['a type', TYPE, { files: JEST }],
    [
      'tsd under nodenext',
      VALUE,
      { files: manifest({ scripts: { test: 'tsd' }, tsd: { compilerOptions: { module: 'NodeNext' } } }) },
    ],
    ['a script that Jest does not load', VALUE, { files: JEST, fileName: 'scripts/tool.ts' }],
    ['Jest in an unrelated folder above', VALUE, { files: { '../package.json': '{"jest":{}}' } }],
    ['a test beside a CommonJS build', VALUE, { files: manifest({ main: 'a.cjs' }), fileName: 'src/a.test.ts' }],
    ['a require condition for an ES module', VALUE, { files: manifest({ exports: { require: './a.js' } }) }],
    ['the main that npm init writes', VALUE, { files: manifest({ type: undefined, main: 'index.js' }) }],
    ['a base config', VALUE, { files: { 'tsconfig.base.json': tsconfig({ module: 'commonjs' }) } }],
    ['a broken config', VALUE, { files: { 'tsconfig.x.json': '{ "extends": 1, "include": ' } }],
    [
      'node10 for other files',
      VALUE,
      { files: { 'tsconfig.node.json': tsconfig(NODE10, { include: ['vite.config.ts'] }), 'vite.config.ts': '' } },
    ],
  ])('gives way to %s', (_, code, project) => {
    expect(outcome(code, project)).toBe('fixed');
  });
});

describe('a package that is published', () => {
  const library = (fields) =>
    manifest({ name: 'library', exports: './dist/index.js', dependencies: {}, devDependencies: BOTH, ...fields });
  const LACKS = expect.stringContaining('users would lack');
  const OPTIONAL = { peerDependencies: BOTH, peerDependenciesMeta: { 'ts-extras': { optional: true } } };
  const ROOT = { '../package.json': JSON.stringify({ workspaces: ['*'], dependencies: BOTH }) };

  it.each([
    ['devDependencies', library(), 'src/main.ts', LACKS],
    ['the workspace root', { ...library({ devDependencies: {} }), ...ROOT }, 'src/main.ts', LACKS],
    ['an optional peer', library(OPTIONAL), 'src/main.ts', LACKS],
    ['devDependencies, below a stub', { ...library(), 'src/package.json': '{"type":"module"}' }, 'src/a.ts', LACKS],
    ['devDependencies', library(), 'src/scripts/main.ts', LACKS],
    ['devDependencies, for a command', library({ bin: 'dist/scripts/cli.js' }), 'scripts/cli.ts', LACKS],
    ['dependencies', library({ dependencies: BOTH }), 'src/main.ts', 'fixed'],
    ['peerDependencies', library({ peerDependencies: BOTH }), 'src/main.ts', 'fixed'],
    ['devDependencies, if it is private', library({ private: true }), 'src/main.ts', 'fixed'],
    ...['src/a.test.ts', 'test/support.ts', 'scripts/release.ts', 'vite.config.ts'].map((name) => [
      'devDependencies',
      library(),
      name,
      'fixed',
    ]),
  ])('with ts-extras in %s (%#)', (_, files, fileName, expected) => {
    expect(outcome(VALUE, { files, fileName })).toEqual(expected);
  });

  it.each([
    [TYPE, LACKS],
    ['type List = readonly unknown[];\ntype Rows = List[];\nexport const rows: Rows = [];', LACKS],
    ['export function make() {\n  const list: readonly unknown[] = [];\n  return list;\n}', LACKS],
    ['export class Bag {\n  list;\n  constructor() {\n    this.list = [] as readonly unknown[];\n  }\n}', LACKS],
    ['export function size(): number {\n  const list: readonly unknown[] = [];\n  return list.length;\n}', 'fixed'],
    ['export function size() {\n  const list: readonly unknown[] = [];\n  return list.length;\n}', 'fixed'],
    ['const list: readonly unknown[] = [];\nexport const size: number = list.length;', 'fixed'],
  ])('with type-fest in devDependencies: %j', (code, expected) => {
    expect(outcome(code, { files: library() })).toEqual(expected);
  });

  it('needs type-fest for any use if it ships its sources, and for none if it is only a command', () => {
    const local = 'export function log(): void {\n  console.log([] as readonly unknown[]);\n}';
    expect(outcome(local, { files: library({ exports: './src/main.ts' }) })).toEqual(LACKS);
    expect(outcome(TYPE, { files: library({ exports: undefined, bin: 'dist/cli.js' }) })).toBe('fixed');
  });
});

it.each([
  [{ 'pnpm-lock.yaml': '' }, 'pnpm add ts-extras'],
  [{ 'pnpm-workspace.yaml': 'packages:\n  - a\n' }, 'pnpm add --workspace-root ts-extras'],
  [{ '../yarn.lock': '' }, 'yarn add ts-extras'],
  [{ 'bun.lock': '' }, 'bun add ts-extras'],
  [{ 'package.json': '{"packageManager":"yarn@4.0.0"}', 'package-lock.json': '' }, 'yarn add ts-extras'],
  [
    { 'package.json': '{"dependencies":7,"scripts":null,"exports":[null],"packageManager":1}' },
    'npm install ts-extras',
  ],
])('names the package manager of %j', (files, command) => {
  expect(outcome(VALUE, { files: { 'package.json': '{}', ...files }, types: false })).toContain(`\`${command}\``);
});

it.each([
  [{ 'other.ts': 'import {} from "./main.js"\n' }, '"type-fest"\n'],
  [{ '.prettierrc': '{}' }, '"type-fest";\n'],
  [{ '.prettierrc': 'singleQuote: true\nsemi: false\n', 'other.ts': 'import {} from "./main.js";\n' }, "'type-fest'\n"],
  [{ '.prettierrc': '"shared-config"', 'other.ts': "import {} from './main.js';\n" }, "'type-fest';\n"],
])('gives a file without strings the style of %j', (files, ending) => {
  const { output } = lintAndFix('export interface A { list: readonly unknown[] }\n', RULES, { files, types: false });
  expect(output).toContain(`from ${ending}`);
});
