import { execFileSync } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import { readFileSync } from 'node:fs';
import { ESLint } from 'eslint';
import { PLUGINS } from './plugins.mjs';

const { filePath, engine, stops } = JSON.parse(process.argv[2]);
const { adapt, configs } = (await import(PLUGINS.ours)).default;
const preset = { ...configs.all, rules: { ...configs.all.rules, ...configs.sorting.rules } };
const eslint = new ESLint({ overrideConfigFile: true, overrideConfig: adapt(preset, { types: engine }) });
const text = readFileSync(filePath, 'utf8');

const children = [];
subscribe('child_process', (message) => children.push(message.process));

function usage() {
  globalThis.gc();
  const heap = { "Node's heap": process.memoryUsage().heapUsed / 2 ** 20 };
  if (engine === 'parser') return heap;
  if (children.length !== 1) throw new Error(`${children.length} compilers were started.`);
  const kilobytes = execFileSync('ps', ['-o', 'rss=', '-p', String(children[0].pid)], { encoding: 'utf8' });
  return { ...heap, "the compiler's process": Number(kilobytes) / 1024 };
}

const usages = [];
for (let edit = 1; edit <= stops.at(-1); edit++) {
  const [{ messages }] = await eslint.lintText(`${text}export const edit = ${edit};\n`, { filePath });
  if (!messages.some(({ fix }) => fix)) throw new Error(JSON.stringify(messages));
  if (stops.includes(edit)) usages.push(usage());
}
console.log(JSON.stringify({ usages }));
