import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import type { Program } from '../../compiler/program.js';
import { integerFormat } from '../matching/ranges.js';
import type { PatternSettings } from '../options.js';
import { librariesInUse } from '../sources/libraries.js';
import { intendedFormat, isFormatName } from './format-names.js';

/** What a text may declare, found without parsing it: the openings of its tags, each once. */
type Signs = readonly string[];

const SIGN =
  /@(?:TJS-)?(?:format[ \t]+[`"']?[^\s`"'*]+|pattern\s|(?:m|exclusiveM)(?:in|ax)(?:imum|Length)?\b|multipleOf\b|integer\b)|@TJS-type[ \t]+integer|__pattern\b|\* Format: [\w-]+/g;

const NO_SIGNS: Signs = [];

function signsIn(text: string): Signs {
  const found = text.match(SIGN);
  return found ? [...new Set(found)] : NO_SIGNS;
}

function counts(sign: string, settings: PatternSettings): boolean {
  const readsOpenApi = settings.sources.has('openapi');
  const format = /format:?[ \t]+[`"']?(.+?)[.,;]?$/i.exec(sign)?.[1];
  if (settings.subject === 'number') {
    if (format !== undefined) return readsOpenApi && integerFormat(format) !== undefined;
    return /imum|multipleOf|integer/.test(sign) || (readsOpenApi && /(?:in|ax)$/.test(sign));
  }
  if (format === undefined) return sign.includes('pattern') || (readsOpenApi && sign.endsWith('Length'));
  if (!sign.startsWith('@')) return readsOpenApi && isFormatName(format, settings);
  return isFormatName(format, settings) || intendedFormat(format, settings) !== undefined;
}

const declares = (signs: Signs, settings: PatternSettings): boolean => signs.some((sign) => counts(sign, settings));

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

export const hasTagText = (file: TS.SourceFile): boolean => signsInFile(file).length > 0;

export function textMayHavePatterns(text: string, settings: PatternSettings): boolean {
  const names = settings.subject === 'string' ? ['Pattern<', ...settings.types.keys()] : [];
  return declares(signsIn(text), settings) || names.some((name) => text.includes(name));
}
