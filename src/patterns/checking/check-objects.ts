import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import type { DeclaredPattern } from '../declaring/declared-patterns.js';
import { step } from '../limits.js';
import { searchesIn } from '../searching/bearing-names.js';
import { asMember } from '../searching/name-entries.js';
import { checksNear } from '../searching/near-field.js';
import { isNearPattern } from '../searching/near-pattern.js';
import { checksOnField } from '../searching/schema-holders.js';
import {
  ANYTHING,
  expectedElement,
  expectedProperty,
  hasPattern,
  type Shape,
  type ShapeReader,
} from '../shapes/index.js';
import { isCompound, isInJson } from '../syntax.js';
import { mayHaveChanged } from '../values/changes.js';
import { membersOfObject, partOf, type Definition } from '../values/constants.js';
import { ANY_TEXT, possibleValues, valuesAtAGlance } from '../values/possible-values.js';
import { isExempt } from './exemptions.js';
import { firstMismatch, mayFail } from './first-mismatch.js';
import { isOverridden } from './overrides.js';
import type { Inspection, Mismatch } from './violation.js';
import { expectedAsWritten } from './written-patterns.js';

/** The members of a literal, each with what `expected` demands of it. */
function* partsWithin(
  project: ShapeReader,
  whole: Definition,
  expected: Shape,
): Generator<[key: string, Definition | undefined, () => Shape]> {
  if (ts.isArrayLiteralExpression(whole.node)) {
    for (const [index, element] of whole.node.elements.entries()) {
      yield [String(index), partOf(project, whole, String(index)), () => expectedElement(project, expected, element)];
    }
  }
  for (const [name, { property, value }] of membersOfObject(project, whole).byName) {
    yield [name, value(), () => expectedProperty(project, expected, property)];
  }
}

interface Found {
  mismatch: Mismatch;
  part: Definition;
}

function mismatchInside(
  inspection: Inspection,
  reference: TS.Node,
  whole: Definition,
  expected: Shape,
  isOutermost = false,
): Found | undefined {
  const { project } = inspection;
  const { node } = whole;
  if (expected === ANYTHING || !ts.isExpression(node)) return undefined;
  if (!isCompound(node)) {
    const mismatch = hasPattern(expected)
      ? firstMismatch(inspection, reference, possibleValues(project, node), expected, 'constant')
      : undefined;
    const isCheckedThere = (): boolean => !isInJson(node) && hasPattern(project.expectedAt(node));
    return mismatch && !isCheckedThere() && !isExempt(project, mismatch, node) ? { mismatch, part: whole } : undefined;
  }
  for (const [key, part, shape] of partsWithin(project, whole, expected)) {
    const found = part && step(() => mismatchInside(inspection, reference, part, shape()));
    if (found && !(isOutermost && isOverridden(project, reference, key))) return found;
  }
  return undefined;
}

/** Whether a value inside a constant may fail one of `checks`, or that of a member's name. Undefined stands for any. */
function mayFailInside(
  inspection: Inspection,
  whole: Definition,
  checks: readonly DeclaredPattern[] | undefined,
): boolean {
  const { project } = inspection;
  const { node } = whole;
  if (!ts.isExpression(node)) return false;
  if (!isCompound(node))
    return checks
      ? mayFail(inspection, node, checks)
      : valuesAtAGlance(project, node).some((value) => value !== ANY_TEXT);
  for (const [key, part] of partsWithin(project, whole, ANYTHING)) {
    const isBearing = !checks || searchesIn(project).values.names.has(asMember(key));
    const own = isBearing ? undefined : [...checks, ...checksOnField(project, key)];
    if (part && step(() => mayFailInside(inspection, part, own))) return true;
  }
  return false;
}

/** The values inside a constant object or list, held to the place that the whole goes to. */
export function checkConstantObject(
  inspection: Inspection,
  reference: TS.Expression,
  whole: Definition,
): Mismatch | undefined {
  const { project } = inspection;
  const { tagged, values } = searchesIn(project);
  const checks = tagged && isNearPattern(tagged, reference) ? undefined : checksNear(project, reference);
  const failsAsWritten = (): boolean =>
    isNearPattern(values, reference) &&
    !!mismatchInside(inspection, reference, whole, expectedAsWritten(project, reference));
  const isNear = mayFailInside(inspection, whole, checks) || (checks && failsAsWritten());
  if (!isNear) return undefined;
  const foundAt = (place: TS.Node): Found | undefined =>
    mismatchInside(inspection, place, whole, project.expectedAt(place), true);
  const { mismatch, part } = foundAt(reference) ?? {};
  if (!part) return undefined;
  // Where the constant's own type refuses the value, its declaration gets the report.
  const own = mismatchInside(inspection, reference, whole, project.reliableShapeOf(reference));
  if (own?.part.node === part.node) return undefined;
  // A function that wants the pattern too is not the one that fills in the value.
  const isHarmless = (handover: TS.Node): boolean => foundAt(handover) !== undefined;
  return part.open?.some((literal) => mayHaveChanged(project, literal, reference, isHarmless)) ? undefined : mismatch;
}
