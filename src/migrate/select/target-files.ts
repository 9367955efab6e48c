import { randomUUID } from 'node:crypto';
import path from 'node:path';
import type { ESLint, Linter } from 'eslint';
import { eslint } from '../../basics/eslint.js';
import { displayPath, isInside } from '../../basics/paths.js';
import { messageOf, UserError } from '../../basics/user-error.js';
import { whyUnreadable } from './disk-files.js';
import { enablesRewriteRule, type RuleConfig } from './rule-choice.js';
import type { Skipped } from './source-units.js';

export interface Targets {
  /** The files for which a rewrite rule is on, by the names that ESLint found them under. */
  files: string[];
  unreadable: Skipped[];
  /** Gives an ESLint instance the config that chose them. */
  eslintOptions: Pick<ESLint.Options, 'cwd' | 'overrideConfigFile' | 'baseConfig'>;
}

/** ESLint has no call that only lists files, but it parses nothing where a processor yields no code. */
const LIST_ONLY: Linter.Config = { processor: { preprocess: () => [], postprocess: () => [] } };

const USE_A_PRESET = 'or run with --preset recommended';

function explain(error: unknown): UserError {
  const { messageTemplate, messageData } = error as { messageTemplate?: string; messageData?: { pattern?: string } };
  switch (messageTemplate) {
    case 'config-file-missing':
      return new UserError(`Found no ESLint config. Write one with --init, ${USE_A_PRESET}.`);
    case 'file-not-found':
      return new UserError(`No file matches "${messageData?.pattern}". Name a file, a folder or a glob.`);
    case 'all-matched-files-ignored':
      return new UserError(
        `No file matches "${messageData?.pattern}" that is source code and not ignored. ` +
          'Name another path, or change `files` and `ignores` in the ESLint config.',
      );
    default:
      return new UserError(`The ESLint config fails: ${messageOf(error)}\nRepair it, ${USE_A_PRESET}.`);
  }
}

const asPattern = (name: string): string => name.replaceAll(/[^\w/.-]/gu, '\\$&');

/** ESLint gives up at the first file or folder that it cannot read, so each is set aside for another attempt. */
async function listFiles(
  patterns: string[],
  eslintOptions: Targets['eslintOptions'],
  unreadable: Skipped[] = [],
): Promise<Targets> {
  const lister = new eslint.ESLint({
    ...eslintOptions,
    overrideConfig: LIST_ONLY,
    ignorePatterns: unreadable.map(({ file }) => asPattern(displayPath(eslintOptions.cwd!, file))),
    warnIgnored: false,
    // A run without a cache deletes the cache file, which by default is the user's.
    cacheLocation: randomUUID(),
  });
  let results: ESLint.LintResult[];
  try {
    results = await lister.lintFiles(patterns);
  } catch (error) {
    const { path: file, syscall } = error as NodeJS.ErrnoException;
    if (!file || !syscall || unreadable.some((known) => known.file === file)) throw explain(error);
    return listFiles(patterns, eslintOptions, [...unreadable, { file, reason: whyUnreadable(error) }]);
  }
  if (results.length === 0 && unreadable.length === 0) throw allIgnored(patterns);
  const files: string[] = [];
  for (const { filePath } of results) {
    if (enablesRewriteRule((await lister.calculateConfigForFile(filePath)) as RuleConfig)) files.push(filePath);
  }
  if (files.length === 0 && unreadable[0]) {
    const { file, reason } = unreadable[0];
    throw new UserError(`${displayPath(eslintOptions.cwd!, file)}: ${reason}. Make it readable, or name another path.`);
  }
  return { files: files.sort(), unreadable, eslintOptions };
}

function allIgnored(patterns: string[]): UserError {
  return explain({ messageTemplate: 'all-matched-files-ignored', messageData: { pattern: patterns.join(' ') } });
}

export async function targetsOfProjectConfig(patterns: string[], cwd: string): Promise<Targets> {
  const targets = await listFiles(patterns, { cwd });
  if (targets.files.length > 0) return targets;
  throw new UserError(
    "The ESLint config turns on none of this plugin's type-fest or ts-extras rules for these files. " +
      `Add a preset with --init, ${USE_A_PRESET}.`,
  );
}

/** Generated code stays untouched even where the flags choose the rules. */
async function withoutIgnored(files: string[], cwd: string, warn: (message: string) => void): Promise<string[]> {
  // With every file matched, only the config's global ignores can exclude one.
  const project = new eslint.ESLint({ cwd, baseConfig: { files: ['**/*.?*'] } });
  const kept: string[] = [];
  let isConfigAbove = true;
  try {
    for (const file of files) {
      const configFile = await project.findConfigFile(file);
      const isCovered = configFile !== undefined && isInside(path.dirname(configFile), file);
      if (!isCovered || !(await project.isPathIgnored(file))) kept.push(file);
      else isConfigAbove &&= !isInside(cwd, configFile);
    }
    // A config further up that ignores all of this belongs to another project.
    return kept.length === 0 && isConfigAbove ? files : kept;
  } catch (error) {
    warn(`The ESLint config fails, so its ignores do not apply: ${messageOf(error).split('\n')[0]}`);
    return files;
  }
}

export async function targetsOfFlags(
  patterns: string[],
  cwd: string,
  baseConfig: Linter.Config,
  warn: (message: string) => void,
): Promise<Targets> {
  // ESLint passes over files outside its working folder.
  const absolute = patterns.map((pattern) => path.resolve(cwd, pattern));
  const reachesOut = absolute.some((pattern) => !isInside(cwd, pattern));
  const targets = await listFiles(reachesOut ? absolute : patterns, {
    cwd: reachesOut ? path.parse(cwd).root : cwd,
    overrideConfigFile: true,
    baseConfig,
  });
  const kept = await withoutIgnored(targets.files, cwd, warn);
  if (kept.length === 0) throw allIgnored(patterns);
  return { ...targets, files: kept };
}
