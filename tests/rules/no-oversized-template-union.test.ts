import { expect, it } from 'vitest';
import rule from '../../src/rules/no-oversized-template-union.js';
import { lint, PATTERN } from '../patterns/support.js';
import { applyFix, commentsOf, compilerErrors } from '../support/fix-safety.js';
import { testRule } from '../support/rule-suite.js';

const DIGIT = "type D = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';\n";
const times = (name, count) => `\${${name}}`.repeat(count);
const ZIP = `\`${times('D', 5)}\``;
const SHAPE = "string & { readonly __pattern?: '^[0-9]{5}$' }";
const exported = (type) => `export ${DIGIT}export type T = ${type};`;

testRule(rule, {
  messageId: 'oversized',
  valid: [
    exported(`\`${times('D', 4)}\``),
    exported('`v${number}.${string}`'),
    exported(`\`${times("D | '1' | 2", 4)}\``),
    exported(`\`${times('D', 5)}\${never}\``),
    { code: exported(ZIP), options: [{ maxMembers: 100_000 }] },
    {
      code: `import type { D } from './d.js';\nexport type T = ${ZIP};`,
      files: { 'd.ts': `export ${DIGIT}` },
      types: false,
    },
  ],
  suggested: [
    {
      code: `${exported(`«${ZIP} → Pattern<'^[0-9]{5}$'>»`)}«→\n\n${PATTERN}»`.replace('→\n', '→ \n'),
      reason: '100,000 strings',
    },
    { code: `${PATTERN}\n${exported(`«${ZIP} → Pattern<'^[0-9]{5}$'>»`)}` },
    { code: `${PATTERN}\n${exported(`«${ZIP} → Pattern<'^[0-9]{5}$'>»`)}`, types: false, name: 'without types' },
    { code: `export class Pattern {}\n${exported(`«${ZIP} → (${SHAPE})»[]`)}` },
    { code: `${DIGIT}type T = «${ZIP} → ${SHAPE}»;`, fileName: 'main.d.ts' },
  ],
  reported: [
    {
      code: `export ${DIGIT}export type T<P extends string> = \`\${P}${times('D', 5)}\`;`,
      reason: 'as a regular expression',
    },
    { code: exported(`\`\${/* first */ D}${times('D', 4)}\``), reason: 'comment' },
    { code: `${DIGIT}// @ts-expect-error\nexport type T = ${ZIP};`, reason: '@ts-expect-error' },
    { code: exported(`'1' extends ${ZIP} ? 1 : 0`), reason: 'conditional type' },
    {
      code: `import type { X } from 'x';\n${exported(`\`\${X}${times('D', 5)}\``)}`,
      types: false,
      reason: 'at least 100,000',
    },
  ],
});

const only = (code, settings) => {
  const { reports, filePath } = lint(code, { rule: rule.name, ...settings });
  expect(reports).toHaveLength(1);
  return { ...reports[0], filePath };
};

it.each([
  [`type L = 'a' | 'b' | 'c' | 'd' | 'e' | 'f';\ntype T = \`#${times('D | L', 6)}\`;`, '16,777,216', '^#[0-9a-f]{6}$'],
  [
    `type L = 'a' | 'b' | 'c';\ntype T = \`${times('D | L | Uppercase<L>', 40)}\`;`,
    (16n ** 40n).toLocaleString('en-US'),
    '^[0-9A-Ca-c]{40}$',
  ],
  [`type T = \`${times("D | ''", 4)}\`;`, '11,111', '^[0-9]{0,4}$'],
  ['type Two<X extends string> = `${X}${X}`;\ntype T = Two<Two<D | "x">>;', '14,641', '^[0-9x]{4}$'],
  [
    `const L = [1, 2, 3] as const;\nenum E { A = 'up', B = 'down' }\ntype T = \`\${E}.\${(typeof L)[number]}\${boolean}${times('D', 3)}\`;`,
    '12,000',
    '^(?:up|down)\\\\.[1-3](?:false|true)[0-9]{3}$',
  ],
  [
    'type B = `${D}${D}`;\ntype T = `${B}:${B}:${B}:${B}:${string}`;',
    '100,000,000',
    '^(?:[0-9]{2}:){4}(?:[\\\\s\\\\S]*)$',
  ],
])('counts and spells %s', (types, count, expression) => {
  const { message, suggestions } = only(DIGIT + types);
  expect(message).toContain(`expands to ${count} strings (limit 10,000)`);
  expect(suggestions[0].fix.text).toContain(`Pattern<'${expression}'>`);
});

it.each([
  [
    'names that only the template used',
    `${DIGIT}/** A zip code. */\n// prettier-ignore\nexport type T = ${ZIP}; // five`,
  ],
  ['an import that only the template used', `import type { D } from './d.js'\nexport interface A {\n  zip: ${ZIP}\n}`],
  ['a local type', `export function f() {\n  ${DIGIT}  const zip: ${ZIP} = '12345'; return zip;\n}`],
  [
    'a global script',
    `${DIGIT}type T = ${ZIP};`,
    { compilerOptions: { moduleDetection: 'legacy' }, files: { 'other.ts': 'type Pattern = 1;' } },
  ],
  ['CRLF', `${DIGIT}export type T = ${ZIP};\n`.replaceAll('\n', '\r\n')],
])('leaves a file that compiles, with %s', (_, code, settings) => {
  const { suggestions, filePath } = only(code, { files: { 'd.ts': `export ${DIGIT}` }, ...settings });
  const output = applyFix(code, suggestions[0].fix);
  expect(compilerErrors(filePath, output)).toEqual([]);
  expect(commentsOf(output)).toEqual(expect.arrayContaining(commentsOf(code)));
  expect(/(?<!\r)\n/.test(output)).toBe(!code.includes('\r'));
});

it('ends on aliases that each double the last', () => {
  const aliases = Array.from({ length: 40 }, (_, n) => `type A${n + 1} = \`\${A${n}}\${A${n}}\`;`);
  const { reports } = lint(`${DIGIT}type A0 = D;\n${aliases.join('\n')}`, { rule: rule.name });
  expect(reports).toHaveLength(38);
  expect(reports.at(-1).message).toContain('at least');
});

it('refuses a limit that is no whole number', () => {
  expect(() => lint('', { rule: rule.name, options: { maxMembers: 1.5 } })).toThrow('integer');
});
