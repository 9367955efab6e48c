import type { TSESTree } from '@typescript-eslint/utils';
import { groupBy } from '../../basics/group-by.js';
import { memoize } from '../../basics/memoize.js';
import type { LintedFile } from '../../source/linted-file.js';
import { variableOf, type Variable } from '../../source/scope.js';
import { descendants } from '../../source/syntax.js';
import { ELEMENT, RESULT, UNKNOWN_KEY, ValuePath } from './value-path.js';
import { functionNamedBy, parameterFor, passedOnBy, returnedBy } from './written-context.js';
import { accessedName, dottedName, keyName } from './written-names.js';

/** How many expressions are followed for one array. */
const MOST_STEPS = 20_000;

const POSITIONAL_METHOD =
  /^(?:at|copyWithin|entries|find(?:Last)?Index|(?:lastI|i)ndexOf|pop|shift|slice|splice|toSpliced|with)$/;
const CALLBACK_METHOD = /^(?:every|filter|find(?:Last)?(?:Index)?|flatMap|forEach|map|some)$/;
const COPYING_METHOD = /^(?:concat|filter|reverse|slice|sort|toReversed|toSorted|values)$/;
const PICKING_METHOD = /^(?:at|find|findLast|pop|shift)$/;
const TAKES_PAIRS = /(?:Map|[fF]romEntries|^Headers|^URLSearchParams|\.each)$/;
const TAKES_POSITIONS = /(?:\.apply|^Reflect\.construct|^array(?:At|First|Last))$/;
const PASSES_ON = /^(?:Object\.(?:freeze|seal)|Array\.from|Promise\.resolve|structuredClone)$/;

/** An expression that holds the array, or a pattern or class member that receives one that does. */
interface Lead {
  node: TSESTree.Node;
  path: ValuePath;
  isPattern?: boolean;
}

/** True for a use by position, or else where the array goes next. */
type Outcome = true | Lead[];

const into = (node: TSESTree.Node | null | undefined, path: ValuePath): Lead[] =>
  node ? [{ node, path, isPattern: true }] : [];

/** By the name that they read, so that an array in a large table is not sought in the uses of all others. */
const readsOfVariable = memoize(({ references }: Variable) =>
  groupBy(
    references.filter((reference) => reference.isRead()).map(({ identifier }): TSESTree.Node => identifier),
    ({ parent }) => (parent?.type === 'MemberExpression' ? accessedName(parent) : undefined),
  ),
);

const memberReads = memoize((file: LintedFile) =>
  groupBy(
    [...descendants(file, file.sourceCode.ast)].filter((node) => node.type === 'MemberExpression'),
    accessedName,
  ),
);

function usesOfVariable(variable: Variable | undefined, path: ValuePath): Lead[] {
  if (!variable) return [];
  return path.candidatesIn(readsOfVariable(variable)).map((node) => ({ node, path }));
}

/** Goes by the name alone, whichever object it is read from. */
function usesOfMember(file: LintedFile, name: string | undefined, path: ValuePath): Lead[] {
  return name === undefined ? [] : (memberReads(file).get(name) ?? []).map((node) => ({ node, path }));
}

const declaredVariables = memoize(({ sourceCode }: LintedFile) => {
  const variables = new Map<TSESTree.Node, Variable>();
  for (const scope of sourceCode.scopeManager?.scopes ?? []) {
    for (const variable of scope.variables) for (const name of variable.identifiers) variables.set(name, variable);
  }
  return variables;
});

function followPattern(file: LintedFile, { node, path }: Lead): Outcome {
  switch (node.type) {
    case 'Identifier':
      return usesOfVariable(declaredVariables(file).get(node) ?? variableOf(file, node), path);
    case 'MemberExpression':
      return usesOfMember(file, accessedName(node), path);
    case 'AccessorProperty':
    case 'MethodDefinition':
    case 'PropertyDefinition':
      return usesOfMember(file, keyName(node), path);
    case 'AssignmentPattern':
      return into(node.left, path);
    case 'VariableDeclaration':
      return into(node.declarations[0]?.id, path);
    case 'ArrayPattern':
      if (!path.rest) return true;
      return node.elements.flatMap((element) =>
        element?.type === 'RestElement' ? into(element.argument, path) : into(element, path.rest!),
      );
    case 'ObjectPattern':
      if (!path.rest) return true;
      return node.properties.flatMap((property) => {
        if (property.type === 'RestElement') return into(property.argument, path);
        return path.mayStartWith(keyName(property)) ? into(property.value, path.rest!) : [];
      });
    default:
      return [];
  }
}

function followMember(file: LintedFile, member: TSESTree.MemberExpression, path: ValuePath): Outcome {
  const name = accessedName(member);
  if (!path.rest && (member.computed || POSITIONAL_METHOD.test(name ?? ''))) return true;
  if (path.mayStartWith(name)) return [{ node: member, path: path.rest! }];
  const call = member.parent;
  if (name === undefined || call.type !== 'CallExpression' || call.callee !== member) return [];

  const leads: Lead[] = COPYING_METHOD.test(name) ? [{ node: call, path }] : [];
  const callback = call.arguments[0] && functionNamedBy(file, call.arguments[0]);
  const isReducer = name.startsWith('reduce');
  const [element, index] = isReducer || CALLBACK_METHOD.test(name) ? (callback?.params.slice(+isReducer) ?? []) : [];
  if (!path.rest) return index ? true : leads;
  if (path.step !== ELEMENT) return [];
  if (PICKING_METHOD.test(name)) leads.push({ node: call, path: path.rest });
  return [...leads, ...into(element, path.rest)];
}

function followArgument(
  file: LintedFile,
  call: TSESTree.CallExpression | TSESTree.NewExpression,
  { node, path }: Lead,
): Outcome {
  const { callee } = call;
  if (callee === node) return path.step === RESULT ? [{ node: call, path: path.rest! }] : [];
  const name = dottedName(callee);
  if (path.rest ? path.step === ELEMENT && !path.rest.rest && TAKES_PAIRS.test(name) : TAKES_POSITIONS.test(name)) {
    return true;
  }
  if (PASSES_ON.test(name)) return [{ node: call, path }];
  if (path.rest && name === 'Object.values') return [{ node: call, path: path.rest.inside(ELEMENT) }];
  if (path.rest && name === 'Object.entries') return [{ node: call, path: path.rest.inside(ELEMENT).inside(ELEMENT) }];
  if (callee.type === 'MemberExpression') {
    const method = accessedName(callee);
    if (method === 'push' || method === 'unshift') return into(callee.object, path.inside(ELEMENT));
    if (method === 'concat') return [{ node: call, path }];
    if (path.step !== RESULT) return [];
    if (method === 'map') return [{ node: call, path: path.rest!.inside(ELEMENT) }];
    return method === 'flatMap' ? [{ node: call, path: path.rest! }] : [];
  }
  const called = functionNamedBy(file, callee);
  return into(called && parameterFor(called, call, node), path);
}

function followExpression(file: LintedFile, lead: Lead): Outcome {
  const { node, path } = lead;
  const parent = node.parent!;
  if (node.type === 'FunctionDeclaration') return into(node.id, path);
  switch (parent.type) {
    case 'ArrayExpression':
      return [{ node: parent, path: path.inside(ELEMENT) }];
    case 'Property':
      if (parent.value !== node) return [];
      return [{ node: parent.parent, path: asRead(parent, path).inside(keyName(parent) ?? UNKNOWN_KEY) }];
    case 'SpreadElement':
      return /^(?:Array|Object)Expression$/.test(parent.parent.type)
        ? [{ node: parent.parent, path }]
        : !path.rest || [];
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      return [{ node: parent, path }];
    case 'MemberExpression':
      return parent.object === node ? followMember(file, parent, path) : [];
    case 'CallExpression':
    case 'NewExpression':
      return followArgument(file, parent, lead);
    case 'VariableDeclarator':
      return into(parent.id, path);
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return parent.right === node ? into(parent.left, path) : [];
    case 'ForOfStatement':
      return path.step === ELEMENT ? into(parent.left, path.rest!) : [];
    case 'AccessorProperty':
    case 'PropertyDefinition':
      return into(parent, path);
    case 'MethodDefinition':
      return into(parent, asRead(parent, path));
    default: {
      const returner = returnedBy(node);
      if (returner) return [{ node: returner, path: path.inside(RESULT) }];
      const outer = passedOnBy(node);
      return outer ? [{ node: outer, path }] : [];
    }
  }
}

/** Reading a getter calls it. */
function asRead({ kind }: TSESTree.Property | TSESTree.MethodDefinition, path: ValuePath): ValuePath {
  return kind === 'get' && path.step === RESULT ? path.rest! : path;
}

type Answer = boolean | undefined;

/** What earlier searches in a file found out about the patterns that they passed. */
const searches = memoize<LintedFile, { root: ValuePath; answers: Map<ValuePath, Map<TSESTree.Node, Answer>> }>(() => ({
  root: new ValuePath(),
  answers: new Map(),
}));

/**
 * Whether the file destructures or indexes this array, spreads it into a call or uses it as a pair: directly, or
 * through the variables, containers and functions that it passes. Undefined if there are too many uses to follow.
 */
export function isUsedByPosition(file: LintedFile, array: TSESTree.ArrayExpression): Answer {
  const { root, answers } = searches(file);
  // Patterns count as harmless from when they are passed, which ends cycles, until the search shows otherwise.
  const passed: { known: Map<TSESTree.Node, Answer>; node: TSESTree.Node; wasOnlyWayOn: boolean }[] = [];
  const stopWith = (answer: true | undefined): Answer => {
    for (const { known, node, wasOnlyWayOn } of passed) {
      if (wasOnlyWayOn) known.set(node, answer);
      else known.delete(node);
    }
    return answer;
  };

  const pending: Lead[] = [{ node: array, path: root }];
  for (let steps = 0, lead = pending.pop(); lead; lead = pending.pop()) {
    const { node, path, isPattern } = lead;
    if (isPattern) {
      if (!answers.has(path)) answers.set(path, new Map());
      const known = answers.get(path)!;
      const answer = known.get(node);
      if (answer === false) continue;
      if (known.has(node)) return stopWith(answer);
      known.set(node, false);
      passed.push({ known, node, wasOnlyWayOn: pending.length === 0 });
    }
    const outcome = isPattern ? followPattern(file, lead) : followExpression(file, lead);
    if (outcome === true) return stopWith(true);
    if (++steps > MOST_STEPS) return stopWith(undefined);
    for (const next of outcome) pending.push(next);
  }
  return false;
}
