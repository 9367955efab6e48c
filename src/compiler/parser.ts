import { createRequire } from 'node:module';
import type { Linter } from 'eslint';
import { requireOnClassic } from './classic-compiler.js';

const require = createRequire(import.meta.url);

export function loadParser(): Linter.Parser {
  return requireOnClassic('@typescript-eslint/parser') as Linter.Parser;
}

const PARSER_ENTRY = /[\\/]@typescript-eslint[\\/]parser[\\/]dist[\\/]index\.js$/;

let parserInUse: Linter.Parser | undefined;

/** The config may have loaded another copy of the parser than ours, and a second one takes long to load. */
export function anyLoadedParser(): Linter.Parser {
  parserInUse ??= Object.keys(require.cache)
    .filter((file) => PARSER_ENTRY.test(file))
    .map((file) => require.cache[file]?.exports as Linter.Parser | undefined)
    .find((parser) => parser?.meta?.version?.startsWith('8.'));
  return (parserInUse ??= loadParser());
}
