import Module, { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { isAtLeast } from '../basics/versions.js';

const require = createRequire(import.meta.url);

/** The project that has installed this package, or else the one that is being worked in. */
export function hostFolders(): string[] {
  const [above, below] = fileURLToPath(import.meta.url).split(`${path.sep}node_modules${path.sep}`);
  return below === undefined ? [process.cwd()] : [above!, process.cwd()];
}

function manifestSeenFrom(file: string): string | undefined {
  try {
    return createRequire(file).resolve('typescript/package.json');
  } catch {
    return undefined;
  }
}

const isClassic = (manifest: string | undefined): manifest is string =>
  manifest !== undefined && !isAtLeast((require(manifest) as { version: string }).version, '7');

const CONVERTER = /[\\/]@typescript-eslint[\\/]typescript-estree[\\/]dist[\\/]index\.js$/;

let chosen: string | undefined;

/**
 * The package.json of the TypeScript 5 or 6 to run on. Trees and programs must come from the version that reads them,
 * so a parser that is loaded decides. Then comes the project's own, and last the one that we depend on.
 */
function classicManifest(): string {
  if (chosen) return chosen;
  const ofParsers = Object.keys(require.cache)
    .filter((file) => CONVERTER.test(file))
    .map(manifestSeenFrom);
  const isInstalled = hostFolders().length > 1;
  const ofHosts = isInstalled ? hostFolders().map((folder) => manifestSeenFrom(path.join(folder, 'index.js'))) : [];
  chosen = [...ofParsers, ofHosts.find(Boolean)].find(isClassic) ?? require.resolve('typescript/package.json');
  return chosen;
}

/** Loads `typescript` or one of its files. */
export const requireClassic = (name: string): unknown =>
  require(path.join(path.dirname(classicManifest()), name.slice('typescript'.length)));

interface Resolver {
  _resolveFilename: (request: string, parent: { filename?: string | null } | undefined, ...rest: unknown[]) => string;
}

const BUILT_ON_CLASSIC = /[\\/](?:@typescript-eslint|ts-api-utils)[\\/]/;

let isRedirected = false;

/** Those packages take whichever `typescript` lies nearest. Beside a user's version 7, npm puts one of them too high. */
function redirectToClassic(): void {
  if (isRedirected) return;
  isRedirected = true;
  const resolver = Module as unknown as Resolver;
  const resolve = resolver._resolveFilename;
  const folder = path.dirname(classicManifest());
  resolver._resolveFilename = function (request, parent, ...rest) {
    const isOurs = /^typescript(?:$|\/lib\/)/.test(request) && BUILT_ON_CLASSIC.test(parent?.filename ?? '');
    return resolve.call(
      this,
      isOurs ? path.join(folder, request.slice('typescript'.length)) : request,
      parent,
      ...rest,
    );
  };
}

const checked = new Set<string>();

/** Loads a package that loads `typescript` itself. Most installations give it the right one unasked. */
export function requireOnClassic(name: string): unknown {
  if (!checked.has(name)) {
    checked.add(name);
    const seen = [name, 'ts-api-utils'].map((user) => manifestSeenFrom(require.resolve(user)));
    if (seen.some((manifest) => manifest !== classicManifest())) redirectToClassic();
  }
  return require(name);
}
