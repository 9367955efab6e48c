import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { HELP } from '../../src/migrate/terminal/flags.js';
import { GUILTY, UNPROVEN } from '../migrate/support.js';
import { codeBlocks } from '../support/doc-examples.js';
import {
  compilerOutput,
  installPackage,
  readFile,
  runTool,
  tsconfig,
  USUAL_VERSIONS,
} from '../support/installed-package.js';
import { repositoryRoot } from '../support/project.js';

const page = readFile(repositoryRoot, 'docs/migrating.md');
const blocks = codeBlocks(page);
const blocksIn = (language) => blocks.filter((block) => block.language === language);
const migrate = (folder, ...args) => runTool(folder, 'typefest-migrate', args);

let guideProject, oldProject;

beforeAll(() => {
  const sources = Object.fromEntries(blocksIn('ts').map(({ file, code }) => [file, code]));
  guideProject = installPackage(USUAL_VERSIONS, { files: { ...sources, 'tsconfig.json': tsconfig() } });
  oldProject = installPackage(
    { eslint: '9.0.0', typescript: '5.0', 'type-fest': '4', 'ts-extras': '1' },
    { files: { 'src/main.ts': UNPROVEN + GUILTY, 'tsconfig.json': tsconfig() } },
  );
});

it('prints what the guide shows, from the installed tarball', () => {
  const folder = guideProject;
  expect(blocksIn('console')).toHaveLength(2);
  for (const { code } of blocksIn('console')) {
    const [, args, stdout] = /^\$ npx typefest-migrate (.*)\n([^]*)/.exec(code);
    expect(migrate(folder, ...args.split(' '))).toMatchObject({ status: 0, stdout });
  }
  expect(compilerOutput(folder)).toBe('');

  const { status, stdout } = migrate(folder, '--preset', 'all', '--check', '--dry-run', '--format', 'json');
  const report = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(report.takenBack).toEqual(JSON.parse(blocksIn('json')[0].code));
  const documentedFields = [...page.split('## JSON')[1].matchAll(/^\| `(\w+)` \|/gm)].map(([, field]) => field);
  expect(Object.keys(report)).toEqual(documentedFields);
});

it('runs on the oldest ESLint and TypeScript, and names a compiler that is missing', () => {
  const folder = oldProject;
  const { stdout, stderr } = migrate(folder, '--preset', 'all', '--format', 'json');
  expect(JSON.parse(stdout || '{}').totals, stderr).toEqual({ applied: 1, takenBack: 1, left: 0 });
  expect(compilerOutput(folder)).toBe('');

  fs.rmSync(path.join(folder, 'node_modules/typescript'), { recursive: true });
  expect(migrate(folder, '--preset', 'all')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('typescript is not installed. Run `npm install'),
  });
});

it('has every flag in the guide', () => {
  const flags = new Set(HELP.match(/--[a-z-]+/g));
  expect([...flags].filter((flag) => !page.includes(`\`${flag}`))).toEqual([]);
});
