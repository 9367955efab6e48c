import { readFileSync } from 'node:fs';
import plainParser from '@typescript-eslint/parser';
import { ESLint } from 'eslint';
import { withCheckerClock } from './checker-clock.mjs';
import { PLUGINS } from './plugins.mjs';

const {
  side,
  presets = [],
  rules = [],
  options = [],
  fix = false,
  types = true,
  engine = 'parser',
  timesChecker,
  // As under ESLint's command, unless the job asks which reports have an autofix.
  host = fix ? 'fix' : 'lint',
} = JSON.parse(process.argv[2]);
const { default: plugin } = await import(PLUGINS[side]);
const { parser = plainParser, calls = [] } = timesChecker ? withCheckerClock(plainParser) : {};
const { exclude = [] } = JSON.parse(readFileSync('tsconfig.json', 'utf8'));

const ruleIds = [...rules, ...presets.flatMap((preset) => Object.keys(plugin.configs[preset].rules))];
const eslint = new ESLint({
  fix,
  stats: true,
  overrideConfigFile: true,
  overrideConfig: [
    { ignores: [...exclude, '**/*.{js,mjs}'] },
    {
      files: ['**/*.{ts,tsx}'],
      plugins: { [ruleIds[0].split('/')[0]]: plugin },
      languageOptions: {
        parser,
        parserOptions: { projectService: types && engine === 'parser', tsconfigRootDir: process.cwd() },
      },
      settings: side === 'ours' ? { typefest: { types: engine, host } } : {},
      linterOptions: { reportUnusedDisableDirectives: 'off' },
      rules: Object.fromEntries(ruleIds.map((id) => [id, ['error', ...options]])),
    },
  ],
});
const results = await eslint.lintFiles(['src']);
await ESLint.outputFixes(results);

const messages = results.flatMap(({ filePath, messages }) => messages.map((message) => ({ ...message, filePath })));
const passes = results.flatMap((result) => result.stats.times.passes);
const ruleMs = {};
for (const [id, { total }] of passes.flatMap((pass) => Object.entries(pass.rules ?? {})))
  ruleMs[id] = (ruleMs[id] ?? 0) + total;

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
console.log(
  JSON.stringify({
    reports: messages
      .filter(({ ruleId }) => ruleIds.includes(ruleId))
      .map(({ filePath, line, column, ruleId, message, fix }) => ({
        filePath,
        line,
        column,
        ruleId,
        message,
        isFixable: Boolean(fix),
      })),
    unparsed: messages.filter((message) => message.fatal).map(({ filePath, message }) => `${filePath}: ${message}`),
    changedFiles: results.filter((result) => result.output !== undefined).length,
    ruleMs,
    totalRuleMs: sum(Object.values(ruleMs)),
    parseMs: sum(passes.map((pass) => pass.parse.total)),
    checkerMs: sum(calls),
    slowestCheckerCallMs: calls.reduce((most, ms) => Math.max(most, ms), 0),
    peakMegabytes: process.resourceUsage().maxRSS / 1024,
  }),
);
