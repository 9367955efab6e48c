/** A reason completes the sentence "No autofix: …" in a few words, without a full stop. */
export type Verdict =
  | { kind: 'proven' }
  | { kind: 'triable' }
  | { kind: 'needs-compiler'; reason: string }
  | { kind: 'changes-behaviour'; reason: string };

/** The same behaviour and the very same types, so it needs no compiler. */
export const PROVEN: Verdict = { kind: 'proven' };

/** The same behaviour. A type may change, so it is an autofix only once the compiler has tried it. */
export const TRIABLE: Verdict = { kind: 'triable' };

/** The same behaviour, but one file's trial cannot show that it is harmless. */
export function needsCompiler(reason: string): Verdict {
  return { kind: 'needs-compiler', reason };
}

/** Right only if the author agrees. The reason says what changes. */
export function changesBehaviour(reason: string): Verdict {
  return { kind: 'changes-behaviour', reason };
}

export function provenIf(condition: boolean, reasonIfNot: string): Verdict {
  return condition ? PROVEN : needsCompiler(reasonIfNot);
}

export function worstOf(...verdicts: Verdict[]): Verdict {
  return (
    verdicts.find(({ kind }) => kind === 'changes-behaviour') ??
    verdicts.find(({ kind }) => kind === 'needs-compiler') ??
    verdicts.find(({ kind }) => kind === 'triable') ??
    PROVEN
  );
}

export function reasonOf(verdict: Verdict): string | undefined {
  if (verdict.kind === 'triable') return 'only the compiler can check it, which takes type information';
  return verdict.kind === 'proven' ? undefined : verdict.reason;
}
