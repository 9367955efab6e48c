import { readdirSync } from 'node:fs';
import path from 'node:path';
import { memoize } from '../../basics/memoize.js';
import type { LintedFile } from '../../source/linted-file.js';
import { installedPackage, type InstalledPackage } from '../../source/packages.js';
import { typeFestDefinition, type Definition } from './definitions.js';
import { readText } from './modules.js';
import { BUILT_IN_TYPES, isCopyOf } from './shapes.js';
import { isTypeParameter, subtermsOf, textOf, type Term } from './terms.js';

const COMMENT = /\/\*[^]*?\*\/|\/\/.*/g;
const KEYWORD =
  /^(?:extends|keyof|infer|in|as|never|true|false|string|number|boolean|null|undefined|symbol|bigint|new)$/;
const SPELLING_ONLY = /^(?:Array|ReadonlyArray|readonly)$/;

/** Equal for copies, and cheap to get from text. It spares parsing all of type-fest. */
function fingerprint(body: string, parameterCount: number): string {
  const tokens = (body.match(/[\p{ID_Continue}$]+(?:\.\w+)?|[{?]/gu) ?? []).filter(
    (token) => !SPELLING_ONLY.test(token),
  );
  const isKept = (token: string): boolean => KEYWORD.test(token) || BUILT_IN_TYPES.has(token) || /^[{?\d]/.test(token);
  return `${parameterCount} ${tokens
    .map((token) => (isKept(token) ? token : '_'))
    .sort()
    .join()}`;
}

/** The body follows the `=` that lies outside all brackets, and the commas one level in part the parameters. */
function fingerprintOfDeclaration(declaration: string): string {
  let [depth, parameterCount] = [0, 0];
  for (const { 0: token, index } of declaration.matchAll(/=>|,\s*>|[<>=,[\](){}]/g)) {
    if (token === '=' && depth === 0) return fingerprint(declaration.slice(index + 1), parameterCount);
    if ((token === '<' && depth === 0) || (token === ',' && depth === 1)) parameterCount++;
    if (token !== '=>') depth += Number(/[<[({]/.test(token)) - Number(/[>\])}]/.test(token));
  }
  return '';
}

/** A copy can name only globals, its parameters, type-fest's exports and aliases beside it. */
function isSelfContained(term: Term): boolean {
  const { variable, importedFrom } = term;
  const isAlias = variable?.defs.some(({ node }) => node.type === 'TSTypeAliasDeclaration');
  return !variable || importedFrom === 'type-fest' || isTypeParameter(term) || isAlias === true;
}

function sourceFilesOf({ folder }: InstalledPackage): string[] {
  try {
    return readdirSync(path.join(folder, 'source')).map((name) => path.join(folder, 'source', name));
  } catch {
    return [];
  }
}

const namesByFingerprint = memoize((installed: InstalledPackage): Map<string, string[]> => {
  const names = new Map<string, string[]>();
  for (const file of sourceFilesOf(installed).sort()) {
    const text = readText(file)?.replaceAll(COMMENT, '') ?? '';
    for (const statement of text.split(/^(?=export |type |declare |import |interface )/m)) {
      const [, name] = /^export type (\w+)/.exec(statement) ?? [];
      if (!name || !installed.exportedNames.has(name)) continue;
      const key = fingerprintOfDeclaration(statement);
      names.set(key, [...(names.get(key) ?? []), name]);
    }
  }
  return names;
});

/** The exports of the installed type-fest that have this definition, up to names. */
export function installedOriginalsOf(file: LintedFile, copy: Definition): string[] {
  if (!subtermsOf(copy.body).every(isSelfContained)) return [];
  const installed = installedPackage(file, 'type-fest');
  const key = fingerprint(textOf(copy.body).replaceAll(COMMENT, ''), copy.parameters.length);
  const candidates = installed && namesByFingerprint(installed).get(key);
  return (candidates ?? []).filter((name) => {
    const original = typeFestDefinition(file, name);
    return original !== undefined && isCopyOf(file, original, copy, 0, { withinModule: true });
  });
}
