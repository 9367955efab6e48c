import { contains, type Range } from '../../basics/ranges.js';
import type { Attempt, Candidate, Fault, Outcome, Refusal } from './attempt.js';
import { blame } from './blame.js';
import { OutOfTime } from './clock.js';
import type { Examiner } from './examiner.js';
import { OUT_OF_TIME } from './wording.js';

const holds = (ranges: readonly Range[], position: number): boolean =>
  ranges.some((range) => contains(range, [position, position]));

/** The candidates whose reach leads to the fault. */
function linkedTo(fault: Fault, candidates: readonly Candidate[]): Candidate[] {
  if (fault.kind === 'cost') return [];
  if (fault.kind !== 'export') return candidates.filter(({ reach }) => holds(reach.ranges, fault.position));
  return candidates.filter(({ reach }) => reach.declarations.some((start) => holds(fault.ranges, start + 1)));
}

/** Those that are to blame without any search. */
function plainlyGuilty(fault: Fault, linked: readonly Candidate[], attempt: Attempt): readonly Candidate[] {
  const inImport = fault.kind === 'error' ? fault.error.inImport : undefined;
  if (inImport) {
    return [...attempt.keys()].filter(({ forms }) =>
      forms[0]!.some(({ newImports }) =>
        newImports.some(
          ({ packageName, localName }) =>
            packageName === inImport.source && (inImport.localName ?? localName) === localName,
        ),
      ),
    );
  }
  if (linked.length === 1) return linked;
  return fault.kind === 'export' ? linked.filter(({ isType, range }) => isType && holds(fault.ranges, range[0])) : [];
}

/** A proven rewrite may give a type another name, in the output or in an old error, and nothing more. */
function suspectsOf(fault: Fault, attempt: Attempt): Candidate[] {
  const excusesProven = fault.kind === 'export' || (fault.kind === 'error' && fault.isReworded);
  return [...attempt.keys()].filter(({ isProven }) => !(isProven && excusesProven));
}

function guiltyOf(
  examiner: Examiner,
  attempt: Attempt,
  faults: readonly Fault[],
  tolerated: Set<string>,
): Map<Candidate, Fault> {
  const guilty = new Map<Candidate, Fault>();
  const open: { fault: Fault; suspects: Candidate[]; linked: Candidate[] }[] = [];
  for (const fault of faults) {
    const suspects = suspectsOf(fault, attempt);
    const linked = linkedTo(fault, suspects);
    const culprits = plainlyGuilty(fault, linked, attempt);
    for (const culprit of culprits) if (!guilty.has(culprit)) guilty.set(culprit, fault);
    if (suspects.length === 0) tolerated.add(fault.identity);
    else if (culprits.length === 0) open.push({ fault, suspects, linked });
  }
  // A fault that may go with those is left for the next round.
  const searched = open.filter(
    ({ linked }) => guilty.size === 0 || (linked.length > 0 && !linked.some((one) => guilty.has(one))),
  );
  if (searched.length === 0) return guilty;

  const ranked = searched.map(({ fault, suspects, linked }): [Fault, Candidate[]] => {
    const distanceOf = ({ range }: Candidate): number =>
      Math.min(...range.map((end) => Math.abs(end - fault.position)));
    const nearestFirst = (some: Candidate[]): Candidate[] =>
      some.toSorted((a, b) => Number(a.isProven) - Number(b.isProven) || distanceOf(a) - distanceOf(b));
    return [fault, [...new Set([...nearestFirst(linked), ...nearestFirst(suspects)])]];
  });
  const found = blame(new Map(ranked), (leftOut, some) =>
    examiner.stillIn(new Map([...attempt].filter(([candidate]) => !leftOut.has(candidate))), some),
  );
  for (const { identity } of found.unexplained) tolerated.add(identity);
  return new Map([...found.guilty, ...guilty]);
}

/** Steps the guilty down to their next form, or out, until a check of the whole file finds nothing. */
export function search(examiner: Examiner, candidates: readonly Candidate[]): Map<Candidate, Outcome> {
  const attempt = new Map(candidates.map((candidate) => [candidate, 0]));
  const refusals = new Map<Candidate, Refusal>();
  const tolerated = new Set<string>();
  const blamed: { candidate: Candidate; linked: readonly Candidate[] }[] = [];
  const doubtful = new Set<Candidate>();
  try {
    while (attempt.size > 0) {
      const faults = examiner.faultsOf(attempt, tolerated);
      if (faults.length === 0) break;
      const guilty = guiltyOf(examiner, attempt, faults, tolerated);
      for (const { candidate, linked } of blamed) {
        if (linked.some((other) => other !== candidate && guilty.has(other))) doubtful.add(candidate);
      }
      const present = [...attempt.keys()];
      for (const [candidate, fault] of guilty) {
        const { reason, position, exported, mayMigrate } = fault;
        const linked = linkedTo(fault, present);
        blamed.push({ candidate, linked: linked.includes(candidate) ? linked : present });
        const next = attempt.get(candidate)! + 1;
        if (next < candidate.forms.length) {
          attempt.set(candidate, next);
        } else {
          attempt.delete(candidate);
          refusals.set(candidate, { reason, position, exported, mayMigrate });
        }
      }
      // If even the unchanged file runs away, nothing can be learned about it.
      if (tolerated.has('cost')) throw new OutOfTime();
    }
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    for (const candidate of attempt.keys())
      refusals.set(candidate, { reason: OUT_OF_TIME, position: 0, mayMigrate: true, isDoubtful: true });
  }
  for (const [candidate, refusal] of refusals) if (doubtful.has(candidate)) refusal.isDoubtful = true;
  return new Map<Candidate, Outcome>([...attempt, ...refusals]);
}
