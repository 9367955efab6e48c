import type { TSESTree } from '@typescript-eslint/utils';
import { changesBehaviour, needsCompiler, provenIf, type Verdict } from '../fixes/verdict.js';
import { hasSuppressedError } from '../source/directives.js';
import type { LintedFile } from '../source/linted-file.js';
import { callbackRole, CallbackRole, mayBeGenericFunction, mayFeedInference } from './dependence/callback-inference.js';
import { Impact, type ImpactJudge } from './dependence/evaluation-impact.js';
import { keyName } from './dependence/written-names.js';
import { swapsAny, type Disorder } from './disorder.js';

type KeyDisorder = Disorder<TSESTree.Property>;

const isOrdinary = (entry: TSESTree.Property): boolean => !entry.computed && entry.kind === 'init';

function crossesComputedKey(disorder: KeyDisorder): boolean {
  return swapsAny(
    disorder,
    (index) => disorder.entries[index]!.computed,
    () => true,
  );
}

/** Of two definitions of a name the later wins. Sorting keeps the order of equal keys, but accessors do not move. */
function crossesOwnAccessor({ entries, sources }: KeyDisorder): boolean {
  const lastSources = new Map<string | undefined, number>();
  return sources.some((source) => {
    const name = keyName(entries[source]!);
    const isSwapped = name !== undefined && (lastSources.get(name) ?? -1) > source;
    lastSources.set(name, source);
    return isSwapped;
  });
}

function valuesInterfere(disorder: KeyDisorder, impactOf: (value: TSESTree.Node) => Impact): boolean {
  const impacts = disorder.entries.map(({ value, computed }) => (computed ? Impact.none : impactOf(value)));
  if (!impacts.includes(Impact.writes)) return false;
  return swapsAny(
    disorder,
    (index) => impacts[index] === Impact.writes,
    (index) => impacts[index] !== Impact.none,
  );
}

function changesInference(file: LintedFile, disorder: KeyDisorder): boolean {
  const { entries, literal } = disorder;
  const roles = entries.map(({ value }) => callbackRole(file, value));
  if (!roles.includes(CallbackRole.givesTypes) && !roles.includes(CallbackRole.takesTypes)) return false;
  const isPutOff = (index: number): boolean => roles[index] !== CallbackRole.none;
  const takesTypes = (index: number): boolean =>
    roles[index] === CallbackRole.takesTypes || mayBeGenericFunction(file, entries[index]!.value);
  return (
    swapsAny(disorder, isPutOff, () => true) &&
    mayFeedInference(file, literal) &&
    swapsAny(disorder, isPutOff, takesTypes)
  );
}

/** The compiler complains of the first unknown key only, so a suppressed complaint can move to another line. */
function movesSuppressedError(file: LintedFile, disorder: KeyDisorder): boolean {
  const { entries, literal } = disorder;
  if (literal.loc.start.line === literal.loc.end.line || !hasSuppressedError(file, literal.loc)) return false;
  const isSuppressed = (index: number): boolean => hasSuppressedError(file, entries[index]!.key.loc);
  if (!file.types) return file.typesWithheld && swapsAny(disorder, isSuppressed, () => true);
  const { checker, tsNode } = file.types;
  const expected = checker.getContextualType(tsNode(literal))?.getNonNullableType();
  if (!expected) return false;
  const shapes = expected.isUnion() ? expected.types : [expected];
  const isUnknown = (index: number): boolean =>
    shapes.every((shape) => !shape.getStringIndexType() && !shape.getProperty(keyName(entries[index]!) ?? ''));
  return swapsAny(disorder, (index) => isSuppressed(index) && isUnknown(index), isUnknown);
}

export function keyVerdict(file: LintedFile, disorder: KeyDisorder, judge: ImpactJudge): Verdict {
  if (!disorder.entries.every(isOrdinary)) {
    if (crossesComputedKey(disorder))
      return changesBehaviour('a key would cross a computed key, which may be the same');
    if (crossesOwnAccessor(disorder)) return changesBehaviour('a key would cross an accessor of the same name');
  }
  if (valuesInterfere(disorder, judge.atMost) && valuesInterfere(disorder, judge.closely)) {
    return changesBehaviour('values that may affect each other would be evaluated in another order');
  }
  if (changesInference(file, disorder)) return needsCompiler('TypeScript may infer from one callback to the next');
  return provenIf(!movesSuppressedError(file, disorder), 'a suppressed error may move to another key');
}
