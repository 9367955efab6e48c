// A proof names the holes that it examines by their letters in the rule's shapes.
import { needsCompiler, PROVEN, provenIf } from '../../fixes/verdict.js';
import type { Proof } from '../type-rewrite.js';

export const always: Proof = () => PROVEN;

export function differs(reason: string): Proof {
  return () => needsCompiler(reason);
}

export function allOf(...proofs: Proof[]): Proof {
  return (site) => {
    for (const proof of proofs) {
      const verdict = proof(site);
      if (verdict.kind !== 'proven') return verdict;
    }
    return PROVEN;
  };
}

/** If neither holds, the second gives the reason. */
export function either(first: Proof, second: Proof): Proof {
  return (site) => (first(site).kind === 'proven' ? PROVEN : second(site));
}

/** Gives a proof the reason that is particular to one rule. */
export function because(reason: string, proof: Proof): Proof {
  return (site) => provenIf(proof(site).kind === 'proven', reason);
}
