import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { eslintConfig, installPackage, tsconfig, USUAL_VERSIONS } from '../support/installed-package.js';
import { startLanguageServer } from '../support/language-client.js';

const TYPED = 'export const newest = (names: string[]) => names.slice(1).at(-1);\n';

function applyEdit(text, { range, newText }) {
  const offset = ({ line, character }) =>
    text
      .split('\n')
      .slice(0, line)
      .reduce((sum, { length }) => sum + length + 1, character);
  return text.slice(0, offset(range.start)) + newText + text.slice(offset(range.end));
}

it.each(['6.0', '7'])('on TypeScript %s shows a small squiggle with a link and a fix', async (typescript) => {
  const files = {
    'eslint.config.js': eslintConfig('[typefest.configs.all]'),
    'tsconfig.json': tsconfig(),
    'src/main.ts': 'export {};\n',
  };
  const folder = installPackage({ ...USUAL_VERSIONS, typescript, 'vscode-langservers-extracted': '4' }, { files });
  const server = await startLanguageServer(folder);
  onTestFinished(server.stop);
  const textDocument = { uri: pathToFileURL(path.join(folder, 'src/main.ts')).href };
  const diagnostics = async () => (await server.request('textDocument/diagnostic', { textDocument })).items;

  await server.notify('textDocument/didOpen', {
    textDocument: { ...textDocument, languageId: 'typescript', version: 1, text: TYPED },
  });
  const squiggles = await diagnostics();
  expect(squiggles).toHaveLength(1);
  const [{ range, codeDescription }] = squiggles;
  expect(TYPED.slice(range.start.character, range.end.character)).toBe('at');
  expect(fs.readFileSync(new URL(codeDescription.href), 'utf8')).toContain('# prefer-ts-extras-array-at');

  const actions = await server.request('textDocument/codeAction', {
    textDocument,
    range,
    context: { diagnostics: squiggles },
  });
  const { command } = actions.find(({ title }) => title.startsWith('Fix this'));
  const applied = server.nextEdit();
  await server.request('workspace/executeCommand', command);
  const text = applyEdit(TYPED, (await applied).documentChanges[0].edits[0]);
  expect(text).toBe(
    "import { arrayAt } from 'ts-extras';\n\nexport const newest = (names: string[]) => arrayAt(names.slice(1), -1);\n",
  );

  await server.notify('textDocument/didChange', {
    textDocument: { ...textDocument, version: 2 },
    contentChanges: [{ text }],
  });
  expect(await diagnostics()).toEqual([]);
});
