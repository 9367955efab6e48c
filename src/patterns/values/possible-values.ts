import type * as TS from 'typescript';
import { localVariable } from '../../compiler/binder.js';
import { ts } from '../../compiler/typescript.js';
import { step } from '../limits.js';
import type { Sketch } from '../matching/sketches.js';
import { perProject, type Project } from '../project.js';
import { isConst, symbolAt, unionMembers, valuesAmong } from '../symbols.js';
import { isComparison, isFallback, isReference, isWrapper, walk, type Reference } from '../syntax.js';
import { mayHaveChanged } from './changes.js';
import { declaredTypes } from './declared-types.js';
import { testsBefore } from './earlier-tests.js';
import {
  isConcatenation,
  knownStrings,
  knownValue,
  knownValues,
  operandsOf,
  standsFor,
  templateParts,
  type Value,
} from './known-values.js';
import { isWrittenTo, referencesTo } from './references.js';

/** A number, a string, or what is known of a string. */
export type PossibleValue = Value | Sketch;

/** Which types are read for their literals: all, the declared ones, or only those of a lookup in a table. */
type Effort = 'full' | 'glance' | 'spelled';

export const ANY_TEXT: Sketch = ['', ''];
const MOST_VALUES = 200;

function joinedPieces(parts: readonly PossibleValue[]): PossibleValue {
  const pieces = [''];
  for (const part of parts) {
    const [first, ...later] = typeof part === 'object' ? part : [String(part)];
    pieces.push(pieces.pop()! + first!, ...later);
  }
  return pieces.length === 1 ? pieces[0]! : pieces;
}

/** One part at most takes each of its values in turn, since two conditions may never hold together. */
function joined(project: Project, effort: Effort, parts: readonly (TS.Expression | string)[]): PossibleValue[] {
  const certain = parts.map((part): PossibleValue => {
    const values = typeof part === 'string' ? [part] : knownStrings(project, part);
    return values?.length === 1 ? values[0]! : ANY_TEXT;
  });
  const varied = parts.flatMap((part, index) => {
    const values = certain[index] === ANY_TEXT ? finders[effort](project, part as TS.Expression) : [];
    return values.slice(0, MOST_VALUES).map((value) => joinedPieces(certain.with(index, value)));
  });
  return [joinedPieces(certain), ...varied].filter((value) => typeof value !== 'object' || value.some(Boolean));
}

function declaredMembers(project: Project, node: TS.Expression): PossibleValue[] {
  const types = declaredTypes(project, node);
  return types ? valuesAmong(project, types) : [ANY_TEXT];
}

function literalMembers(project: Project, node: TS.Expression): Value[] {
  if (declaredMembers(project, node).length === 0) return [];
  return valuesAmong(project, unionMembers(project.checker.getTypeAtLocation(node)));
}

/** A literal that a call only hands through is checked where it is written. */
function resultsOf(project: Project, call: TS.Expression): Value[] {
  const results = new Set(literalMembers(project, call));
  if (results.size === 0) return [];
  walk(call, (node) => {
    if (ts.isStringLiteralLike(node)) results.delete(node.text);
    else if (ts.isNumericLiteral(node) || ts.isPrefixUnaryExpression(node))
      results.delete(knownValue(project, node) ?? '');
  });
  return [...results];
}

/** The expressions that a variable which is never assigned may have got its value from. */
function originsOf(project: Project, reference: Reference): readonly TS.Node[] {
  const defined = standsFor(project, reference);
  if (defined) return [defined];
  const symbol = ts.isIdentifier(reference) ? localVariable(project.checker, reference) : undefined;
  const declaration =
    symbol?.valueDeclaration ??
    (ts.isIdentifier(reference) ? symbolAt(project.checker, reference)?.valueDeclaration : undefined);
  if (!declaration) return [];
  if (ts.isBindingElement(declaration) || ts.isParameter(declaration)) {
    const isKept = (): boolean =>
      isConst(declaration) || (symbol !== undefined && !referencesTo(project, symbol).some(isWrittenTo));
    return declaration.initializer && isKept() ? [declaration.initializer] : [];
  }
  const loop = ts.isVariableDeclaration(declaration) && isConst(declaration) ? declaration.parent.parent : undefined;
  if (!loop || !ts.isForOfStatement(loop)) return [];
  const list = isReference(loop.expression) ? standsFor(project, loop.expression) : loop.expression;
  return list && ts.isArrayLiteralExpression(list) && !mayHaveChanged(project, list, loop.expression)
    ? list.elements
    : [];
}

function typedValues(project: Project, effort: Effort, node: TS.Expression): PossibleValue[] {
  if (effort === 'full') return isReference(node) ? literalMembers(project, node) : resultsOf(project, node);
  return effort === 'glance' || ts.isElementAccessExpression(node) ? declaredMembers(project, node) : [];
}

function valuesOfReference(project: Project, effort: Effort, reference: Reference): PossibleValue[] {
  const typed = typedValues(project, effort, reference);
  const origins = typed.some((value) => value !== ANY_TEXT) ? [] : originsOf(project, reference);
  const values = [
    ...typed,
    ...origins.flatMap((origin) => (ts.isExpression(origin) ? finders[effort](project, origin) : [])),
  ];
  const tests = values.length > 0 && effort === 'full' ? testsBefore(project, reference) : [];
  // The compiler takes comparisons into a union's account, but no other test of a string.
  const isNarrowing = (test: TS.Node): boolean =>
    isReference(test) ||
    (ts.isBinaryExpression(test) &&
      isComparison(test) &&
      [test.left, test.right].some((side) => side.getText() === reference.getText()));
  if (typed.length > 0) return tests.every(isNarrowing) ? values : [];
  if (tests.length === 0) return values;
  const isTruthTest = (test: TS.Node): boolean =>
    test.getText() === reference.getText() && !ts.isSwitchStatement(test.parent);
  return tests.every(isTruthTest) ? values.filter(Boolean) : [];
}

function findValues(project: Project, effort: Effort, node: TS.Expression): PossibleValue[] {
  const known = knownValues(project, node);
  if (known && (known.length < 2 || !isReference(node))) return known;
  const of = (inner: TS.Expression): PossibleValue[] => finders[effort](project, inner);
  if (isWrapper(node)) return of(node.expression);
  if (isReference(node)) return valuesOfReference(project, effort, node);
  if (ts.isTemplateExpression(node) || isConcatenation(node)) {
    if (project.settings.subject === 'number') return [];
    return joined(project, effort, isConcatenation(node) ? operandsOf(node) : templateParts(node));
  }
  if (ts.isConditionalExpression(node)) return [...of(node.whenTrue), ...of(node.whenFalse)];
  if (!ts.isBinaryExpression(node)) return typedValues(project, effort, node);
  const dropsEmpty = node.operatorToken.kind === ts.SyntaxKind.BarBarToken;
  return isFallback(node) ? [...of(node.left).filter((value) => value || !dropsEmpty), ...of(node.right)] : [];
}

const finder = (effort: Effort): ((project: Project, node: TS.Expression) => PossibleValue[]) =>
  perProject((project, node: TS.Expression) => [...new Set(step(() => findValues(project, effort, node)))]);
const finders = { full: finder('full'), glance: finder('glance'), spelled: finder('spelled') };

/** Values that an expression is seen to be on some way through the code. There may be others. */
export const possibleValues = finders.full;

/** Those values and maybe more, at little cost. `ANY_TEXT` stands for the ones that only an inferred type would show. */
export const valuesAtAGlance = finders.glance;

/** Those of them that the code spells out as a value, and not only in a type. */
export const spelledValues = finders.spelled;
