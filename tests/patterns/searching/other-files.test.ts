import { describe } from 'vitest';
import { GENERIC_HEX, TAGGED_HEX, testMarked } from '../support.js';

/** Pairs of a library and the code that uses it. The library does not export `Hex`. */
const WAYS = {
  'types that are exported in a list': [
    `type Color = Hex; interface Theme { ink: Color } type Shade = Color; type Table<K extends string> = Record<K, number>;
     export type { Color, Theme, Shade as Tint, Table };`,
    `import type { Color, Theme, Tint, Table } from './lib.js';
     const a: Color = «'x'», b: Theme[keyof Theme] = «'x'», c: Tint = «'x'», d: Table<Color> = { «x»: 1 };`,
  ],
  'a default export': [
    `interface Theme { ink: Hex } export type { Theme as default };`,
    `import type Look from './lib.js';
     const a: Look[keyof Look] = «'x'», b: Look = { ink: «'x'» };`,
  ],
  'a default export that is declared in place': [
    `export default interface Theme { ink: Hex }`,
    `import type Look from './lib.js';
     const a: Look[keyof Look] = «'x'»;`,
  ],
  'signatures that name a private type': [
    `type Color = Hex; interface Options { ink: Color } type ValueOf<T> = T[keyof T];
     export function paint(color: Color, options?: Options) {}
     export const pick = (color: ValueOf<Options>) => {};
     export declare const counts: Record<Color, number>;`,
    `import { paint, pick, counts } from './lib.js';
     paint(«'x'», { ink: «'x'» }); pick(«'x'»); counts.«x» = 1;`,
  ],
  'a type of the same name that has no pattern': [
    `type Color = Hex; export declare function paint(color: Color): void;`,
    `import { paint } from './lib.js';
     type Color = string;
     const a: Color = 'x';
     const b = <Hex extends string>(color: Hex) => color;
     b('x'); paint(«'x'»);`,
  ],
  'functions under other names': [
    `function paint(color: Hex) {}
     export const fill = paint, tools = { stroke: paint };
     export function makeBrush() { return paint; }
     export namespace shapes { export const dot = paint; }`,
    `import * as lib from './lib.js';
     import { fill, tools, shapes } from './lib.js';
     fill(«'x'»); tools.stroke(«'x'»); shapes.dot(«'x'»);
     lib.fill(«'x'»); lib.tools.stroke(«'x'»); lib.shapes.dot(«'x'»); lib.makeBrush()(«'x'»);
     const { fill: again } = lib;
     again(«'x'»);
     (await import('./lib.js')).fill(«'x'»);`,
  ],
  'a key that a type parameter stands for': [
    `export declare function count<K extends Hex>(counts: Record<K, number>): void;
     export type Counts<K extends Hex = Hex> = Record<K, number>;`,
    `import { count, type Counts } from './lib.js';
     count({ «x»: 1 });
     const counts: Counts = { «x»: 1 };`,
  ],
};

const casesWith = (hex) =>
  Object.fromEntries(
    Object.entries(WAYS).map(([name, [library, code]]) => [
      name,
      { code, files: { 'lib.ts': hex.replace('export ', '') + library } },
    ]),
  );

describe('a tagged alias in another file', () => testMarked(casesWith(TAGGED_HEX)));
describe('a Pattern in another file', () => testMarked(casesWith(GENERIC_HEX)));

testMarked({
  "a dependency's pattern, through its types and the project's": {
    files: {
      'node_modules/paint/index.d.ts': `${TAGGED_HEX}
        export type Color = Hex;
        export interface Theme { ink: Color }
        export type Table<K extends string> = Record<K, number>;`,
    },
    code: `
      import type { Color, Table, Theme } from 'paint';
      type Tint = Color;
      type Ink = Theme[keyof Theme];
      const a: Tint = «'x'», b: Ink = «'x'», c: Table<Tint> = { «x»: 1 };`,
  },
});
