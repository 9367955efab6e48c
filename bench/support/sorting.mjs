// Runs --fix with one sort rule at a time, beside perfectionist's rule for objects, and counts what each breaks.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { copyCodebase, labelOf } from './codebases.mjs';
import { lint } from './processes.mjs';
import { percent } from './table.mjs';

const RULES = [
  ['ours', 'typefest/sort-array'],
  ['ours', 'typefest/sort-keys'],
  ['perfectionist', 'perfectionist/sort-objects'],
];

function measureRule(name, [side, rule], types, damageTo) {
  const folder = copyCodebase(name, path.basename(rule));
  const job = { side, rules: [rule], types };
  const before = lint(folder, job);
  const after = lint(folder, { ...job, fix: true });
  const { errors, failing, cells } = damageTo(folder);
  const again = lint(folder, { ...job, fix: true });
  writeFileSync(path.join(folder, 'reports.json'), JSON.stringify({ before: before.reports, after: after.reports }));
  const [reports, left] = [before.reports.length, after.reports.length];
  return {
    failing,
    misses: [
      ...after.unparsed,
      ...errors.map((error) => `${folder}: ${error.text}`),
      ...(again.changedFiles > 0 ? [`${name}: a second run of ${rule} changes files`] : []),
    ],
    row: {
      code: labelOf(name),
      rule,
      reports,
      left,
      fixed: reports > 0 ? percent(reports - left, reports) : '',
      ...cells,
      'files changed by a second run': again.changedFiles,
    },
  };
}

/** Returns table rows, and the targets that were missed. `damageTo` says what broke in a folder. */
export function measureSorting(name, types, damageTo) {
  const [array, keys, peer] = RULES.map((rule) => measureRule(name, rule, types, damageTo));
  const misses = [...array.misses, ...keys.misses, ...(array.failing ?? []).map((test) => `sort-array fails ${test}`)];
  if (keys.failing?.length > 0 && keys.failing.length >= peer.failing.length) {
    misses.push(`${name}: sort-keys fails no fewer tests than perfectionist`);
  }
  if (name === 'zod' && keys.row.left >= keys.row.reports / 10) misses.push('zod: sort-keys fixes no more than 90%');
  return { rows: [array.row, keys.row, peer.row], misses };
}
