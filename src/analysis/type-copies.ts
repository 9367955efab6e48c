import { readdirSync } from 'node:fs';
import path from 'node:path';
import { memoize, type LintedFile } from './linted-file.js';
import { installedPackage, type InstalledPackage } from './packages.js';
import { typeFestDefinition, type Definition } from './type-definitions.js';
import { readText } from './type-modules.js';
import { isCopyOf } from './type-shapes.js';
import { textOf } from './type-terms.js';

const COMMENT = /\/\*[^]*?\*\/|\/\/.*/g;
const KEYWORD =
  /\b(?:extends|keyof|infer|in|as|never|true|false|string|number|boolean|null|undefined|symbol|bigint|new)\b/g;

/** Equal for copies, and cheap to get from text. It spares parsing all of type-fest. */
function fingerprint(body: string, isGeneric: boolean): string {
  return `${isGeneric} ${body.match(KEYWORD)?.sort().join() ?? ''}`;
}

/** What follows the `=` that lies outside the brackets of the type parameters. */
function bodyOf(declaration: string): string {
  let depth = 0;
  for (const { 0: token, index } of declaration.matchAll(/=>|[<>=]/g)) {
    if (token === '=' && depth === 0) return declaration.slice(index + 1);
    depth += Number(token === '<') - Number(token === '>');
  }
  return '';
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
      const [, name, bracket] = /^export type (\w+)(<?)/.exec(statement) ?? [];
      if (!name || !installed.exportedNames.has(name)) continue;
      const key = fingerprint(bodyOf(statement), bracket === '<');
      names.set(key, [...(names.get(key) ?? []), name]);
    }
  }
  return names;
});

/** The exports of the installed type-fest that have this definition, up to names. */
export function installedOriginalsOf(file: LintedFile, copy: Definition): string[] {
  const installed = installedPackage(file, 'type-fest');
  const key = fingerprint(textOf(copy.body).replaceAll(COMMENT, ''), copy.parameters.length > 0);
  const candidates = installed && namesByFingerprint(installed).get(key);
  return (candidates ?? []).filter((name) => {
    const original = typeFestDefinition(file, name);
    return original !== undefined && isCopyOf(file, original, copy, 0, { withinModule: true });
  });
}
