import type * as TS from 'typescript';
import type { Limit, Matcher } from '../matching/matcher.js';
import { canBeMet, integerFormat, limitMatcher, numberIn } from '../matching/ranges.js';
import type { Project } from '../project.js';
import { isLimitTag, linkedName, type DocTag } from './doc-tags.js';
import { linkedValue } from './links.js';
import { isFormat, isOpenApiTag, type ReadTag, type TagFault } from './tag-reading.js';

const kindOf = ({ name }: DocTag): string => name.replace(/(?<=[mM](?:in|ax))$/, 'imum');
const exclusive = (kind: string): string => `exclusiveM${kind.slice(1)}`;

/** Before version 3.1, OpenAPI's exclusive forms are flags for the bound beside them. */
const isFlag = (tag: DocTag): boolean => tag.name.startsWith('exclusive') && /^(?:true|false|)$/.test(tag.value);

function readLimit(project: Project, owner: TS.Node, tag: DocTag, tags: readonly DocTag[]): ReadTag {
  if (isFormat(tag)) return { tag, matcher: integerFormat(tag.value) };
  if (tag.name === 'integer') return { tag, matcher: limitMatcher('multipleOf', 1, 'integer') };
  const hasBound = isFlag(tag) && tags.some((other) => exclusive(kindOf(other)) === kindOf(tag));
  if (!isLimitTag(tag) || hasBound || (isFlag(tag) && tag.value === 'false')) return { tag };

  const name = linkedName(tag);
  const found = name === undefined ? { value: numberIn(tag.value) } : linkedValue(project, owner, name);
  if (found === 'unseen') return { tag };
  const { value } = found;
  if (typeof value !== 'number' || (tag.name === 'multipleOf' && !(value > 0 && value < Infinity)))
    return isOpenApiTag(tag) ? { tag } : { tag, fault: { kind: 'notANumber', tag } };
  const flag = tags.find(
    (other) => isFlag(other) && other.value !== 'false' && kindOf(other) === exclusive(kindOf(tag)),
  );
  return { tag, matcher: limitMatcher(kindOf(flag ?? tag) as Limit['kind'], value) };
}

/** The fault of limits that leave no number. */
export function emptyRange(all: readonly Matcher[]): TagFault | undefined {
  const matchers = all.filter(({ limit }) => limit);
  return canBeMet(matchers.map(({ limit }) => limit!)) ? undefined : { kind: 'emptyRange', matchers };
}

export function readLimitTags(project: Project, owner: TS.Node, tags: readonly DocTag[]): ReadTag[] {
  const all = tags.map((tag) => readLimit(project, owner, tag, tags));
  const limits = all.filter(({ matcher }) => matcher?.limit);
  const fault = emptyRange(limits.map(({ matcher }) => matcher!));
  if (!fault) return all;
  return all.map((read) =>
    limits.includes(read) ? { tag: read.tag, fault: read === limits.at(-1) ? fault : undefined } : read,
  );
}
