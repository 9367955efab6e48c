import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import { step } from '../limits.js';
import { perChecker, type Project } from '../project.js';
import { unionMembers, withoutParentheses } from '../symbols.js';
import { isReference, type Reference } from '../syntax.js';
import { builtInNumber, operationOf } from './arithmetic.js';
import { mayHaveChanged } from './changes.js';
import { definitionOf } from './constants.js';

export type Value = string | number;

const MAX_LENGTH = 1_000_000;

export const isConcatenation = (node: TS.Node): node is TS.BinaryExpression =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken;

/** One part at most may have several values, since two conditions may never hold together. */
function joined(
  project: Project,
  parts: readonly (TS.Expression | string)[],
  join = (left: Value, right: Value): Value => (left as string) + (right as string),
): Value[] | undefined {
  let sums: Value[] | undefined;
  for (const part of parts) {
    const values = typeof part === 'string' ? [part] : valuesOf(project, part);
    if (!values || (values.length > 1 && (sums?.length ?? 0) > 1)) return undefined;
    sums = sums?.flatMap((sum) => values.map((value) => join(sum, value))) ?? values;
    if (sums.some((sum) => String(sum).length > MAX_LENGTH)) return undefined;
  }
  return sums;
}

export const templateParts = ({ head, templateSpans }: TS.TemplateExpression): (TS.Expression | string)[] => [
  head.text,
  ...templateSpans.flatMap((span) => [span.expression, span.literal.text]),
];

export function operandsOf(concatenation: TS.BinaryExpression): TS.Expression[] {
  const operands: TS.Expression[] = [];
  let node: TS.Expression = concatenation;
  for (; isConcatenation(node); node = node.left) operands.push(node.right);
  return [node, ...operands.reverse()];
}

function literalValuesAt({ checker }: Project, node: TS.Node): Value[] | undefined {
  const members = unionMembers(checker.getTypeAtLocation(node));
  const isValue = (type: TS.Type): type is TS.StringLiteralType | TS.NumberLiteralType =>
    type.isStringLiteral() || type.isNumberLiteral();
  return members.every(isValue) ? members.map(({ value }) => value) : undefined;
}

/** The code that gave a constant the value that it still has. */
export function standsFor(project: Project, reference: Reference): TS.Node | undefined {
  const { node, namespace, open = [] } = definitionOf(project, reference) ?? {};
  return namespace || open.some((literal) => mayHaveChanged(project, literal, reference)) ? undefined : node;
}

function valuesOfConstant(project: Project, reference: Reference): Value[] | undefined {
  const node = standsFor(project, reference);
  if (!node) return builtInNumber(project, reference);
  if (!ts.isExpression(node)) {
    const values = literalValuesAt(project, ts.isEnumMember(node) ? node : reference);
    return values?.length === 1 ? values : undefined;
  }
  const values = valuesOf(project, node);
  // A test on the way may have ruled some of them out.
  return values && values.length > 1 ? literalValuesAt(project, reference) : values;
}

function evaluate(project: Project, expression: TS.Expression): Value[] | undefined {
  const node = withoutParentheses(expression);
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (isReference(node)) return valuesOfConstant(project, node);
  if (ts.isNumericLiteral(node)) return [Number(node.text)];
  if (isConcatenation(node)) return joined(project, operandsOf(node));
  if (ts.isTemplateExpression(node)) return joined(project, templateParts(node));
  const operation = operationOf(node);
  if (operation && ts.isBinaryExpression(node))
    return joined(project, [node.left, node.right], (left, right) => operation(Number(left), Number(right)));
  if (operation)
    return valuesOf(project, (node as TS.PrefixUnaryExpression).operand)?.map((value) => operation(Number(value), 0));
  if (ts.isAssertionExpression(node) || ts.isSatisfiesExpression(node)) return valuesOf(project, node.expression);
  if (!ts.isConditionalExpression(node)) return undefined;
  const [first, second] = [valuesOf(project, node.whenTrue), valuesOf(project, node.whenFalse)];
  return first && second && [...new Set([...first, ...second])];
}

const valuesOf = perChecker((project, node: TS.Expression): Value[] | undefined => step(() => evaluate(project, node)));

/** Every string that an expression can be, or undefined if that is not known. */
export function knownStrings(project: Project, node: TS.Expression): string[] | undefined {
  if (!ts.isStringLiteralLike(node)) return valuesOf(project, node)?.filter((value) => typeof value === 'string');
  // The compiler leaves the entities of a JSX attribute as they are written.
  return ts.isJsxAttribute(node.parent) && /&#?\w+;/.test(node.text) ? [] : [node.text];
}

/** Every value of the rule's subject that an expression can be, or undefined if that is not known. */
export function knownValues(project: Project, node: TS.Expression): Value[] | undefined {
  if (project.settings.subject === 'string') return knownStrings(project, node);
  return valuesOf(project, node)?.filter((value) => typeof value === 'number' && !Number.isNaN(value));
}

export function knownValue(project: Project, node: TS.Expression): Value | undefined {
  const values = valuesOf(project, node);
  return values?.length === 1 ? values[0] : undefined;
}

export const knownKey = (project: Project, node: TS.Expression): string | undefined =>
  knownValue(project, node)?.toString();

export function nameOf(project: Project, name: TS.DeclarationName): string | undefined {
  if (ts.isComputedPropertyName(name)) return knownKey(project, name.expression);
  return 'text' in name ? name.text : name.getText();
}
