import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import { step } from '../limits.js';
import type { Project } from '../project.js';
import { assignedValue, isReference, isWrapper, textOf } from '../syntax.js';
import { membersOfObject, type Definition } from '../values/constants.js';
import { isConcatenation, knownValue, operandsOf, standsFor, templateParts } from '../values/known-values.js';

const MESSAGE_KEY = /^(?:message|error|errorMap|invalid_type_error|required_error|description)$/;

function expressionFrom(source: unknown, flags: unknown): RegExp | undefined {
  if ((typeof source !== 'string' && !(source instanceof RegExp)) || typeof flags !== 'string') return undefined;
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

function optionsFrom(project: Project, whole: Definition): object | undefined {
  const { byName, isComplete } = membersOfObject(project, whole);
  const entries = [...byName]
    .filter(([name]) => !MESSAGE_KEY.test(name))
    .map(([name, { property }]) => [name, staticValue(project, assignedValue(property))] as const);
  return isComplete && entries.every(([, value]) => value !== undefined) ? Object.fromEntries(entries) : undefined;
}

const textFrom = (parts: readonly unknown[]): string | undefined =>
  parts.every((part) => typeof part === 'string') ? parts.join('') : undefined;

function evaluate(project: Project, node: TS.Node): unknown {
  const of = (inner: TS.Node | undefined): unknown => staticValue(project, inner);
  if (isWrapper(node)) return of(node.expression);
  if (ts.isRegularExpressionLiteral(node)) {
    const end = node.text.lastIndexOf('/');
    return expressionFrom(node.text.slice(1, end), node.text.slice(end + 1));
  }
  if ((ts.isNewExpression(node) || ts.isCallExpression(node)) && textOf(node.expression) === 'RegExp') {
    const [source, flags] = node.arguments ?? [];
    const inner = of(source);
    return expressionFrom(inner, flags ? of(flags) : inner instanceof RegExp ? inner.flags : '');
  }
  if (node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword)
    return node.kind === ts.SyntaxKind.TrueKeyword;
  if (ts.isTaggedTemplateExpression(node) && node.tag.getText() === 'String.raw') {
    const { template } = node;
    if (!ts.isTemplateExpression(template)) return template.rawText ?? template.getText().slice(1, -1);
    const spans = template.templateSpans.flatMap((span) => [of(span.expression), span.literal.rawText]);
    return textFrom([template.head.rawText, ...spans]);
  }
  if (ts.isTemplateExpression(node) || isConcatenation(node)) {
    const parts = isConcatenation(node) ? operandsOf(node) : templateParts(node);
    return knownValue(project, node) ?? textFrom(parts.map((part) => (typeof part === 'string' ? part : of(part))));
  }
  const whole = ts.isPropertyAccessExpression(node) && node.name.text === 'source' ? of(node.expression) : undefined;
  if (whole instanceof RegExp) return whole.source;
  if (ts.isObjectLiteralExpression(node)) return optionsFrom(project, { node });
  if (ts.isArrayLiteralExpression(node)) {
    const elements = node.elements.map(of);
    return elements.includes(undefined) ? undefined : elements;
  }
  const origin = isReference(node) ? standsFor(project, node) : undefined;
  return origin && ts.isExpression(origin) ? of(origin) : knownValue(project, node as TS.Expression);
}

/** The value of a literal or a constant, an options object without its messages, or undefined if that is not known. */
export function staticValue(project: Project, node: TS.Node | undefined): unknown {
  return node && step(() => evaluate(project, node));
}
