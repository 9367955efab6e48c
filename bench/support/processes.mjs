import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { benchRoot } from './codebases.mjs';

export const tool = (file) => path.join(benchRoot, '..', 'node_modules', file);

export function runNode(args, cwd) {
  const start = performance.now();
  // CI=true makes typescript-eslint build programs another way, which would make runs incomparable.
  const env = { ...process.env, CI: '', NO_COLOR: '1' };
  const result = spawnSync(process.execPath, args, { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 30 });
  return { ...result, seconds: (performance.now() - start) / 1000 };
}

/** Runs a script of this folder in a fresh process and returns the JSON that it prints. */
export function runWorker(script, job, { cwd = benchRoot, nodeFlags = [], flags = [] } = {}) {
  const { status, stdout, stderr, seconds } = runNode(
    [...nodeFlags, path.join(import.meta.dirname, script), JSON.stringify(job), ...flags],
    cwd,
  );
  if (status !== 0) throw new Error(`${script} failed on ${JSON.stringify(job)}:\n${stderr}`);
  return { ...JSON.parse(stdout), seconds };
}

export function lint(folder, job) {
  return runWorker('lint-worker.mjs', job, { cwd: folder, nodeFlags: ['--max-old-space-size=8192'] });
}

const COMPILERS = { parser: 'typescript/lib/tsc.js', native: '@typescript/native/bin/tsc' };

export function compile(folder, engine = 'parser') {
  const { stdout, stderr, status, seconds } = runNode(
    ['--max-old-space-size=8192', tool(COMPILERS[engine]), '--pretty', 'false'],
    folder,
  );
  const errors = [...stdout.matchAll(/^(?:(.*?)\(\d+,\d+\): )?error (TS\d+):.*/gm)].map(([text, file, code]) => ({
    text,
    key: `${file} ${code}`,
  }));
  if (status !== 0 && errors.length === 0) throw new Error(`tsc failed in ${folder}:\n${stdout}${stderr}`);
  return { errors, seconds };
}

/** Errors are matched by file and code, so one that goes away cannot hide a new one elsewhere. */
export function newErrors(before, after) {
  const known = before.map((error) => error.key);
  return after.filter(({ key }) => !known.includes(key) || !known.splice(known.indexOf(key), 1));
}

/** The names of zod's shipped tests that pass against the sources in `folder`. */
export function passingTests(folder) {
  writeFileSync(
    path.join(folder, 'vitest.config.mjs'),
    `export default {
      resolve: { alias: [{ find: /^zod(\\/.*)?$/, replacement: import.meta.dirname + '/src$1/index.ts' }] },
      test: { include: ['src/**/*.test.ts'], testTimeout: 120000 },
    };`,
  );
  runNode([tool('vitest/vitest.mjs'), 'run', '--reporter=json', '--outputFile=tests.json'], folder);
  const { testResults } = JSON.parse(readFileSync(path.join(folder, 'tests.json'), 'utf8'));
  return testResults.flatMap(({ name, assertionResults }) =>
    assertionResults
      .filter((test) => test.status === 'passed')
      .map((test) => `${path.relative(folder, name)}: ${test.fullName}`),
  );
}
