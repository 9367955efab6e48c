import { getEnvironmentData, isMainThread, setEnvironmentData } from 'node:worker_threads';
import { realPath } from './paths.js';

/** Who runs the rules, which a linter does not tell them. No host gets an autofix that has not been judged. */
export type Host =
  /** The linter's command prints in a format that cannot carry a fix. */
  | 'printing'
  /** The same, but its results are kept for later runs, which may print them in another. */
  | 'caching'
  /** The command prints for a machine, or applies only some fixes. */
  | 'reporting'
  | 'fixing'
  /** oxlint's `--fix`, which makes one pass and then prints each report whose own fix it has not applied. */
  | 'fixing-once'
  | 'editor'
  | 'unknown';

const WITHOUT_FIXES =
  /^(?:eslint-formatter-)?(?:stylish|html|checkstyle|codeframe|compact|gha|gitlab|jslint-xml|junit|pretty|summary|table|tap|unix|visualstudio)$/;
const LANGUAGE_SERVER = /eslintServer|language-?serv(?:er|ice)/i;

function formatIn(flags: readonly string[]): string {
  const index = flags.findLastIndex((flag) => /^(?:--format|-\w*f)(?:=|$)/.test(flag));
  return index < 0 ? 'stylish' : (flags[index]!.split('=')[1] ?? flags[index + 1] ?? '');
}

const isOxlintScript = (script: string): boolean => /[\\/]oxlint[\\/]bin[\\/]oxlint$/.test(script);

/** Takes the real path of the script. */
export function hostOf(script: string, flags: readonly string[]): Host {
  const has = (pattern: RegExp): boolean => flags.some((flag) => pattern.test(flag));
  if (isOxlintScript(script)) return has(/^--lsp$/) ? 'editor' : has(/^--fix/) ? 'fixing-once' : 'printing';
  if (!/[\\/]node_modules[\\/]eslint[\\/]bin[\\/]eslint\.js$/.test(script))
    return LANGUAGE_SERVER.test(script.replace(/.*[\\/]/, '')) || has(/^--(?:stdio|node-ipc)$/) ? 'editor' : 'unknown';
  // With `--quiet` the fixes of warnings are dropped.
  if (has(/^--fix(?:-dry-run)?(?:=true)?$/) && !has(/^--quiet/)) return 'fixing';
  if (has(/^--fix/) || !WITHOUT_FIXES.test(formatIn(flags))) return 'reporting';
  return has(/^--cache(?:=true)?$/) ? 'caching' : 'printing';
}

const SHARED_WITH_WORKERS = 'eslint-plugin-typefest-safe/host';

// The workers of `--concurrency` do not see the command line, and start after the config has loaded this module.
if (isMainThread)
  setEnvironmentData(SHARED_WITH_WORKERS, hostOf(realPath(process.argv[1] ?? ''), process.argv.slice(2)));

export const currentHost = (): Host => (getEnvironmentData(SHARED_WITH_WORKERS) as Host | undefined) ?? 'unknown';

export const isOxlint = (): boolean => isOxlintScript(realPath(process.argv[1] ?? ''));
