import rule from '../../src/rules/prefer-ts-extras-array-last.js';
import { testRule } from '../support/rule-suite.js';

const LAST = 'export function last<T>(l: readonly T[]): T | undefined { return «l[l.length - 1] → arrayLast(l)»; }';
const calledWith = (imports, call) => ({
  'main.ts': LAST.replace(/«(.*) → .*»/, '$1'),
  'user.ts': `import ${imports} from './main.js';\nexport function f() {\n${call};\n}`,
});

testRule(rule, {
  adds: "import { arrayLast } from 'ts-extras';",
  valid: [
    'const l = [1];\nl[l.length - 1] = 2;\nl[l.length - 1]++;',
    'const a = [1], b = [2];\na[b.length - 1];\na[a.length - 2];',
    'const o = { get l() { return [1]; } };\no.l[o.l.length - 1];',
  ],
  fixed: [
    'const o = { l: [1, 2] };\nconsole.log(«o.l[o.l.length - 1] → arrayLast(o.l)»);',
    'export const f = (l: string[]) => «l[l.length - 1] → arrayLast(l)»!.length;',
    'export const f = (t: [string, number]): string | number => «t[t.length - 1] → arrayLast(t)»;',
    { code: LAST, files: calledWith('{ last }', 'last([1] as number[])') },
  ],
  suggested: [
    ...[
      ['{ last }', '// @ts-ignore\nlast(arguments)'],
      ['{ last as end }', 'end(arguments as unknown as number[])'],
      ['* as lists', 'lists.last({ 0: 1, length: 1 } as any)'],
    ].map((use) => ({
      code: LAST,
      files: calledWith(...use),
      changesBehaviour: true,
      reason: 'a caller passes a list that has no `at`',
    })),
    {
      code: 'export const f = (l: string[]) => «l[l.length - 1] → arrayLast(l)».length;',
      reason: "Object is possibly 'undefined'",
    },
  ],
});
