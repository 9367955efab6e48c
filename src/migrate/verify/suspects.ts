import { contains, type Range } from '../../basics/ranges.js';
import type { NewImport } from '../../fixes/rewrite.js';
import type { NewError } from './checker.js';
import { isProven, type Candidate } from './draft.js';

/** Lower is more suspicious. This only orders the search: a check decides. */
function remoteness(candidate: Candidate, error: NewError, mentioned: ReadonlySet<string>): number {
  const { file, form, surroundings } = candidate;
  const holdsError = (range: Range | undefined): boolean =>
    file === error.file && range !== undefined && contains(range, [error.position, error.position]);
  if (form.some(({ range }) => holdsError(range))) return isProven(candidate) ? 3 : 0;
  if (!isProven(candidate) && candidate.finding.reach.some(holdsError)) return 0.25;
  if (surroundings?.sealedIn && !holdsError(surroundings.sealedIn)) return 12;
  const isMentioned = surroundings?.names.some((name) => mentioned.has(name));
  const inOwnFile = holdsError(surroundings?.topLevel) ? (isMentioned ? 0.5 : 1) : isMentioned ? 2 : 4;
  return (file === error.file ? inOwnFile : isMentioned ? 2.5 : 5) + (isProven(candidate) ? 6 : 0);
}

/** The candidates that may have caused an error, the likeliest first. */
export function suspectsOf(error: NewError, candidates: readonly Candidate[]): Candidate[] {
  const mentioned = new Set(`${error.excerpt} ${error.message}`.match(/[\p{ID_Continue}$#]+/gu));
  const distance = ({ file, rewrite: { range } }: Candidate): number =>
    file === error.file ? Math.min(...range.map((end) => Math.abs(end - error.position))) : 0;
  return (
    candidates
      // A proven rewrite that rewords an old error has only given a type another name.
      .filter((candidate) => !(error.isReworded && isProven(candidate)))
      .map((candidate) => ({ candidate, rank: remoteness(candidate, error, mentioned), distance: distance(candidate) }))
      .sort((a, b) => a.rank - b.rank || a.distance - b.distance)
      .map(({ candidate }) => candidate)
  );
}

const newImportsOf = ({ form }: Candidate): NewImport[] => form.flatMap(({ newImports }) => newImports);

/** For an error in a new import or in the package behind it: all that share the import, as each is cause enough. */
export function importersBehind(error: NewError, candidates: readonly Candidate[], isNewFile: boolean): Candidate[] {
  const { inImport } = error;
  if (isNewFile) {
    const importing = (wanted: (packageName: string) => boolean): Candidate[] =>
      candidates.filter((candidate) => newImportsOf(candidate).some(({ packageName }) => wanted(packageName)));
    const direct = importing((name) => error.file.replaceAll('\\', '/').includes(`/node_modules/${name}/`));
    return direct.length > 0 ? direct : importing(() => true);
  }
  return candidates.filter(
    (candidate) =>
      candidate.file === error.file &&
      newImportsOf(candidate).some(
        ({ packageName, localName }) =>
          packageName === inImport?.source && (inImport.localName ?? localName) === localName,
      ),
  );
}
