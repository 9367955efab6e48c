import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../source/linted-file.js';
import { importedNameOf, isGlobal, variableOf } from '../source/scope.js';
import { isLiteral, withoutTypeSyntax } from '../source/syntax.js';
import { readSameValue } from './references.js';

export type Presence = 'defined' | 'present';

export interface NullishCheck {
  subject: TSESTree.Expression;
  /** What the check asks: not `undefined`, not `null`, or neither of them. */
  kind: Presence | 'not-null';
  /** The check is true where the value is missing. */
  isNegated: boolean;
}

function isUndefinedValue(file: LintedFile, node: TSESTree.Node): boolean {
  if (node.type === 'UnaryExpression') return node.operator === 'void' && node.argument.type === 'Literal';
  return isGlobal(file, node, 'undefined');
}

/** `typeof` also answers for a global that does not exist, where a call would throw. */
function typeofSubject(file: LintedFile, node: TSESTree.Node): TSESTree.Expression | undefined {
  if (node.type !== 'UnaryExpression' || node.operator !== 'typeof') return undefined;
  const operand = withoutTypeSyntax(node.argument);
  if (operand.type !== 'Identifier') return node.argument;
  const definition = variableOf(file, operand)?.defs[0];
  const declaration = definition?.type === 'Variable' ? definition.parent : definition?.node;
  return declaration && !('declare' in declaration && declaration.declare) ? node.argument : undefined;
}

/** Reads one comparison with `null` or `undefined`, on either side. */
export function comparedWithNullish(file: LintedFile, node: TSESTree.Node): NullishCheck | undefined {
  if (node.type !== 'BinaryExpression' || !/^[!=]==?$/.test(node.operator)) return undefined;
  const isNegated = node.operator.startsWith('=');
  const isStrict = node.operator.length === 3;
  const read = (subject: TSESTree.Expression, other: TSESTree.Node): NullishCheck | undefined => {
    if (isUndefinedValue(file, other)) return { subject, kind: isStrict ? 'defined' : 'present', isNegated };
    if (other.type === 'Literal' && other.raw === 'null')
      return { subject, kind: isStrict ? 'not-null' : 'present', isNegated };
    const operand = isLiteral(other, 'undefined') ? typeofSubject(file, subject) : undefined;
    return operand && { subject: operand, kind: 'defined', isNegated };
  };
  return read(node.left as TSESTree.Expression, node.right) ?? read(node.right, node.left);
}

/** Reads a comparison, or the pair `x !== null && x !== undefined` and its negation. */
export function nullishCheckOf(file: LintedFile, node: TSESTree.Node): NullishCheck | undefined {
  if (node.type !== 'LogicalExpression') return comparedWithNullish(file, node);
  const left = comparedWithNullish(file, node.left);
  const right = left && comparedWithNullish(file, node.right);
  if (!left || !right || left.kind === right.kind || left.isNegated !== right.isNegated) return undefined;
  const isPair = node.operator === (left.isNegated ? '||' : '&&') && readSameValue(file, left.subject, right.subject);
  return isPair ? { ...left, kind: 'present' } : undefined;
}

/** The ts-extras export that a node calls, under any local name. */
export function calledHelper(file: LintedFile, node: TSESTree.Node): string | undefined {
  const imported = node.type === 'CallExpression' ? importedNameOf(file, node.callee) : undefined;
  return imported?.source === 'ts-extras' ? imported.name : undefined;
}

/** Also reads `!isDefined(x)` and `!isPresent(x)`, which other rules' fixes leave behind. */
export function missingValueCheckOf(file: LintedFile, node: TSESTree.Node): NullishCheck | undefined {
  if (node.type !== 'UnaryExpression' || node.operator !== '!') {
    const check = nullishCheckOf(file, node);
    return check?.isNegated ? check : undefined;
  }
  const helper = calledHelper(file, node.argument);
  if (helper !== 'isDefined' && helper !== 'isPresent') return undefined;
  const [subject] = (node.argument as TSESTree.CallExpression).arguments;
  if (!subject || subject.type === 'SpreadElement') return undefined;
  return { subject, kind: helper === 'isDefined' ? 'defined' : 'present', isNegated: true };
}
