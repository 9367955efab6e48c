import type { TSESTree } from '@typescript-eslint/utils';
import { withCasts, withoutCasts } from '../../casts/assertions.js';
import { droppingCast, droppingSuppression } from '../../casts/removal.js';
import type { Cleanup } from '../../fixes/rewrite.js';
import type { LintedFile } from '../../source/linted-file.js';
import { isFunction, isWriteTarget, memberName } from '../../source/syntax.js';
import { typeOf } from '../expression-types.js';
import { readSameValue } from '../references.js';
import { optional, type Prediction } from './predictions.js';

/** For each method of a list, the parameters of its callback that are elements. */
const ELEMENT_PARAMETERS: ReadonlyMap<string | undefined, readonly number[]> = new Map([
  ...'every filter find findIndex findLast findLastIndex flatMap forEach map some'
    .split(' ')
    .map((name) => [name, [0]] as [string, number[]]),
  ['reduce', [1]],
  ['reduceRight', [1]],
  ['sort', [0, 1]],
  ['toSorted', [0, 1]],
]);
const KEEPS_ELEMENTS = /^(?:filter|slice|sort|toSorted|reverse|toReversed)$/;
const GIVES_ELEMENT = /^(?:at|find|findLast|pop|shift)$/;

type Value = readonly [node: TSESTree.Node, prediction: Prediction];

/** The reads of the variables that a pattern without a type declares. */
function readsOf(
  file: LintedFile,
  owner: TSESTree.Node,
  pattern: TSESTree.Node | null | undefined,
  prediction: Prediction,
): Value[] {
  if (!pattern || ('typeAnnotation' in pattern && pattern.typeAnnotation)) return [];
  if (pattern.type === 'ArrayPattern')
    return (prediction.positions ?? []).flatMap((position, index) =>
      readsOf(file, owner, pattern.elements[index], position),
    );
  const variable = file.sourceCode.getDeclaredVariables(owner).find(({ identifiers }) => identifiers[0] === pattern);
  const uses = variable?.references.filter(({ identifier }) => identifier !== pattern) ?? [];
  return uses.some((use) => use.isWrite()) ? [] : uses.map(({ identifier }) => [identifier, prediction]);
}

/** Where a value, or a part of it, turns up next. */
function nextValues(file: LintedFile, [node, prediction]: Value): Value[] {
  const parent = node.parent!;
  const { element } = prediction;
  if (parent.type === 'ChainExpression') return [[parent, prediction]];
  if (
    parent.type === 'SpreadElement' &&
    parent.parent.type === 'ArrayExpression' &&
    parent.parent.elements.length === 1
  )
    return element ? [[parent.parent, prediction]] : [];
  if (parent.type === 'VariableDeclarator') return readsOf(file, parent, parent.id, prediction);
  if (parent.type === 'ForOfStatement' && element && parent.left.type === 'VariableDeclaration')
    return readsOf(file, parent.left, parent.left.declarations[0].id, element);
  if (parent.type !== 'MemberExpression' || parent.object !== node || !element || isWriteTarget(parent)) return [];
  const [call, method] = [parent.parent, memberName(parent)];
  if (call.type !== 'CallExpression' || call.callee !== parent)
    return parent.computed && method === undefined && !file.types!.options.noUncheckedIndexedAccess
      ? [[parent, element]]
      : [];
  const [callback] = call.arguments;
  const inCallback =
    callback && isFunction(callback)
      ? (ELEMENT_PARAMETERS.get(method) ?? []).flatMap((index) =>
          readsOf(file, callback, callback.params[index], element),
        )
      : [];
  if (GIVES_ELEMENT.test(method ?? '')) return [...inCallback, [call, optional(element)]];
  return KEEPS_ELEMENTS.test(method ?? '') ? [...inCallback, [call, prediction]] : inCallback;
}

/** `(row as any)[key]`, and a suppressed `row[key]` or `use(key)`. */
function aroundKey(file: LintedFile, key: TSESTree.Node, object: TSESTree.Node): Cleanup[] {
  const parent = key.parent!;
  if (parent.type === 'CallExpression') return droppingSuppression(file, key);
  if (parent.type !== 'MemberExpression' || parent.property !== key) return [];
  const isOwnKey =
    readSameValue(file, withoutCasts(file, parent.object), object) && parent.object.type !== 'TSNonNullExpression';
  return [...(isOwnKey ? droppingCast(file, parent.object, false) : []), ...droppingSuppression(file, key)];
}

/** The casts on a helper's result, and on the values that come from it, that say no more than the helper. */
export function workaroundsAfter(file: LintedFile, call: TSESTree.Node, result: Prediction): Cleanup[] {
  const cleanups: Cleanup[] = droppingSuppression(file, call);
  const values: Value[] = [[call, result]];
  for (const [node, prediction] of values) {
    const cast = withCasts(file, node);
    if (cast !== node && !prediction.fits(typeOf(file, cast))) continue;
    cleanups.push(...droppingCast(file, cast, node === call));
    if (prediction.keyOf) cleanups.push(...aroundKey(file, cast, prediction.keyOf));
    values.push(...nextValues(file, [cast, prediction]));
  }
  return cleanups;
}
