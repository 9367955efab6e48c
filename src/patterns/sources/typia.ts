import { formatLabel } from '../matching/formats.js';
import { compilePattern, isInvalid, lengthMatcher, validatorMatcher, type Matcher } from '../matching/matcher.js';
import { integerFormat, isLimitKind, limitMatcher } from '../matching/ranges.js';
import type { Subject } from '../options.js';
import type { Project } from '../project.js';
import { libraryOf, loadBeside } from './libraries.js';

/** The property by which typia's tags are recognised. */
export const TYPIA_KEY = 'typia.tag';
export const TYPIA_TAGS: Record<Subject, string[]> = {
  string: ['Pattern', 'Format', 'MinLength', 'MaxLength'],
  number: ['Minimum', 'Maximum', 'ExclusiveMinimum', 'ExclusiveMaximum', 'MultipleOf', 'Type'],
};

/** A function that typia's generated code calls. The tags may come from a package that has only types. */
function internal({ program }: Project, name: string): ((value: string) => unknown) | undefined {
  const file = program
    .getSourceFiles()
    .find((other) => libraryOf(other) === 'typia' && !other.fileName.includes('/@typia/'));
  return (file && loadBeside(file, `typia/lib/internal/${name}`))?.[name] as ((value: string) => unknown) | undefined;
}

function formatMatcher(project: Project, name: string, code: unknown): Matcher | undefined {
  const label = `typia ${formatLabel(name)}`;
  const test = internal(
    project,
    `_isFormat${name.replaceAll(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase())}`,
  );
  if (test) return validatorMatcher(label, (value) => Boolean(test(value)));
  // Before version 7, the tag holds the expression itself.
  const [, source] = /^(\/.+\/\w*)\.test\(\$input\)$/.exec(String(code)) ?? [];
  const compiled = source === undefined ? undefined : compilePattern(source);
  return compiled && !isInvalid(compiled) ? { ...compiled, label } : undefined;
}

/** What a tag demands of a value. `field` gives the literal type of one of its properties. */
export function typiaMatcher(
  project: Project,
  field: (name: string) => string | number | undefined,
): Matcher | undefined {
  const [kind, value] = [field('kind'), field('value')];
  if (!project.settings.sources.has('typia')) return undefined;
  if (project.settings.subject === 'number') {
    if (kind === 'type') return integerFormat(String(value));
    return isLimitKind(kind) && typeof value === 'number' ? limitMatcher(kind, value) : undefined;
  }
  if (field('target') !== 'string') return undefined;
  if (typeof value === 'number' && (kind === 'minLength' || kind === 'maxLength')) {
    const count = internal(project, '_stringLength');
    return lengthMatcher(kind, value, (text) => Number(count?.(text) ?? text.length));
  }
  if (typeof value !== 'string') return undefined;
  if (kind === 'format') return formatMatcher(project, value, field('validate'));
  // typia compiles a pattern without flags.
  const compiled = kind === 'pattern' ? compilePattern(`/${value}/`) : undefined;
  return compiled && !isInvalid(compiled) ? compiled : undefined;
}
