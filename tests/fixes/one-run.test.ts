import { describe, expect, it } from 'vitest';
import plugin from '../../src/index.js';
import { applyFix, expectSafeChange, fixSafely, lintAndFix } from '../support/fix-safety.js';

const ALL = Object.keys(plugin.configs.all.rules).map((id) => id.replace('typefest/', ''));
const AT = 'prefer-ts-extras-array-at';

const EXPRESSIONS = [
  'list.at(0)',
  'list.concat(list)',
  'list[0]',
  'list[list.length - 1]',
  'list.includes(1)',
  "list.join('-')",
  'list.length === 0',
  'maybe !== undefined',
  'maybe != null',
  '(maybe === Infinity || maybe === -Infinity)',
  '[{ a: 1 }].filter((x) => x.a != null)',
  'Number.isFinite(1)',
  'Number.isInteger(1)',
  'Number.isSafeInteger(1)',
  "'a' in table",
  'Object.keys(table)',
  'Object.values(table)',
  'Object.entries(table)',
  "Object.fromEntries([['a', 1]])",
  "Object.hasOwn(table, 'a')",
  "Reflect.has(table, 'a')",
  'Object.assign({}, table)',
  'list as readonly number[]',
  'new Set([1]).has(1)',
  "text.split(',')",
];
const TYPES = [
  'readonly unknown[]',
  'ReadonlySet<unknown>',
  'ReadonlyMap<unknown, unknown>',
  'string | number | boolean | null',
  'string | string[]',
];
const PRELUDE = `const list = [1, 2], text = String(list), maybe = list.pop(), table: Record<string, number> = { a: 1 };\n`;

function placesNeeding30Imports(count) {
  const kinds = [
    ...EXPRESSIONS.map(
      (expression) => () =>
        `((list, text, maybe, table) => { console.log(${expression}); })(list, text, maybe, table);`,
    ),
    ...TYPES.map((type) => (index) => `export type T${index} = ${type};`),
  ];
  return PRELUDE + Array.from({ length: count }, (_, index) => kinds[index % kinds.length](index)).join('\n');
}

it('finishes 30 imports at 500 places', () => {
  const { output, reports, remaining } = fixSafely(placesNeeding30Imports(510), ALL);
  expect(reports).toHaveLength(510);
  expect(remaining).toEqual([]);
  const imported = [...output.matchAll(/^import (?:type )?\{(.*)\}/gm)].flatMap(([, names]) => names.split(','));
  expect(imported).toHaveLength(30);
});

it('leaves a file that compiles after any one quick fix', () => {
  const code = placesNeeding30Imports(30);
  const { reports, filePath } = lintAndFix(code, ALL);
  expect(reports).toHaveLength(30);
  for (const { fix } of reports) expectSafeChange(filePath, code, applyFix(code, fix));
});

it('lets a quick fix change only its own place in a file with little to fix', () => {
  const code = '[1].at(0);\n[2].at(0);';
  const [first] = lintAndFix(code, [AT]).reports;
  expect(applyFix(code, first.fix)).toContain('arrayAt([1], 0);\n[2].at(0);');
});

it('finishes a nest that is deeper than ten passes', () => {
  const code = `const list = [0];\nconsole.log(${'list.at('.repeat(14)}0${')!'.repeat(14)});`;
  const { output, remaining } = fixSafely(code, [AT]);
  expect(remaining).toEqual([]);
  expect(output).toContain('arrayAt(list, '.repeat(14));
});

describe('a fix that does the work of all', () => {
  const others = placesNeeding30Imports(30).replace('list.at(0)', 'list');

  it.each([
    `// eslint-disable-next-line typefest/${AT} -- why\n[1].at(0);`,
    `[1].at(0); // eslint-disable-line no-console, "typefest/${AT}"`,
    `/* eslint-disable */\n[1].at(0);\n/* eslint-enable */`,
    `/* eslint-disable */ /* eslint-enable no-console */\n[1].at(0);`,
    `// eslint-disable-next-line typefest/${AT}\n[1]\n  .slice()\n  .at(0);`,
  ])('leaves alone %j', (disabled) => {
    const { output, remaining } = fixSafely(`${others}\n${disabled}`, ALL);
    expect(remaining).toEqual([]);
    expect(output.endsWith(disabled)).toBe(true);
    expect(output).not.toContain('arrayAt');
  });
});

it('keeps the text of all fixes bounded in a file with thousands of places, and still finishes it', () => {
  const code = `export {};\n${'[1].at(0);\n'.repeat(4000)}`;
  const { reports, output, remaining } = lintAndFix(code, [AT], { types: false });
  expect(reports.at(-1).message).toContain('its first autofix does them all');
  expect(reports.reduce((sum, { fix }) => sum + (fix?.text.length ?? 0), 0)).toBeLessThan(70_000_000);
  expect(remaining).toEqual([]);
  expect(output.match(/arrayAt\(/g)).toHaveLength(4000);
});

it('does not let two fixes between them leave a local type unused', () => {
  const filter = "['a', undefined].filter((x): x is Id => x !== undefined);\n";
  const code = `export {};\ntype Id = string;\n${filter}${filter}`;
  expect(fixSafely(code, ALL).output).toBe(code);
  expect(fixSafely(`${code}export const id: Id = '';`, ALL).remaining).toEqual([]);
});
