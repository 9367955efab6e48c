// Measures string-matches-pattern and number-in-range together on zod's source, against their two targets.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { copyCodebase, labelOf } from './codebases.mjs';
import { lint, runNode, tool } from './processes.mjs';
import { median } from './table.mjs';

const RULES = ['typefest/string-matches-pattern', 'typefest/number-in-range'];
const STRING_PROPERTY = /^( +)((?:readonly )?\w+\??: )string((?:\[\])?(?: \| undefined)?;)$/gm;
const SOURCE = '^[a-z]+(?:_[a-z]+)*$';
const GLOBAL_TYPES = `type Pattern<Source extends string> = string & { readonly __pattern?: Source };\n`;

/** A copy of zod in which every property of type `string` is rewritten. */
function zodWith(purpose, replacement, codebase = 'zod') {
  const folder = copyCodebase(codebase, `patterns-${purpose}`);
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
  const tsc = tool('typescript/lib/tsc.js');
  const { stdout, stderr } = runNode([tsc, '--diagnostics', '--declaration', 'false'], folder);
  const [, seconds] = /^Check time:\s*([\d.]+)s/m.exec(stdout) ?? [];
  if (!seconds) throw new Error(`tsc gave no check time in ${folder}:\n${stdout}${stderr}`);
  return 1000 * Number(seconds);
}

function createScenarios() {
  const addTag = (line, indent) => `${indent}/** @pattern ${SOURCE} */\n${line}`;
  const tagged = zodWith('tags', addTag);
  const called = zodWith('tags', addTag, 'zod-with-tests');
  const typed = zodWith('types', (_, indent, name, end) => `${indent}${name}Pattern<'${SOURCE}'>${end}`);
  writeFileSync(path.join(typed.folder, 'src/pattern.d.ts'), GLOBAL_TYPES);
  const plain = { folder: copyCodebase('zod', 'patterns-none'), against: 'parse', target: 0.02 };
  return [
    { name: 'no patterns', ...plain },
    { name: 'no patterns, all sources', ...plain, options: [{ sources: ['zod', 'valibot', 'typia', 'openapi'] }] },
    { name: `${tagged.declarations} tags`, folder: tagged.folder, against: 'tsc check', target: 0.25 },
    { name: `${typed.declarations} Pattern types`, folder: typed.folder, against: 'tsc check', target: 0.25 },
    { name: `${called.declarations} tags, and its tests`, folder: called.folder, against: 'tsc check' },
  ];
}

const share = (ratio) => `${(100 * ratio).toFixed(1)}%`;

export function measurePatterns(rounds) {
  return createScenarios().map(({ name, folder, options, against, target }) => {
    // In turn, so that a busy moment on the machine falls on both sides of a ratio.
    const samples = Array.from({ length: rounds }, () => {
      const { reports, unparsed, totalRuleMs, parseMs } = lint(folder, { side: 'ours', rules: RULES, options });
      if (unparsed.length > 0) throw new Error(unparsed[0]);
      return { reports, totalRuleMs, baseMs: against === 'parse' ? parseMs : checkMs(folder) };
    });
    const middle = (key) => `${Math.round(median(samples.map((sample) => sample[key])))} ms`;
    return {
      [`${labelOf('zod')} with`]: name,
      reports: samples[0].reports.length,
      'both rules': middle('totalRuleMs'),
      against: `${against}, ${middle('baseMs')}`,
      ratio: share(median(samples.map(({ totalRuleMs, baseMs }) => totalRuleMs / baseMs))),
      target: target === undefined ? '' : share(target),
    };
  });
}
