import type { Range } from '../../basics/ranges.js';
import type { Form } from '../rewrite.js';
import type { CompilerError } from './compiler-errors.js';
import type { Reach } from './reach.js';

/** A finding that is an autofix if the compiler accepts it. */
export interface Candidate {
  ruleId: string;
  range: Range;
  /** The best first. */
  forms: readonly Form[];
  /** Its types are identical, so other files cannot notice it. */
  isProven: boolean;
  /** It replaces a type, which a declaration file repeats as it is written. */
  isType: boolean;
  /** It takes away a use of a local, so its fate depends on code anywhere in the file. */
  dropsUse: boolean;
  reach: Reach;
}

/** The candidates that are applied together, each with the index of its form. */
export type Attempt = ReadonlyMap<Candidate, number>;

export const rewritesOf = (attempt: Attempt): Form => [...attempt].flatMap(([{ forms }, index]) => forms[index]!);

export interface Refusal {
  /** `{line}` stands for the line of `position`, which moves as the file is edited. */
  reason: string;
  position: number;
  /** The export whose type would change. */
  exported?: string;
  /** A check of the whole project may still accept it. */
  mayMigrate: boolean;
  /** It may have failed only beside a rewrite that was given up later. */
  isDoubtful?: boolean;
}

/** The index of the form that stands, or why none does. */
export type Outcome = number | Refusal;

/** Something that is wrong with the fixed text, and was not with the text before. Positions are in the text before. */
export type Fault = Refusal & { identity: string } & (
    | { kind: 'error'; error: CompilerError; isReworded: boolean }
    | { kind: 'export'; ranges: readonly Range[] }
    | { kind: 'loss' }
    | { kind: 'cost' }
  );
