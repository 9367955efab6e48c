// Counts the assertions that the preset `casts` and typescript-eslint's rule remove, or with --speed times a lint.
// Exits with 1 if ours adds a compiler error.
import { parseArgs } from 'node:util';
import { measureCastRemoval, timeCastLints } from './support/cast-removal.mjs';
import { codebasesNamed } from './support/codebases.mjs';
import { printTable } from './support/table.mjs';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { types: { type: 'string', default: 'parser' }, speed: { type: 'boolean' } },
});

const rows = codebasesNamed(positionals).map((name) =>
  flags.speed ? timeCastLints(name) : measureCastRemoval(name, flags.types),
);
const totals = Object.keys(rows[0]).map((column) => [
  column,
  column === 'code' ? 'all' : Math.round(rows.reduce((sum, row) => sum + row[column], 0)),
]);
printTable([...rows, Object.fromEntries(totals)]);
process.exitCode = rows.some((row) => row['--fix: new errors'] > 0 || row['migrate: new errors'] > 0) ? 1 : 0;
