import rule from '../../src/rules/no-needless-cast.js';
import { testRule } from '../support/rule-suite.js';

const TYPES = `export interface Row { id: string; size?: number; show(): void }
export declare const row: Row, rows: Row[], maybe: Row | undefined, either: string | number, loose: any;
export declare function save(value: { id: string }, count?: number): void;
`;
const inBody = (body) => `${TYPES}export function f(): void {\n${body}\n}`;

testRule(rule, {
  valid: [
    ...[
      'save(maybe as Row);',
      'save(maybe!);',
      'console.log((row as any).hidden);',
      'console.log((either as string).trim());',
      // They say something.
      'save(loose as Row);',
      'console.log(loose as unknown);',
      'console.log(([loose] as Row[]).length);',
      'console.log((rows[0] as Row | undefined)?.id);',
      'console.log(rows as readonly Row[]);',
      'const table: Record<string, 1> = {}; console.log((table as Record<string, 1 | undefined>).a);',
      "let mode = 'a' as 'a' | 'b'; console.log(mode);",
      'const hidden = row as any; console.log(hidden);',
      'console.log(new Set([1] as unknown[]));',
      'console.log([1] as const);',
      "void import('./lazy.js' as string);",
      'enum E { A = 1 as number } console.log(E);',
      'row as Row;',
      'enum Level { Low } const level: Level = Number(row.id) as Level; console.log(level);',
      'save(row satisfies Row as Row);',
      'save(row as { /** why */ id: string });',
      '// oxlint-disable-next-line typefest/prefer-ts-extras-safe-cast-to\nsave(row as Row);',
      '// oxlint-disable-next-line typescript/no-unnecessary-type-assertion\nsave(row!);',
      '// @ts-expect-error too many\nsave(row as Row, 1, 2);',
      'let late: Row; [1].forEach(() => { late = row; }); save(late!);',
      "type Local = { id: string }; save({ id: '' } as Local);",
    ].map(inBody),
    'declare function get<T>(): T;\nexport function f(): number { return get() as number; }',
    "declare function read(mode: 'a'): 1;\ndeclare function read(mode: string): 1 | 2;\nconsole.log(read('a' as string));",
    'export const label = (name: string) => ({ text: name as any });',
    "const found = Math.random() > 2 ? 'a' : 'b';\nexport const mode = () => found as 'a' | 'b';",
    "import { settings } from '@acme/unbuilt';\nconsole.log((settings as any).hidden);",
    '// @ts-nocheck\nconsole.log(1 as number);',
    { code: 'Math.abs(1 as number);', types: false },
  ],
  fixed: [
    ...[
      'save(«row as Row → row»);',
      'save(«<Row>row → row»);',
      'save(«row as any → row»);',
      'save(«row as unknown as Row → row»);',
      'save(«row! → row», 1);',
      'save(row, «row.size! → row.size»);',
      'if (maybe) «maybe! → maybe».show();',
      "if (typeof either === 'string') «(either as string) → either».trim();",
      '«(row as any) → row».show();',
      '«(row as any) → row».size = 1;',
      'let count = 0; «(count as number) → count» = 1; console.log(count);',
      'console.log(«either as unknown as string → either as string» + 1, (loose as 1).toFixed());',
      'console.log((«either as any as string → either as string»).trim());',
      'const size: number = «(1 + 2) as number → 1 + 2»; console.log(size);',
      'console.log(2 * («(1 + 2) as number → 1 + 2»));',
      'console.log(«(row?.size ?? 1)! → (row?.size ?? 1)».toFixed());',
      'console.log((«1 as number → 1»).toFixed());',
      'const make: () => { id: string } = () => «<{ id: string }>{ id: row.id } → ({ id: row.id })»; make();',
      'save(«row /* why */ as Row → row /* why */»);',
      'const id = row.id; save({ id: «id as string → id» });',
      'const same = «row as Row → row»; save(same);',
    ].map(inBody),
    {
      name: 'one of two that stand in for each other',
      code: 'export function f(value: string | number): string {\n  const text = value as string;\n  return «(text as string) → text».trim();\n}',
    },
    {
      name: 'with the import that only it used',
      code: "«import type { Row } from './row.js';\n → »export const text = (): string => JSON.stringify(«{ id: '' } as Row → { id: '' }»);",
      files: { 'row.ts': 'export interface Row { id: string }' },
    },
  ],
});
