import { createRequire } from 'node:module';
import type { Linter } from 'eslint';
import type * as TsApiUtils from 'ts-api-utils';
import type * as TypeScript from 'typescript';

const require = createRequire(import.meta.url);

/**
 * A package that loads when one of its exports is first read, so never read one at a module's top level.
 * Each export is then stored on the returned object, which keeps the proxy out of hot paths.
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- only the caller knows the type
export function lazyModule<Exports extends object>(name: string): Exports {
  const loader = new Proxy(
    {},
    {
      get(_, key, receiver: object): unknown {
        const value = (require(name) as Record<PropertyKey, unknown>)[key];
        Object.defineProperty(receiver, key, { value });
        return value;
      },
    },
  );
  return Object.create(loader) as Exports;
}

export const ts = lazyModule<typeof TypeScript>('typescript');
export const tsUtils = lazyModule<typeof TsApiUtils>('ts-api-utils');

export function loadParser(): Linter.Parser {
  return require('@typescript-eslint/parser') as Linter.Parser;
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
