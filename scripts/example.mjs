// Runs `eslint --fix` on a copy of the example project and shows what changed.
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { ESLint } from 'eslint';

const root = path.dirname(import.meta.dirname);
const original = path.join(root, 'example');
// Inside the checkout, so that the copy finds this plugin, type-fest and ts-extras.
const copy = mkdtempSync(path.join(root, '.example-'));
try {
  cpSync(original, copy, { recursive: true });
  const eslint = new ESLint({ cwd: copy, fix: true });
  const results = await eslint.lintFiles('src');
  await ESLint.outputFixes(results);

  const named = results.map((result) => ({ ...result, filePath: path.relative(copy, result.filePath) }));
  for (const { filePath } of named) {
    const [before, after] = [original, copy].map((folder) => readFileSync(path.join(folder, filePath), 'utf8'));
    console.log(createTwoFilesPatch(filePath, filePath, before, after, '', '', { headerOptions: FILE_HEADERS_ONLY }));
  }
  console.log(`Left for you to decide:\n${await (await eslint.loadFormatter()).format(named)}`);
} finally {
  rmSync(copy, { recursive: true });
}
