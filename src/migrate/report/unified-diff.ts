import type * as Diff from 'diff';
import { lazyModule } from '../../basics/lazy-module.js';
import { displayPath } from '../../basics/paths.js';
import type { FileChange } from '../write/write-files.js';

const diff = lazyModule<typeof Diff>('diff');

/** Has no `diff --git` lines: with them, `git apply` in a subfolder would pass over every file in silence. */
export function unifiedDiff(changes: readonly FileChange[], cwd: string): string {
  return changes
    .map(({ file, before, after }) => {
      const name = displayPath(cwd, file);
      return diff.createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, {
        context: 3,
        headerOptions: diff.FILE_HEADERS_ONLY,
      });
    })
    .join('');
}
