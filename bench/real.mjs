// Runs --fix on real codebases, ours beside the peer's, then typefest-migrate, and then each sort rule.
// Exits with 1 if ours breaks anything or misses a target.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { CODEBASES, codebasesNamed, copyCodebase, labelOf } from './support/codebases.mjs';
import { measureMigration } from './support/migration.mjs';
import { compile, lint, newErrors, passingTests } from './support/processes.mjs';
import { measureSorting } from './support/sorting.mjs';
import { percent, printTable } from './support/table.mjs';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    sides: { type: 'string', default: 'ours,peer,migrate,sorting' },
    presets: { type: 'string', default: 'all' },
    'skip-tests': { type: 'boolean' },
    'without-types': { type: 'boolean' },
  },
});
const names = codebasesNamed(positionals);

const faults = [];

/** What a change to `folder` broke, and the table cells that say so. */
function damageTo(folder, baseline) {
  const errors = newErrors(baseline.errors, compile(folder).errors);
  const passing = baseline.tests && new Set(passingTests(folder));
  const failing = baseline.tests?.filter((test) => !passing.has(test));
  const cells = {
    'errors before': baseline.errors.length,
    'new errors': errors.length,
    'newly failing tests': failing ? `${failing.length} of ${baseline.tests.length}` : '',
  };
  return { errors, failing, cells };
}

/** The cells alone, for a change of which any damage is a fault if it is ours. */
function damage(folder, baseline, isOurs) {
  const { errors, failing = [], cells } = damageTo(folder, baseline);
  if (isOurs) faults.push(...errors.map((error) => `${folder}: ${error.text}`), ...failing);
  return cells;
}

function measureFix(name, side, baseline) {
  const folder = copyCodebase(name, side);
  const job = { side, presets: flags.presets.split(','), types: !flags['without-types'] };
  const before = lint(folder, job);
  const after = lint(folder, { ...job, fix: true });
  const cells = damage(folder, baseline, side === 'ours');
  const again = lint(folder, { ...job, fix: true });
  writeFileSync(path.join(folder, 'reports.json'), JSON.stringify({ before: before.reports, after: after.reports }));
  if (side === 'ours')
    faults.push(...after.unparsed, ...(again.changedFiles > 0 ? [`${name}: a second run changes files`] : []));
  const [reports, left] = [before.reports.length, after.reports.length];
  if (side === 'ours' && job.types && left > reports / 2) faults.push(`${name}: --fix leaves over half of the reports`);
  return {
    code: labelOf(name),
    plugin: side,
    reports,
    left,
    fixed: percent(reports - left, reports),
    ...cells,
    'files changed by a second run': again.changedFiles,
  };
}

const rows = [];
const migrationRows = [];
const sortingRows = [];
for (const name of names) {
  const original = copyCodebase(name, 'original');
  const runsTests = CODEBASES[name].hasTests && !flags['skip-tests'];
  const baseline = { ...compile(original), tests: runsTests ? passingTests(original) : undefined };
  if (baseline.tests?.length === 0) throw new Error(`None of ${name}'s tests pass before any change.`);
  for (const side of flags.sides.split(',')) {
    console.error(`${name}: ${side}`);
    if (side === 'migrate') {
      const { row, misses } = measureMigration(name, flags.presets.split(','), (folder) =>
        damage(folder, baseline, true),
      );
      migrationRows.push(row);
      faults.push(...misses);
    } else if (side === 'sorting') {
      const sorting = measureSorting(name, !flags['without-types'], (folder) => damageTo(folder, baseline));
      sortingRows.push(...sorting.rows);
      faults.push(...sorting.misses);
    } else {
      rows.push(measureFix(name, side, baseline));
    }
  }
}
const totalOf = (column) => migrationRows.reduce((sum, row) => sum + row[column], 0);
if (positionals.length === 0 && totalOf('casts after') > (2 / 3) * totalOf('casts before'))
  faults.push('typefest-migrate removes less than a third of the casts that work around a built-in');
for (const table of [rows, migrationRows, sortingRows]) if (table.length > 0) printTable(table);
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
