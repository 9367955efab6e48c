import rule from '../../src/rules/prefer-ts-extras-is-present.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { isPresent } from 'ts-extras';",
  valid: [
    'export const f = (x: 1 | null) => x !== null;',
    '[1].filter((x) => x != null);',
    'export const f = (x?: 1 | null, y?: 1) => x !== null && y !== undefined;',
  ],
  fixed: [
    "export const f = (x?: string | null) => («x == null → !isPresent(x)» ? 0 : x.length);\nconsole.log(f(), f(null), f('a'));",
    'export const f = (o: { a?: string | null }) => («o.a !== null && o.a !== undefined → isPresent(o.a)» ? o.a.length : 0);',
    'export const f = <T>(x: T): {} => («x === undefined || x === null → !isPresent(x)» ? 0 : x);',
    'export const f = (x: unknown): null | undefined => («x == null → !isPresent(x)» ? x : null);',
  ],
});
