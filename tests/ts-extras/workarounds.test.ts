import { describe, expect, it } from 'vitest';
import plugin from '../../src/index.js';
import { applyFix, compilerErrors, fixSafely, lintAndFix } from '../support/fix-safety.js';

const RULES = Object.keys(plugin.rules).filter((name) => name.startsWith('prefer-'));
const PRELUDE = `export const SIDES = ['left', 'right'] as const;
export type Side = 'left' | 'right';
export const widths = { left: 1, right: 2 }, sides = new Set(SIDES);
`;
const GAINS = { settings: { typefest: { onlyGains: true } } };
const lastLineAfterFix = (code, settings) =>
  fixSafely(PRELUDE + code, RULES, settings)
    .output.split('\n')
    .at(-1);
const inFunction = (body) =>
  `export function f(text: string, row: object): unknown { console.log(text, row); ${body} }`;

describe('a cast goes with the rewrite', () => {
  it.each([
    ['return Object.keys(widths) as Side[];', 'return objectKeys(widths);'],
    ['return <Side[]>Object.keys(widths);', 'return objectKeys(widths);'],
    ['return Object.keys(widths) as unknown as Side[];', 'return objectKeys(widths);'],
    ['return (Object.entries(widths) as [Side, number][]).length;', 'return objectEntries(widths).length;'],
    ['return Object.values(widths) as number[];', 'return objectValues(widths);'],
    ['return Object.keys(widths).map((k) => widths[k as Side]);', 'return objectKeys(widths).map((k) => widths[k]);'],
    [
      'for (const [k, v] of Object.entries(widths)) widths[k as Side] = v; return 0;',
      'for (const [k, v] of objectEntries(widths)) widths[k] = v; return 0;',
    ],
    ['return [...Object.keys(widths)] as Side[];', 'return [...objectKeys(widths)];'],
    ['return Object.keys(widths).find(Boolean) as Side | undefined;', 'return objectKeys(widths).find(Boolean);'],
    ['return sides.has(text as Side) && { text: text as Side };', 'return setHas(sides, text) && { text };'],
    ['return { text: text as string };', 'return { text };'],
    ['return SIDES.includes(text as never);', 'return arrayIncludes(SIDES, text);'],
    ['return (SIDES as readonly string[]).includes(text);', 'return arrayIncludes(SIDES, text);'],
    ['return (sides as Set<string>).has(text);', 'return setHas(sides, text);'],
    [
      'if (!sides.has(text as Side)) return 0; return widths[text as Side];',
      'if (!setHas(sides, text)) return 0; return widths[text];',
    ],
    ["return Object.hasOwn(row, 'id') && (row as { id: unknown }).id;", "return objectHasOwn(row, 'id') && row.id;"],
    ['return [row, null].filter(Boolean) as object[];', 'return [row, null].filter(isPresent);'],
  ])('%s', (before, after) => {
    expect(lastLineAfterFix(inFunction(before))).toBe(inFunction(after));
    expect(lastLineAfterFix(inFunction(before), GAINS)).toBe(inFunction(after));
  });

  it('also where the helper is called already', () => {
    const code = `import { objectKeys } from 'ts-extras';\n${inFunction('return objectKeys(widths) as Side[];')}`;
    expect(lastLineAfterFix(code)).toBe(inFunction('return objectKeys(widths);'));
  });
});

describe('a cast stays', () => {
  it('where it says more than the helper', () => {
    const code = 'export const f = (row: Record<string, 1>): Side[] => Object.keys(row) as Side[];';
    expect(lastLineAfterFix(code)).toContain('as Side[]');
    expect(lintAndFix(PRELUDE + code, RULES, GAINS).reports).toEqual([]);
  });

  it('beside a filter that also drops empty strings', () => {
    const code = inFunction('return [text, null].filter(Boolean) as string[];');
    expect(lastLineAfterFix(code)).toBe(code);
  });

  it('where the compiler still needs it, while the plain form is applied', () => {
    const body = 'if (sides.has(text as Side)) { text = text.trim(); return widths[text as Side]; }';
    expect(lastLineAfterFix(inFunction(body))).toBe(
      inFunction(body.replace('sides.has(text as Side)', 'setHas(sides, text)')),
    );
  });
});

it('drops a needless suppression in a suggestion, since --fix keeps every comment', () => {
  const code = PRELUDE + inFunction('\n  // @ts-expect-error no member\n  return SIDES.includes(text);\n');
  const { reports, output, filePath } = fixSafely(code, RULES, GAINS);
  expect(output).toBe(code);
  const suggested = applyFix(code, reports[0].suggestions[0].fix);
  expect(suggested).not.toContain('@ts-expect-error');
  expect(compilerErrors(filePath, suggested)).toEqual([]);
});

describe('onlyGains', () => {
  it.each([
    'return [SIDES.at(0), SIDES[0], text.split("-"), Object.keys(widths), Number.isFinite(1)];',
    'return Object.keys((text ? widths : undefined) ?? {}) as Side[];',
    'text as string; return 0;',
    'const names: string | string[] = text; return names;',
    'return [text, undefined].filter((item) => item !== undefined);',
  ])('leaves a change of spelling unreported: %s', (body) => {
    expect(lintAndFix(PRELUDE + inFunction(body), RULES).reports).not.toEqual([]);
    expect(lintAndFix(PRELUDE + inFunction(body), RULES, GAINS).reports).toEqual([]);
  });

  it.each([
    'return [text, undefined].filter((item): item is string => item !== undefined);',
    "const side: 'left' | string = text; return side;",
  ])('reports %s', (body) => {
    expect(lintAndFix(PRELUDE + inFunction(body), RULES, GAINS).reports).toHaveLength(1);
  });
});

describe('a diff that would read worse is only suggested', () => {
  it.each([
    ["return text.trim().toLowerCase().split('-');", 'inside out'],
    ['const pair = [1, 2]; return [pair[0], pair[1]];', '`pair[1]` is read beside it'],
    ["const list = ['a']; return list[0] && list[0].length;", '`list[0].length` is read beside it'],
    ["const list = ['a']; return !list[0] ? 0 : list[0].length;", '`list[0].length` is read beside it'],
  ])('%s', (body, reason) => {
    const { reports, output } = lintAndFix(PRELUDE + inFunction(body), RULES);
    expect(output).toBe(PRELUDE + inFunction(body));
    expect(reports[0].message).toContain(reason);
  });
});
