// Proofs about the place where a type is written.
import type { TSESTree } from '@typescript-eslint/utils';
import { triable, PROVEN, identicalIf } from '../../fixes/verdict.js';
import { areAlike, subtermsOf, termOf, type Term } from '../reading/terms.js';
import type { Proof } from '../type-rewrite.js';
import { mayBecomeCircular } from './cycles.js';
import { isConcrete } from './outlines.js';

/** For a target that looks into its argument while the argument may still be in the making. */
export function notCircular(name: string): Proof {
  return ({ file, term, holes }) =>
    identicalIf(!mayBecomeCircular(file, term.node, holes[name]!, true), 'the type may come to refer to itself');
}

/**
 * A target that rebuilds an object type has no name once it is resolved, so another file's declaration output would
 * spell out members that it may be unable to name. An exported alias or an interface gives it a name again.
 */
export const staysNameable: Proof = ({ term: { node, head } }) => {
  const isNamed =
    node.parent?.type === 'TSTypeAliasDeclaration' && node.parent.parent.type === 'ExportNamedDeclaration';
  const hadName = node.type === 'TSTypeReference' || head === 'intersection';
  return identicalIf(isNamed || !hadName, 'other files may be unable to name the new type');
};

/** The compiler relates and infers `Record` and `Omit` by their names, so no other name is the same type. */
export const byItsName: Proof = ({ term }) =>
  identicalIf(term.name !== 'Record' && term.name !== 'Omit', `the compiler treats \`${term.name}\` by its name`);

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
  if (conditionals.some(narrows)) return triable('a conditional type narrows this type');
  const recurses = (node: TSESTree.Node): boolean => {
    if (node.type !== 'TSTypeReference') return false;
    const reference = termOf(term.module, node);
    const isLocalAlias = reference.variable?.defs[0]?.node.type === 'TSTypeAliasDeclaration';
    return isLocalAlias && mayBecomeCircular(file, term.node, { ...reference, node: node.typeName, parts: [] });
  };
  return identicalIf(
    conditionals.length === 0 || !around.some(recurses),
    'a recursive conditional type descends through it',
  );
};
