import type { TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../../basics/memoize.js';
import type { LintedFile } from '../../source/linted-file.js';
import { exportedName, importedNameOf, nearbyVariable } from '../../source/scope.js';
import { withoutTypeSyntax } from '../../source/syntax.js';
import { isPrimitiveValue } from './steady-values.js';
import { isCall } from './written-context.js';
import { accessedName, dottedName, keyName } from './written-names.js';

type Call = TSESTree.CallExpression | TSESTree.NewExpression | TSESTree.TaggedTemplateExpression;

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
const SCHEMA_LIBRARY = /^(?:zod(?:\/.*)?|(?:@valibot\/)?valibot)$/;
/** All of these libraries that is no builder: it runs a schema or a callback, or touches settings and registries. */
const RUNS_SCHEMA =
  /^$|^_|[pP]arse(?!Json|Boolean)|[dD]ecode|[eE]ncode|[cC]onfig|[rR]egist|JSONSchema|^(?:[gs]et|delete|is)[A-Z]|^(?:apply|assert|is|spa|validate\w*|implement\w*|~\w+)$/;

/** `*` stands for any characters, dots too. */
export const calleePattern = memoize((patterns: readonly string[]): RegExp => {
  const sources = patterns.map((pattern) => pattern.replaceAll(/[\\^$.+?()[\]{}|]/g, '\\$&').replaceAll(/\*+/g, '.*'));
  return new RegExp(`^(?:${sources.join('|')})$`);
});

const hasPureMarks = memoize(({ sourceCode }: LintedFile) => sourceCode.text.includes('__PURE__'));

function isMarkedPure(file: LintedFile, call: Call): boolean {
  return hasPureMarks(file) && file.sourceCode.getCommentsBefore(call).some(({ value }) => /[@#]__PURE__/.test(value));
}

interface Chain {
  root: TSESTree.Node;
  /** The members that it reads, the last first, with an empty name for one that is worked out. */
  names: string[];
  /** Such as `z.string`, for `z.string().min(1)`. */
  firstCallee: string;
  /** All else that it evaluates. */
  operands: TSESTree.Node[];
}

export const pathFrom = (root: TSESTree.Node, names: string[]): string =>
  [dottedName(root), ...names.toReversed()].join('.');

export function takeChainApart(last: TSESTree.Node): Chain {
  const [names, operands]: [string[], TSESTree.Node[]] = [[], []];
  for (let root = withoutTypeSyntax(last), afterCall = 0; ; root = withoutTypeSyntax(root)) {
    if (isCall(root) || root.type === 'TaggedTemplateExpression') {
      afterCall = names.length;
      for (const argument of isCall(root) ? root.arguments : root.quasi.expressions) operands.push(argument);
      root = isCall(root) ? root.callee : root.tag;
    } else if (root.type === 'MemberExpression') {
      if (root.computed) operands.push(root.property);
      names.push(accessedName(root) ?? '');
      root = root.object;
    } else {
      return { root, names, firstCallee: pathFrom(root, names.slice(afterCall)), operands };
    }
  }
}

const mentionsSchemas = memoize(({ sourceCode }: LintedFile) =>
  /['"](?:zod|(?:@valibot\/)?valibot)['"/]/.test(sourceCode.text),
);

/** Whether this is a chain of the builders of zod or valibot, which starts from the import or from a constant schema. */
export function buildsSchema(file: LintedFile, expression: TSESTree.Node): boolean {
  const passed = new Set<TSESTree.Node>();
  for (let next = mentionsSchemas(file) && expression; next && !passed.has(next);) {
    passed.add(next);
    const { root, names, operands } = takeChainApart(next);
    const { node, parent, name } = nearbyVariable(file, root)?.defs[0] ?? {};
    if (node?.type === 'ImportSpecifier') names.push(exportedName(node));
    if (name?.parent.type === 'Property') names.push(keyName(name.parent) ?? '');
    if (names.some((link) => RUNS_SCHEMA.test(link))) return false;
    const source =
      parent?.type === 'ImportDeclaration' ? parent.source : dottedName(root) === 'require' && operands.at(-1);
    if (source) return source.type === 'Literal' && SCHEMA_LIBRARY.test(String(source.value));
    next = (node?.type === 'VariableDeclarator' && node.parent.kind === 'const' && node.init) || false;
  }
  return false;
}

/** What is left to judge of a chain of calls that the user or a library vouches for. Undefined for any other call. */
export function vouchedOperands(file: LintedFile, call: Call, pure: readonly string[]): TSESTree.Node[] | undefined {
  if (buildsSchema(file, call)) return takeChainApart(call).operands;
  const isMarked = isMarkedPure(file, call);
  if (!isMarked && pure.length === 0) return undefined;
  const { root, firstCallee, operands } = takeChainApart(call);
  return isMarked || calleePattern(pure).test(firstCallee) ? [...operands, root] : undefined;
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
