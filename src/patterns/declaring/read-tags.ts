import type * as TS from 'typescript';
import { sampleOf } from '../matching/expression-tree.js';
import { builtInFormat, isSentByServers, samplesOfFormat } from '../matching/formats.js';
import {
  compilePattern,
  expressionMatcher,
  isInvalid,
  isOtherDialect,
  lengthMatcher,
  type Matcher,
} from '../matching/matcher.js';
import { budgetedMatch, type Match } from '../matching/time-budget.js';
import { perProject, type Project } from '../project.js';
import { docTagsOf, linkedName, type DocTag } from './doc-tags.js';
import { exampleValues, isPlaceholder } from './examples.js';
import { intendedFormat, isFormatName } from './format-names.js';
import { readLimitTags } from './limit-tags.js';
import { linkedValue } from './links.js';
import { isForeign, isGarbled } from './origin.js';
import { isFormat, isOpenApiTag, type ReadTag } from './tag-reading.js';
import { fileMayHaveTags } from './text-scan.js';

function readPattern(project: Project, owner: TS.Node, tag: DocTag, isOwn: boolean): ReadTag {
  const name = linkedName(tag);
  const found = name === undefined ? { value: tag.value } : linkedValue(project, owner, name);
  if (found === 'unseen') return { tag };
  const { value } = found;
  if (value instanceof RegExp) return { tag, matcher: expressionMatcher(String(value), value) };
  if (typeof value !== 'string') return { tag, fault: { kind: 'brokenLink', name: name! } };
  const compiled = compilePattern(value);
  if (isInvalid(compiled)) return { tag, fault: { kind: 'invalid', ...compiled } };
  return isOwn || !(isOtherDialect(compiled) || isGarbled(value)) ? { tag, matcher: compiled } : { tag };
}

function readTag(project: Project, owner: TS.Node, tag: DocTag, isOwn: boolean): ReadTag {
  const { settings } = project;
  const { name, value } = tag;
  if (name === 'pattern') return readPattern(project, owner, tag, isOwn);
  if (name === 'minLength' || name === 'maxLength')
    return /^\d+$/.test(value) ? { tag, matcher: lengthMatcher(name, Number(value)) } : { tag };
  if (!isFormat(tag)) return { tag };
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

function readPatternTags(project: Project, owner: TS.Node, tags: readonly DocTag[]): ReadTag[] {
  const isOwn = !isForeign(project, owner.getSourceFile());
  const match = budgetedMatch();
  const all = tags.map((tag) => readTag(project, owner, tag, isOwn));
  const patterns = all.flatMap(({ tag, matcher }) => (tag.name === 'pattern' && matcher ? matcher : []));
  const examples = tags.flatMap(({ name, value }) => (name === 'example' ? exampleValues(value) : []));
  return all.map((read): ReadTag => {
    const { tag, matcher } = read;
    if (!matcher) return read;
    if (isFormat(tag) && patterns.some((pattern) => contradicts(match, pattern, tag.value, matcher))) return { tag };
    const excuses = (value: string): boolean =>
      !isOwn && (value === '' || (isFormat(tag) && isSentByServers(tag.value, value)));
    const refuses = (value: string): boolean => value !== '' && !excuses(value) && match(matcher, value) === false;
    const [example] = examples.find((readings) => readings.every(refuses) && !readings.some(isPlaceholder)) ?? [];
    return example === undefined
      ? { tag, matcher, excuses }
      : { tag, fault: { kind: 'refusesExample', matcher, example } };
  });
}

const NO_TAGS: readonly ReadTag[] = [];

const readTagsOn = perProject((project, declaration: TS.Node): readonly ReadTag[] => {
  const { sources, subject } = project.settings;
  const tags = docTagsOf(declaration).filter((tag) => sources.has('openapi') || !isOpenApiTag(tag));
  if (tags.length === 0) return NO_TAGS;
  return (subject === 'number' ? readLimitTags : readPatternTags)(project, declaration, tags);
});

export function tagsOn(project: Project, declaration: TS.Node): readonly ReadTag[] {
  return fileMayHaveTags(declaration.getSourceFile(), project.settings) ? readTagsOn(project, declaration) : NO_TAGS;
}
