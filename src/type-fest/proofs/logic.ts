// A proof names the holes that it examines by their letters in the rule's shapes.
import { identicalIf, needsCompiler, PROVEN, triable, worstOf } from '../../fixes/verdict.js';
import type { Proof } from '../type-rewrite.js';

export const always: Proof = () => PROVEN;

/** Another type, which no autofix should bring in unasked. */
export function differs(reason: string): Proof {
  return () => needsCompiler(reason);
}

/** Another type, which may do as well in one file. */
export function mayDiffer(reason: string): Proof {
  return () => triable(reason);
}

export function allOf(...proofs: Proof[]): Proof {
  return (site) => worstOf(...proofs.map((proof) => proof(site)));
}

/** If neither holds, the second gives the reason. */
export function either(first: Proof, second: Proof): Proof {
  return (site) => (first(site).kind === 'proven' ? PROVEN : second(site));
}

/** Gives a proof the reason that is particular to one rule. */
export function because(reason: string, proof: Proof): Proof {
  return (site) => identicalIf(proof(site).kind === 'proven', reason);
}
