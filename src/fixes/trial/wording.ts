import type { NamePath } from '../../compiler/declaration-output.js';
import type { Weakness } from '../../compiler/weak-values.js';
import { shortened } from '../../source/quotation.js';

const LONGEST_ERROR = 100;

export function errorReason(message: string): string {
  const sentence = message.split('\n')[0]!.split(/(?<=[a-z')])\.(?: (?=[A-Z])|$)/)[0]!;
  // Long types are cut first, so that the words between them stay.
  const text = sentence.replaceAll(/(?<=^| )'(.*?)'(?=$|[ ,.:])/g, (_, type: string) => `'${shortened(type, 32)}'`);
  return `line {line} would fail with "${shortened(text, LONGEST_ERROR)}"`;
}

export const lossText = (value: string, weakness: Weakness): string =>
  `\`${shortened(value)}\` would become \`${weakness}\``;

export const exportName = (path: NamePath): string => `\`${shortened(path.join('.'))}\``;

/** `difference` is how the rule says that the new type may differ. */
export const exportReason = (name: string, difference?: string): string =>
  difference ? `${difference}, and ${name} is exported` : `other files would see another type for ${name}`;

export const TOO_COSTLY = 'the compiler would take too long over it';
export const OUT_OF_TIME = 'the compiler could not try it in time';
