import { FORMAT_NAMES } from '../matching/formats.js';
import type { PatternSettings } from '../options.js';

/** Formats of other tools that are one slip away from ours. */
const OTHER_FORMATS = /^(?:url|urn|iri|guid|uid|[cux]uid|ulid|uuid-?v?\d|ip|mime|data|time-?span)$/;

export function isFormatName(name: string, { formats, sources }: PatternSettings): boolean {
  return formats.has(name) || (FORMAT_NAMES.includes(name) && (name !== 'url' || sources.has('openapi')));
}

/** Whether one letter added, dropped or changed, or two swapped, makes one word of the other. */
function isOneSlipApart(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [x, y] = [a.slice(same), b.slice(same)];
  const swapped = x.charAt(1) + x.charAt(0) + x.slice(2);
  return x.slice(1) === y.slice(1) || x.slice(1) === y || x === y.slice(1) || swapped === y;
}

/** The format that an unknown name is a slip for. */
export function intendedFormat(name: string, settings: PatternSettings): string | undefined {
  if (isFormatName(name, settings) || OTHER_FORMATS.test(name)) return undefined;
  const plain = (text: string): string => text.toLowerCase().replaceAll(/[-_]/g, '');
  const known = [...settings.formats.keys(), ...FORMAT_NAMES].filter((other) => isFormatName(other, settings));
  const same = known.find((other) => plain(other) === plain(name));
  if (same !== undefined || OTHER_FORMATS.test(name.toLowerCase())) return same;
  return known.find((other) => isOneSlipApart(plain(other), plain(name)));
}
