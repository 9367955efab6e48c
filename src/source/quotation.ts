import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from './linted-file.js';

const LONGEST_QUOTE = 48;

/** On one line, and cut off if it is long. */
export function shortened(text: string, most = LONGEST_QUOTE): string {
  const characters = Array.from(text.slice(0, 2000).replaceAll(/\s+/g, ' '));
  return characters.length <= most ? characters.join('') : `${characters.slice(0, most - 1).join('')}…`;
}

/** The user's own code for a message, or `otherwise` where it would not fit a line. */
export function quoted({ sourceCode }: LintedFile, { range }: Pick<TSESTree.Node, 'range'>, otherwise: string): string {
  const text = range[1] - range[0] <= LONGEST_QUOTE ? sourceCode.text.slice(...range) : '\n';
  return /[\n\r\u2028\u2029`]/.test(text) ? otherwise : `\`${text}\``;
}
