import rule from '../../src/rules/prefer-type-fest-non-empty-tuple.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: "import type { NonEmptyTuple } from 'type-fest';",
  valid: ['export type Result = [string, ...string[]];', 'export type Result = readonly [string, ...number[]];'],
  fixed: [
    'export type Result = «readonly [string, ...string[]] → NonEmptyTuple<string>»;',
    `interface Node { children: Children }
export type Children = «readonly [Node, ...Array<Node>] → NonEmptyTuple<Node>»;`,
  ],
  suggested: [
    { code: 'export type Tree = 1 | «readonly [Tree, ...Tree[]] → NonEmptyTuple<Tree>»;', reason: 'refer to itself' },
    { code: 'export type Result = «readonly [first: 1, ...rest: 1[]] → NonEmptyTuple<1>»;', reason: 'labels' },
  ],
});
