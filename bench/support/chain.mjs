// A workspace in which each package references the one before, and refuses some of its rewrites.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { createProject } from './codebases.mjs';
import { runCommand } from './migration.mjs';
import { runNode, tool } from './processes.mjs';

const PACKAGES = 30;
const FILES = ['a', 'b', 'c', 'd'];

/** `arrayFirst` compiles in all three functions, and the next package refuses it in `head`. */
const sourceOf = (name, previous) => `${previous ? `import { ${name}Head as earlier } from '${previous}';` : ''}
export const ${name}Head = (names: string[]) => names[0];
export const ${name}Spare = (names: string[]) => names[0];
export function ${name}Size(names: string[]): number {
  console.log(names[0]);
  return ${previous ? 'earlier(names)' : 'names'}.length;
}
`;

function createChain() {
  const root = createProject('chain');
  const write = (file, value) => {
    mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    writeFileSync(path.join(root, file), typeof value === 'string' ? value : JSON.stringify(value));
  };
  const names = Array.from({ length: PACKAGES }, (_, index) => `link${index}`);
  const compilerOptions = { strict: true, composite: true, skipLibCheck: true, module: 'nodenext', types: [] };
  write('tsconfig.json', { files: [], references: names.map((name) => ({ path: `src/${name}` })) });
  mkdirSync(path.join(root, 'node_modules'));
  for (const [index, name] of names.entries()) {
    const previous = names[index - 1];
    write(`src/${name}/package.json`, { name, private: true, type: 'module', exports: './dist/index.js' });
    write(`src/${name}/tsconfig.json`, {
      compilerOptions: { ...compilerOptions, rootDir: 'src', outDir: 'dist' },
      references: previous ? [{ path: `../${previous}` }] : [],
    });
    write(`src/${name}/src/index.ts`, FILES.map((file) => `export * from './${file}.js';\n`).join(''));
    for (const file of FILES) write(`src/${name}/src/${file}.ts`, sourceOf(file, previous));
    symlinkSync(path.join(root, 'src', name), path.join(root, 'node_modules', name), 'junction');
  }
  return root;
}

function build(root) {
  const { status, stdout, seconds } = runNode([tool('typescript/lib/tsc.js'), '-b'], root);
  if (status !== 0) throw new Error(`The chain does not build:\n${stdout}`);
  return 1000 * seconds;
}

export const timeChainBuild = () => build(createChain());

export function timeChainMigration() {
  const root = createChain();
  const { report, seconds } = runCommand(root, { presets: ['all'], engine: 'parser' });
  const refused = FILES.length * (PACKAGES - 1);
  if (report.totals.takenBack !== refused)
    throw new Error(`It took back ${report.totals.takenBack}, and not ${refused}.`);
  build(root);
  return 1000 * seconds;
}
