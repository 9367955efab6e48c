import rule from '../../src/rules/prefer-ts-extras-safe-cast-to.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import { safeCastTo } from 'ts-extras';",
  valid: [
    "export const f = (v: unknown, w: any, s: string) => [v as string, w as string, s as 'a', s as any, s as unknown as 1, [1] as const];",
    'export const o = { a: 1, b: 2 } as { a: number };',
    'const o = { f() {} };\n(o.f as () => void)();',
    'let n: 1 = 1;\n(n as number) = 2;',
    'export enum E { A = 1 as number }',
  ],
  fixed: [
    {
      code: "import { make } from './make.js';\nexport const made = make() as ReturnType<typeof make>;",
      output: "import { make } from './make.js';\nexport const made: ReturnType<typeof make> = make();",
      files: { 'make.ts': 'interface Hidden { a?: 1 }\nexport declare function make(): Hidden;\nexport {};' },
      compilerOptions: { declaration: true },
    },
    "export let a = «null as string | null → safeCastTo<string | null>(null)»;\na = 'x';",
    'const f = (n: number) => n;\nconsole.log(«(f as (n: 1) => number) → safeCastTo<(n: 1) => number>(f)»(1));',
    'console.log(«1 as number → safeCastTo<number>(1)»);',
    'export const l = «<string[]>[] → safeCastTo<string[]>([])»;',
    "export const o = «{ k: 'a' } as { k: 'a' | 'b' } → safeCastTo<{ k: 'a' | 'b' }>({ k: 'a' })»;",
    "export const f = <K extends 'a' | 'b'>(): { a: 1 | 2; b: 1 | 3 }[K] => «1 as { a: 1 | 2; b: 1 | 3 }[K] → safeCastTo<{ a: 1 | 2; b: 1 | 3 }[K]>(1)»;",
    'interface N { next: N }\nexport function f(n: N | undefined) { while (n) { const next = «n.next as N | undefined → safeCastTo<N | undefined>(n.next)»; n = next; } }',
  ],
  suggested: [
    {
      code: 'export const f = «(() => 1) as () => number → safeCastTo<() => number>(() => 1)»;',
      reason: 'lose its name',
      changesBehaviour: true,
    },
    {
      code: 'interface N { self(): N }\nexport const n = «{ self: () => n } as N → safeCastTo<N>({ self: () => n })»;',
      reason: 'another type for `n`',
    },
  ],
});
