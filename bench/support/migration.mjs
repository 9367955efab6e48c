// Measures typefest-migrate against its targets.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { workaroundCasts } from './casts.mjs';
import { benchRoot, copyCodebase, labelOf } from './codebases.mjs';
import { compile, lint, runNode } from './processes.mjs';
import { percent } from './table.mjs';

const COMMAND = path.join(benchRoot, '..', 'dist', 'typefest-migrate.js');
const LEAST_RESOLVED = 0.75;
const RESOLVED_TARGET_HOLDS_FOR = ['zod', 'rxjs', 'trpc'];
const MOST_TIME_RATIO = 3;
const MOST_MEGABYTES = 4000;

/** Adds what the Node processes that `work` starts have used. CPU time depends less on other load than wall time. */
function withUsage(work) {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'usage-'));
  const { NODE_OPTIONS = '' } = process.env;
  process.env.USAGE_LOG = path.join(folder, 'log');
  process.env.NODE_OPTIONS = `${NODE_OPTIONS} --import=${import.meta.resolve('./log-usage.mjs')}`;
  try {
    const result = work();
    const usages = readFileSync(process.env.USAGE_LOG, 'utf8').trim().split('\n').map(JSON.parse);
    return {
      ...result,
      cpuSeconds: usages.reduce((sum, usage) => sum + usage.userCPUTime + usage.systemCPUTime, 0) / 1e6,
      megabytes: (Math.max(...usages.map((usage) => usage.maxRSS)) * 1024) / 1e6,
    };
  } finally {
    process.env.NODE_OPTIONS = NODE_OPTIONS;
    rmSync(folder, { recursive: true });
  }
}

export function runCommand(folder, { presets, engine }, ...flags) {
  const args = [COMMAND, 'src', '--preset', presets.join(), '--types', engine, '--format', 'json', ...flags];
  const { status, stdout, stderr, seconds } = runNode(args, folder);
  if (status !== 0 && status !== 1) throw new Error(`typefest-migrate failed in ${folder}:\n${stderr}`);
  return { report: JSON.parse(stdout), seconds };
}

/** Returns a table row, and the targets that were missed. `damage` gives the cells for what broke in a folder. */
export function measureMigration(name, presets, damage) {
  const job = { side: 'ours', presets, engine: 'parser' };
  const yardstickFolder = copyCodebase(name, 'yardstick');
  const tsc = withUsage(() => compile(yardstickFolder));
  const fix = withUsage(() => lint(yardstickFolder, { ...job, fix: true }));

  const folder = copyCodebase(name, 'migrate');
  const reports = lint(folder, job).reports.length;
  const castsBefore = workaroundCasts(folder);
  const { report, seconds, cpuSeconds, megabytes } = withUsage(() => runCommand(folder, job));
  writeFileSync(path.join(folder, 'migration.json'), JSON.stringify(report));
  const castsAfter = workaroundCasts(folder);
  writeFileSync(path.join(folder, 'casts.json'), JSON.stringify({ before: castsBefore, after: castsAfter }));
  const left = lint(folder, job).reports.length;
  const secondRun = runCommand(folder, job, '--check').report.totals.applied;

  const cpuRatio = cpuSeconds / (fix.cpuSeconds + tsc.cpuSeconds);
  const resolvesTooFew = RESOLVED_TARGET_HOLDS_FOR.includes(name) && reports - left < LEAST_RESOLVED * reports;
  const misses = [
    resolvesTooFew && `resolves less than ${percent(LEAST_RESOLVED, 1)} of the reports`,
    cpuRatio > MOST_TIME_RATIO && `takes over ${MOST_TIME_RATIO} times the CPU time of eslint --fix plus tsc`,
    megabytes >= MOST_MEGABYTES && `needs ${MOST_MEGABYTES} MB or more`,
    secondRun > 0 && 'finds more to apply in a second run',
  ];
  return {
    misses: misses.filter(Boolean).map((miss) => `${name}: typefest-migrate ${miss}`),
    row: {
      code: labelOf(name),
      reports,
      left,
      resolved: percent(reports - left, reports),
      'taken back': report.totals.takenBack,
      checks: report.checks,
      'casts before': castsBefore.length,
      'casts after': castsAfter.length,
      'casts after --fix': workaroundCasts(yardstickFolder).length,
      ...damage(folder),
      'applied by a second run': secondRun,
      seconds: seconds.toFixed(0),
      'CPU time, in tsc runs': (cpuSeconds / tsc.cpuSeconds).toFixed(1),
      'in runs of --fix plus tsc': cpuRatio.toFixed(2),
      'peak MB': megabytes.toFixed(0),
      "times tsc's": (megabytes / tsc.megabytes).toFixed(1),
    },
  };
}

/** One migration of a fresh copy. The native compiler is another process, so this goes by the clock. */
export function timeMigration(name, engine) {
  const folder = copyCodebase(name, `migrate-${engine}`);
  return { folder, ...runCommand(folder, { presets: ['all'], engine }) };
}
