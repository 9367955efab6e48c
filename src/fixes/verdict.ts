/** A reason completes the sentence "No autofix: …" in a few words, without a full stop. */
export type Verdict =
  { kind: 'proven' } | { kind: 'needs-compiler'; reason: string } | { kind: 'changes-behaviour'; reason: string };

/** The same behaviour, and the types are shown to hold. */
export const PROVEN: Verdict = { kind: 'proven' };

/** The same behaviour, but the types may differ in a way that matters. */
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
    PROVEN
  );
}
