import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

export const benchRoot = path.dirname(import.meta.dirname);

const ZOD = { packageName: 'zod', paths: { zod: ['./src/index.ts'], 'zod/*': ['./src/*/index.ts'] }, hasTests: true };

export const CODEBASES = {
  zod: { ...ZOD, exclude: ['**/tests', '**/benchmarks'] },
  rxjs: { packageName: 'rxjs' },
  trpc: { packageName: '@trpc/server' },
  effect: {
    packageName: 'effect',
    paths: { effect: ['./src/index.ts'], 'effect/*': ['./src/*.ts'] },
    compilerOptions: { exactOptionalPropertyTypes: true },
  },
  // These two are written like applications.
  hls: { packageName: 'hls.js', compilerOptions: { noImplicitAny: false, useUnknownInCatchVariables: false } },
  livekit: { packageName: 'livekit-client', exclude: ['**/*.test.ts', '**/test'] },
  'zod-with-tests': { ...ZOD, exclude: ['**/benchmarks'], onlyOnRequest: true },
};

/** Without names, the usual ones. */
export function codebasesNamed(names) {
  const unknown = names.find((name) => !Object.hasOwn(CODEBASES, name));
  if (unknown) throw new Error(`Unknown codebase ${unknown}. Choose from ${Object.keys(CODEBASES).join(', ')}.`);
  return names.length > 0 ? names : Object.keys(CODEBASES).filter((name) => !CODEBASES[name].onlyOnRequest);
}

export function labelOf(name) {
  const { packageName } = CODEBASES[name];
  const manifest = JSON.parse(readFileSync(path.join(benchRoot, 'node_modules', packageName, 'package.json'), 'utf8'));
  return `${CODEBASES[name].onlyOnRequest ? name : packageName} ${manifest.version}`;
}

/** An empty project that declares type-fest and ts-extras. */
export function createProject(folderName, { paths, exclude = [], compilerOptions } = {}) {
  const folder = path.join(benchRoot, '.work', folderName);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(path.join(folder, 'src'), { recursive: true });
  const write = (file, value) => writeFileSync(path.join(folder, file), JSON.stringify(value, undefined, 2));
  write('package.json', { type: 'module', dependencies: { 'ts-extras': '*', 'type-fest': '*' } });
  write('tsconfig.json', {
    compilerOptions: {
      strict: true,
      noUnusedLocals: true,
      declaration: true,
      noEmit: true,
      skipLibCheck: true,
      target: 'esnext',
      module: 'preserve',
      lib: ['esnext', 'dom'],
      types: ['node'],
      paths,
      ...compilerOptions,
    },
    include: ['src'],
    exclude,
  });
  return folder;
}

/** Copies a package's `src` into a project of its own. */
export function copyCodebase(name, purpose) {
  const folder = createProject(`${name}-${purpose}`, CODEBASES[name]);
  cpSync(path.join(benchRoot, 'node_modules', CODEBASES[name].packageName, 'src'), path.join(folder, 'src'), {
    recursive: true,
    filter: (file) => !path.basename(file).startsWith('tsconfig'),
  });
  return folder;
}
