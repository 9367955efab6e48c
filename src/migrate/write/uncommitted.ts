import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { realPath } from '../../basics/paths.js';

function git(cwd: string, ...args: string[]): string {
  const { status, stdout } = spawnSync('git', ['--no-optional-locks', ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return status === 0 ? stdout : '';
}

/** Those of the files that git could not restore as they are now. None outside a repository, or without git. */
export function uncommittedAmong(files: readonly string[], cwd: string): string[] {
  const root = git(cwd, 'rev-parse', '--show-toplevel').replace(/\r?\n$/, '');
  if (!root) return [];
  const entries = git(root, 'status', '--porcelain', '-z', '--no-renames', '--untracked-files=all').split('\0');
  const changed = new Set(entries.map((entry) => path.join(realPath(root), entry.slice('XY '.length))));
  return files.filter((file) => changed.has(file));
}
