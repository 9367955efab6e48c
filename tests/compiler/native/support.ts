import path from 'node:path';
import { Linter } from 'eslint';
import plugin from '../../../src/index.js';
import { createProject, plainParser } from '../../support/project.js';

/** A project whose `typescript` is version 7. */
export const nativeProject = (files, compilerOptions) => createProject(files, compilerOptions, true);

/** Reported only if the compiler says that `names` is an array. */
export const USER = "import { names } from './names.js';\nexport const last = (): unknown => names.at(-1);\n";
export const ARRAY = "export const names = ['a'];\n";
export const STRING = "export const names = 'a';\n";

export function configOf({ parser = plainParser, types, rules = ['prefer-ts-extras-array-at'] } = {}) {
  return {
    files: ['**/*.{ts,js}'],
    plugins: { typefest: plugin },
    languageOptions: { parser },
    settings: { typefest: { types } },
    rules: Object.fromEntries(rules.map((rule) => [`typefest/${rule}`, 'error'])),
  };
}

export function lint(folder, name, text, options) {
  return new Linter({ cwd: folder }).verify(text, configOf(options), path.join(folder, name));
}
