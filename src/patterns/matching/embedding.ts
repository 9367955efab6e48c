import { memoize } from '../../basics/memoize.js';
import { step } from '../limits.js';
import { takesCharacter, treeOf, type ExpressionNode } from './expression-tree.js';
import { compilePattern, isInvalid } from './matcher.js';

/** Stands for a part that no expression describes. */
export const ANY_PIECE = '[^]*';

export const escaped = (text: string): string => text.replaceAll(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
export const eitherOf = (sources: readonly string[]): string => `(?:${sources.join('|')})`;

const LAST_CASED_LETTER = 0x52f;

/** The letters that a character or a class takes only under the flag `i`. */
function otherCases(node: ExpressionNode, flags: string): string {
  const letters = Array.from({ length: LAST_CASED_LETTER }, (_, code) => String.fromCodePoint(code + 1));
  const asWritten = new RegExp(`^${node.raw}$`, flags.includes('u') ? 'u' : '');
  return letters.filter((letter) => takesCharacter(node, flags, letter) && !asWritten.test(letter)).join('');
}

function printed(node: ExpressionNode, flags: string): string {
  const print = (inner: ExpressionNode): string => step(() => printed(inner, flags));
  // An assertion would see the text around the part. Without it, the expression only accepts more.
  if (node.type === 'Assertion') return '(?:)';
  if (node.type === 'Backreference') return eitherOf([ANY_PIECE]);
  if (node.type === 'Alternative')
    return node.elements
      .filter(({ type }) => type !== 'Assertion')
      .map(print)
      .join('');
  if ('alternatives' in node) return eitherOf(node.alternatives.map(print));
  if (node.type === 'Quantifier') return print(node.element) + node.raw.slice(node.element.raw.length);
  if (node.raw === '.' && node.type === 'CharacterSet') return flags.includes('s') ? '[^]' : '.';
  const source = node.type === 'Character' ? escaped(String.fromCodePoint(node.value)) : node.raw;
  const others = flags.includes('i') && node.raw !== '\\' ? otherCases(node, flags) : '';
  return others ? eitherOf([source, `[${others}]`]) : source;
}

function isAnchored(node: ExpressionNode | undefined, end: 'start' | 'end'): boolean {
  if (!node || node.type === 'Assertion') return node?.kind === end;
  if (node.type === 'Alternative') return isAnchored(node.elements.at(end === 'start' ? 0 : -1), end);
  return 'alternatives' in node && node.alternatives.every((inner) => isAnchored(inner, end));
}

/** A source that matches, as a part of a longer expression, each whole string in which `expression` finds a match. */
export const embedded = memoize((expression: RegExp): string => {
  const tree = expression.multiline ? undefined : treeOf(expression);
  const padded = (node: ExpressionNode): string =>
    (isAnchored(node, 'start') ? '' : ANY_PIECE) +
    printed(node, expression.flags) +
    (isAnchored(node, 'end') ? '' : ANY_PIECE);
  return eitherOf(tree?.alternatives.map(padded) ?? [ANY_PIECE]);
});

/** A member of a union is text, unless it has an escape, a class, a group or a count, and so may be an expression too. */
export function memberSource(text: string): string {
  const mayBeExpression = /\\|\[.+\]|\(.+\)|\{\d|\.[*+]/.test(text) && !isInvalid(compilePattern(eitherOf([text])));
  return mayBeExpression ? eitherOf([text, escaped(text)]) : escaped(text);
}

/** Goes on with the start of a source by any one of some texts, or else by a group. Undefined where neither can stand. */
export function continued(start: string, texts: readonly string[], group: string | undefined): string | undefined {
  const [open] = /\[[^\]]*$|\{[\d,]*$|\\$/.exec(start.replaceAll(/\\./gs, 'a')) ?? [];
  if (open === undefined) return group && start + group;
  const isInClass = open.startsWith('[') && texts.length > 0 && texts.every((text) => text.length === 1);
  return isInClass ? start + texts.map((text) => (text === '-' ? '\\-' : escaped(text))).join('') : undefined;
}
