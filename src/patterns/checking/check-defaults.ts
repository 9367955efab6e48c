import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import { ts } from '../../compiler/typescript.js';
import { patternsOn, type Taggable } from '../declaring/declared-patterns.js';
import { docTagsOf } from '../declaring/doc-tags.js';
import { exampleValues, isPlaceholder } from '../declaring/examples.js';
import { isForeign } from '../declaring/origin.js';
import { numberIn } from '../matching/ranges.js';
import type { Project } from '../project.js';
import { searchesIn } from '../searching/bearing-names.js';
import { mentionsPattern } from '../searching/near-pattern.js';
import { elementOf } from '../shapes/index.js';
import type { Value } from '../values/known-values.js';
import { firstMismatch } from './first-mismatch.js';
import type { Inspection, Mismatch, Violation } from './violation.js';

const IS_CODE = /[(){}<>=]|^(?:null|undefined|true|false)$|^[A-Z\d]+(?:_[A-Z\d]+)+$/;

/** The values that a `@default` gives, each in every way that it can be read. Code and prose give none. */
function defaultValues({ checker, settings }: Project, place: TS.Node, text: string): Value[][] {
  const bare = text.replace(/^`([^`]*)`\.?$/, '$1');
  if (settings.subject === 'number') {
    const numbers = (/^\[(.*)\]$/.exec(bare)?.[1]?.split(',') ?? [bare]).map(numberIn);
    return numbers.every((value) => value !== undefined) ? numbers.map((value) => [value]) : [];
  }
  if (/^[["']/.test(bare)) return exampleValues(bare);
  const isName = checker.resolveName(bare.split('.')[0]!, place, ts.SymbolFlags.Value, true) !== undefined;
  return /\s/.test(bare) || IS_CODE.test(bare) || isName || bare.startsWith('process.')
    ? []
    : [[bare, bare.replace(/\.$/, '')]];
}

const hasDefaults = memoize((file: TS.SourceFile) => /@(?:TJS-)?default/.test(file.text));

/** The `@default` tags of a declaration that its own type refuses. */
export function badDefaults(inspection: Inspection, declaration: Taggable): Violation[] {
  const { project } = inspection;
  const file = declaration.getSourceFile();
  if (!hasDefaults(file) || isForeign(project, file)) return [];
  return docTagsOf(declaration).flatMap(({ name, value, range }) => {
    const mayBeRefused = (): boolean =>
      patternsOn(project, declaration).length > 0 ||
      (!!declaration.type && mentionsPattern(searchesIn(project).values, declaration.type));
    if (name !== 'default' || !mayBeRefused()) return [];
    const whole = project.shapeOfDeclaration(declaration);
    const expected = /^`?\[/.test(value) ? elementOf(project, whole) : whole;
    const mismatchOf = (reading: Value): Mismatch | undefined =>
      firstMismatch(inspection, declaration, [reading], expected, 'comment');
    const refused = defaultValues(project, declaration, value).find(
      (readings) => readings.every(mismatchOf) && !isPlaceholder(String(readings[0])),
    );
    return refused ? { ...mismatchOf(refused[0]!)!, range } : [];
  });
}
