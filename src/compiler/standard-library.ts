import type * as TS from 'typescript';
import { ts } from './typescript.js';

/** Whether `lib`, or else `target`, includes a part of the standard library, such as the arrays of ES2022. */
export function includesLibrary(options: TS.CompilerOptions, year: number, part: string): boolean {
  return (options.lib ?? [ts.getDefaultLibFileName(options)]).some((fileName) => {
    const [, edition, only] = /^lib\.es(next|\d{4})(?:\.(?!full\.)(\w+))?(?:\.full)?\.d\.ts$/.exec(fileName) ?? [];
    if (only) return only === part && edition === String(year);
    return edition === 'next' || Number(edition) >= year;
  });
}
