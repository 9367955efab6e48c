import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import {
  compilerOutput,
  eslintConfig,
  installPackage,
  mustRun,
  readFile,
  run,
  runEslint,
  tsconfig,
} from '../support/installed-package.js';
import { repositoryRoot, temporaryFolder, writeFiles } from '../support/project.js';

const BARE = { eslint: '10', typescript: '6.0' };
const UNSORTED = 'export const value = { b: 1, a: [2, 1] };\nexport type Flag = string | string[];\n';
const SORTED = 'export const value = { a: [1, 2], b: 1 };\nexport type Flag = string | string[];\n';
const PRESETS = '[typefest.configs.all, typefest.configs.sorting]';

function expectFixes(folder, args = []) {
  writeFiles(folder, { 'src/main.ts': UNSORTED, 'tsconfig.json': tsconfig() });
  const left = runEslint(folder, ['--fix', ...args, 'src']);
  expect(readFile(folder, 'src/main.ts')).toBe(SORTED);
  expect(left.map((report) => report.message)).toEqual([expect.stringContaining('npm install type-fest')]);
}

describe('the tarball, with only eslint and typescript beside it', () => {
  let folder;
  beforeAll(() => {
    folder = installPackage(BARE);
  });

  it.each([
    ['eslint.config.js', eslintConfig(PRESETS)],
    ['eslint.config.mjs', eslintConfig(PRESETS)],
    [
      'eslint.config.cjs',
      `const typefest = require('eslint-plugin-typefest-safe');\nmodule.exports = [{ plugins: { typefest } }, ...${PRESETS}];`,
    ],
    [
      'default.config.cjs',
      `const typefest = require('eslint-plugin-typefest-safe').default;\nmodule.exports = ${PRESETS};`,
    ],
  ])('fixes a file under %s', (name, config) => {
    writeFiles(folder, { [name]: config });
    expectFixes(folder, ['--config', name]);
  });

  it('loads no other package when it is imported', () => {
    const script = `await import('eslint-plugin-typefest-safe');
      const { createRequire } = await import('node:module');
      console.log(JSON.stringify(Object.keys(createRequire(process.cwd() + '/').cache)));`;
    expect(JSON.parse(mustRun(process.execPath, ['--input-type=module', '--eval', script], folder))).toEqual([]);
  });

  it('has no link to a file or a heading that it lacks', () => {
    const root = path.join(folder, 'node_modules/eslint-plugin-typefest-safe');
    const proseOf = (file) => fs.readFileSync(file, 'utf8').replaceAll(/^```[^]*?^```/gm, '');
    const anchorsOf = (file) =>
      proseOf(file)
        .match(/(?<=^#+ ).*/gm)
        .map((title) =>
          title
            .toLowerCase()
            .replaceAll(/[^\w -]/g, '')
            .replaceAll(' ', '-'),
        );
    const links = fs
      .readdirSync(root, { recursive: true })
      .filter((name) => name.endsWith('.md') && !name.startsWith('node_modules'))
      .flatMap((page) => {
        const prose = proseOf(path.join(root, page)).replaceAll(/`[^`\n]*`/g, '');
        return (prose.match(/(?<=\]\()(?!https?:)[^)]+/g) ?? []).map((link) => ({ page, link }));
      });
    const isDead = ({ page, link }) => {
      const [name, anchor] = link.split('#');
      const file = name ? path.join(root, path.dirname(page), name) : path.join(root, page);
      return !fs.existsSync(file) || (anchor !== undefined && !anchorsOf(file).includes(anchor));
    };
    expect(links.length).toBeGreaterThan(100);
    expect(links.filter(isDead)).toEqual([]);
  });

  it('has no script that npm would warn about', () => {
    fs.rmSync(path.join(folder, 'node_modules/eslint-plugin-typefest-safe'), { recursive: true });
    const { status, stderr } = run('npm', ['install', '--prefer-offline', '--no-audit'], folder);
    expect(status).toBe(0);
    expect(stderr).not.toMatch(/\bscripts?\b|prepare/);
  });

  it('links each rule to a page that it ships', () => {
    const script = `import { rules } from 'eslint-plugin-typefest-safe';
      console.log(JSON.stringify(Object.values(rules).map((rule) => rule.meta.docs.url)));`;
    const urls = JSON.parse(mustRun(process.execPath, ['--input-type=module', '--eval', script], folder));
    expect(urls.length).toBeGreaterThan(100);
    expect(urls.filter((url) => !fs.existsSync(new URL(url)))).toEqual([]);
  });
});

it('loads from eslint.config.ts, whose presets fit defineConfig without a cast', () => {
  const config = eslintConfig(
    "defineConfig(typefest.configs.all, { extends: [typefest.configs.sorting], plugins: { typefest } });\nexport const zip: Pattern<'^\\\\d{5}$'> = '12345'",
    "import { defineConfig } from 'eslint/config';\nimport type { Pattern } from 'eslint-plugin-typefest-safe';",
  );
  const files = { 'eslint.config.ts': config, 'config.json': tsconfig({ skipLibCheck: false }, ['eslint.config.ts']) };
  const folder = installPackage({ ...BARE, jiti: '2' }, { files });
  expectFixes(folder);
  expect(compilerOutput(folder, ['--project', 'config.json'])).toBe('');
});

it('installs from a git URL', () => {
  const repository = temporaryFolder('git-');
  const needed = ['package.json', 'package-lock.json', 'tsconfig.json', '.gitignore', 'src', 'scripts', 'docs'];
  for (const name of needed)
    fs.cpSync(path.join(repositoryRoot, name), path.join(repository, name), { recursive: true });
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], ['commit', '--message', 'Copy']])
    mustRun('git', [...identity, ...args], repository);

  const dependencies = { ...BARE, 'eslint-plugin-typefest-safe': `git+${pathToFileURL(repository)}` };
  expectFixes(installPackage(dependencies, { files: { 'eslint.config.js': eslintConfig(PRESETS) } }));
}, 600_000);
