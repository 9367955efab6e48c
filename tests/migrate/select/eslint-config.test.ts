import { expect, it } from 'vitest';
import { readFile } from '../../support/installed-package.js';
import { createProject } from '../../support/project.js';
import { ARRAY_FIRST, BUILT_PLUGIN, GUILTY, migrate, HARMLESS, reportOf, UNPROVEN } from '../support.js';

// The built plugin is a second copy, beside the one that the command has loaded.
const configOf = (list) => ({ 'eslint.config.js': `import plugin from '${BUILT_PLUGIN}';\nexport default ${list};\n` });

it('takes rules, ignores and prefix from a config without type information, and runs no other rule', async () => {
  const untouched = 'export var sizes = { b: 1, a: Object.keys({ c: 1 }) };\n';
  const folder = createProject({
    ...configOf(`[
      { ignores: ['generated'] },
      {
        files: ['**/*.ts'],
        plugins: { '@acme/fest': plugin },
        rules: { '@acme/fest/prefer-ts-extras-array-first': 'warn', '@acme/fest/sort-keys': 'error', 'no-var': 'error' },
      },
      { files: ['off.ts'], rules: { '@acme/fest/prefer-ts-extras-array-first': 'off' } },
    ]`),
    'main.ts': UNPROVEN + GUILTY + untouched,
    'disabled.ts': `/* eslint-disable @acme/fest/prefer-ts-extras-array-first */\n${HARMLESS}`,
    'off.ts': HARMLESS,
    'generated/client.ts': HARMLESS,
  });
  const report = await reportOf(folder, []);
  expect(report.changedFiles).toEqual(['main.ts']);
  expect(report.rules).toEqual({ 'prefer-ts-extras-array-first': { applied: 1, takenBack: 1, left: 0 } });
  expect(readFile(folder, 'main.ts')).toContain(untouched);
});

it('applies only proven rewrites to a file that the config covers and no tsconfig does', async () => {
  const folder = createProject({
    ...configOf('[plugin.configs.all]'),
    '.scripts/tool.ts': 'export const keys = Object.keys({ a: 1 });\n',
  });
  expect(await reportOf(folder, [])).toMatchObject({
    applied: [],
    left: [{ file: '.scripts/tool.ts', cause: 'not-checked', reason: 'no tsconfig includes this file' }],
  });
});

it('keeps to the ignores of a config where flags choose the rules', async () => {
  const folder = createProject({
    ...configOf("[{ ignores: ['generated'] }]"),
    'main.ts': HARMLESS,
    'generated/client.ts': HARMLESS,
  });
  expect((await reportOf(folder, ARRAY_FIRST)).changedFiles).toEqual(['main.ts']);
});

it('needs no working config where flags choose the rules', async () => {
  const folder = createProject({ 'eslint.config.js': "import 'not-installed';", 'main.ts': HARMLESS });
  const { status, stderr } = await migrate(folder, ARRAY_FIRST);
  expect(stderr).toContain('Warning: The ESLint config fails, so its ignores do not apply');
  expect(status).toBe(0);
  expect(readFile(folder, 'main.ts')).toContain('arrayFirst');
});
