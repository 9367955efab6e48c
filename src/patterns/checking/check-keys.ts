import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import { searchesIn } from '../searching/bearing-names.js';
import { isNearPattern, mentionsPattern } from '../searching/near-pattern.js';
import { ANYTHING, keyShape, type Shape } from '../shapes/index.js';
import { byKind, isAccess } from '../syntax.js';
import { knownKey, nameOf } from '../values/known-values.js';
import { checkUnknown } from './check-unknown.js';
import { firstMismatch } from './first-mismatch.js';
import type { Inspection, Violation } from './violation.js';

const mayWriteKey = byKind((node) => ts.isObjectLiteralElement(node) || isAccess(node));

/** Whether a node is a member of an object literal, or one that is assigned to. */
export function writesKey(node: TS.Node): boolean {
  if (!mayWriteKey(node)) return false;
  const { parent } = node;
  if (!ts.isBinaryExpression(parent) || parent.left !== node) return ts.isObjectLiteralExpression(parent);
  const { kind } = parent.operatorToken;
  const { EqualsToken, QuestionQuestionEqualsToken, BarBarEqualsToken } = ts.SyntaxKind;
  return kind === EqualsToken || kind === QuestionQuestionEqualsToken || kind === BarBarEqualsToken;
}

/** The key that a node writes, and the shape of the object that gets it. */
function writtenKey({ project }: Inspection, node: TS.Node): { key: TS.Node; object: Shape } | undefined {
  if (!isAccess(node)) {
    if (!isNearPattern(searchesIn(project).keys, node.parent)) return undefined;
    const { name } = node as TS.ObjectLiteralElement;
    return (
      name && {
        key: ts.isComputedPropertyName(name) ? name.expression : name,
        object: project.expectedAt(node.parent),
      }
    );
  }
  if (!mentionsPattern(searchesIn(project).keys, node.expression)) return undefined;
  const key = ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression;
  return { key, object: project.reliableShapeOf(node.expression) };
}

export function checkKey(inspection: Inspection, node: TS.Node): Violation | undefined {
  const { project, requireKnown } = inspection;
  const { key, object } = writtenKey(inspection, node) ?? {};
  if (!key || !object || object === ANYTHING || ts.isPrivateIdentifier(key)) return undefined;
  const isComputed = ts.isComputedPropertyName(key.parent) || ts.isElementAccessExpression(key.parent);
  const name = isComputed ? knownKey(project, key as TS.Expression) : nameOf(project, key as TS.PropertyName);
  if (name === undefined)
    return requireKnown ? checkUnknown(inspection, key as TS.Expression, keyShape(project, object, name)) : undefined;
  const role = isComputed && !ts.isStringLiteralLike(key) ? 'constant' : 'key';
  const values =
    project.settings.subject === 'string' ? [name] : [Number(name)].filter((value) => String(value) === name);
  return firstMismatch(inspection, key, values, keyShape(project, object, name), role);
}
