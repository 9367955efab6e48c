import type * as TS from 'typescript';
import { sampleOf } from '../matching/expression-tree.js';
import { builtInFormat, isSentByServers, samplesOfFormat } from '../matching/formats.js';
import {
  compilePattern,
  isInvalid,
  isOtherDialect,
  lengthMatcher,
  type InvalidPattern,
  type Matcher,
} from '../matching/matcher.js';
import { budgetedMatch, type Match } from '../matching/time-budget.js';
import { perProject, type Project } from '../project.js';
import { docTagsOf, type DocTag } from './doc-tags.js';
import { exampleValues } from './examples.js';
import { intendedFormat, isFormatName } from './format-names.js';
import { isForeign, isGarbled } from './origin.js';
import { fileMayHaveTags } from './text-scan.js';

/** What is wrong with a tag, which is then not enforced. */
export type TagFault =
  | ({ kind: 'invalid' } & InvalidPattern)
  | { kind: 'refusesExample'; matcher: Matcher; example: string }
  | { kind: 'unknownFormat'; name: string; intended: string };

export interface ReadTag {
  tag: DocTag;
  matcher?: Matcher;
  /** What passes in spite of the matcher. */
  excuses?: (value: string) => boolean;
  fault?: TagFault;
}

const isFormat = ({ name }: DocTag): boolean => name === 'format' || name === 'Format';

/** Whether a tag counts only under the source `openapi`. */
export const isOpenApiTag = ({ name, value }: DocTag): boolean =>
  name === 'format' ? value === 'url' : name !== 'pattern' && name !== 'example';

function readTag({ settings }: Project, tag: DocTag, isOwn: boolean): ReadTag {
  const { name, value } = tag;
  if (name === 'pattern') {
    const compiled = compilePattern(value);
    if (isInvalid(compiled)) return { tag, fault: { kind: 'invalid', ...compiled } };
    return isOwn || !(isOtherDialect(compiled) || isGarbled(value)) ? { tag, matcher: compiled } : { tag };
  }
  if (name === 'example' || (name !== 'format' && !settings.sources.has('openapi'))) return { tag };
  if (name === 'minLength' || name === 'maxLength')
    return /^\d+$/.test(value) ? { tag, matcher: lengthMatcher(name, Number(value)) } : { tag };
  if (isFormatName(value, settings)) return { tag, matcher: settings.formats.get(value) ?? builtInFormat(value) };
  const intended = name === 'format' ? intendedFormat(value, settings) : undefined;
  return intended === undefined ? { tag } : { tag, fault: { kind: 'unknownFormat', name: value, intended } };
}

/** The samples of a format, and each with a piece in the place of its start or its end. */
function splices(samples: readonly string[], piece: string): string[] {
  const cuts = samples.flatMap((sample) =>
    Array.from({ length: sample.length + 1 }, (_, cut) => [piece + sample.slice(cut), sample.slice(0, cut) + piece]),
  );
  return [...samples, ...cuts.flat()];
}

/** Whether no value is found that satisfies both. */
function contradicts(match: Match, pattern: Matcher, formatName: string, format: Matcher): boolean {
  const samples = [...samplesOfFormat(formatName), ...((format.outline && [sampleOf(format.outline) ?? '']) ?? [])];
  const piece = (pattern.outline && sampleOf(pattern.outline)) ?? '';
  return !splices(samples, piece).some((value) => match(format, value) !== false && match(pattern, value) !== false);
}

function readAll(project: Project, tags: readonly DocTag[], isOwn: boolean): ReadTag[] {
  const match = budgetedMatch();
  const all = tags.map((tag) => readTag(project, tag, isOwn));
  const patterns = all.flatMap(({ tag, matcher }) => (tag.name === 'pattern' && matcher ? matcher : []));
  const examples = tags.flatMap(({ name, value }) => (name === 'example' ? exampleValues(value) : []));
  return all.map((read): ReadTag => {
    const { tag, matcher } = read;
    if (!matcher) return read;
    if (isFormat(tag) && patterns.some((pattern) => contradicts(match, pattern, tag.value, matcher))) return { tag };
    const excuses = (value: string): boolean =>
      !isOwn && (value === '' || (isFormat(tag) && isSentByServers(tag.value, value)));
    const refuses = (value: string): boolean => value !== '' && !excuses(value) && match(matcher, value) === false;
    const [example] = examples.find((readings) => readings.every(refuses)) ?? [];
    return example === undefined
      ? { tag, matcher, excuses }
      : { tag, fault: { kind: 'refusesExample', matcher, example } };
  });
}

const NO_TAGS: readonly ReadTag[] = [];

const readTagsOn = perProject((project, declaration: TS.Node): readonly ReadTag[] => {
  const tags = docTagsOf(declaration);
  return tags.length === 0 ? NO_TAGS : readAll(project, tags, !isForeign(project, declaration.getSourceFile()));
});

export function tagsOn(project: Project, declaration: TS.Node): readonly ReadTag[] {
  return fileMayHaveTags(declaration.getSourceFile(), project.settings) ? readTagsOn(project, declaration) : NO_TAGS;
}
