import rule from '../../src/rules/prefer-type-fest-literal-union.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import type { LiteralUnion } from 'type-fest';",
  valid: [
    "export type Result = 'a' | 'b' | (string & {});",
    "export type Result = 'a' | number;",
    "export type Result = { [key: 'a' | string]: 1 };",
  ],
  fixed: [
    `function signIn(provider: «'google' | 'github' | string → LiteralUnion<'google' | 'github', string>») {
  console.log(provider);
}
signIn('other');`,
    'const next = (port: «80 | undefined | number | -1 → LiteralUnion<80 | -1, number> | undefined») => (port ?? 0) + 1;\nconsole.log(next(1));',
  ],
  suggested: [
    {
      code: "export type Provider = «'google' | string → LiteralUnion<'google', string>»;",
      reason: 'code that uses the type as keys would now need the literals, and `Provider` is exported',
    },
    {
      code: `declare function only(value: 'a'): void;
export function f(mode: «'a' | string → LiteralUnion<'a', string>») {
  if (mode === 'a') only(mode);
}`,
      reason: 'code that uses the type as keys would now need the literals, and `f` is exported',
    },
    {
      code: `declare function table<K extends string>(key: K): Record<K, 1>;
export function f(mode: «'a' | string → LiteralUnion<'a', string>») {
  return table(mode);
}`,
      reason: 'code that uses the type as keys would now need the literals, and `f` is exported',
    },
    {
      code: `export function signIn(provider: «'google' | 'github' | string → LiteralUnion<'google' | 'github', string>») {
  console.log(provider);
}`,
      reason: 'code that uses the type as keys would now need the literals, and `signIn` is exported',
    },
    {
      code: 'export const next = (port: «80 | undefined | number | -1 → LiteralUnion<80 | -1, number> | undefined») => (port ?? 0) + 1;',
      reason: 'code that uses the type as keys would now need the literals, and `next` is exported',
    },
    {
      code: `type Mode = «'a' | string → LiteralUnion<'a', string>»;
export const isA = (mode: Mode) => mode === 'a';`,
      types: false,
      reason:
        'code that uses the type as keys would now need the literals, and it cannot be tried without type information',
    },
  ],
});
