import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import type { Project } from '../project.js';
import { isFromLibrary, symbolAt } from '../symbols.js';
import type { Reference } from '../syntax.js';

type Operation = (left: number, right: number) => number;

/** Without `+`, which joins strings too. */
const BINARY: Record<string, Operation | undefined> = {
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
};
const UNARY: Record<string, Operation | undefined> = { '-': (a) => -a, '+': (a) => a, '~': (a) => ~a };

export function operationOf(node: TS.Node): Operation | undefined {
  if (ts.isBinaryExpression(node)) return BINARY[ts.tokenToString(node.operatorToken.kind)!];
  return ts.isPrefixUnaryExpression(node) ? UNARY[ts.tokenToString(node.operator)!] : undefined;
}

/** The value of `Infinity`, `Number.MAX_SAFE_INTEGER`, `Math.PI` and the like, whose types say only `number`. */
export function builtInNumber({ checker, program }: Project, reference: Reference): [number] | undefined {
  const [root, name] = ts.isPropertyAccessExpression(reference)
    ? [reference.expression, reference.name.text]
    : [reference];
  const owner = ts.isIdentifier(root) && (name ? /^(?:Number|Math)$/ : /^Infinity$/).test(root.text) && root.text;
  if (!owner || !isFromLibrary(program, symbolAt(checker, root)?.valueDeclaration)) return undefined;
  const value: unknown = name ? Reflect.get(owner === 'Math' ? Math : Number, name) : Infinity;
  return typeof value === 'number' ? [value] : undefined;
}
