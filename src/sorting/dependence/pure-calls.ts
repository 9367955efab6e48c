import type { TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../../basics/memoize.js';
import type { LintedFile } from '../../source/linted-file.js';
import { importedNameOf, nearbyVariable } from '../../source/scope.js';
import { isPrimitiveValue } from './steady-values.js';
import { accessedName, dottedName } from './written-names.js';

export type Call = TSESTree.CallExpression | TSESTree.NewExpression | TSESTree.TaggedTemplateExpression;

/** None of these takes a callback, uses up an iterator or changes its argument. */
const READING_FUNCTION =
  /^(?:Math\.(?!random$)\w+|Number(?:\.\w+)?|String|Boolean|BigInt|Symbol(?:\.for)?|RegExp|(?:Type|Range)?Error|parse(?:Int|Float)|is(?:NaN|Finite)|(?:en|de)codeURI(?:Component)?|Array\.isArray|Object\.(?:keys|values|entries|is|hasOwn|create))$/;
/** These only read if their arguments are written in place. */
const BUILDING_FUNCTION = /^(?:(?:Weak)?(?:Map|Set)|Object\.freeze)$/;
/** What other rules turn such built-ins into, so that the order in which rules fix makes no difference. */
const READING_HELPER =
  /^(?:array(?:At|Concat|First|Includes|Join|Last)|is[A-Z]\w+|keyIn|object(?:Entries|HasIn|HasOwn|Keys|Values)|safeCastTo|setHas|stringSplit)$/;
const READING_METHOD =
  /^(?:at|charAt|charCodeAt|concat|endsWith|includes|indexOf|join|lastIndexOf|pad(?:End|Start)|repeat|slice|split|startsWith|substring|to(?:Fixed|LowerCase|String|UpperCase)|trim(?:End|Start)?)$/;

const calleeOf = (call: Call): TSESTree.Node => (call.type === 'TaggedTemplateExpression' ? call.tag : call.callee);
const argumentsOf = (call: Call): TSESTree.Node[] =>
  call.type === 'TaggedTemplateExpression' ? call.quasi.expressions : call.arguments;

/** `*` stands for any characters, dots too. */
export const calleePattern = memoize((patterns: readonly string[]): RegExp => {
  const sources = patterns.map((pattern) => pattern.replaceAll(/[\\^$.+?()[\]{}|]/g, '\\$&').replaceAll(/\*+/g, '.*'));
  return new RegExp(`^(?:${sources.join('|')})$`);
});

const hasPureMarks = memoize(({ sourceCode }: LintedFile) => sourceCode.text.includes('__PURE__'));

function isMarkedPure(file: LintedFile, call: Call): boolean {
  return hasPureMarks(file) && file.sourceCode.getCommentsBefore(call).some(({ value }) => /[@#]__PURE__/.test(value));
}

/** The first call of a chain such as `z.string().min(1)`, and all that the chain evaluates other than its calls. */
function takeChainApart(last: Call): { first: Call; operands: TSESTree.Node[] } {
  const operands: TSESTree.Node[] = [];
  let first = last;
  for (let link: TSESTree.Node = last; ;) {
    if (link.type === 'CallExpression' || link.type === 'NewExpression' || link.type === 'TaggedTemplateExpression') {
      first = link;
      for (const argument of argumentsOf(link)) operands.push(argument);
      link = calleeOf(link);
    } else if (link.type === 'MemberExpression') {
      if (link.computed) operands.push(link.property);
      link = link.object;
    } else if (link.type === 'TSNonNullExpression' || link.type === 'ChainExpression') {
      link = link.expression;
    } else {
      operands.push(link);
      return { first, operands };
    }
  }
}

/** What is left to judge of a chain of calls that the user vouches for. Undefined for any other call. */
export function vouchedOperands(
  file: LintedFile,
  call: Call,
  patterns: readonly string[],
): TSESTree.Node[] | undefined {
  const isMarked = isMarkedPure(file, call);
  if (!isMarked && patterns.length === 0) return undefined;
  const { first, operands } = takeChainApart(call);
  return isMarked || calleePattern(patterns).test(dottedName(calleeOf(first))) ? operands : undefined;
}

/** What is left to judge of a call to a built-in or a helper that changes nothing. Undefined for any other call. */
export function builtInOperands(file: LintedFile, call: Call): TSESTree.Node[] | undefined {
  if (call.type === 'TaggedTemplateExpression') return undefined;
  const { callee } = call;
  const root = callee.type === 'MemberExpression' ? callee.object : callee;
  if (root.type === 'Identifier') {
    const name = dottedName(callee);
    const onlyReads =
      READING_FUNCTION.test(name) ||
      (BUILDING_FUNCTION.test(name) && call.arguments.every(({ type }) => /^(?:Array|Object)Expression$/.test(type)));
    if (onlyReads && !nearbyVariable(file, root)) return call.arguments;
    if (READING_HELPER.test(name) && importedNameOf(file, callee)?.source === 'ts-extras') return call.arguments;
  }
  if (callee.type !== 'MemberExpression' || !READING_METHOD.test(accessedName(callee) ?? '')) return undefined;
  return isPrimitiveValue(file, root) || isPlainArray(file, root) ? [root, ...call.arguments] : undefined;
}

export function isPlainArray({ types }: LintedFile, node: TSESTree.Node): boolean {
  if (node.type === 'ArrayExpression') return true;
  if (!types) return false;
  const type = types.typeOf(node);
  return types.checker.isArrayType(type) || types.checker.isTupleType(type);
}
