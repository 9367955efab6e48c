import { ts } from '../typescript.js';

/** Allows comments, as a tsconfig does. Empty for a file that is missing. */
export function readJson(file: string): Record<string, unknown> {
  return (ts.readConfigFile(file, (name) => ts.sys.readFile(name)).config ?? {}) as Record<string, unknown>;
}
