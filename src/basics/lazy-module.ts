import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/**
 * A package that loads when one of its exports is first read, so never read one at a module's top level.
 * Each export is then stored on the returned object, which keeps the proxy out of hot paths.
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- only the caller knows the type
export function lazyModule<Exports extends object>(name: string, load: (name: string) => unknown = require): Exports {
  const loader = new Proxy(
    {},
    {
      get(_, key, receiver: object): unknown {
        const value = (load(name) as Record<PropertyKey, unknown>)[key];
        Object.defineProperty(receiver, key, { value });
        return value;
      },
    },
  );
  return Object.create(loader) as Exports;
}
