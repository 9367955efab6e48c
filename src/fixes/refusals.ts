import type { Refusal } from '../judge/fault.js';
import { shortened } from '../source/quotation.js';

const LONGEST_ERROR = 100;

function shortError(message: string): string {
  const sentence = message.split('\n')[0]!.split(/(?<=[a-z')])\.(?: (?=[A-Z])|$)/)[0]!;
  // Long types are cut first, so that the words between them stay.
  const text = sentence.replaceAll(/(?<=^| )'(.*?)'(?=$|[ ,.:])/g, (_, type: string) => `'${shortened(type, 32)}'`);
  return shortened(text, LONGEST_ERROR);
}

/** Completes "No autofix: …". */
export function reasonFor({ kind, subject }: Refusal, line = 0): string {
  const quoted = `\`${shortened(subject)}\``;
  switch (kind) {
    case 'error':
      return `line ${line} would fail with "${shortError(subject)}"`;
    case 'loss':
      return subject.replace(
        /^(\w+) ([^]*)/,
        (_, type: string, value: string) => `\`${shortened(value)}\` would become \`${type}\``,
      );
    case 'change':
      return `the compiler would infer ${quoted}`;
    case 'export':
      return `other files would see another type for ${subject ? quoted : 'an export'}`;
    case 'globals':
      return `the imports would bring in other globals, through ${subject.replace(/.*\/node_modules\//, '')}`;
    case 'cost':
      return 'the compiler would take too long over it';
    case 'unresolved':
      return `the import of ${quoted} does not resolve, so its values are unchecked; build or install that module, or map it in \`paths\``;
    case 'undecided':
      return 'the compiler could not try it in time';
  }
}
