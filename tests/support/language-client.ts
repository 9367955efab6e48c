import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

/** Talks to the ESLint language server that is installed in `folder`, as an editor would. */
export async function startLanguageServer(folder) {
  const require = createRequire(path.join(folder, 'package.json'));
  const rpc = require('vscode-jsonrpc/node');
  const server = spawn(path.join(folder, 'node_modules/.bin/vscode-eslint-language-server'), ['--stdio'], {
    cwd: folder,
  });
  const connection = rpc.createMessageConnection(server.stdout, server.stdin);
  const workspaceFolder = { uri: pathToFileURL(folder).href, name: 'project' };
  const settings = {
    validate: 'on',
    run: 'onType',
    workspaceFolder,
    nodePath: null,
    experimental: {},
    problems: {},
    rulesCustomizations: [],
    codeAction: { disableRuleComment: { enable: false }, showDocumentation: { enable: false } },
  };
  connection.onRequest((method, parameters) =>
    method === 'workspace/configuration' ? parameters.items.map(() => settings) : null,
  );
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: workspaceFolder.uri,
    workspaceFolders: [workspaceFolder],
    capabilities: {},
  });
  await connection.sendNotification('initialized', {});
  return {
    request: (method, parameters) => connection.sendRequest(method, parameters),
    notify: (method, parameters) => connection.sendNotification(method, parameters),
    nextEdit: () =>
      new Promise((resolve) => {
        connection.onRequest('workspace/applyEdit', ({ edit }) => {
          resolve(edit);
          return { applied: true };
        });
      }),
    stop() {
      connection.dispose();
      server.kill();
    },
  };
}
