import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { createProject } from './codebases.mjs';
import { lint, runWorker } from './processes.mjs';
import { median } from './table.mjs';

const times = (count, write) => Array.from({ length: count }, (_, index) => write(index));
const scrambled = (index) => (Math.imul(index + 1, 2654435761) >>> 0).toString(36);

const place = (index) =>
  `export const f${index} = (list: string[], name?: string): readonly unknown[] => [list.at(0), name !== undefined];\n`;
const TYPICAL_FILE = `/** @pattern ^[a-z]+$ */\nexport type Slug = string;\nexport const slugs: Slug[] = ['b', 'A'];\n${times(4, place).join('')}`;

const INPUTS = [
  { input: 'files', size: 100, files: (count) => times(count, () => TYPICAL_FILE) },
  { input: 'places to fix in one file', size: 1500, files: (count) => [times(count / 3, place).join('')] },
  {
    input: 'keys in one object',
    size: 10_000,
    files: (count) => [
      `export const table = {\n${times(count, (index) => `  k${scrambled(index)}: ${index},\n`).join('')}};\n`,
    ],
  },
  {
    input: 'elements in one array',
    size: 10_000,
    files: (count) => [`export const list = [\n${times(count, (index) => `  '${scrambled(index)}',\n`).join('')}];\n`],
  },
];

function projectWith(files) {
  const folder = createProject('growth', { compilerOptions: { lib: ['es2023'], types: [] } });
  for (const [index, text] of files.entries()) writeFileSync(path.join(folder, 'src', `file${index}.ts`), text);
  return folder;
}

/** Rule time and the process's peak memory, at one size and at ten times that. */
export function measureGrowth(rounds) {
  return INPUTS.map(({ input, size, files }) => {
    const [small, large] = [size, size * 10].map((count) => {
      const folder = projectWith(files(count));
      const runs = times(rounds, () => lint(folder, { side: 'ours', presets: ['all', 'sorting'] }));
      if (runs[0].reports.length === 0) throw new Error(`Nothing was reported for ${input}.`);
      return {
        ms: median(runs.map((run) => run.totalRuleMs)),
        megabytes: median(runs.map((run) => run.peakMegabytes)),
      };
    });
    const compare = (key, unit) =>
      `${Math.round(small[key])} to ${Math.round(large[key])} ${unit} (${(large[key] / small[key]).toFixed(1)}×)`;
    return {
      input: `${size} to ${size * 10} ${input}`,
      'rule time': compare('ms', 'ms'),
      'peak memory': compare('megabytes', 'MB'),
    };
  });
}

/** The memory of the processes that lint an edited file again and again, as an editor's do. */
export function measureRelints() {
  const folder = projectWith([TYPICAL_FILE]);
  return ['parser', 'native'].flatMap((engine) => {
    // The heap levels off only after a few thousand lints.
    const job = { filePath: 'src/file0.ts', engine, stops: [1000, 2000, 3000, 4000] };
    const { usages } = runWorker('relint-worker.mjs', job, {
      cwd: folder,
      nodeFlags: ['--expose-gc'],
      flags: ['--stdio'],
    });
    return Object.keys(usages[0]).map((measure) => ({
      engine,
      measure,
      ...Object.fromEntries(
        job.stops.map((stop, index) => [`after ${stop}`, `${usages[index][measure].toFixed(1)} MB`]),
      ),
    }));
  });
}
