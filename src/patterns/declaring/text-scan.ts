import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import { isBuiltInFormat } from '../matching/formats.js';
import type { PatternSettings } from '../options.js';

/** What a text may declare, found without parsing it. */
interface Signs {
  hasPattern: boolean;
  formats: string[];
}

function signsIn(text: string): Signs {
  const signs: Signs = { hasPattern: false, formats: [] };
  for (const [, format] of text.matchAll(/@pattern\s|__pattern\b|@format[ \t]+[`"']?([^\s`"'*]+)/g)) {
    if (format === undefined) return { hasPattern: true, formats: [] };
    signs.formats.push(format.replace(/[.,;]$/, ''));
  }
  return signs;
}

const signsInFile = memoize((file: TS.SourceFile) => signsIn(file.text));

const signsInProgram = memoize((program: TS.Program): Signs => {
  const all = program
    .getSourceFiles()
    .flatMap((file) => (program.isSourceFileDefaultLibrary(file) ? [] : signsInFile(file)));
  return {
    hasPattern: all.some((signs) => signs.hasPattern),
    formats: [...new Set(all.flatMap((signs) => signs.formats))],
  };
});

function declares({ hasPattern, formats }: Signs, settings: PatternSettings): boolean {
  return hasPattern || formats.some((name) => isBuiltInFormat(name) || settings.formats.has(name));
}

export function programMayHavePatterns(program: TS.Program, settings: PatternSettings): boolean {
  return settings.types.size > 0 || declares(signsInProgram(program), settings);
}

export function hasTagText(file: TS.SourceFile): boolean {
  const { hasPattern, formats } = signsInFile(file);
  return hasPattern || formats.length > 0;
}

export function fileMayHaveTags(file: TS.SourceFile, settings: PatternSettings): boolean {
  return declares(signsInFile(file), settings);
}

export function textMayHavePatterns(text: string, settings: PatternSettings): boolean {
  const names = ['Pattern<', ...settings.types.keys()];
  return declares(signsIn(text), settings) || names.some((name) => text.includes(name));
}
