import { readFileSync } from 'node:fs';
import { ESLint } from 'eslint';
import { PLUGINS } from './plugins.mjs';

const { filePath, withRules, warmUp, count } = JSON.parse(process.argv[2]);
const { configs } = await import(PLUGINS.ours);
const rules = withRules ? { ...configs.all.rules, ...configs.sorting.rules } : {};
const eslint = new ESLint({ overrideConfigFile: true, overrideConfig: { ...configs.all, rules } });
const text = readFileSync(filePath, 'utf8');

let edits = 0;
async function heapAfter(lints) {
  for (let index = 0; index < lints; index++) {
    const [{ messages }] = await eslint.lintText(`${text}export const edit = ${edits++};\n`, { filePath });
    if (messages.some((message) => message.fatal) || messages.length > 0 !== withRules)
      throw new Error(JSON.stringify(messages));
  }
  globalThis.gc();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

console.log(JSON.stringify({ before: await heapAfter(warmUp), after: await heapAfter(count) }));
