import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../source/linted-file.js';
import { PRINTABLE_ASCII } from './english-order.js';

const LONGEST_LABEL = 40;

/** The user's text on one short line. */
export function printable(text: string): string {
  if (text.length <= LONGEST_LABEL && PRINTABLE_ASCII.test(text)) return text;
  const short = text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL)}…` : text;
  return short.replaceAll(
    /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export const labelled = (entry: TSESTree.Node): TSESTree.Node => (entry.type === 'Property' ? entry.key : entry);

/** A key or an element as it is written, in backticks. */
export function labelOf({ sourceCode }: LintedFile, entry: TSESTree.Node): string {
  return `\`${printable(sourceCode.text.slice(...labelled(entry).range))}\``;
}
