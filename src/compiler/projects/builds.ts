import { existsSync } from 'node:fs';
import path from 'node:path';
import type * as TS from 'typescript';
import { readText } from '../../basics/read-text.js';
import { ts } from '../typescript.js';
import { readJson } from './read-json.js';

/** A tsconfig that a rule looks at from outside, without a program. */
export interface Build {
  configFile: string;
  options: TS.CompilerOptions;
  /** The files that it names, and the project's own files that those import. */
  files: () => Set<string>;
}

/** The files, and all that they import apart from installed packages. Much cheaper than a program. */
function withImportedFiles(roots: readonly string[], options: TS.CompilerOptions): Set<string> {
  const cache = ts.createModuleResolutionCache(process.cwd(), (file) => file, options);
  const files = new Set(roots.map((file) => path.resolve(file)));
  for (const file of files) {
    for (const { fileName } of ts.preProcessFile(readText(file)).importedFiles) {
      const { resolvedModule } = ts.resolveModuleName(fileName, file, options, ts.sys, cache);
      if (resolvedModule?.isExternalLibraryImport === false) files.add(path.resolve(resolvedModule.resolvedFileName));
    }
  }
  return files;
}

function parse(configFile: string, host: TS.ParseConfigHost): TS.ParsedCommandLine {
  return ts.parseJsonConfigFileContent(readJson(configFile), host, path.dirname(configFile), undefined, configFile);
}

/** Nobody compiles with a config that only holds settings for others. */
function isBase(configFile: string, all: readonly string[]): boolean {
  const name = path.basename(configFile, '.json');
  if (name === 'tsconfig') return false;
  const { include, files } = readJson(configFile);
  const isExtended = all.some((other) => JSON.stringify(readJson(other).extends ?? '').includes(name));
  return /\bbase\b/.test(name) || (isExtended && !include && !files);
}

export function readBuilds(configFiles: readonly string[]): Build[] {
  return configFiles
    .filter((configFile) => !isBase(configFile, configFiles))
    .map((configFile) => {
      const { options } = parse(configFile, { ...ts.sys, readDirectory: () => [] });
      let files: Set<string> | undefined;
      return {
        configFile,
        options,
        files: () => (files ??= withImportedFiles(parse(configFile, ts.sys).fileNames, options)),
      };
    });
}

export function mainBuildIn(folder: string): Build | undefined {
  return readBuilds([path.join(folder, 'tsconfig.json')].filter((file) => existsSync(file)))[0];
}
