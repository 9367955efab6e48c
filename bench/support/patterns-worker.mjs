import { readFileSync } from 'node:fs';
import { ESLint } from 'eslint';
import plugin from '../../dist/index.js';

const { exclude } = JSON.parse(readFileSync('tsconfig.json', 'utf8'));
const overrideConfig = [{ ignores: exclude }, plugin.configs.patterns];
const results = await new ESLint({ stats: true, overrideConfigFile: true, overrideConfig }).lintFiles(['src/**/*.ts']);

const messages = results.flatMap((result) => result.messages);
const unparsed = messages.find((message) => message.fatal);
if (unparsed) throw new Error(unparsed.message);

const total = (timeOf) => results.reduce((sum, { stats }) => sum + (timeOf(stats.times.passes[0])?.total ?? 0), 0);
console.log(
  JSON.stringify({
    parseMs: total((pass) => pass.parse),
    ruleMs: total((pass) => pass.rules?.['typefest/string-matches-pattern']),
    templateRuleMs: total((pass) => pass.rules?.['typefest/no-oversized-template-union']),
    reports: messages.filter(({ ruleId }) => ruleId === 'typefest/string-matches-pattern').length,
  }),
);
