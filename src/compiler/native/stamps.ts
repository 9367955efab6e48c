import { statSync } from 'node:fs';
import path from 'node:path';
import { foldersUpFrom } from '../../basics/paths.js';

/** Changes whenever a file is written, or something is made or removed in a folder. Empty for one that is missing. */
export function stampOf(file: string): string {
  try {
    const { mtimeMs, ctimeMs, size } = statSync(file);
    return `${mtimeMs} ${ctimeMs} ${size}`;
  } catch {
    return '';
  }
}

/** The clock of a file system may lag by this much. */
const CLOCK_TICK_MILLISECONDS = 20;

/** Notes the state of files, and of all that decides where their imports lead. */
export class Stamps {
  readonly #stamps = new Map<string, string>();
  readonly #passed = new Set<string>();
  readonly #madeAt = Date.now();

  get size(): number {
    return this.#stamps.size;
  }

  add(files: Iterable<string>): void {
    for (const file of files) {
      if (this.#stamps.has(file)) continue;
      this.#note(file);
      const own = path.dirname(file);
      this.#note(own);
      for (const folder of this.#passed.has(own) ? [] : foldersUpFrom(own)) {
        if (this.#passed.has(folder)) break;
        this.#passed.add(folder);
        this.#note(path.join(folder, 'package.json'));
        this.#note(path.join(folder, 'node_modules'));
      }
    }
  }

  #note(file: string): void {
    if (!this.#stamps.has(file)) this.#stamps.set(file, stampOf(file));
  }

  /** Whether a folder that was not noted may have changed since. */
  mayPredate(folder: string): boolean {
    return (statSync(folder, { throwIfNoEntry: false })?.ctimeMs ?? 0) > this.#madeAt - CLOCK_TICK_MILLISECONDS;
  }

  areCurrent(): boolean {
    for (const [file, stamp] of this.#stamps) if (stampOf(file) !== stamp) return false;
    return true;
  }
}
