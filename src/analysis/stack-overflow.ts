import type { TSESLint } from '@typescript-eslint/utils';
import type { LintedFile } from './linted-file.js';

const exhaustedPrograms = new WeakSet<object>();

/** Whether the type checker has run out of stack on this program, after which its answers prove nothing. */
export function hasOverflowed({ types }: LintedFile): boolean {
  return types !== undefined && exhaustedPrograms.has(types.program);
}

/** The checker recurses deeper than the parser, so code that parses can overflow it, even from another file. */
export function survivingOverflow(file: LintedFile, listeners: TSESLint.RuleListener): TSESLint.RuleListener {
  const program = file.types?.program;
  if (!program) return listeners;
  const guarded: Record<string, (node: never) => void> = {};
  for (const [selector, listener] of Object.entries(listeners as typeof guarded)) {
    guarded[selector] = (node) => {
      try {
        listener(node);
      } catch (error) {
        if (!(error instanceof RangeError && error.message.includes('call stack'))) throw error;
        exhaustedPrograms.add(program);
      }
    };
  }
  return guarded;
}
