// Proofs about the place where a type is written.
import type { TSESTree } from '@typescript-eslint/utils';
import { needsCompiler, PROVEN, provenIf } from '../../fixes/verdict.js';
import { mayFeedInferenceByName } from '../reading/inference-sites.js';
import { areAlike, subtermsOf, termOf, type Term } from '../reading/terms.js';
import type { Proof } from '../type-rewrite.js';
import { mayBecomeCircular } from './cycles.js';
import { isConcrete } from './outlines.js';

/** For a target that looks into its argument while the argument may still be in the making. */
export function notCircular(name: string): Proof {
  return ({ file, term, holes }) =>
    provenIf(!mayBecomeCircular(file, term.node, holes[name]!, true), 'the type may come to refer to itself');
}

export const notInferredFrom: Proof = ({ file, term }) =>
  provenIf(!mayFeedInferenceByName(file, term), `a generic function infers a type from the name \`${term.name}\``);

/**
 * In the true branch of `T[number] extends string ? … : …` the compiler knows more about `T[number]`, but only
 * while both places spell it alike. The same goes for comparing two copies of a recursive conditional type.
 */
export const spellingIsFree: Proof = ({ file, term }) => {
  const narrows = (conditional: TSESTree.TSConditionalType): boolean => {
    const [checked, , whenTrue] = termOf(term.module, conditional).parts;
    const isSubject = (part: Term): boolean => areAlike(part, term);
    const subjects = checked!.head === 'tuple' ? checked!.parts : [checked!];
    return subjects.some(isSubject) && subtermsOf(whenTrue!).some(isSubject);
  };
  if (isConcrete(file, term)) return PROVEN;
  const around: TSESTree.Node[] = [];
  for (let node = term.node.parent; node?.type.startsWith('TS'); node = node.parent) around.push(node);
  const conditionals = around.filter((node) => node.type === 'TSConditionalType');
  if (conditionals.some(narrows)) return needsCompiler('a conditional type narrows this type');
  const recurses = (node: TSESTree.Node): boolean => {
    if (node.type !== 'TSTypeReference') return false;
    const reference = termOf(term.module, node);
    const isLocalAlias = reference.variable?.defs[0]?.node.type === 'TSTypeAliasDeclaration';
    return isLocalAlias && mayBecomeCircular(file, term.node, { ...reference, node: node.typeName, parts: [] });
  };
  return provenIf(
    conditionals.length === 0 || !around.some(recurses),
    'a recursive conditional type descends through it',
  );
};
