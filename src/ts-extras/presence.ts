import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import type { TypeInformation } from '../compiler/type-information.js';
import { ts } from '../compiler/typescript.js';
import { provenIf, worstOf, type Verdict } from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import { mayShortCircuit } from '../source/syntax.js';
import {
  constrainedParts,
  hasStrictNullChecks,
  isAny,
  isAnyOrUnknown,
  isGeneric,
  isNullish,
  isUndefined,
  unionParts,
} from './expression-types.js';
import { discriminatesNothing, negated, UNKNOWN_NARROWING, type Narrowing } from './flow/narrowing.js';
import { SAME, UNUSABLE, type TypeChange } from './flow/type-change.js';
import type { NullishCheck, Presence } from './nullish-checks.js';
import { narrowingVerdict, operandVerdict } from './proofs.js';

/** Whether the type leaves open if a value is there, beyond what its `null` and `undefined` members say. */
function hidesMissingValues(types: TypeInformation, part: TS.Type): boolean {
  const isOpen = (type: TS.Type): boolean => isAnyOrUnknown(type) || (type.flags & ts.TypeFlags.Void) !== 0;
  if (!isGeneric(part) || part.flags & ts.TypeFlags.Object) return isOpen(part);
  return constrainedParts(types, part).some(
    (bound) => isOpen(bound) || isNullish(bound) || bound.flags & ts.TypeFlags.Instantiable,
  );
}

/** The members that `isDefined` or `isPresent` leaves of a type. */
export function remainingParts(type: TS.Type, kind: Presence): TS.Type[] {
  return unionParts(type).filter((part) => !(kind === 'defined' ? isUndefined(part) : isNullish(part)));
}

/** How `isDefined` and `isPresent` narrow, against the comparison that they replace. */
export function presenceNarrowing({ types }: LintedFile, subject: TSESTree.Node, kind: Presence): Narrowing {
  if (!types) return UNKNOWN_NARROWING;
  const type = types.typeOf(subject);
  if (isAny(type) || !hasStrictNullChecks(types)) return { whenTrue: SAME, whenFalse: UNUSABLE };
  const remaining = remainingParts(type, kind);
  if (remaining.length === 0 || remaining.some(({ flags }) => flags & ts.TypeFlags.Void)) return UNKNOWN_NARROWING;
  if (!remaining.some((part) => hidesMissingValues(types, part))) return { whenTrue: SAME, whenFalse: SAME };
  // The comparison takes `undefined` out of `unknown` and of a type parameter. `isDefined` leaves them as they are.
  const asDeclared: TypeChange = {
    fits: (target) => remaining.every((part) => types.checker.isTypeAssignableTo(part, target)),
  };
  return { whenTrue: kind === 'present' ? SAME : asDeclared, whenFalse: UNUSABLE };
}

/** A guard on `a?.b` narrows `a` only if the guarded type visibly lacks `undefined`. */
function keepsChainNarrowing({ types }: LintedFile, subject: TSESTree.Node): boolean {
  if (subject.type !== 'ChainExpression' || !mayShortCircuit(subject.expression)) return true;
  return types !== undefined && !unionParts(types.typeOf(subject)).some((part) => hidesMissingValues(types, part));
}

/** For a `condition` that makes this check and is to become a call of the guard. */
export function presenceVerdict(
  file: LintedFile,
  condition: TSESTree.Node,
  check: NullishCheck,
  narrowing: Narrowing,
): Verdict {
  const { subject, isNegated } = check;
  return worstOf(
    narrowingVerdict(file, condition, subject, isNegated ? negated(narrowing) : narrowing),
    provenIf(
      keepsChainNarrowing(file, subject) && discriminatesNothing(file, condition, subject),
      'the comparison also narrows the object that the value comes from',
    ),
    operandVerdict(file, subject),
  );
}
