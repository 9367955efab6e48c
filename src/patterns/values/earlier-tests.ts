import type * as TS from 'typescript';
import { antecedentsOf, flowFlags, flowNodeOf, switchOf, type FlowNode } from '../../compiler/flow-graph.js';
import { ts } from '../../compiler/typescript.js';
import type { Project } from '../project.js';
import { symbolAt } from '../symbols.js';
import { isAccess, isWrapper, textOf, walk, type Reference } from '../syntax.js';
import { spellingsIn } from './spellings.js';

const rootOf = (reference: TS.Node): TS.Node =>
  isAccess(reference) || isWrapper(reference) ? rootOf(reference.expression) : reference;

function mentions(project: Project, test: TS.Node, name: string): boolean {
  let isFound = false;
  walk(test, (node) => {
    if (!ts.isIdentifier(node) || isFound) return;
    // `const isValid = check(name)` is a test of the name too.
    const declaration = node === test ? symbolAt(project.checker, node)?.valueDeclaration : undefined;
    const alias = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
    isFound = node.text === name || (alias !== undefined && !ts.isIdentifier(alias) && mentions(project, alias, name));
  });
  return isFound;
}

function testAt(project: Project, flow: FlowNode): TS.Node | undefined {
  const { flags, node } = flow;
  const { Call, Condition } = flowFlags();
  if (flags & Condition) return node;
  const signature = flags & Call ? project.checker.getResolvedSignature(node as TS.CallExpression) : undefined;
  return signature && project.checker.getTypePredicateOfSignature(signature) ? node : switchOf(flow)?.expression;
}

/** The likes of `name > 0` before a reference. They narrow no type, so the compiler's flow graph leaves them out. */
function boundsBefore(reference: Reference, name: string): TS.Node[] {
  const statement = ts.findAncestor(reference, (node) => ts.isSourceFile(node.parent))!;
  const start = ts.findAncestor(reference, ts.isFunctionLike) ? statement.pos : 0;
  const earlier = spellingsIn(reference.getSourceFile()).get(name) ?? [];
  return earlier.flatMap((use) => {
    const isBefore = use.pos >= start && use.end <= reference.pos;
    return (isBefore && ts.findAncestor(use, (node) => isInequality(node) || (!ts.isExpression(node) && 'quit'))) || [];
  });
}

const isInequality = (node: TS.Node): boolean =>
  ts.isBinaryExpression(node) && /^[<>]=?$/.test(ts.tokenToString(node.operatorToken.kind)!);

/** The conditions and assertions on the ways to a reference that speak of its variable, and so may rule out a value. */
export function testsBefore(project: Project, reference: Reference): TS.Node[] {
  const name = textOf(rootOf(reference)) ?? textOf((reference as TS.PropertyAccessExpression).name) ?? '';
  const tests = new Set(project.settings.subject === 'number' ? boundsBefore(reference, name) : []);
  const reached = new Set([flowNodeOf(reference)]);
  for (const flow of reached) {
    if (!flow) continue;
    const test = testAt(project, flow);
    if (test && !tests.has(test) && mentions(project, test, name)) tests.add(test);
    const before = flow.flags & flowFlags().Start ? flowNodeOf(flow.node) : antecedentsOf(flow);
    for (const earlier of [before].flat()) reached.add(earlier);
  }
  return [...tests];
}
