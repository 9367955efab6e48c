import type { NamePath } from '../../compiler/declaration-output.js';
import type { Weakness } from '../../compiler/weak-values.js';
import { shortened } from '../../source/quotation.js';

const LONGEST_ERROR = 100;

export function errorReason(message: string): string {
  const sentence = message.split('\n')[0]!.split(/(?<=[a-z')])\.(?: (?=[A-Z])|$)/)[0]!;
  // Long types are cut first, so that the words between them stay.
  const text = sentence.replaceAll(/'([^']{33,})'/g, (_, type: string) => `'${shortened(type, 32)}'`);
  return `line {line} would fail with "${shortened(text, LONGEST_ERROR)}"`;
}

export const lossReason = (value: string, weakness: Weakness): string =>
  `on line {line}, \`${shortened(value)}\` would become \`${weakness}\``;

export const exportReason = (path: NamePath): string =>
  `other files would see another type for \`${shortened(path.join('.'))}\``;

export const TOO_COSTLY = 'the compiler would take too long over it';
export const OUT_OF_TIME = 'the compiler could not try it in time';
