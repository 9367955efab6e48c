import { isUtf8 } from 'node:buffer';
import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { messageOf } from '../../basics/user-error.js';

const BYTE_ORDER_MARK = '\uFEFF';

export interface DiskFile {
  /** Without a byte-order mark, as ESLint and the compiler see it. */
  text: string;
  /** The byte-order mark, or an empty string. */
  mark: string;
  isReadOnly: boolean;
}

/** Replacing a file needs no right to write it, and root has that right anyway, so both are asked. */
function isReadOnly(file: string): boolean {
  try {
    accessSync(file, constants.W_OK);
    return (statSync(file).mode & 0o222) === 0;
  } catch {
    return true;
  }
}

export const whyUnreadable = (error: unknown): string => `it cannot be read (${messageOf(error).split(',')[0]})`;

export function readDiskFile(file: string): DiskFile | { problem: string } {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    return { problem: whyUnreadable(error) };
  }
  if (!isUtf8(bytes)) return { problem: 'it is not valid UTF-8; save it as UTF-8' };
  const content = bytes.toString();
  const mark = content.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  return { text: content.slice(mark.length), mark, isReadOnly: isReadOnly(file) };
}
