import { groupBy } from '../../basics/group-by.js';
import { OUTSIDE_PROJECTS } from '../select/source-units.js';
import type { Paint } from '../terminal/terminal.js';
import { count, printable } from '../terminal/wording.js';
import type { Place } from './places.js';
import type { Counts, Entry, Report, TakenBackCause } from './report.js';

const MOST_OUTSIDERS_NAMED = 5;

const placeText = ({ file, line, column }: Place): string => `${file}:${line}:${column}`;
const entryText = (entry: Entry): string => `  ${placeText(entry)}  ${entry.rule}`;

function takenBackLines({ takenBack }: Report, wanted: TakenBackCause): string[] {
  return takenBack
    .filter(({ cause }) => cause === wanted)
    .flatMap(({ error, ...entry }) => [
      entryText(entry),
      wanted === 'cost'
        ? `    ${error.file}  ${error.message}`
        : `    ${placeText(error)}  ${wanted === 'error' ? `TS${error.code}: ` : ''}${error.message.replaceAll('\n', '\n    ')}`,
    ]);
}

function exportLines({ applied }: Report): string[] {
  return applied
    .filter(({ changedExports }) => changedExports.length > 0)
    .map((entry) => `${entryText(entry)}  ${entry.changedExports.join(', ')}`);
}

function leftLines(left: Report['left']): string[] {
  return left.map((entry) => `${entryText(entry)}  ${entry.reason}`);
}

/** A repository may keep hundreds of tests or scripts outside its tsconfigs. */
function skippedLines({ skipped }: Report): string[] {
  return [...groupBy(skipped, ({ reason }) => reason)].flatMap(([reason, files]) => {
    const named = reason === OUTSIDE_PROJECTS ? files.slice(0, MOST_OUTSIDERS_NAMED) : files;
    const more = files.length - named.length;
    return [...named.map(({ file }) => `  ${file}  ${reason}`), ...(more > 0 ? [`  and ${more} more`] : [])];
  });
}

function table({ rules, totals }: Report, paint: Paint): string {
  const width = Math.max(...Object.keys(rules).map((name) => name.length));
  const row = (name: string, cells: (string | number)[]): string =>
    name.padEnd(width) + cells.map((cell) => String(cell).padStart(12)).join('');
  const countsRow = (name: string, { applied, takenBack, left }: Counts): string =>
    row(name, [applied, takenBack, left]);
  return [
    paint('bold', row('rule', ['applied', 'taken back', 'left'])),
    ...Object.entries(rules).map(([name, counts]) => countsRow(name, counts)),
    paint('bold', countsRow('total', totals)),
  ].join('\n');
}

function outcomeLine({ totals, changedFiles, written }: Report, paint: Paint): string {
  if (totals.applied === 0) return paint('green', 'Nothing to migrate.');
  const work = `${count(totals.applied, 'rewrite')} to ${count(changedFiles.length, 'file')}`;
  return written
    ? paint('green', `Applied ${work}, with no new compiler error.`)
    : paint('yellow', `Would apply ${work}. Nothing was written.`);
}

function removalLines({ removed: { casts, suppressions, copies }, written }: Report): string[] {
  const parts = [
    casts > 0 && count(casts, 'cast'),
    suppressions > 0 && count(suppressions, 'suppression'),
    copies > 0 && `${copies} local ${copies === 1 ? 'copy' : 'copies'}`,
  ].filter((part) => part !== false);
  return parts.length > 0
    ? [`${written ? 'Removed' : 'Would remove'} ${new Intl.ListFormat('en').format(parts)}.`]
    : [];
}

function conclusion(report: Report, paint: Paint): string {
  const { length } = report.skipped;
  const skipped = `${count(length, 'file')} ${length === 1 ? 'was' : 'were'} skipped: see "Skipped files" above.`;
  return [...removalLines(report), outcomeLine(report, paint), ...(length > 0 ? [paint('yellow', skipped)] : [])].join(
    '\n',
  );
}

/** Where neither the files nor a diff show them. */
function pendingLines({ applied, written, diff }: Report): string[] {
  return written || diff !== undefined ? [] : applied.map((entry) => `${entryText(entry)}  ${entry.message}`);
}

/** The details come first, so that the counts are what stays on the screen. */
export function formatSummary(report: Report, paint: Paint): string {
  const left = groupBy(report.left, ({ cause }) => cause === 'changes-behaviour');
  const sections: [string, string[]][] = [
    ['Taken back, because the compiler reports an error', takenBackLines(report, 'error')],
    ['Taken back, because they slow the compiler down', takenBackLines(report, 'cost')],
    ['Taken back, because a value would lose its type', takenBackLines(report, 'loss')],
    ['Left, because they would change behaviour', leftLines(left.get(true) ?? [])],
    ['Left for other reasons', leftLines(left.get(false) ?? [])],
    ['Worth a review, because they change an exported type', exportLines(report)],
    ['To migrate', pendingLines(report)],
    ['Skipped files', skippedLines(report)],
  ];
  const blocks = sections
    .filter(([, lines]) => lines.length > 0)
    .map(([title, lines]) => `${paint('bold', title)}\n${printable(lines.join('\n'))}`);
  if (Object.keys(report.rules).length > 0) blocks.push(table(report, paint));
  return `${[...blocks, conclusion(report, paint)].join('\n\n')}\n`;
}
