import type { KnownDefinition } from './imported-alias.js';
import { sameAnswer } from './proofs/argument.js';
import { definedAs, sameDefinition } from './proofs/definition.js';
import { allOf, either } from './proofs/logic.js';
import { extendsObject, keysOf, plainObject, plainTree } from './proofs/object.js';
import type { TypeShape } from './type-shape.js';

/** The usual ways to apply a modifier at every level, such as `?` in `[K in keyof T]?`. */
export function deepModifier(before: string, after = ''): KnownDefinition {
  const mapped = (value: string): string => `{ ${before} [K in keyof T]${after}: ${value} }`;
  return {
    is: [`<T> = ${mapped('Self<T[K]>')}`, `<T> = T extends object ? ${mapped('Self<T[K]>')} : T`],
    proof: plainTree('T'),
  };
}

const onSomeKeys = (modifier: string): string[] =>
  ['Omit<T, K>', 'Pick<T, Exclude<keyof T, K>>'].map((rest) => `${rest} & ${modifier}<Pick<T, K>>`);

const keysOfPlainObject = allOf(plainObject('T'), keysOf('T', 'K'));

/** The usual ways to apply `Partial`, `Required` or `Readonly` to some keys, as the definition of an alias. */
export function modifierOnKeys(modifier: string): KnownDefinition {
  return { is: onSomeKeys(modifier).map((body) => `<T, K> = ${body}`), proof: keysOfPlainObject };
}

/** The same, written out in place. */
export function modifierOnKeysShape(modifier: string, target: string): TypeShape {
  const called = `\`Omit<T, K> & ${modifier}<Pick<T, K>>\``;
  return { from: onSomeKeys(modifier), to: `${target}<T, K>`, called, proof: keysOfPlainObject };
}

/** The usual ways to ask whether a type has keys of one kind, where `keysOfKind` is a type such as `OptionalKeysOf`. */
export function hasKeysShapes(keysOfKind: string, target: string): TypeShape[] {
  const keys = `${keysOfKind}<T>`;
  const definition = `${keys} extends never ? false : true`;
  const common = { to: `${target}<T>`, called: `testing \`${keys}\` against \`never\`` };
  return [
    { ...common, from: definition, proof: either(allOf(sameDefinition, extendsObject('T')), plainObject('T')) },
    {
      ...common,
      from: [`[${keys}] extends [never] ? false : true`, `IsNever<${keys}> extends true ? false : true`],
      proof: either(allOf(definedAs(definition), extendsObject('T'), sameAnswer('T')), plainObject('T')),
    },
  ];
}

/** The usual ways to collect the keys `K` of `T` that pass, or that fail, one of the tests. */
export function keyFilters(tests: readonly string[], keep: 'passing' | 'failing'): string[] {
  return tests.flatMap((test) => {
    const filter = `${test} ? ${keep === 'passing' ? 'K : never' : 'never : K'}`;
    const remapped = ['T[K]', 'never', 'unknown', 'any'].map(
      (value) => `keyof { [K in keyof T as ${filter}]: ${value} }`,
    );
    return [`{ [K in keyof T]-?: ${filter} }[keyof T]`, ...remapped];
  });
}

/** type-fest's own way to collect keys with a test such as `IsOptionalKeyOf`. */
export function keysByTest(test: string): string {
  return `(keyof { [K in keyof T as ${test}<T, K> extends false ? never : K]: never }) & keyof T`;
}

export const OPTIONAL_KEY_TESTS = ['{} extends Pick<T, K>'];
export const READONLY_KEY_TESTS = ['IsEqual<Pick<T, K>, Readonly<Pick<T, K>>> extends true'];
