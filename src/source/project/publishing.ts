import path from 'node:path';
import { displayPath } from '../../basics/paths.js';
import { stringsIn } from '../../basics/strings-in.js';
import { lists, type Package } from './manifests.js';
import { packageFiles } from './package-files.js';

const TEST_FILE = /(?:^|\/)__(?:tests?|mocks|fixtures)__\/|[.-](?:test|spec)(?:-d)?\.\w+$/;
const TEST_FOLDER = /^(?:tests?|specs?|test-d)(?:\/|\.\w+$)/;
const TOOL_FILE = /\.(?:stories|bench|cy|e2e)\.\w+$|^[^/]*\.(?:config|setup|workspace)\.\w+$|^\./;
const TOOL_FOLDER = /^(?:scripts?|tools|bench|benchmarks?|examples?|demos?|playground|e2e|cypress)(?:\/|\.\w+$)/;

const entriesOf = ({ manifest: { exports, main, module, types, typings } }: Package): string[] =>
  stringsIn([exports, main, module, types, typings]);

/** What a file is for, as far as its name tells. A folder that package.json points into is part of the product. */
export function roleOf(own: Package, file: string): 'product' | 'test' | 'tool' {
  const name = displayPath(own.folder, file);
  if (TOOL_FILE.test(name)) return 'tool';
  if (TEST_FILE.test(name)) return 'test';
  const role = TEST_FOLDER.test(name) ? 'test' : TOOL_FOLDER.test(name) ? 'tool' : 'product';
  if (role === 'product') return role;
  const firstPart = /^\w+/.exec(name)![0];
  const shipped = [...entriesOf(own), ...stringsIn([own.manifest.bin, own.manifest.files])];
  return shipped.some((entry) => entry[0] !== '!' && entry.split(/[/.]/).includes(firstPart)) ? 'product' : role;
}

/** Whether the file goes to people who install the package, and who would not get this dependency with it. */
export function shipsWithout(own: Package, file: string, dependency: string): boolean {
  const { name, private: isPrivate, peerDependenciesMeta } = own.manifest;
  const peers = peerDependenciesMeta as Record<string, { optional?: unknown } | undefined> | undefined;
  const reachesUsers =
    lists(own, dependency, ['dependencies']) ||
    (lists(own, dependency, ['peerDependencies']) && !peers?.[dependency]?.optional);
  return Boolean(name) && !isPrivate && !reachesUsers && roleOf(own, file) === 'product';
}

/** What the package's users compile against: nothing in a command or an app, and its very sources in some libraries. */
export function publishedTypes(own: Package): 'none' | 'declarations' | 'sources' {
  const entries = entriesOf(own);
  if (entries.some((entry) => /(?<!\.d)\.[cm]?tsx?$/.test(entry))) return 'sources';
  const { bin, files, publishConfig, peerDependencies } = own.manifest;
  const isIndex = (file: string): boolean => /^index\.[\w.]*[jt]s$/.test(path.relative(own.folder, file));
  const isLibrary =
    entries.length > 0 || (!bin && (files ?? publishConfig ?? peerDependencies ?? packageFiles(own).find(isIndex)));
  return isLibrary ? 'declarations' : 'none';
}

/** Whether people who install the package may compile against the file's exports. */
export const publishesTypesOf = (own: Package, file: string): boolean =>
  Boolean(own.manifest.name) &&
  !own.manifest.private &&
  publishedTypes(own) !== 'none' &&
  roleOf(own, file) === 'product';

export function usersWouldLack(dependency: string): string {
  return `this package's users would lack ${dependency}; list it under "dependencies" in its package.json, or set "private"`;
}
