// Runs both engines on real codebases: their reports, their --fix, and with --migrate typefest-migrate.
// Exits with 1 if the native engine adds a compiler error.
import path from 'node:path';
import { parseArgs } from 'node:util';
import { codebasesNamed, copyCodebase, labelOf } from './support/codebases.mjs';
import { timeMigration } from './support/migration.mjs';
import { compile, lint, newErrors } from './support/processes.mjs';
import { printTable } from './support/table.mjs';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { presets: { type: 'string', default: 'all' }, migrate: { type: 'boolean' } },
});
const ENGINES = ['parser', 'native'];

/** Why a rewrite is no autofix may quote the compiler, and the two have other words. */
function reportsOf(folder, job) {
  return new Set(
    lint(folder, { ...job, host: 'fix' }).reports.map(({ filePath, line, column, ruleId, isFixable }) =>
      [`${path.relative(folder, filePath)}:${line}:${column}`, ruleId, isFixable ? 'autofix' : 'no autofix'].join(' '),
    ),
  );
}

/** By version 7, which builds a project that has it. */
function errorsAdded(folder, before) {
  const errors = newErrors(before, compile(folder, 'native').errors);
  for (const { text } of errors) console.error(`${folder}: ${text}`);
  if (errors.length > 0) process.exitCode = 1;
  return errors.length;
}

function compareLints(name, folder, errorsBefore) {
  const jobs = ENGINES.map((engine) => ({ side: 'ours', presets: flags.presets.split(','), engine }));
  const [parser, native] = jobs.map((job) => reportsOf(folder, job));
  const differences = [
    ...[...parser].filter((report) => !native.has(report)).map((report) => `parser only: ${report}`),
    ...[...native].filter((report) => !parser.has(report)).map((report) => `native only: ${report}`),
  ];
  for (const difference of differences) console.log(`${name}, ${difference}`);
  const left = lint(folder, { ...jobs[1], fix: true }).reports.length;
  return {
    'reports, parser': parser.size,
    'reports, native': native.size,
    'lines that differ': differences.length,
    'left by native --fix': left,
    'new errors': errorsAdded(folder, errorsBefore),
  };
}

/** The native engine runs before and after the parser's long run, so that a drift of the machine's speed evens out. */
function compareMigrations(name, _, errorsBefore) {
  const [early, parser, native] = ['native', ...ENGINES].map((engine) => timeMigration(name, engine));
  const totalsOf = ({ report }) => Object.values(report.totals).join(', ');
  return {
    'applied, taken back, left: parser': totalsOf(parser),
    native: totalsOf(native),
    'seconds, parser': parser.seconds.toFixed(0),
    'seconds, native': `${early.seconds.toFixed(0)} and ${native.seconds.toFixed(0)}`,
    ratio: ((early.seconds + native.seconds) / 2 / parser.seconds).toFixed(2),
    'new errors': errorsAdded(native.folder, errorsBefore),
  };
}

printTable(
  codebasesNamed(positionals).map((name) => {
    const folder = copyCodebase(name, 'engines');
    const { errors } = compile(folder, 'native');
    return { code: labelOf(name), ...(flags.migrate ? compareMigrations : compareLints)(name, folder, errors) };
  }),
);
