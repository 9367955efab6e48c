import rule from '../../src/rules/prefer-ts-extras-array-join.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { arrayJoin } from 'ts-extras';",
  valid: [
    '[{}].join();',
    'export const f = (l: string[], s?: string) => l.join(s);',
    "({ join: (s: string) => s }).join('');",
  ],
  fixed: [
    "export const f = (s: Set<'a' | 'b'>) => «[...s].join('') → arrayJoin([...s], '')»;",
    "export const f = (l: number[]): string => «['a', ...l, 1].join('') → arrayJoin(['a', ...l, 1], '')»;",
    "export const f = (l: number[]) => «l.join() → arrayJoin(l, ',')»;\nconsole.log(f([1, 2]));",
    "export const f = (a: string): string => «[a, 'b'].join('') → arrayJoin([a, 'b'], '')»;",
    "export const f = <T extends string[]>(l: T): string => «l.join('') → arrayJoin(l, '')»;",
  ],
  suggested: [
    {
      code: "export let text = «['a', 'b'].join('') → arrayJoin(['a', 'b'], '')»;\ntext = 'c';",
      reason: 'another type for `text`',
    },
    {
      code: "export const f = (l: string[]) =>\n  «l\n    .map((x) => x)\n    .join('-') → arrayJoin(l\n    .map((x) => x), '-')»;",
      reason: 'it would turn the chain of calls inside out',
    },
  ],
});
