import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import type { DeclaredPattern } from '../declaring/declared-patterns.js';
import { step } from '../limits.js';
import type { Match } from '../matching/time-budget.js';
import { chosenMembers, hasPart, hasPattern, mayBeString, type Shape, type ShapeReader } from '../shapes/index.js';
import { refusalOf } from './judge.js';

/** One kind of string that a shape allows: it has all of these patterns and is of all of these types. */
interface StringKind {
  patterns: readonly DeclaredPattern[];
  types: readonly TS.Type[];
}

const ANY_STRING: StringKind = { patterns: [], types: [] };

function both(first: readonly StringKind[], second: readonly StringKind[]): StringKind[] {
  return first.flatMap((a) =>
    second.flatMap((b) => {
      const types = [...new Set([...a.types, ...b.types])];
      const isPossible = step(
        () => new Set(types.filter((type) => type.isStringLiteral()).map(({ value }) => value)).size < 2,
      );
      return isPossible ? { patterns: [...a.patterns, ...b.patterns], types } : [];
    }),
  );
}

function kindsOf(shape: Shape): StringKind[] {
  switch (shape.kind) {
    case 'patterned':
      return both([{ patterns: shape.patterns, types: [] }], kindsOf(shape.base));
    case 'union':
      return shape.members.flatMap(kindsOf);
    case 'choice':
      return chosenMembers(shape).flatMap(kindsOf);
    case 'intersection':
    case 'views': {
      const strings = shape.members.filter((member) => hasPart(member, mayBeString));
      return strings.length > 0 ? strings.map(kindsOf).reduce(both) : [];
    }
    case 'primitive':
      return mayBeString(shape) ? [{ patterns: [], types: [shape.type] }] : [];
    default:
      return mayBeString(shape) ? [ANY_STRING] : [];
  }
}

/** The patterns of `target` that some string of `source` is not shown to match. */
export function patternsNotCarried(
  project: ShapeReader,
  match: Match,
  source: Shape,
  target: Shape,
): DeclaredPattern[] {
  const { checker } = project;
  const lacking = (kind: StringKind, wanted: Shape): DeclaredPattern[] | undefined => {
    const inAll = (members: readonly Shape[]): DeclaredPattern[] | undefined =>
      members
        .filter(hasPattern)
        .map((member) => lacking(kind, member))
        .find(Boolean);
    const inAny = (members: readonly Shape[]): DeclaredPattern[] | undefined => {
      const answers = members.map((member) => lacking(kind, member));
      return answers.includes(undefined) ? undefined : (answers.flat() as DeclaredPattern[]);
    };
    if (wanted.kind === 'patterned') {
      const missing = wanted.patterns.filter(
        ({ matcher, isBorrowed, parts }) =>
          !isBorrowed && !parts && !kind.patterns.some((has) => has.matcher.label === matcher.label),
      );
      return missing.length > 0 ? missing : inAll([wanted.base]);
    }
    if (wanted.kind === 'union') return inAny(wanted.members);
    if (wanted.kind === 'choice') return inAny(chosenMembers(wanted));
    if ('members' in wanted)
      return hasPattern(wanted)
        ? inAll(wanted.members)
        : wanted.members.map((member) => lacking(kind, member)).find(Boolean);
    if (wanted.kind !== 'primitive') return mayBeString(wanted) ? undefined : [];
    const isOfType =
      wanted.type.flags & ts.TypeFlags.String ||
      kind.types.some((type) => checker.isTypeAssignableTo(type, wanted.type));
    return isOfType ? undefined : [];
  };
  for (const kind of kindsOf(source)) {
    const missing = lacking(kind, target);
    const literal = kind.types.find((type) => type.isStringLiteral());
    if (missing?.length && (!literal || refusalOf(project, match, target, literal.value))) return missing;
  }
  return [];
}
