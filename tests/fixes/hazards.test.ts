import { describe, expect, it } from 'vitest';
import { lintAndFix } from '../support/fix-safety.js';
import { typeFestMajor } from '../support/type-fest-majors.js';

const lint = (rule, code, settings) => lintAndFix(code, [`prefer-ts-extras-${rule}`], settings);

function expectNoAutofix(rule, code, reason, settings) {
  const { reports, output } = lint(rule, code, settings);
  expect(output).toBe(code);
  expect(reports.map(({ message }) => message)).toEqual([expect.stringContaining(reason)]);
}

describe('what a helper needs', () => {
  const LAST = 'export const last = (list: number[]): number | undefined => list[list.length - 1];';

  it('is in `lib`, or nothing is reported', () => {
    expect(lint('array-last', LAST).output).toContain('arrayLast');
    expect(lint('array-last', LAST, { compilerOptions: { lib: ['es2021'] } }).reports).toEqual([]);
    const own = "export const has = (row: object): boolean => Object.prototype.hasOwnProperty.call(row, 'a');";
    expect(lint('object-has-own', own, { compilerOptions: { lib: ['es2021'] } }).reports).toEqual([]);
  });

  it('has not been replaced by a subclass', () => {
    const ring = 'class Ring extends Array<number> { override at(): number { return 0; } }\n';
    expect(lint('array-last', ring + LAST.replace('number[]', 'Ring')).reports).toEqual([]);
  });

  it('includes a `lib` in which its declarations compile', () => {
    const compilerOptions = { lib: ['es2017'], skipLibCheck: false };
    const code = 'export type Names = string | string[];';
    const { reports } = lintAndFix(code, ['prefer-type-fest-arrayable'], { compilerOptions });
    expect(reports[0].message).toContain('needs ES2020 in `lib`');
    const files = typeFestMajor(4);
    expect(lintAndFix(code, ['prefer-type-fest-arrayable'], { compilerOptions, files }).output).toContain('Arrayable');
  });
});

describe('a helper that overloads the checker', () => {
  it('is kept off a large target of Object.assign', () => {
    const code = "export function f(box: HTMLElement): void { Object.assign(box, { id: 'a' }); }";
    const { output, reports } = lint('object-assign', code, { compilerOptions: { lib: ['es2023', 'dom'] } });
    expect(output).toBe(code);
    expect(reports.flatMap(({ suggestions }) => suggestions ?? [])).toEqual([]);
  });

  it('is kept off a join of large unions', () => {
    const code = `type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
export function f(a: Digit, b: Digit): string { return [\`a\${a}\${b}\`, \`b\${a}\${b}\`, \`c\${a}\${b}\`].join(' '); }`;
    expect(lint('array-join', code).output).toBe(code);
  });
});

describe('code that a tool moves or reads', () => {
  const COUNT = "(text: string): number => text.split(' ').length";

  it.each([
    `const count = ${COUNT};\npage.evaluate(count);`,
    `page.evaluate(${COUNT});`,
    `const func = ${COUNT};\npage.executeScript({ func });`,
    `const count = ${COUNT};\npage.send(\`(\${count})()\`);`,
  ])('gets no import: %s', (code) => {
    expectNoAutofix('string-split', `declare const page: any;\n${code}`, 'imports are out of reach');
  });

  it.each(["export default { title: 'A' } as Meta;", "const meta = { title: 'A' } as Meta;\nexport default meta;"])(
    'stays a literal in a story file: %s',
    (code) => {
      const text = `interface Meta { title?: string }\n${code}`;
      expectNoAutofix('safe-cast-to', text, 'a tool reads', { fileName: 'a.stories.ts' });
    },
  );

  it('keeps a pure annotation on its call', () => {
    const code = 'declare function build(): 1;\nexport const size: unknown = /* @__PURE__ */ build() as number;';
    expectNoAutofix('safe-cast-to', code, '@__PURE__');
  });
});

describe('the order of evaluation', () => {
  it('keeps a message that cannot be computed early', () => {
    const code = "check(1);\nconst WHY = 'none';\nfunction check(n: number): void { if (!n) throw new Error(WHY); }";
    expect(lint('assert', code).output).toBe(code);
  });

  it('keeps a helper from an import that stands below a cycle', () => {
    const code = `import './setup.js';
import { isDefined } from 'ts-extras';
export function words(text: string): number { return text.split(' ').length; }
export const checks = [isDefined];`;
    const files = { 'setup.ts': "import { words } from './main.js';\nwords('a');", 'main.ts': code };
    expectNoAutofix('string-split', code, 'import cycle', { files });
    expect(lint('string-split', code, { files: { 'setup.ts': 'export {};' } }).output).toContain('stringSplit');
  });
});
