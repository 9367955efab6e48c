import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import { changesBehaviour, needsCompiler, PROVEN, provenIf, type Verdict } from '../fixes/verdict.js';
import { hasSuppressedError } from '../source/directives.js';
import type { LintedFile } from '../source/linted-file.js';
import { callbackRole, CallbackRole, mayBeGenericFunction, mayFeedInference } from './dependence/callback-inference.js';
import { identityOf } from './dependence/constant-keys.js';
import { Impact, type ImpactJudge } from './dependence/evaluation-impact.js';
import { keyName } from './dependence/written-names.js';
import { swappedPair, type KeyDisorder, type ListLiteral } from './disorder.js';
import { labelOf } from './labels.js';
import { holdsExportConditions } from './meanings/export-conditions.js';
import { swappedPatterns } from './meanings/patterns.js';
import { breaksScale, SCALE_REASON } from './meanings/scales.js';
import { asSpecification } from './meanings/specifications.js';
import { swappedInCascade } from './meanings/styles.js';
import { orderReader } from './uses/key-uses.js';
import { Rank } from './uses/leads.js';
import { verdictAgainst } from './uses/reasons.js';

type Pair = TSESTree.Property[] | undefined;

/** These come first and in numeric order at run time, however they are written. */
const INDEX_KEY = /^(?:0|[1-9]\d{0,8})$/;

const isOrdinary = (entry: TSESTree.Property): boolean => !entry.computed && entry.kind === 'init';

const both = (file: LintedFile, pair: TSESTree.Property[]): string =>
  pair.map((entry) => labelOf(file, entry)).join(' and ');

/** Of two definitions of a name the later wins. Sorting keeps the order of keys that are written alike, and no others. */
function clashVerdict(file: LintedFile, disorder: KeyDisorder): Verdict | undefined {
  const { entries, sources } = disorder;
  const sorted = new Set(disorder.group);
  const names = entries.map((entry) => (entry.computed && !sorted.has(entry) ? undefined : identityOf(file, entry)));
  const unknown = swappedPair(disorder, (index) => names[index] === undefined)?.find(
    (entry) => names[entries.indexOf(entry)] === undefined,
  );
  if (unknown) return changesBehaviour(`the computed key ${labelOf(file, unknown)} may equal a key that would pass it`);
  const lastSources = new Map<unknown, number>();
  for (const source of sources) {
    if (names[source] !== undefined && (lastSources.get(names[source]) ?? -1) > source)
      return changesBehaviour(`${labelOf(file, entries[source]!)} would pass a key or an accessor of the same name`);
    lastSources.set(names[source], source);
  }
  return undefined;
}

function interferingValues(disorder: KeyDisorder, { atMost, closely }: ImpactJudge): Pair {
  let impacts = disorder.entries.map(({ value }) => atMost(value));
  const writes = (index: number): boolean => impacts[index] === Impact.writes;
  const pair = (): Pair => swappedPair(disorder, writes, (index) => impacts[index] !== Impact.none);
  // A close look at what may write costs most, and is needless if nothing that it passes can notice.
  for (const level of [Impact.reads, Impact.writes]) {
    if (!impacts.includes(Impact.writes) || !pair()) return undefined;
    impacts = impacts.map((impact, index) => (impact === level ? closely(disorder.entries[index]!.value) : impact));
  }
  return pair();
}

function inferringCallbacks(file: LintedFile, disorder: KeyDisorder): Pair {
  const { entries, literal } = disorder;
  const roles = entries.map(({ value }) => callbackRole(file, value));
  if (!roles.includes(CallbackRole.givesTypes) && !roles.includes(CallbackRole.takesTypes)) return undefined;
  const isPutOff = (index: number): boolean => roles[index] !== CallbackRole.none;
  const takesTypes = (index: number): boolean =>
    roles[index] === CallbackRole.takesTypes || mayBeGenericFunction(file, entries[index]!.value);
  const mayMatter = swappedPair(disorder, isPutOff) && mayFeedInference(file, literal);
  return mayMatter ? swappedPair(disorder, isPutOff, takesTypes) : undefined;
}

/** The types of which the literal must fit one. */
function expectedShapes({ types }: LintedFile, literal: ListLiteral): readonly TS.Type[] {
  const expected = types?.checker.getContextualType(types.tsNode(literal))?.getNonNullableType();
  return expected?.isUnion() ? expected.types : expected ? [expected] : [];
}

/** The compiler complains of the first unknown key only, so a suppressed complaint can move to another line. */
function movesSuppressedError(file: LintedFile, disorder: KeyDisorder): boolean {
  const { entries, literal } = disorder;
  if (!file.types && !file.typesWithheld) return false;
  if (literal.loc.start.line === literal.loc.end.line || !hasSuppressedError(file, literal.loc)) return false;
  const isSuppressed = (index: number): boolean => hasSuppressedError(file, entries[index]!.key.loc);
  if (!file.types) return swappedPair(disorder, isSuppressed) !== undefined;
  const shapes = expectedShapes(file, literal);
  const isUnknown = (index: number): boolean =>
    shapes.length > 0 &&
    shapes.every((shape) => !shape.getStringIndexType() && !shape.getProperty(keyName(entries[index]!) ?? ''));
  return swappedPair(disorder, (index) => isSuppressed(index) && isUnknown(index), isUnknown) !== undefined;
}

/** Whether a tool's own types name each key and allow no others, so that it reads them by name. */
function holdsDeclaredOptions(file: LintedFile, { entries, literal }: KeyDisorder): boolean {
  const shapes = expectedShapes(file, literal);
  const isDeclared = (entry: TSESTree.Property): boolean =>
    shapes.some(
      (shape) => shape.getProperty(keyName(entry) ?? '')?.declarations?.[0]?.getSourceFile().isDeclarationFile,
    );
  return !shapes.some((shape) => shape.getStringIndexType()) && entries.every(isDeclared);
}

/** Whether the object is built from the same values, and compiles as it did. */
export function valueVerdict(file: LintedFile, disorder: KeyDisorder, judge: ImpactJudge): Verdict {
  const clash = !disorder.entries.every(isOrdinary) && clashVerdict(file, disorder);
  if (clash) return clash;
  const values = interferingValues(disorder, judge);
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
  const hasLiteralKeys = disorder.entries.some(({ key }) => key.type === 'Literal');
  if (hasLiteralKeys && !swappedPair(disorder, keepsPlace, keepsPlace)) return PROVEN;
  const styles = swappedInCascade(disorder);
  if (styles) return changesBehaviour(`in CSS, the later of ${both(file, styles)} wins`);
  if (holdsExportConditions(object))
    return changesBehaviour('in the `exports` of a package, the first matching condition wins');
  const specification = asSpecification(object);
  if (specification === true) return changesBehaviour('in a sort or index specification, the first key counts most');
  const reader = orderReader(file, object, specification);
  if (reader && reader.rank > Rank.unseen) return verdictAgainst(file, reader);
  const patterns = hasLiteralKeys && swappedPatterns(disorder);
  if (patterns)
    return changesBehaviour(`${both(file, patterns)} may match the same text, and then their order decides`);
  if (breaksScale(disorder)) return changesBehaviour(SCALE_REASON);
  if (!reader || holdsDeclaredOptions(file, disorder)) return PROVEN;
  return changesBehaviour('the tool that loads this configuration may read the order');
}
