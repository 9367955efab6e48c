import type { TSESTree } from '@typescript-eslint/utils';
import { swappedRivals, type KeyDisorder } from '../disorder.js';

const REGULAR_EXPRESSION = /^\^|\\[./dsw]|[\])][*+?]|\.[*+][?)$]|\.\+|(?:^|\/)\.\*|\(.+\|.+\)|\..+\$$/;
/** Those of globs, and the parameters of routes. */
const WILDCARD = /^!.+|\*+\/?|\{.*\}|\[.*\]|(?<=\/)[:$]\w+\??|\?(?<=[/.].*)/;

/** All that a key matches starts with `head` and ends in `tail`. */
interface Reach {
  head: string;
  tail: string;
  isPattern: boolean;
}

function reachOf({ key, computed }: TSESTree.Property): Reach | undefined {
  const text = key.type === 'Literal' ? String(key.value) : key.type === 'Identifier' ? key.name : '';
  // A sentence or a long text is no pattern, but `GET /users` is.
  if (computed || !/^.{1,500}$/.test(text) || /\s[^/]/.test(text)) return undefined;
  if (REGULAR_EXPRESSION.test(text)) {
    const [, head = ''] = /^\^([\w/@~#-]*)(?![*?{])[^|]*$/.exec(text) ?? [];
    const [, tail = ''] = /^[^|]*?(?<!\\\w*)(\w+)\$$/.exec(text.replaceAll('\\.', '.')) ?? [];
    return { head, tail, isPattern: true };
  }
  const parts = text.split(WILDCARD);
  // A path may stand for all below it, and webpack ends an exact alias in `$`.
  if (parts.length === 1)
    return { head: text.replace(/\$$/, ''), tail: text.includes('/') ? '' : text, isPattern: false };
  return { head: parts[0]!, tail: parts.at(-1)!, isPattern: true };
}

function overlap(shorter: Reach, longer: Reach): boolean {
  if (shorter.isPattern || longer.isPattern)
    return shorter.tail.endsWith(longer.tail) || longer.tail.endsWith(shorter.tail);
  return (longer.head[shorter.head.length] ?? '/') === '/' || /^[/@~#]|\/$/.test(shorter.head);
}

/** Two paths, globs or regular expressions that sorting would swap, and that may both match one text. */
export function swappedPatterns(disorder: KeyDisorder): TSESTree.Property[] | undefined {
  const reaches = disorder.entries.map(reachOf);
  const heads = reaches.map((reach) => reach?.head);
  return swappedRivals(disorder, heads, (one, other) => overlap(reaches[one]!, reaches[other]!));
}
