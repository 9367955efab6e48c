import type { Build } from '../compiler/program.js';
import type { Entry, Version } from './brief.js';
import type { Round, Sheet } from './round.js';

/** Why no form of a proposal stands. */
export interface Refusal {
  /**
   * `loss`: a value becomes `any` or `never`. `change`: against `keepsTypes`. `export` and `globals`: other files see
   * something else. `cost`: the check runs away. `unresolved`: see `Entry`. `undecided`: the search has ended without it.
   */
  kind: 'error' | 'loss' | 'change' | 'export' | 'globals' | 'cost' | 'unresolved' | 'undecided';
  /** The compiler's message, or else the value, export or module that it is about. */
  subject: string;
  file: string;
  /** In the text before the edits. */
  position: number;
  code?: number;
  configFile?: string;
  /** It may have failed only beside a proposal that was given up later. */
  isDoubtful?: boolean;
}

export interface Acceptance {
  form: number;
  /** The names whose declarations it changes. */
  changedExports: string[];
}

export type Ruling = Acceptance | Refusal;

/** Something that is wrong with the edited text. */
export interface Flaw extends Refusal {
  /** The same for one flaw in any two versions, however its line moves. */
  identity: string;
  /** Only a check of the whole file shows it. */
  needsFile?: boolean;
  /** What an error with this code said here before. It may now cover a second one. */
  oldMessage?: string;
  /** Where the search starts, if its position does not say. */
  isLinked?: (entry: Entry) => boolean;
  /** Known where it shows with only these applied. */
  culprits?: readonly Entry[];
}

/** A flaw that the text before the edits did not have. */
export interface Fault extends Flaw {
  build: Build;
  /** It goes with the edits of its own file. */
  isOwn: boolean;
  /** The files that were checked with it, since the compiler reports some errors only where it first meets them. */
  checked: readonly string[];
  /** The edits in the declarations that it depends on, the nearest first. */
  origins?: Entry[];
}

/** Looks for one kind of flaw. */
export interface Inspector {
  /** Those that it needs in the round. */
  copies: (version: Version) => Version[];
  /** `sheet` has the version. With `only`, it need look no further than those. */
  flaws: (round: Round, sheet: Sheet, version: Version, only?: readonly Flaw[]) => Flaw[];
}

const sortedTokens = (text: string): string => (text.match(/\w+|\S/gu) ?? []).sort().join(' ');

/** Ignores order, since the compiler prints the members of a union in the order in which it first met them. */
export const saysTheSame = (a: string, b: string): boolean => a === b || sortedTokens(a) === sortedTokens(b);

export const keyOf = ({ build, identity, file }: Fault): string =>
  [build.configFile, build.isSecond, file, identity].join('\n');

export const isSame = ({ identity, oldMessage }: Flaw, found: Flaw): boolean =>
  found.identity === identity && (oldMessage === undefined || !saysTheSame(oldMessage, found.subject));
