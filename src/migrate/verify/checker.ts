import { groupBy } from '../../basics/group-by.js';
import type { Texts } from '../../compiler/projects/programs.js';
import type { Project } from '../../compiler/projects/tsconfig.js';
import { addedErrors, type AddedError, type CompilerError } from '../../fixes/trial/compiler-errors.js';
import { toNewPosition } from '../../fixes/trial/position-map.js';
import { isOverrun, type Compiler, type FileListener, type Spot, type Version } from './compiler.js';
import { createDraft, type Candidate, type Draft } from './draft.js';

export interface NewError extends AddedError {
  project: Project;
  /** The least that must be checked to see it. */
  spot: Spot;
}

export interface Listener {
  onCheck: () => FileListener;
  /** The types of the values in this file are being read. */
  onValues: (fileName: string) => void;
}

/** Cycles and limits of depth, which the compiler reports only at the place where it first runs into them. */
const ORDER_DEPENDENT = new Set([2310, 2313, 2321, 2456, 2502, 2506, 2577, 2589, 2590, 2615, 2859, 7022, 7023, 7024]);

const SCOPES = ['statement', 'file', 'project'] as const;
type Scope = (typeof SCOPES)[number];

function spotOf({ file, position }: CompilerError, project: Project, scope: Scope): Spot {
  if (scope === 'project') return { project };
  return scope === 'file' ? { project, file } : { project, file, position };
}

const keyOf = ({ project, file, position }: Spot): string => [project.configFile, file, position].join('\n');

const placeOf = ({ file, code, position }: CompilerError, { configFile }: Project): string =>
  [configFile, file, code, position].join('\n');

const scopeOf = ({ file, position }: Spot): Scope =>
  position === undefined ? (file ? 'file' : 'project') : 'statement';

export const breadthOf = ({ spot }: NewError): number => SCOPES.indexOf(scopeOf(spot));

export function movedBy<Place extends Omit<Spot, 'project'>>(positions: Version['positions'], place: Place): Place {
  const map = positions.get(place.file ?? '');
  return map && place.position !== undefined ? { ...place, position: toNewPosition(map, place.position) } : place;
}

export const uniqueKey = ({ project, identity }: NewError): string => `${project.configFile}\n${identity}`;

/**
 * Finds the errors that a draft adds to the code it was made from. What the compiler reports, and in which words,
 * depends on what it checked before. So an error is only ever compared with those of an equal check of the old code.
 */
export class Checker {
  /** By spot, and only where some draft has an error, which spares a whole check of the old code. */
  readonly #oldErrors = new Map<string, CompilerError[]>();
  /** Errors that are known to be new, so that each is looked into once. */
  readonly #known = new Map<string, NewError>();

  constructor(
    readonly compiler: Compiler,
    readonly base: Texts,
    readonly listener: Listener,
    readonly isLaterRound = false,
  ) {}

  /** For the code that a clean draft gives. What was a new error before is one there too. */
  after({ texts, positions }: Version): Checker {
    const next = new Checker(this.compiler, texts, this.listener, true);
    for (const error of this.#known.values()) {
      const moved = { ...movedBy(positions, error), spot: movedBy(positions, error.spot) };
      next.#known.set(placeOf(moved, error.project), moved);
    }
    return next;
  }

  draft(candidates: readonly Candidate[]): Draft {
    return createDraft(this.base, candidates);
  }

  /**
   * Where a check runs over its budget, that is the one error of its project. Otherwise `whileWarm` is called while
   * the project's checker still holds the draft's types.
   */
  newErrors(draft: Version, spots: readonly Spot[], whileWarm?: (project: Project) => void): NewError[] {
    const onFile = this.listener.onCheck();
    return [...groupBy(spots, (spot) => spot.project)].flatMap(([project, inProject]) => {
      const errors = this.#errors(draft, project, inProject, onFile);
      const overruns = errors.filter(isOverrun);
      if (overruns.length > 0)
        return overruns.map((error) => ({
          ...error,
          project,
          isReworded: false,
          spot: spotOf(error, project, 'file'),
        }));
      whileWarm?.(project);
      return this.#locate(draft, project, errors, inProject, onFile);
    });
  }

  /** Those of the errors that this draft adds too. One that an overrun keeps from being checked counts. */
  remaining(draft: Draft, errors: readonly NewError[]): Set<NewError> {
    const onFile = this.listener.onCheck();
    return new Set(
      [...groupBy(errors, (error) => error.project)].flatMap(([project, wanted]) => {
        const spots = wanted.map(({ spot }) => spot);
        const found = this.#errors(draft, project, spots, onFile);
        const isCutShort = found.some(isOverrun);
        const foundAs = groupBy(found, ({ identity }) => identity);
        return wanted.filter((error) => {
          const same = foundAs.get(error.identity) ?? [];
          if (isOverrun(error)) return same.length > 0;
          if (isCutShort || (same.length > 0 && this.#known.has(placeOf(error, project)))) return true;
          return same.length > 0 && addedErrors(same, this.#oldErrors.get(keyOf(error.spot))!).length > 0;
        });
      }),
    );
  }

  /** Most errors show when their statement alone is checked. Unused names take their file, and cycles may take more. */
  #locate(draft: Version, project: Project, found: CompilerError[], spots: Spot[], onFile: FileListener): NewError[] {
    const located = found.flatMap((error): NewError[] => {
      const known = this.#known.get(placeOf(error, project));
      return known ? [{ ...error, project, isReworded: false, spot: known.spot }] : [];
    });
    let open = found.filter((error) => !this.#known.has(placeOf(error, project)));
    for (const scope of SCOPES) {
      const spotsOf = (errors: CompilerError[]): Spot[] => errors.map((error) => spotOf(error, project, scope));
      const added = (errors: CompilerError[]): AddedError[] => this.#added(errors, project, scope, onFile);
      // The names in an import move, so the old error may stand elsewhere in the file.
      const fits = ({ code, inImport }: CompilerError): boolean =>
        scope !== 'statement' || !(ORDER_DEPENDENT.has(code) || inImport);
      open = added(open);
      const tried = open.filter(fits);
      const wanted = new Set(tried.map(({ identity }) => identity));
      const asked = new Set(spots.map(keyOf));
      const isSeen = (error: CompilerError): boolean =>
        scope === 'statement'
          ? error.isFromStatement
          : !error.isFromStatement && spots.length === 1 && asked.has(keyOf(spotOf(error, project, scope)));
      const repeated = tried.every(isSeen)
        ? tried
        : this.#errors(draft, project, spotsOf(tried), onFile).filter(({ identity }) => wanted.has(identity));
      for (const error of added(repeated)) located.push({ ...error, project, spot: spotOf(error, project, scope) });
      const settled = new Set(repeated.map(({ identity }) => identity));
      // What only a statement shows, and not its file, is none of the errors of `tsc`.
      open = open.filter(
        ({ identity, isFromStatement }) => !settled.has(identity) && !(scope === 'file' && isFromStatement),
      );
    }
    for (const error of located) this.#remember(error);
    return located;
  }

  #remember(error: NewError): void {
    const old = this.#oldErrors.get(keyOf(error.spot));
    const isPlainlyNew = old?.every(({ identity }) => identity !== error.identity) && !error.inImport;
    if (isPlainlyNew) this.#known.set(placeOf(error, error.project), error);
  }

  #added(errors: CompilerError[], project: Project, scope: Scope, onFile: FileListener): AddedError[] {
    const bySpot = groupBy(errors, (error) => keyOf(spotOf(error, project, scope)));
    const unknown = [...bySpot]
      .filter(([key]) => !this.#oldErrors.has(key))
      .map(([, [error]]) => spotOf(error!, project, scope));
    if (unknown.length > 0) {
      const old = this.#errors({ texts: this.base, positions: new Map() }, project, unknown, onFile);
      const oldIn = groupBy(old, ({ file }) => file);
      for (const spot of unknown) this.#oldErrors.set(keyOf(spot), spot.file ? (oldIn.get(spot.file) ?? []) : old);
    }
    return [...bySpot].flatMap(([key, atSpot]) => addedErrors(atSpot, this.#oldErrors.get(key)!));
  }

  #errors(version: Version, project: Project, spots: readonly Spot[], onFile: FileListener): CompilerError[] {
    return this.compiler.errorsAt({ project, spots, version, base: this.base, onFile });
  }
}
