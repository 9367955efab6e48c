/** A reason completes the sentence "No autofix: …" in a few words, without a full stop. */
export type Verdict =
  | { kind: 'proven' }
  | { kind: 'triable'; reason: string }
  | { kind: 'needs-compiler'; reason: string }
  | { kind: 'needs-review'; reason: string }
  | { kind: 'changes-behaviour'; reason: string };

/** The same behaviour and the very same types, so it holds where no compiler can try it. */
export const PROVEN: Verdict = { kind: 'proven' };

/** The same behaviour. A type may change, so it is an autofix only once tried. The reason serves where it cannot be. */
export function triable(reason: string): Verdict {
  return { kind: 'triable', reason };
}

export const TRIABLE = triable('a type may change');

/** The same behaviour, but judging one file cannot show that it is harmless. */
export function needsCompiler(reason: string): Verdict {
  return { kind: 'needs-compiler', reason };
}

/** The same behaviour, but the new code may read worse. */
export function needsReview(reason: string): Verdict {
  return { kind: 'needs-review', reason };
}

/** Right only if the author agrees. The reason says what changes. */
export function changesBehaviour(reason: string): Verdict {
  return { kind: 'changes-behaviour', reason };
}

export function provenIf(condition: boolean, reasonIfNot: string): Verdict {
  return condition ? PROVEN : needsCompiler(reasonIfNot);
}

/** Leaves it to the judge where the types may not be identical. */
export function identicalIf(condition: boolean, reasonIfNot: string): Verdict {
  return condition ? PROVEN : triable(reasonIfNot);
}

const BEST_FIRST: readonly Verdict['kind'][] = [
  'proven',
  'triable',
  'needs-compiler',
  'needs-review',
  'changes-behaviour',
];

/** Of equally bad ones, the first. */
export function worstOf(...verdicts: Verdict[]): Verdict {
  const rankOf = ({ kind }: Verdict): number => BEST_FIRST.indexOf(kind);
  return verdicts.reduce((worst, verdict) => (rankOf(verdict) > rankOf(worst) ? verdict : worst), PROVEN);
}

export const mayBeAutofix = ({ kind }: Verdict): boolean => kind === 'proven' || kind === 'triable';

export function reasonOf(verdict: Verdict): string | undefined {
  return verdict.kind === 'proven' ? undefined : verdict.reason;
}
