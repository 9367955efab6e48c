import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import { step } from '../limits.js';
import { searchesIn } from '../searching/bearing-names.js';
import { checksNear } from '../searching/near-field.js';
import { hasBearingMember, isNearPattern } from '../searching/near-pattern.js';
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
import { possibleValues } from '../values/possible-values.js';
import { isExempt } from './exemptions.js';
import { firstMismatch } from './first-mismatch.js';
import { isOverridden } from './overrides.js';
import type { Inspection, Mismatch } from './violation.js';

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

/** The strings inside a constant object or list, held to the place that the whole goes to. */
export function checkConstantObject(
  inspection: Inspection,
  reference: TS.Expression,
  whole: Definition,
): Mismatch | undefined {
  const { project } = inspection;
  const search = searchesIn(project).values;
  const isNear =
    hasBearingMember(search, whole.node) ||
    isNearPattern(search, reference) ||
    checksNear(project, reference).length > 0;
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
