import path from 'node:path';
import { getEnvironmentData, isMainThread, setEnvironmentData } from 'node:worker_threads';

/** Who runs the rules, which decides whether a trial is worth its time. A linter does not tell a rule. */
export type Host =
  /** The linter's command prints for people and applies nothing. */
  | 'printing'
  /** The same, but its results are kept for later runs, which may print them for a machine. */
  | 'caching'
  /** The command prints for a machine, which may apply the fixes. */
  | 'reporting'
  | 'fixing'
  /** oxlint's `--fix`, which makes one pass and then prints each report whose own fix it has not applied. */
  | 'fixing-once'
  | 'editor'
  | 'unknown';

function formatIn(flags: readonly string[]): string {
  const index = flags.findLastIndex((flag) => /^(?:--format|-\w*f)(?:=|$)/.test(flag));
  return index < 0 ? 'stylish' : (flags[index]!.split('=')[1] ?? flags[index + 1] ?? '');
}

const FOR_PEOPLE = /^(?:default|stylish)$/;

function oxlintHost(flags: readonly string[]): Host {
  if (flags.includes('--lsp')) return 'editor';
  if (flags.some((flag) => flag.startsWith('--fix'))) return 'fixing-once';
  return FOR_PEOPLE.test(formatIn(flags)) ? 'printing' : 'reporting';
}

export function hostOf([, script = '', ...flags]: readonly string[]): Host {
  const name = path.basename(script.replaceAll('\\', '/'));
  if (name === 'oxlint') return oxlintHost(flags);
  if (!/^eslint(?:\.js)?$/.test(name)) {
    const isServer =
      /eslintServer|language-?server/i.test(name) || flags.some((flag) => /^--(?:stdio|node-ipc)$/.test(flag));
    return isServer ? 'editor' : 'unknown';
  }
  if (flags.some((flag) => /^--fix(?:-dry-run)?(?:=true)?$/.test(flag))) return 'fixing';
  if (formatIn(flags) !== 'stylish' || flags.some((flag) => flag.startsWith('--fix'))) return 'reporting';
  return flags.some((flag) => /^--cache(?:=true)?$/.test(flag)) ? 'caching' : 'printing';
}

const SHARED_WITH_WORKERS = 'eslint-plugin-typefest-safe/host';

// The workers of `--concurrency` do not see the command line, and start after the config has loaded this module.
if (isMainThread) setEnvironmentData(SHARED_WITH_WORKERS, hostOf(process.argv));

export const currentHost = (): Host => (getEnvironmentData(SHARED_WITH_WORKERS) as Host | undefined) ?? 'unknown';
