import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import type { Program } from '../../compiler/program.js';
import type { PatternSettings } from '../options.js';
import { librariesInUse } from '../sources/libraries.js';
import { intendedFormat, isFormatName } from './format-names.js';

/** What a text may declare, found without parsing it. */
interface Signs {
  hasPattern: boolean;
  hasOpenApiTag: boolean;
  formats: string[];
}

const SIGN = /(@pattern\s|__pattern\b)|@format[ \t]+[`"']?([^\s`"'*]+)|@m(?:in|ax)Length\s|\* Format: /g;

function signsIn(text: string): Signs {
  const signs: Signs = { hasPattern: false, hasOpenApiTag: false, formats: [] };
  for (const [, pattern, format] of text.matchAll(SIGN)) {
    if (pattern) return { ...signs, hasPattern: true };
    if (format === undefined) signs.hasOpenApiTag = true;
    else signs.formats.push(format.replace(/[.,;]$/, ''));
  }
  return { ...signs, formats: [...new Set(signs.formats)] };
}

function declares({ hasPattern, hasOpenApiTag, formats }: Signs, settings: PatternSettings): boolean {
  const counts = (name: string): boolean =>
    isFormatName(name, settings) || intendedFormat(name, settings) !== undefined;
  return hasPattern || (hasOpenApiTag && settings.sources.has('openapi')) || formats.some(counts);
}

const signsInFile = memoize((file: TS.SourceFile) => signsIn(file.text));
const filesWithTags = memoize((settings: PatternSettings) =>
  memoize((file: TS.SourceFile) => declares(signsInFile(file), settings)),
);

export const fileMayHaveTags = (file: TS.SourceFile, settings: PatternSettings): boolean =>
  filesWithTags(settings)(file);

const programsWithPatterns = memoize((settings: PatternSettings) =>
  memoize(
    (program: Program) =>
      program
        .getSourceFiles()
        .some((file) => !program.isSourceFileDefaultLibrary(file) && fileMayHaveTags(file, settings)) ||
      librariesInUse(program, settings).size > 0,
  ),
);

export function programMayHavePatterns(program: Program, settings: PatternSettings): boolean {
  return settings.types.size > 0 || programsWithPatterns(settings)(program);
}

export function hasTagText(file: TS.SourceFile): boolean {
  const { hasPattern, hasOpenApiTag, formats } = signsInFile(file);
  return hasPattern || hasOpenApiTag || formats.length > 0;
}

export function textMayHavePatterns(text: string, settings: PatternSettings): boolean {
  const names = ['Pattern<', ...settings.types.keys()];
  return declares(signsIn(text), settings) || names.some((name) => text.includes(name));
}
