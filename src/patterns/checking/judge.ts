import type * as TS from 'typescript';
import { literalType } from '../../compiler/literal-type.js';
import { ts } from '../../compiler/typescript.js';
import type { DeclaredPattern } from '../declaring/declared-patterns.js';
import { step } from '../limits.js';
import { sketchMayBe, sketchMayMatch } from '../matching/sketches.js';
import type { Match } from '../matching/time-budget.js';
import type { Project } from '../project.js';
import { chosenMembers, partsOf, typeOfObject, type Shape, type ShapeReader } from '../shapes/index.js';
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
  if (type.flags & ts.TypeFlags.String) return true;
  if (typeof value !== 'string') {
    if (type.isStringLiteral()) return sketchMayBe(value, type.value);
    return isStringType(type) || checker.isTypeAssignableTo(checker.getStringType(), type);
  }
  return type.isStringLiteral() ? type.value === value : checker.isTypeAssignableTo(literalType(checker, value), type);
}

function matchesPattern(
  match: Match,
  { matcher, excuses }: DeclaredPattern,
  value: PossibleValue,
): boolean | undefined {
  if (typeof value !== 'string') return !matcher.outline || sketchMayMatch(value, matcher.outline);
  const matches = match(matcher, value);
  return matches === false ? (excuses?.(value) ?? false) : matches;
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
        const matches = matchesPattern(match, pattern, value);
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
