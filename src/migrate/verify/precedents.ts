import { toOldPosition } from '../../fixes/trial/position-map.js';
import type { NewError } from './checker.js';
import type { Candidate, Draft } from './draft.js';

/** Candidates that were taken back together, each with its error. */
export type Batch = ReadonlyMap<Candidate, NewError>;

/** Among the candidates, those to blame for errors that they were found to cause before. */
export type Precedents = <Fault extends NewError>(
  errors: readonly Fault[],
  candidates: readonly Candidate[],
) => Map<Candidate, Fault> | undefined;

/**
 * Spares the search for what was taken back before. `changes` leads from the code of that time to the present code.
 * The latest batch goes first, so that an earlier one is cleared if it failed only beside a later one.
 */
export function precedentsFrom(batches: readonly Batch[], changes: Draft['positions'] = new Map()): Precedents {
  type Mapper = (file: string, position: number) => number;
  const same: Mapper = (_, position) => position;
  const back: Mapper = (file, position) => (changes.has(file) ? toOldPosition(changes.get(file)!, position) : position);
  const candidateKey = ({ file, finding, form, rewrite: { range } }: Candidate, at: Mapper): string =>
    [file, finding.ruleId, form.length, at(file, range[0]), at(file, range[1] - 1)].join('\n');
  const errorKey = ({ project, file, code, position }: NewError, at: Mapper): string =>
    [project.configFile, file, code, at(file, position)].join('\n');

  return (errors, candidates) => {
    if (errors.length === 0) return undefined;
    const errorBy = new Map(errors.map((error) => [errorKey(error, back), error]));
    const candidateBy = new Map(candidates.map((candidate) => [candidateKey(candidate, back), candidate]));
    for (const batch of batches.toReversed()) {
      const repeated = [...batch].flatMap(([oldCandidate, oldError]) => {
        const [candidate, error] = [
          candidateBy.get(candidateKey(oldCandidate, same)),
          errorBy.get(errorKey(oldError, same)),
        ];
        return candidate && error ? [[candidate, error] as const] : [];
      });
      if (repeated.length > 0) return new Map(repeated);
    }
    return undefined;
  };
}
