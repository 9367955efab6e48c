import type { LintedFile } from './linted-file.js';

const exhaustedPrograms = new WeakSet<object>();

/** Whether the type checker has run out of stack on this program, after which its answers prove nothing. */
export function hasOverflowed({ types }: LintedFile): boolean {
  return types !== undefined && exhaustedPrograms.has(types.program);
}

/** The checker recurses deeper than the parser, so code that parses can overflow it, even from another file. */
export function survivingOverflow<Node>({ types }: LintedFile, listener: (node: Node) => void): (node: Node) => void {
  if (!types) return listener;
  return (node) => {
    try {
      listener(node);
    } catch (error) {
      if (!(error instanceof RangeError && error.message.includes('call stack'))) throw error;
      exhaustedPrograms.add(types.program);
    }
  };
}
