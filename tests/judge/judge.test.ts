import path from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { nativeTypeScriptIn } from '../../src/compiler/native/installation.js';
import { sessionOf } from '../../src/compiler/native/session.js';
import { Programs } from '../../src/compiler/projects/programs.js';
import { createProjectLoader } from '../../src/compiler/projects/tsconfig.js';
import { briefOf } from '../../src/judge/brief.js';
import { judge } from '../../src/judge/judge.js';
import { changes } from '../../src/judge/types.js';
import { createProject, isNative } from '../support/project.js';

const CHANGE = /«(.*?) → (.*?)»/g;

/** Each `«old → best ; next»` in the files is a proposal. A ruling is the index of its form, or the kind of its refusal. */
function rulingsOn(marked, { kind = 'file', traits = {}, compilerOptions, deadline } = {}) {
  const files = Object.fromEntries(Object.entries(marked).map(([name, text]) => [name, text.replaceAll(CHANGE, '$1')]));
  const folder = createProject(files, compilerOptions);
  const session = isNative ? sessionOf(nativeTypeScriptIn(folder)) : undefined;
  const project = createProjectLoader(folder, session)(path.join(folder, 'tsconfig.json'));
  const [programs, texts] = [new Programs([project], session), new Map()];
  const program = programs.of(project, texts);
  const briefs = Object.entries(marked).flatMap(([name, text]) => {
    const proposals = Array.from(text.matchAll(CHANGE), ({ 1: old, 2: forms, index }) => {
      const start = text.slice(0, index).replaceAll(CHANGE, '$1').length;
      return {
        ...traits,
        forms: forms.split(' ; ').map((form) => [{ range: [start, start + old.length], parts: [form] }]),
      };
    });
    const sourceFile = program.getSourceFile(path.join(folder, name));
    return proposals.length > 0 ? briefOf({ program, sourceFile }, proposals) : [];
  });
  let rounds = 0;
  const found = judge(briefs, { kind, deadline, builds: [programs.buildOf(project, texts)], onRound: () => rounds++ });
  const all = briefs.flatMap(({ entries }) => entries.map(({ proposal }) => found.get(proposal)));
  return { rulings: all.map((ruling) => ruling.form ?? ruling.kind), all, rounds };
}

const inFunction = (body) => ({ 'a.ts': `export function f(): void { ${body} }` });

describe('in file scope', () => {
  it('takes one round for edits that stand', () => {
    expect(rulingsOn(inFunction('console.log(«1 → 2», «3 → 4»);'))).toMatchObject({ rulings: [0, 0], rounds: 1 });
  });

  it.each([
    ['steps down to the first form that stands', "Math.abs(«1 → 'a' ; null ; 2»);", [2]],
    ['refuses a syntax error', 'Math.abs(«1 → 1 +»);', ['error']],
    ['clears a neighbour', "const a = «1 → 'a'», b = «2 → 3»; Math.max(b, a);", ['error', 0]],
    [
      'refuses each of two causes',
      "const a = «1 → 'a'»; const b = «2 → 'b'»; Math.abs(Math.random() ? a : b);",
      ['error', 'error'],
    ],
    ['keeps two that need each other', "let a = «1 → 'a'»; a = «2 → 'b'»; console.log(a);", [0, 0]],
    ['refuses a value that becomes any', "const a = «[1] → JSON.parse('[1]')»; console.log(a);", ['loss']],
    ['does not mind a value that was any', "const a = JSON.parse(«'1' → '2'»); console.log(a);", [0]],
    ['tells an old error from a new one', "missing(«1 → 2»); Math.abs(«1 → ''»);", [0, 'error']],
  ])('%s', (_, body, expected) => {
    expect(rulingsOn(inFunction(body)).rulings).toEqual(expected);
  });

  it('has doubts about a lost type beside an error', () => {
    const body = "const [a] = «[1] → 1»; console.log(a); const b = «[2] → JSON.parse('[2]')»; console.log(b);";
    expect(rulingsOn(inFunction(body)).all[1]).toMatchObject({ kind: 'loss', isDoubtful: true });
  });

  it('refuses one of two that fail only together', () => {
    const { rulings } = rulingsOn(
      inFunction('const a = «1 → Math.random() || null»; const b = «2 → Math.random() || null»; Math.abs(a ?? b);'),
    );
    expect(rulings.toSorted()).toEqual([0, 'error']);
  });

  it('finds 4 causes among 40 edits of one value in a few rounds', () => {
    const items = Array.from({ length: 40 }, (_, index) => `«1 → ${index % 10 === 3 ? "''" : 2}»`);
    const { rulings, rounds } = rulingsOn(inFunction(`const all = [${items}]; all.map(Math.abs);`));
    expect(rulings).toEqual(items.map((item) => (item.includes("''") ? 'error' : 0)));
    expect(rounds).toBeLessThan(16);
  });

  it.each([
    ['an inferred type', "export const a = [«1 → ''»];", 'export'],
    ['a name that only one side has', 'export const «a → b» = 1;', 'export'],
    ['a type that is only spelled in another way', 'export type A = «string[] → Array<string>»;', 'export'],
    ['a global of a script', 'declare global { var a: «1 → 2»; }\nexport {};', 'export'],
    ['the order of a union that the checker writes', "export const a = () => «[1, ''] → ['', 1]»;", 0],
    ['what no export shows', "const a = [«1 → ''»];\nexport const b = a.length;", 0],
  ])('compares the declaration output: %s', (_, text, expected) => {
    expect(rulingsOn({ 'a.ts': text }).rulings).toEqual([expected]);
  });

  it('lets an identical type show, and still checks it', () => {
    const text = 'export type A = «string[] → Array<string>»;\nexport type B = «string[] → List<string>»;';
    expect(rulingsOn({ 'a.ts': text }, { traits: { isIdentical: true } }).rulings).toEqual([0, 'error']);
  });

  it.each([
    ['a variable', 'const a = «[] as 1[] → [1]»; console.log(a);', 'change'],
    [
      'a literal that would widen',
      'const a = Math.random() ? 1 : 2; const b = «a as 1 | 2 → a»; console.log(b);',
      'change',
    ],
    ['a type argument', 'console.log(new Set(«[1] as unknown[] → [1]»));', 'change'],
    ['nothing for a plain argument', 'Math.abs(«1 as number → 1»);', 0],
    ['nothing for an any that goes', 'const a = { b: «1 as any → 1» }; console.log(a);', 0],
  ])('holds inferred types still where asked: %s', (_, body, expected) => {
    expect(rulingsOn(inFunction(body), { traits: { keepsTypes: true } }).rulings).toEqual([expected]);
  });

  it('does not search where the comparison of inferred types breaks down', () => {
    const comparison = vi.spyOn(changes, 'flaws').mockImplementation(() => {
      throw new RangeError('Maximum call stack size exceeded');
    });
    onTestFinished(() => comparison.mockRestore());
    const files = inFunction('Math.max(«1 as number → 1», «2 as number → 2», «3 as number → 3»);');
    expect(rulingsOn(files, { traits: { keepsTypes: true } })).toMatchObject({
      rulings: ['cost', 'cost', 'cost'],
      rounds: 1,
    });
  });

  it('is not misled by a class that an import cycle leads back to', () => {
    const files = {
      'a.ts':
        "import { use } from './b.js';\nexport class A { private x = 1; run(): void { use(this, «this.x → 2 * this.x»); use(this, «1 → ''»); } }",
      'b.ts': "import type { A } from './a.js';\nexport declare function use(a: A, size: number): void;",
    };
    expect(rulingsOn(files).rulings).toEqual([0, 'error']);
  });

  it('passes nothing when its time is up', () => {
    expect(rulingsOn(inFunction('Math.abs(«1 → 2»);'), { deadline: 0 }).rulings).toEqual(['undecided']);
  });
});

describe('in workspace scope', () => {
  const files = {
    'a.ts': "export const used = [«1 → ''»];\nexport const unused = [«1 → ''»];",
    'b.ts': "import { used } from './a.js';\nexport const passed = { used };",
    'c.ts': "import { passed } from './b.js';\npassed.used.map(Math.abs).concat(«1 → 2»);",
  };

  it('traces an error through other files, and names the exports that change', () => {
    const { all } = rulingsOn(files, { kind: 'workspace' });
    expect(all).toMatchObject([
      { kind: 'error', file: expect.stringMatching(/c\.ts$/) },
      { changedExports: ['unused'] },
      { form: 0 },
    ]);
  });

  it('keeps the exports of a proposal that asks for it', () => {
    expect(rulingsOn(files, { kind: 'workspace', traits: { keepsExports: true } }).rulings).toEqual([
      'export',
      'export',
      0,
    ]);
  });
});
