import type { InvalidPattern, Matcher } from '../matching/matcher.js';
import type { DocTag } from './doc-tags.js';

/** What is wrong with a tag, which is then not enforced. */
export type TagFault =
  | ({ kind: 'invalid' } & InvalidPattern)
  | { kind: 'refusesExample'; matcher: Matcher; example: string }
  | { kind: 'unknownFormat'; name: string; intended: string }
  | { kind: 'brokenLink'; name: string }
  | { kind: 'notANumber'; tag: DocTag }
  | { kind: 'emptyRange'; matchers: readonly Matcher[] };

export interface ReadTag {
  tag: DocTag;
  matcher?: Matcher;
  /** What passes in spite of the matcher. */
  excuses?: (value: string) => boolean;
  fault?: TagFault;
}

export const isFormat = ({ name }: DocTag): boolean => name === 'format' || name === 'Format';

/** Whether a tag counts only under the source `openapi`. */
export const isOpenApiTag = ({ name, value }: DocTag): boolean =>
  name === 'format' ? /^(?:url|u?int\d+)$/.test(value) : /^(?:Format|(?:exclusiveM|m)(?:in|ax)(?:Length)?)$/.test(name);
