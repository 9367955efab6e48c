import { expect } from 'vitest';
import { expectSafeChange, lintAndFix } from './fix-safety.js';

/**
 * The code blocks of a page. After the language, a block's first line says what it is: `incorrect`, `correct`,
 * `suggested` (reported, with a suggestion and no autofix), `config`, or `file=NAME` for a file that the page's other examples see. An example may add `name=FILE`,
 * `compiles=no`, `changes=yes` (its autofix changes what it prints), and last `options=JSON`.
 */
export function codeBlocks(page) {
  return [...page.matchAll(/^```(\w+)(.*)\n([^]*?)^```/gm)].map(([, language, info, code]) => {
    const [words, options = '[]'] = info.split(' options=');
    const marks = Object.fromEntries(
      words
        .trim()
        .split(' ')
        .map((word) => [...word.split('='), true].slice(0, 2)),
    );
    return { ...marks, language, code, options: JSON.parse(options) };
  });
}

/** Lints each `incorrect` and `correct` block with the rule, and checks that it compiles and fixes safely. */
export function expectExamplesHold(page, ruleName) {
  const blocks = codeBlocks(page);
  const files = Object.fromEntries(blocks.filter((block) => block.file).map(({ file, code }) => [file, code]));
  for (const block of blocks.filter(({ language, file, config }) => /^[jt]sx?$/.test(language) && !file && !config)) {
    const { code, options, language, name = `main.${language}` } = block;
    expect(block.incorrect ?? block.correct ?? block.suggested, `an example without a mark:\n${code}`).toBe(true);
    const { reports, output, filePath } = lintAndFix(code, { [ruleName]: options }, { files, fileName: name });
    if (block.correct) expect(reports, code).toEqual([]);
    else expect(reports, code).not.toEqual([]);
    if (block.suggested)
      expect(
        reports.map(({ fix, suggestions }) => !fix && suggestions?.length),
        code,
      ).toEqual([1]);
    expectSafeChange(filePath, code, output, { compiles: block.compiles !== 'no', sameBehaviour: !block.changes });
  }
}
