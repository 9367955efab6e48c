import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../../source/linted-file.js';
import { childrenOf, isTypeSyntax } from '../../source/syntax.js';
import { mayRunActiveGetter, sharesNameWithActiveGetter } from './active-getters.js';
import { builtInOperands, isPlainArray, vouchedOperands } from './pure-calls.js';
import { isPrimitiveValue, isSteadyMember, isSteadyName } from './steady-values.js';

/** What evaluating an expression has to do with state that can change. Each level includes those below it. */
export const Impact = { none: 0, reads: 1, writes: 2 } as const;
export type Impact = (typeof Impact)[keyof typeof Impact];

export interface ImpactJudge {
  /** An upper bound that needs neither scopes nor the checker. */
  atMost: (value: TSESTree.Node) => Impact;
  closely: (value: TSESTree.Node) => Impact;
}

interface Inquiry {
  file: LintedFile;
  pureCalls: readonly string[];
  isClose: boolean;
}

const CONVERTS_NOTHING = new Set(['===', '!==', '!', 'typeof', 'void']);

const readsUnless = (isSteady: boolean): Impact => (isSteady ? Impact.none : Impact.reads);

/** An object that is turned into a string or a number shows its present contents. */
function conversionImpact({ file, isClose }: Inquiry, operands: readonly TSESTree.Node[]): Impact {
  return readsUnless(isClose && operands.every((operand) => isPrimitiveValue(file, operand)));
}

function runsCodeWhenDefined(member: TSESTree.ClassElement): boolean {
  if (member.type === 'StaticBlock') return true;
  if (member.type === 'TSIndexSignature') return false;
  return member.computed || isDecorated(member) || (member.static && member.type !== 'MethodDefinition');
}

/** Parsers of plain JavaScript leave the list out. */
const isDecorated = ({ decorators }: { decorators?: unknown[] }): boolean => Boolean(decorators?.length);

/** The impact of a node apart from its operands, which are added to `pending`. */
function ownImpact(inquiry: Inquiry, node: TSESTree.Node, pending: TSESTree.Node[]): Impact {
  const { file, isClose } = inquiry;
  switch (node.type) {
    case 'Literal':
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'ThisExpression':
    case 'MetaProperty':
      return Impact.none;
    case 'Identifier':
      return readsUnless(isClose && isSteadyName(file, node));
    case 'AssignmentExpression':
    case 'UpdateExpression':
    case 'AwaitExpression':
    case 'YieldExpression':
    case 'ImportExpression':
      return Impact.writes;
    case 'CallExpression':
    case 'NewExpression':
    case 'TaggedTemplateExpression': {
      if (!isClose) return Impact.writes;
      const operands = vouchedOperands(file, node, inquiry.pureCalls) ?? builtInOperands(file, node);
      if (!operands) return Impact.writes;
      for (const operand of operands) pending.push(operand);
      return readsUnless(operands.every(({ type }) => type === 'Literal'));
    }
    case 'MemberExpression':
      if (isClose && isSteadyMember(file, node)) return Impact.none;
      pending.push(node.object);
      if (node.computed) pending.push(node.property);
      return (isClose ? mayRunActiveGetter : sharesNameWithActiveGetter)(file, node) ? Impact.writes : Impact.reads;
    case 'Property':
      pending.push(node.value);
      if (!node.computed) return Impact.none;
      pending.push(node.key);
      return conversionImpact(inquiry, [node.key]);
    case 'ClassExpression':
      if (node.superClass) pending.push(node.superClass);
      return isDecorated(node) || node.body.body.some(runsCodeWhenDefined) ? Impact.writes : Impact.none;
    default:
      for (const child of childrenOf(file, node)) if (!isTypeSyntax(child)) pending.push(child);
      return operatorImpact(inquiry, node);
  }
}

function operatorImpact(inquiry: Inquiry, node: TSESTree.Node): Impact {
  switch (node.type) {
    case 'SpreadElement': {
      // Spreading an iterator uses it up.
      const onlyReads =
        node.parent.type === 'ObjectExpression' || (inquiry.isClose && isPlainArray(inquiry.file, node.argument));
      return onlyReads ? Impact.reads : Impact.writes;
    }
    case 'UnaryExpression':
      if (node.operator === 'delete') return Impact.writes;
      if (node.argument.type === 'Literal' || CONVERTS_NOTHING.has(node.operator)) return Impact.none;
      return conversionImpact(inquiry, [node.argument]);
    case 'BinaryExpression':
      return CONVERTS_NOTHING.has(node.operator) ? Impact.none : conversionImpact(inquiry, [node.left, node.right]);
    case 'TemplateLiteral':
      return conversionImpact(inquiry, node.expressions);
    case 'JSXElement':
    case 'JSXFragment':
      return Impact.reads;
    default:
      return Impact.none;
  }
}

function createJudge(inquiry: Inquiry): (value: TSESTree.Node) => Impact {
  const known = new Map<TSESTree.Node, Impact>();
  return (value) => {
    if (value.type === 'Literal') return Impact.none;
    let impact: Impact = Impact.none;
    const pending: TSESTree.Node[] = [value];
    for (let node = pending.pop(); node && impact !== Impact.writes; node = pending.pop()) {
      const own = known.get(node) ?? ownImpact(inquiry, node, pending);
      if (own > impact) impact = own;
    }
    known.set(value, impact);
    return impact;
  };
}

/** Judges the values of object literals. `pureCalls` are patterns for the names of functions that only read. */
export function createImpactJudge(file: LintedFile, pureCalls: readonly string[]): ImpactJudge {
  const judge = (isClose: boolean): ImpactJudge['atMost'] => createJudge({ file, pureCalls, isClose });
  return { atMost: judge(false), closely: judge(true) };
}
