import rule from '../../src/rules/prefer-annotation-over-cast.js';
import { testRule } from '../support/rule-suite.js';

const TYPES = `export interface Row { id: string; size?: number }
export const cell = <Value,>(value: Value | (() => Value)) => ({ value });
`;

testRule(rule, {
  valid: [
    'export const row = {} as Row;',
    "export const row = JSON.parse('{}') as Row;",
    "export const rows = [JSON.parse('{}')] as Row[];",
    "export const row = { id: '', extra: 1 } as Row;",
    'declare function get<T>(): T;\nexport const row = get() as Row;',
    'declare function find<T = object>(name: string): T | null;\nexport const row = find("a")! as Row;',
    'export const value = 1 as any;',
    "export const mode = 'a' as 'a' | 'b';",
    'let isDone = false as boolean;\n[1].forEach(() => { isDone = true; });\nconsole.log(isDone);',
    'export const pair = <A, B>(a: A, b: B) => [a, b];\npair([] as Row[], 1);',
    'export const pick = (is: boolean) => { if (is) return 1; return [] as Row[]; };',
    { code: 'export const rows = [] as Row[];', types: false },
  ].map((item) => (typeof item === 'string' ? TYPES + item : item)),
  fixed: [
    'export const «rows = [] as Row[] → rows: Row[] = []»;',
    "export const «row = <Row>{ id: '' } → row: Row = { id: '' }»;",
    "export const «{ id } = { id: '' } as Row → { id }: Row = { id: '' }»;",
    "let «row = null as Row | null → row: Row | null = null»;\nif (cell(1)) row = { id: '' };\nconsole.log(row);",
    'export class Table { readonly «rows = [] as Row[] → rows: Row[] = []»; }',
    'export const count = («rows = [] as Row[] → rows: Row[] = []»): number => rows.length;',
    'export const «byId = new Map() as Map<string, Row> → byId: Map<string, Row> = new Map()»;',
    'console.log(«cell(null as Row | null) → cell<Row | null>(null)»);',
    'console.log([1].«reduce((all) => all, {} as Record<string, 1>) → reduce<Record<string, 1>>((all) => all, {})»);',
    "console.log(['a'].map(«(id) => ({ id }) as Row → (id): Row => ({ id })»));",
    "console.log(['a'].map(«id => [id] as [string] → (id): [string] => [id]»));",
    "void ['a'].map(async «(id) => { return { id } as Row; } → (id): Promise<Row> => { return { id }; }»);",
  ].map((code) => TYPES + code),
});
