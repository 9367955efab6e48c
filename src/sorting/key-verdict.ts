import type { TSESTree } from '@typescript-eslint/utils';
import { changesBehaviour, needsCompiler, PROVEN, provenIf, type Verdict } from '../fixes/verdict.js';
import { hasSuppressedError } from '../source/directives.js';
import type { LintedFile } from '../source/linted-file.js';
import { callbackRole, CallbackRole, mayBeGenericFunction, mayFeedInference } from './dependence/callback-inference.js';
import { Impact, type ImpactJudge } from './dependence/evaluation-impact.js';
import { keyName } from './dependence/written-names.js';
import { swappedPair, type KeyDisorder } from './disorder.js';
import { labelOf } from './labels.js';
import { holdsExportConditions } from './meanings/export-conditions.js';
import { asSpecification } from './meanings/specifications.js';
import { swappedInCascade } from './meanings/styles.js';
import { orderReader } from './uses/key-uses.js';
import { verdictAgainst } from './uses/reasons.js';

type Pair = TSESTree.Property[] | undefined;

/** These come first and in numeric order at run time, however they are written. */
const INDEX_KEY = /^(?:0|[1-9]\d{0,8})$/;

const isOrdinary = (entry: TSESTree.Property): boolean => !entry.computed && entry.kind === 'init';

const hasLiteralKey = ({ key }: TSESTree.Property): boolean => key.type === 'Literal';

const both = (file: LintedFile, pair: TSESTree.Property[]): string =>
  pair.map((entry) => labelOf(file, entry)).join(' and ');

function crossedComputedKey(disorder: KeyDisorder): Pair {
  return swappedPair(
    disorder,
    (index) => disorder.entries[index]!.computed,
    () => true,
  );
}

/** Of two definitions of a name the later wins. Sorting keeps the order of equal keys, but accessors do not move. */
function crossedAccessor({ entries, sources }: KeyDisorder): TSESTree.Property | undefined {
  const lastSources = new Map<string | undefined, number>();
  const crossed = sources.find((source) => {
    const name = keyName(entries[source]!);
    const isSwapped = name !== undefined && (lastSources.get(name) ?? -1) > source;
    lastSources.set(name, source);
    return isSwapped;
  });
  return crossed === undefined ? undefined : entries[crossed];
}

function interferingValues(disorder: KeyDisorder, impactOf: (value: TSESTree.Node) => Impact): Pair {
  const impacts = disorder.entries.map(({ value, computed }) => (computed ? Impact.none : impactOf(value)));
  if (!impacts.includes(Impact.writes)) return undefined;
  return swappedPair(
    disorder,
    (index) => impacts[index] === Impact.writes,
    (index) => impacts[index] !== Impact.none,
  );
}

function inferringCallbacks(file: LintedFile, disorder: KeyDisorder): Pair {
  const { entries, literal } = disorder;
  const roles = entries.map(({ value }) => callbackRole(file, value));
  if (!roles.includes(CallbackRole.givesTypes) && !roles.includes(CallbackRole.takesTypes)) return undefined;
  const isPutOff = (index: number): boolean => roles[index] !== CallbackRole.none;
  const takesTypes = (index: number): boolean =>
    roles[index] === CallbackRole.takesTypes || mayBeGenericFunction(file, entries[index]!.value);
  const mayMatter = swappedPair(disorder, isPutOff, () => true) && mayFeedInference(file, literal);
  return mayMatter ? swappedPair(disorder, isPutOff, takesTypes) : undefined;
}

/** The compiler complains of the first unknown key only, so a suppressed complaint can move to another line. */
function movesSuppressedError(file: LintedFile, disorder: KeyDisorder): boolean {
  const { entries, literal } = disorder;
  if (!file.types && !file.typesWithheld) return false;
  if (literal.loc.start.line === literal.loc.end.line || !hasSuppressedError(file, literal.loc)) return false;
  const isSuppressed = (index: number): boolean => hasSuppressedError(file, entries[index]!.key.loc);
  if (!file.types) return swappedPair(disorder, isSuppressed, () => true) !== undefined;
  const { checker, tsNode } = file.types;
  const expected = checker.getContextualType(tsNode(literal))?.getNonNullableType();
  if (!expected) return false;
  const shapes = expected.isUnion() ? expected.types : [expected];
  const isUnknown = (index: number): boolean =>
    shapes.every((shape) => !shape.getStringIndexType() && !shape.getProperty(keyName(entries[index]!) ?? ''));
  return swappedPair(disorder, (index) => isSuppressed(index) && isUnknown(index), isUnknown) !== undefined;
}

/** Whether the object is built from the same values, and compiles as it did. */
export function valueVerdict(file: LintedFile, disorder: KeyDisorder, judge: ImpactJudge): Verdict {
  if (!disorder.entries.every(isOrdinary)) {
    const computed = crossedComputedKey(disorder)?.find((entry) => entry.computed);
    if (computed)
      return changesBehaviour(`the computed key ${labelOf(file, computed)} may equal a key that would pass it`);
    const accessor = crossedAccessor(disorder);
    if (accessor) return changesBehaviour(`${labelOf(file, accessor)} would pass an accessor of the same name`);
  }
  const values = interferingValues(disorder, judge.atMost) && interferingValues(disorder, judge.closely);
  if (values) return changesBehaviour(`${both(file, values)} would be evaluated in another order`);
  const callbacks = inferringCallbacks(file, disorder);
  if (callbacks)
    return needsCompiler(`TypeScript may need ${both(file, callbacks)} in this order to infer their types`);
  return provenIf(
    !movesSuppressedError(file, disorder),
    'the error that a `@ts-` comment hides may move to another key',
  );
}

/** Whether the order of the keys is known to carry meaning, or is seen to be read. */
export function orderVerdict(file: LintedFile, disorder: KeyDisorder): Verdict {
  const object = disorder.literal as TSESTree.ObjectExpression;
  const keepsPlace = (index: number): boolean => !INDEX_KEY.test(keyName(disorder.entries[index]!) ?? '');
  if (disorder.entries.some(hasLiteralKey) && !swappedPair(disorder, keepsPlace, keepsPlace)) return PROVEN;
  const styles = swappedInCascade(disorder);
  if (styles) return changesBehaviour(`in CSS, the later of ${both(file, styles)} wins`);
  if (holdsExportConditions(object))
    return changesBehaviour('in the `exports` of a package, the first matching condition wins');
  const specification = asSpecification(object);
  if (specification === true) return changesBehaviour('in a sort or index specification, the first key counts most');
  const reader = orderReader(file, object, specification);
  return reader ? verdictAgainst(file, reader) : PROVEN;
}
