// Measures string-matches-pattern on zod's source against its two targets: node bench/patterns.mjs [--runs N]
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { copyCodebase, labelOf } from './support/codebases.mjs';
import { runNode, runWorker } from './support/processes.mjs';
import { median, printTable } from './support/table.mjs';

const runs = Number(parseArgs({ options: { runs: { type: 'string', default: '5' } } }).values.runs);
if (!Number.isInteger(runs) || runs < 1) throw new Error('--runs takes a whole number from 1 up.');

const STRING_PROPERTY = /^( +)((?:readonly )?\w+\??: )string((?:\[\])?(?: \| undefined)?;)$/gm;
const SOURCE = '^[a-z]+(?:_[a-z]+)*$';
const GLOBAL_TYPES = `type Pattern<Source extends string> = string & { readonly __pattern?: Source };\n`;

/** A copy of zod in which every property of type `string` is rewritten. */
function zodWith(purpose, replacement) {
  const folder = copyCodebase('zod', `patterns-${purpose}`);
  let declarations = 0;
  const files = readdirSync(path.join(folder, 'src'), { recursive: true });
  for (const name of files.filter((file) => file.endsWith('.ts') && !/tests|benchmarks/.test(file))) {
    const file = path.join(folder, 'src', name);
    const text = readFileSync(file, 'utf8');
    declarations += text.match(STRING_PROPERTY)?.length ?? 0;
    writeFileSync(file, text.replace(STRING_PROPERTY, replacement));
  }
  return { folder, declarations };
}

/** The time that the compiler spends on checking alone, without reading, parsing and binding. */
function checkMs(folder) {
  const tsc = path.join(import.meta.dirname, '../node_modules/typescript/lib/tsc.js');
  const { stdout, stderr } = runNode([tsc, '--diagnostics', '--declaration', 'false'], folder);
  const [, seconds] = /^Check time:\s*([\d.]+)s/m.exec(stdout) ?? [];
  if (!seconds) throw new Error(`tsc gave no check time in ${folder}:\n${stdout}${stderr}`);
  return 1000 * Number(seconds);
}

const tagged = zodWith('tags', (line, indent) => `${indent}/** @pattern ${SOURCE} */\n${line}`);
const typed = zodWith('types', (_, indent, name, end) => `${indent}${name}Pattern<'${SOURCE}'>${end}`);
writeFileSync(path.join(typed.folder, 'src/pattern.d.ts'), GLOBAL_TYPES);

const scenarios = [
  { name: 'no patterns', folder: copyCodebase('zod', 'patterns-none'), against: 'parse', target: 0.02 },
  { name: `${tagged.declarations} tags`, folder: tagged.folder, against: 'tsc check', target: 0.25 },
  { name: `${typed.declarations} Pattern types`, folder: typed.folder, against: 'tsc check', target: 0.25 },
].map((scenario) => ({ ...scenario, samples: [] }));

// In turn, so that a busy moment on the machine falls on both sides of a ratio.
for (let run = 0; run < runs; run++) {
  for (const { folder, against, samples } of scenarios) {
    const sample = runWorker('patterns-worker.mjs', {}, { cwd: folder });
    samples.push({ ...sample, baseMs: against === 'parse' ? sample.parseMs : checkMs(folder) });
  }
}

const share = (ratio) => `${(100 * ratio).toFixed(1)}%`;
const rows = scenarios.map(({ name, against, target, samples }) => {
  const middle = (key) => `${Math.round(median(samples.map((sample) => sample[key])))} ms`;
  const ratio = median(samples.map(({ ruleMs, baseMs }) => ruleMs / baseMs));
  if (ratio > target) process.exitCode = 1;
  return {
    [`${labelOf('zod')} with`]: name,
    reports: samples[0].reports,
    'string-matches-pattern': middle('ruleMs'),
    against: `${against}, ${middle('baseMs')}`,
    ratio: share(ratio),
    target: `${share(target)}, ${ratio <= target ? 'met' : 'MISSED'}`,
    'no-oversized-template-union': middle('templateRuleMs'),
  };
});
console.log(`Medians of ${runs} runs in fresh processes.\n`);
printTable(rows);
