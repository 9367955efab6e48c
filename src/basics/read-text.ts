import { readFileSync } from 'node:fs';

/** Without a byte-order mark. Empty for a file that is missing or cannot be read. */
export function readText(file: string): string {
  try {
    return readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
  } catch {
    return '';
  }
}
