import type { TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../../basics/memoize.js';
import type { LintedFile } from '../../source/linted-file.js';
import type { FunctionNode } from '../../source/syntax.js';
import type { ValuePath } from '../dependence/value-path.js';

export interface Place<Node extends TSESTree.Node = TSESTree.Node> {
  file: LintedFile;
  node: Node;
}

/** How much a use has to do with order. Of all uses of a literal, the highest decides. */
export const Rank = {
  /** Gives the same result in any order. */
  blind: 1,
  /** Is not recognised, or is out of sight. */
  unseen: 2,
  /** Is in a Vue or Svelte template, which may render the entries one by one. */
  inTemplate: 3,
  ordered: 4,
  /** Is out of sight only because this pass was given no types. */
  withheld: 5,
  positional: 6,
} as const;
export type Rank = (typeof Rank)[keyof typeof Rank];

export interface Use extends Place {
  kind: 'use';
  rank: Rank;
  /** What the user calls it, such as the name of a function. */
  name?: string;
}

/** An expression that holds the literal, at a path. */
export interface Holder extends Place {
  kind: 'holder';
  path: ValuePath;
}

/** A pattern, a member or a module that is given such an expression. */
export interface Target extends Place {
  kind: 'target';
  path: ValuePath;
}

/** A function that is entered with the literal, or that returns it. */
export interface Entry extends Place<FunctionNode> {
  kind: 'entry';
  parameter: Target;
  afterReturn: (path: ValuePath) => Lead[];
}
export interface Exit extends Place<FunctionNode> {
  kind: 'exit';
  path: ValuePath;
}

/** A new list in the same order, such as `map` makes. It counts as `otherwise` unless its own uses say something. */
export interface Derivation {
  kind: 'derivation';
  result: Holder;
  otherwise: Use;
}

/** Whether some code may hold a use that counts. */
export type CodeTest = (code: { readonly text: string }) => boolean;

/** The same object for the same node, so that a test can remember its answer. */
export const codeIn = memoize(({ sourceCode }: LintedFile) =>
  memoize((node: TSESTree.Node) => ({ text: sourceCode.getText(node) })),
);

/** Leads that take long to find, such as those in another file. */
export interface Detour {
  kind: 'detour';
  /** Asked only for a subject of which few uses count. */
  isPromising: (mayBeUsedIn: CodeTest) => boolean;
  follow: () => Lead[];
}

export type Lead = Use | Holder | Target | Entry | Exit | Derivation | Detour;

/** What is followed: a list, or the keys of an object. */
export interface Subject {
  /** A use of this rank settles the matter. */
  decisive: Rank;
  /** Left out where any use counts. */
  mayBeUsedIn?: CodeTest;
  /** What a place does to the order, or undefined where the value only travels. */
  judge: (lead: Holder | Target) => Lead[] | undefined;
}

const leadOf =
  <Kind extends 'holder' | 'target'>(kind: Kind) =>
  (file: LintedFile, node: TSESTree.Node, path: ValuePath) => ({ kind, file, node, path });

export const holder = leadOf('holder');
export const target = leadOf('target');

export function use(rank: Rank, file: LintedFile, node: TSESTree.Node, name?: string): Use {
  return { kind: 'use', rank, file, node, name };
}

export const unseen = (file: LintedFile, node: TSESTree.Node, name?: string): Use => use(Rank.unseen, file, node, name);

export const inTemplate = (file: LintedFile, node: TSESTree.Node): Use => use(Rank.inTemplate, file, node);

const never = (): boolean => false;

/** Places that the value may reach for all that is known. They raise doubt, but show no use. */
export const guess = (follow: () => Lead[]): Detour => ({ kind: 'detour', isPromising: never, follow });
