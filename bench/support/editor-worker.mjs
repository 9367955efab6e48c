import { readFileSync } from 'node:fs';
import parser from '@typescript-eslint/parser';
import { ESLint } from 'eslint';
import { PLUGINS } from './plugins.mjs';

const KEYSTROKES = 7;

const { side, engine, rules, filePath } = JSON.parse(process.argv[2]);
const { default: typefest } = await import(PLUGINS[side]);
const eslint = new ESLint({
  overrideConfigFile: true,
  overrideConfig: {
    files: ['**/*.ts'],
    plugins: { typefest },
    languageOptions: { parser, parserOptions: { projectService: engine !== 'native' } },
    settings: engine ? { typefest: { types: engine } } : {},
    rules: Object.fromEntries(rules.map((rule) => [rule, 'error'])),
  },
});

async function timedLint(text, path = filePath) {
  const start = performance.now();
  const [{ messages }] = await eslint.lintText(text, { filePath: path });
  if (messages.some(({ fatal }) => fatal)) throw new Error(messages[0].message);
  return { messages: messages.filter(({ ruleId }) => rules.includes(ruleId)), ms: performance.now() - start };
}

// The project is loaded by then, as it is in an editor.
await timedLint(`${readFileSync('src/index.ts', 'utf8')}export const last = [0].at(-1);\n`, 'src/index.ts');
const text = readFileSync(filePath, 'utf8');
const opened = await timedLint(text);

const { ast } = parser.parseForESLint(text, { range: true, loc: true });
const bodies = ast.body
  .map((statement) => statement.declaration ?? statement)
  .flatMap((node) => (node.type === 'ClassDeclaration' ? node.body.body.map(({ value }) => value) : node))
  .flatMap((node) => (node?.body?.type === 'BlockStatement' ? node.body : []));
const hasReport = ({ loc }) => opened.messages.some(({ line }) => line > loc.start.line && line < loc.end.line);

async function typeInto({ range: [start] }) {
  const times = [];
  for (let length = 1; length <= KEYSTROKES; length++)
    times.push((await timedLint(`${text.slice(0, start + 1)} void ${'1'.repeat(length)};${text.slice(start + 1)}`)).ms);
  return times;
}

console.log(
  JSON.stringify({
    reports: opened.messages.length,
    fixes: opened.messages.filter(({ fix }) => fix).length,
    opened: opened.ms,
    near: await typeInto(bodies.find(hasReport) ?? bodies[0]),
    far: await typeInto(bodies.find((body) => !hasReport(body))),
  }),
);
