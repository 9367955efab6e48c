// Times what a user waits for: ESLint's whole command, and a lint after a keystroke.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { benchRoot, CODEBASES, copyCodebase } from './codebases.mjs';
import { PLUGINS } from './plugins.mjs';
import { runNode, runWorker, tool } from './processes.mjs';
import { median } from './table.mjs';

const enabled = (rules) => Object.fromEntries(rules.map((rule) => [rule, 'error']));

function prepareEslint(folder, { side, engine }, rules) {
  const languageOptions =
    engine === 'native'
      ? "typefest.adapt(typefest.configs.all, { types: 'native' })[0].languageOptions"
      : '{ parser, parserOptions: { projectService: true } }';
  const config = `import parser from '@typescript-eslint/parser';
import typefest from ${JSON.stringify(PLUGINS[side])};
export default [
  { ignores: ${JSON.stringify(CODEBASES.zod.exclude)} },
  {
    files: ['**/*.ts'],
    plugins: { typefest },
    languageOptions: ${languageOptions},
    linterOptions: { reportUnusedDisableDirectives: 'off' },
    settings: ${JSON.stringify(engine ? { typefest: { types: engine } } : {})},
    rules: ${JSON.stringify(enabled(rules))},
  },
];`;
  writeFileSync(path.join(folder, 'eslint.config.js'), config);
  return [tool('eslint/bin/eslint.js')];
}

function prepareOxlint(folder, { side, engine }, rules) {
  const config = {
    jsPlugins: [{ name: 'typefest', specifier: fileURLToPath(PLUGINS[side]) }],
    categories: { correctness: 'off' },
    ignorePatterns: CODEBASES.zod.exclude,
    settings: { typefest: { types: engine } },
    rules: enabled(rules),
  };
  writeFileSync(path.join(folder, '.oxlintrc.json'), JSON.stringify(config));
  // The copies lie in a folder that git ignores, and oxlint heeds that up to the nearest repository.
  mkdirSync(path.join(folder, '.git'));
  return [path.join(benchRoot, 'node_modules/oxlint/bin/oxlint')];
}

/** The milliseconds of `eslint src` or `oxlint src` on a fresh copy of zod. */
export function timeCommand(runner, rules, flags) {
  const folder = copyCodebase('zod', 'command');
  const command = (runner.linter === 'oxlint' ? prepareOxlint : prepareEslint)(folder, runner, rules);
  const { status, stdout, stderr, seconds } = runNode([...command, 'src', ...flags], folder);
  if (status !== 1 || !/typefest[/(]prefer/.test(stdout) || stdout.includes('Error running JS plugin'))
    throw new Error(`The lint failed for ${JSON.stringify(runner)}:\n${stdout}${stderr}`);
  return 1000 * seconds;
}

const EDITED_FILES = ['src/v4/core/errors.ts', 'src/v4/core/util.ts', 'src/v3/types.ts'];

/** A lint when the file is opened, and after keystrokes in a function that has a report and in one that has none. */
export function measureEditorDelay(rules, hasPeer = true) {
  const folder = copyCodebase('zod', 'editor');
  return EDITED_FILES.flatMap((filePath) =>
    [
      { side: 'ours', engine: 'parser' },
      { side: 'ours', engine: 'native' },
      ...(hasPeer ? [{ side: 'peer' }] : []),
    ].map((runner) => {
      // The flag is how a language server is started, and so how the plugin knows an editor.
      const job = { ...runner, rules, filePath };
      const { reports, fixes, opened, near, far } = runWorker('editor-worker.mjs', job, {
        cwd: folder,
        flags: ['--stdio'],
      });
      const shown = (milliseconds) => `${Math.round(milliseconds)} ms`;
      return {
        file: filePath,
        plugin: Object.values(runner).join(', '),
        reports,
        'with a quick fix': fixes,
        opened: shown(opened),
        'typing beside a report': shown(median(near)),
        'typing elsewhere': shown(median(far)),
      };
    }),
  );
}
