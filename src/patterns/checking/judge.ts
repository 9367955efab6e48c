import type * as TS from 'typescript';
import { literalType } from '../../compiler/literal-type.js';
import { ts } from '../../compiler/typescript.js';
import type { DeclaredPattern } from '../declaring/declared-patterns.js';
import { step } from '../limits.js';
import { sketchMayBe, sketchMayMatch } from '../matching/sketches.js';
import type { Match } from '../matching/time-budget.js';
import type { Project } from '../project.js';
import {
  chosenMembers,
  hasPart,
  partsOf,
  typeOfObject,
  type Shape,
  type ShapePattern,
  type ShapeReader,
} from '../shapes/index.js';
import { isStringType } from '../symbols.js';
import type { PossibleValue } from '../values/possible-values.js';

export interface Refusal {
  /** Empty where only the compiler has something to say against the value. */
  patterns: DeclaredPattern[];
  /** The value may well match, but there was no time to find out. */
  outOfTime?: boolean;
}

const NOT_OF_THE_TYPE: Refusal = { patterns: [] };

const isStringPart = (part: Shape): boolean =>
  !partsOf(part).every(({ kind }) => kind === 'object' || kind === 'mapped' || kind === 'resolved');

function isAssignable({ checker }: Project, value: PossibleValue, type: TS.Type): boolean {
  if (typeof value === 'number')
    return type.isNumberLiteral() ? type.value === value : checker.isTypeAssignableTo(checker.getNumberType(), type);
  if (type.flags & ts.TypeFlags.String) return true;
  if (typeof value !== 'string') {
    if (type.isStringLiteral()) return sketchMayBe(value, type.value);
    return isStringType(type) || checker.isTypeAssignableTo(checker.getStringType(), type);
  }
  return type.isStringLiteral() ? type.value === value : checker.isTypeAssignableTo(literalType(checker, value), type);
}

/** Whether a piece of text is how a template spells a value of a type that is no string, such as a number. */
function spellsOther(part: Shape, piece: string): boolean {
  if (part.kind !== 'primitive' || isStringType(part.type)) return false;
  if (part.type.isNumberLiteral()) return String(part.type.value) === piece;
  return !(part.type.flags & ts.TypeFlags.NumberLike) || (piece !== '' && Number.isFinite(Number(piece)));
}

/** Whether a string can be cut into one piece for each part of a template literal type. */
function fitsParts(project: ShapeReader, match: Match, parts: readonly (string | Shape)[], value: string): boolean {
  const takes = (part: Shape, piece: string): boolean => {
    const refusal = step(() => refusalOf(project, match, part, piece));
    return !refusal || refusal.outOfTime === true || hasPart(part, (inner) => spellsOther(inner, piece));
  };
  let starts = [0];
  for (const [index, part] of parts.entries()) {
    if (typeof part === 'string') {
      starts = starts.map((start) => start + part.length).filter((end) => value.slice(end - part.length, end) === part);
      continue;
    }
    const next = parts[index + 1] as string;
    const mayEndAt = (end: number): boolean =>
      index === parts.length - 2 ? value.slice(end) === next : value.startsWith(next, end);
    const ends = Array.from({ length: value.length + 1 }, (_, end) => end).filter(mayEndAt);
    starts = ends.filter((end) => starts.some((start) => start <= end && takes(part, value.slice(start, end))));
  }
  return starts.includes(value.length);
}

/** Undefined where the time ran out. */
export function matchesPattern(
  project: ShapeReader,
  match: Match,
  { matcher, excuses, isBorrowed, parts }: ShapePattern,
  value: PossibleValue,
): boolean | undefined {
  if (typeof value === 'object') return !matcher.outline || sketchMayMatch(value, matcher.outline);
  // A form starts blank, though its type is that of the filled one.
  if (value === '' && isBorrowed && !project.settings.applySourcesToEmpty) return true;
  const text = String(value);
  if (parts) return (text === '' && project.settings.allowEmpty) || fitsParts(project, match, parts, text);
  const matches = match(matcher, text);
  return matches === false ? (excuses?.(text) ?? false) : matches;
}

/** Why a shape does not take a value, or undefined if it does. */
export function refusalOf(project: ShapeReader, match: Match, shape: Shape, value: PossibleValue): Refusal | undefined {
  const of = (inner: Shape): Refusal | undefined => step(() => refusalOf(project, match, inner, value));
  const byAll = (all: (Refusal | undefined)[]): Refusal | undefined => {
    const refusals = all.filter((refusal) => refusal !== undefined);
    const blamed = refusals.filter(({ patterns }) => patterns.length > 0);
    return blamed.find(({ outOfTime }) => !outOfTime) ?? blamed[0] ?? refusals[0];
  };
  const byAny = (members: readonly Shape[]): Refusal | undefined => {
    const refusals: Refusal[] = [];
    for (const member of members) {
      const refusal = of(member);
      if (!refusal) return undefined;
      refusals.push(refusal);
    }
    return refusals.find(({ outOfTime }) => outOfTime) ?? { patterns: refusals.flatMap(({ patterns }) => patterns) };
  };

  switch (shape.kind) {
    case 'anything':
    case 'keys':
      return undefined;
    case 'primitive':
      return isAssignable(project, value, shape.type) ? undefined : NOT_OF_THE_TYPE;
    case 'object':
      return isAssignable(project, value, typeOfObject(project, shape)) ? undefined : NOT_OF_THE_TYPE;
    case 'patterned': {
      const own = shape.patterns.map((pattern) => {
        const matches = matchesPattern(project, match, pattern, value);
        return matches ? undefined : { patterns: [pattern], outOfTime: matches === undefined };
      });
      return byAll([...own, of(shape.base)]);
    }
    case 'union':
      return byAny(shape.members);
    case 'choice':
      return byAny(chosenMembers(shape));
    case 'intersection':
      // A brand is the compiler's business: `as` gets a literal past it, but not past the pattern.
      return shape.members.some(isStringPart)
        ? byAll(shape.members.filter(isStringPart).map(of))
        : byAll(shape.members.map(of));
    case 'views':
      return byAll(shape.members.map(of));
    default:
      return NOT_OF_THE_TYPE;
  }
}
