import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../../source/linted-file.js';
import { isWriteTarget } from '../../source/syntax.js';
import { ELEMENT, type ValuePath } from '../dependence/value-path.js';
import { isCall, parametersOf, type Call } from '../dependence/written-context.js';
import { accessedName, dottedName } from '../dependence/written-names.js';
import { hasEffects } from './callback-effects.js';
import { callOf } from './expressions.js';
import { builtInName, calleeName, functionBehind, localFunction } from './functions.js';
import { holder, Rank, unseen, use, type Holder, type Lead, type Subject, type Target } from './leads.js';
import { judgeInType, judgeTupleType } from './type-uses.js';

const BLIND_METHOD = /^(?:add|clear|delete|has|includes|is(?:DisjointFrom|Su(?:b|per)setOf))$/;
const POSITIONAL_METHOD =
  /^(?:at|copyWithin|drop|entries|find(?:Last)?Index|(?:lastI|i)ndexOf|join|next|pop|shift|slice|splice|take|toSpliced|with)$/;
const CALLBACK_METHOD = /^(?:every|filter|find(?:Last)?|flatMap|forEach|map|reduce(?:Right)?|some)$/;
const DERIVING_METHOD =
  /^(?:concat|difference|filter|flat|flatMap|intersection|keys|map|reverse|sort|symmetricDifference|toArray|toReversed|toSorted|union|values)$/;
const BLIND_FUNCTION = /^(?:arrayIncludes|isEmpty|setHas)$/;
const TAKES_PAIRS = /(?:Map|[fF]romEntries|^Headers|^URLSearchParams|\.each)$/;
const TAKES_POSITIONS = /(?:\.apply|^Reflect\.construct|^array(?:At|First|Join|Last))$/;
const TAKES_NUMBERS = /^(?:(?:(?:Big)?(?:Int|Uint)|Float)\d+(?:Clamped)?Array(?:\.from)?|Buffer\.from)$/;
const CONCAT = /(?:^|\.)concat$/;
const MEMBERSHIP_TEST = /^(?:[!=]==?-1|>-1|>=0|<0)$/;

function derivedBy(file: LintedFile, call: Call, path: ValuePath, name: string): Lead {
  return { kind: 'derivation', result: holder(file, call, path), otherwise: use(Rank.unseen, file, call, name) };
}

/** `list.indexOf(x) !== -1` and its kin. */
function isMembershipTest({ sourceCode }: LintedFile, call: Call): boolean {
  const { parent } = call;
  if (parent.type !== 'BinaryExpression' || parent.left !== call || call.arguments.length !== 1) return false;
  return MEMBERSHIP_TEST.test(parent.operator + sourceCode.getText(parent.right));
}

/** What the function that is run on each element makes of their order. */
function judgeCallback(file: LintedFile, call: Call, callback: TSESTree.Node | undefined, name: string): Lead[] {
  const called = callback && functionBehind(file, callback);
  const parameters = called ? parametersOf(called.node) : [];
  if (parameters.length > (name.startsWith('reduce') ? 2 : 1)) return [use(Rank.positional, file, call)];
  const seesOrder = called && (parameters[0]?.type === 'RestElement' || hasEffects(called));
  if (seesOrder) return [use(Rank.ordered, file, call, name)];
  return file.typesWithheld ? [use(Rank.withheld, file, call)] : [];
}

function judgeMethod(file: LintedFile, call: Call, name: string, path: ValuePath): Lead[] {
  const blind = use(Rank.blind, file, call);
  if (name === 'indexOf' && isMembershipTest(file, call)) return [blind];
  if (POSITIONAL_METHOD.test(name) || (name === 'includes' && call.arguments.length > 1)) {
    return [use(name === 'includes' ? Rank.ordered : Rank.positional, file, call, name)];
  }
  if (BLIND_METHOD.test(name)) return name === 'add' ? [blind, holder(file, call, path)] : [blind];
  if (/^(?:sort|toSorted)$/.test(name) && call.arguments.length === 0) return [blind];
  const leads = CALLBACK_METHOD.test(name) ? judgeCallback(file, call, call.arguments[0], name) : [];
  if (name === 'some' || name === 'every') return [blind, ...leads];
  if (DERIVING_METHOD.test(name)) return [derivedBy(file, call, path, name), ...leads];
  return [use(CALLBACK_METHOD.test(name) ? Rank.ordered : Rank.unseen, file, call, name), ...leads];
}

function judgeMember({ file, path }: Holder, member: TSESTree.MemberExpression): Lead[] | undefined {
  if (member.computed) return [use(Rank.positional, file, member)];
  const name = accessedName(member)!;
  const call = callOf(member);
  if (call) return /^(?:then|catch|finally)$/.test(name) ? undefined : judgeMethod(file, call, name, path);
  const isCounted = (name === 'length' || name === 'size') && !isWriteTarget(member);
  return [use(isCounted ? Rank.blind : Rank.unseen, file, member, name)];
}

function judgeArgument({ file, node, path }: Holder, call: Call): Lead[] | undefined {
  const name = builtInName(file, call);
  const written = name || dottedName(call.callee);
  if (TAKES_POSITIONS.test(written) || TAKES_NUMBERS.test(written)) return [use(Rank.positional, file, call)];
  if (name === 'arrayConcat') return [derivedBy(file, call, path, name)];
  if (CONCAT.test(calleeName(call)) && call.callee.type === 'MemberExpression' && !localFunction(file, call.callee)) {
    return [derivedBy(file, call, path, 'concat')];
  }
  if (call.arguments[0] !== node) return undefined;
  if (BLIND_FUNCTION.test(name)) return [use(Rank.blind, file, call)];
  if (name === 'Set') return [use(Rank.blind, file, call), holder(file, call, path)];
  if (name !== 'Array.from') return undefined;
  const [, callback] = call.arguments;
  return callback
    ? [derivedBy(file, call, path, name), ...judgeCallback(file, call, callback, name)]
    : [holder(file, call, path)];
}

function judgeList(lead: Holder | Target): Lead[] | undefined {
  const { file, node, path } = lead;
  const parent = node.parent!;
  if (lead.kind === 'target') {
    const takesApart = node.type === 'ArrayPattern' || node.type === 'ObjectPattern';
    return takesApart && !path.rest ? [use(Rank.positional, file, node)] : undefined;
  }
  if (path.rest) {
    const isPair = path.step === ELEMENT && !path.rest.rest && isCall(parent) && parent.callee !== node;
    return isPair && TAKES_PAIRS.test(calleeName(parent)) ? [use(Rank.positional, file, parent)] : undefined;
  }
  switch (parent.type) {
    case 'MemberExpression':
      return parent.object === node ? judgeMember(lead, parent) : undefined;
    case 'CallExpression':
    case 'NewExpression':
      return parent.callee === node ? undefined : judgeArgument(lead, parent);
    case 'SpreadElement':
      return parent.parent.type === 'ArrayExpression' ? undefined : [use(Rank.positional, file, parent)];
    case 'ForOfStatement':
      return [use(Rank.ordered, file, node, 'for…of')];
    case 'ForInStatement':
      return [use(Rank.unseen, file, node, 'for…in')];
    default:
      return undefined;
  }
}

/** An array, and the sets, iterators and copies that keep its order. */
export const LIST: Subject = {
  decisive: Rank.positional,
  judge: (lead) => judgeInType(lead, false) ?? judgeList(lead),
};

/** The keys, values or entries of an object. Once they leave the file, their order is anyone's to read. */
export const LISTED_KEYS: Subject = {
  decisive: Rank.unseen,
  judge: (lead) => (lead.node.type === 'Program' ? [unseen(lead.file, lead.node)] : LIST.judge(lead)),
};

/** An array under `as const`, whose type shows its order too. */
export const TUPLE: Subject = {
  decisive: Rank.unseen,
  judge: (lead) => judgeInType(lead, true) ?? judgeTupleType(lead) ?? judgeList(lead),
};
