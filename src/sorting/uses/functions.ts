import type { TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../../basics/memoize.js';
import type { LintedFile } from '../../source/linted-file.js';
import { importedNameOf, nearbyVariable, type Variable } from '../../source/scope.js';
import { isFunction, withoutTypeSyntax, type FunctionNode } from '../../source/syntax.js';
import { ELEMENT, type ValuePath } from '../dependence/value-path.js';
import { parametersOf, type Call } from '../dependence/written-context.js';
import { accessedName, dottedName } from '../dependence/written-names.js';
import { guess, Rank, target, unseen, use, type Entry, type Lead, type Place } from './leads.js';
import { isClass, mayBeOverridden, methodOf, ownerOf } from './members.js';
import { detourToFunction, functionFoundFor } from './other-files.js';

/** `a.b` for a plain name, and else the method alone. */
export function calleeName({ callee }: Call): string {
  const inner = withoutTypeSyntax(callee);
  return dottedName(inner) || (inner.type === 'MemberExpression' && accessedName(inner)) || '';
}

const MAY_BE_GLOBAL = /^(?:Array|Boolean|Object|Promise|Reflect|Set|globalThis|structuredClone|window)\b/;

const importsHelpers = memoize(({ sourceCode }: LintedFile) => sourceCode.text.includes('ts-extras'));

/** The name of the global or the ts-extras helper that is called, such as `Object.keys`. Empty for other functions. */
export function builtInName(file: LintedFile, { callee }: Call): string {
  const name = dottedName(withoutTypeSyntax(callee));
  if (name === '' || name.startsWith('this.') || !(MAY_BE_GLOBAL.test(name) || importsHelpers(file))) return '';
  let root = withoutTypeSyntax(callee);
  while (root.type === 'MemberExpression') root = withoutTypeSyntax(root.object);
  const variable = nearbyVariable(file, root);
  if (!variable) return name.replace(/^(?:globalThis|window)\./, '');
  const { parent } = variable.defs[0]!.node;
  if (parent?.type !== 'ImportDeclaration' || parent.source.value !== 'ts-extras') return '';
  return importedNameOf(file, root)?.name ?? name.slice(name.indexOf('.') + 1);
}

const valueOf = memoize(({ defs, references }: Variable): TSESTree.Node | undefined => {
  const [definition, other] = defs.filter(({ node }) => node.type !== 'TSDeclareFunction');
  if (!definition || other || definition.type === 'ImportBinding') return undefined;
  if (references.some((use) => use.isWrite() && !use.init)) return undefined;
  if (definition.type === 'FunctionName' || definition.type === 'ClassName') return definition.node;
  const { node } = definition;
  return node.type === 'VariableDeclarator' && node.id === definition.name && node.init
    ? withoutTypeSyntax(node.init)
    : undefined;
});

/** The function that an expression stands for, as far as the file's syntax shows. */
export function localFunction(file: LintedFile, expression: TSESTree.Node): FunctionNode | undefined {
  let node: TSESTree.Node | undefined = withoutTypeSyntax(expression);
  if (node.type === 'Identifier') {
    const variable = nearbyVariable(file, node);
    node = variable && valueOf(variable);
  } else if (node.type === 'MemberExpression' && node.object.type === 'ThisExpression') {
    const [owner, name] = [ownerOf(node), accessedName(node)];
    node = isClass(owner) && name !== undefined ? methodOf(owner, name) : undefined;
  }
  if (isClass(node)) node = methodOf(node, 'constructor');
  return node && isFunction(node) ? node : undefined;
}

export function functionBehind(file: LintedFile, expression: TSESTree.Node): Place<FunctionNode> | undefined {
  const node = localFunction(file, expression);
  return node ? { file, node } : functionFoundFor(file, withoutTypeSyntax(expression));
}

function readsArguments({ file, node }: Place<FunctionNode>): boolean {
  return Boolean(file.sourceCode.scopeManager?.acquire(node, true)?.set.get('arguments')?.references.length);
}

type Values = readonly [index: number, path: ValuePath][];
type AfterReturn = Entry['afterReturn'];

function entriesInto(called: Place<FunctionNode>, values: Values, afterReturn: AfterReturn): Lead[] {
  const parameters = parametersOf(called.node);
  const last = parameters.at(-1);
  return values.flatMap(([index, path]): Lead[] => {
    const rest = last?.type === 'RestElement' && index >= parameters.length - 1 ? last : undefined;
    const pattern = rest?.argument ?? parameters[index];
    if (!pattern) return [];
    const parameter = target(called.file, pattern, rest ? path.inside(ELEMENT) : path);
    return [{ kind: 'entry', file: called.file, node: called.node, parameter, afterReturn }];
  });
}

/** What becomes of a value that a call hands to `expression`, a function, at the indexes and paths given. */
export function handedTo(
  { file, node: call }: Place<Call>,
  expression: TSESTree.Node,
  values: Values,
  afterReturn: AfterReturn,
): Lead[] {
  const follow = (called: Place<FunctionNode> | undefined): Lead[] => {
    const name = expression === call.callee ? calleeName(call) : dottedName(expression);
    if (called && !readsArguments(called)) {
      const override = guess(() => (mayBeOverridden(called) ? [unseen(file, expression, name)] : []));
      return [override, ...entriesInto(called, values, afterReturn)];
    }
    const wasInSight = file.typesWithheld && !called && builtInName(file, call) === '';
    return [use(wasInSight ? Rank.withheld : Rank.unseen, file, expression, name)];
  };
  const node = localFunction(file, expression);
  return node ? follow({ file, node }) : detourToFunction(file, withoutTypeSyntax(expression), follow);
}
