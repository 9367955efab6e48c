import type * as TS from 'typescript';
import type { Range } from '../../basics/ranges.js';
import { withEditedFile, type Compilation } from '../../compiler/edited-program.js';
import { CompilerDied } from '../../compiler/native/session.js';
import { countedWork } from '../../compiler/native/work.js';
import { checkableAround, surroundingsOf } from '../../compiler/outline.js';
import { composeEdits } from '../compose.js';
import type { RewriteSource } from '../rewrite.js';
import { applyEdits } from '../text-edit.js';
import { rewritesOf, type Attempt, type Fault } from './attempt.js';
import { editorClock, OutOfTime, patientClock, type Clock } from './clock.js';
import { addedErrors, errorsIn, type CompilerError } from './compiler-errors.js';
import { changedPaths, exportFault, outlined, type Outlined } from './export-changes.js';
import { isLoss, weakValuesIn } from './losses.js';
import { mapPositions, toNewPosition, type PositionMap } from './position-map.js';
import { errorReason, lossText, TOO_COSTLY } from './wording.js';

interface Draft extends Compilation {
  attempt: Attempt;
  positions: PositionMap;
}

/** Instantiations that the rewrites of a file may add to twice its own. */
const SPARE_INSTANTIATIONS = 500_000;

/** The work of a native check is counted only after one that took this long. */
const SLOW_MILLISECONDS = 1000;

const RUNAWAY: Fault = { kind: 'cost', identity: 'cost', position: 0, reason: TOO_COSTLY, mayMigrate: false };

/** Unused names and directives, and what only declaration output shows. */
const needsWholeFile = ({ code }: CompilerError): boolean =>
  code === 2578 || code === 2742 || code === 2883 || (code >= 4000 && code < 7000) || code >= 7056;

const placesOfLosses = (faults: readonly Fault[]): Range[] =>
  faults.flatMap(({ kind, position }): Range[] => (kind === 'loss' ? [[position, position + 1]] : []));

function errorsOf(
  { program, sourceFile }: Compilation,
  positions?: PositionMap,
  statements?: TS.Node[],
): CompilerError[] {
  return errorsIn(program, [{ sourceFile, file: sourceFile.fileName, positions, statements }]);
}

/** Compiles versions of one file, and says what is wrong with them. */
export class Examiner {
  readonly #clock: Clock;
  #oldErrors: CompilerError[] | undefined;
  #oldOutline: Outlined | undefined;
  #oldCost: number | undefined;
  /** With the proven rewrites of an attempt applied, since those may show in the declaration output. */
  readonly #baselines = new Map<string, Outlined>();

  constructor(
    private readonly original: Compilation,
    private readonly source: RewriteSource,
    isInEditor: boolean,
  ) {
    this.#clock = isInEditor ? editorClock(original.program) : patientClock(original.program, () => this.#plainCost());
  }

  /** Changes to the exports come first and alone, since they show without a check. */
  faultsOf(attempt: Attempt, tolerated: ReadonlySet<string>): Fault[] {
    const counts = ({ identity }: Fault): boolean => !tolerated.has(identity);
    return this.#bounded(attempt, (draft) => {
      const exportFaults = this.#exportFaults(draft).filter(counts);
      return exportFaults.length > 0 ? exportFaults : this.#checkFaults(draft).filter(counts);
    });
  }

  /** Those of the faults that this attempt has too. It checks no more than it must. */
  stillIn(attempt: Attempt, faults: readonly Fault[]): Set<Fault> {
    const found = this.#bounded(attempt, (draft) => {
      if (faults.every(({ kind }) => kind === 'export')) return this.#exportFaults(draft);
      if (faults.every(({ kind }) => kind === 'loss')) return this.#losses(draft, placesOfLosses(faults));
      const isLocal = faults.every(
        (fault) => fault.kind === 'loss' || (fault.kind === 'error' && !needsWholeFile(fault.error)),
      );
      return this.#checkFaults(draft, isLocal ? faults : undefined);
    });
    const identities = new Set(found.map(({ identity }) => identity));
    return new Set(faults.filter(({ identity }) => identities.has(identity) || found.includes(RUNAWAY)));
  }

  #text(attempt: Attempt): { text: string; positions: PositionMap } {
    const rewrites = rewritesOf(attempt);
    const edits = composeEdits(this.source, rewrites);
    return { text: applyEdits(this.source.text, edits), positions: mapPositions(this.source.text, rewrites, edits) };
  }

  /** A compiler that crashes on the fixed text counts as one that does not finish. */
  #bounded(attempt: Attempt, examine: (draft: Draft) => Fault[]): Fault[] {
    const { text, positions } = this.#text(attempt);
    try {
      return examine({ ...withEditedFile(this.original, text), attempt, positions });
    } catch (error) {
      if (error instanceof OutOfTime || error instanceof CompilerDied) throw error;
      return [RUNAWAY];
    }
  }

  /** The parser's program is asked outside the clock, since other rules need it whole. */
  #onClock<Result>(draft: Draft, ask: (draft: Draft) => Result): Result {
    let isSpent = false;
    const result = this.#clock(() => {
      // A check that was stopped leaves its program in disorder.
      if (isSpent) Object.assign(draft, withEditedFile(this.original, draft.sourceFile.text));
      isSpent = true;
      return ask(draft);
    });
    if (result === undefined) throw new RangeError('The check ran away.');
    return result;
  }

  #exportFaults(draft: Draft): Fault[] {
    const { sourceFile, program } = this.original;
    const mayShow = [...draft.attempt.keys()].some(
      ({ isProven, range }) => !isProven && !surroundingsOf(sourceFile, range).sealedIn,
    );
    if (!mayShow) return [];
    const after = this.#onClock(draft, outlined);
    if (after.outline.size === 0) return [];
    const proven = new Map([...draft.attempt].filter(([{ isProven }]) => isProven));
    const { stripInternal, outFile } = program.getCompilerOptions();
    const before =
      proven.size === 0 && !stripInternal && !outFile
        ? (this.#oldOutline ??= outlined(this.original))
        : this.#baseline(this.#text(proven).text);
    return changedPaths(before, after).map((path) => exportFault(this.original, path));
  }

  #baseline(text: string): Outlined {
    if (!this.#baselines.has(text)) {
      const baseline = this.#clock(() => outlined(withEditedFile(this.original, text)));
      if (!baseline) throw new RangeError('The check ran away.');
      this.#baselines.set(text, baseline);
    }
    return this.#baselines.get(text)!;
  }

  #plainCost(): number {
    const fresh = withEditedFile(this.original, this.source.text);
    errorsOf(fresh);
    return countedWork(fresh) ?? fresh.program.getInstantiationCount();
  }

  #errorsBefore(): CompilerError[] {
    const { program, sourceFile } = this.original;
    const isUnchecked = sourceFile.isDeclarationFile || program.getCompilerOptions().noCheck;
    return (this.#oldErrors ??= errorsOf(
      isUnchecked ? withEditedFile(this.original, this.source.text) : this.original,
    ));
  }

  /** With `only`, just the statements of those faults are checked. */
  #checkFaults(draft: Draft, only?: readonly Fault[]): Fault[] {
    const { positions } = draft;
    const start = performance.now();
    const errors = this.#onClock(draft, () => {
      const statements = only?.flatMap(
        ({ position }) => checkableAround(draft.sourceFile, toNewPosition(positions, position)) ?? [],
      );
      return errorsOf(draft, positions, statements && [...new Set(statements)]);
    });
    const isSlow = performance.now() - start > SLOW_MILLISECONDS;
    const { counted } = isSlow ? this.#onClock(draft, () => ({ counted: countedWork(draft) })) : {};
    const cost = counted ?? draft.program.getInstantiationCount();
    if (
      cost > SPARE_INSTANTIATIONS &&
      cost > SPARE_INSTANTIATIONS + 2 * (this.#oldCost ??= this.#clock(() => this.#plainCost()) ?? 0)
    )
      return [RUNAWAY];
    const added = errors.length > 0 ? addedErrors(errors, this.#errorsBefore()) : [];
    const ranges = only
      ? placesOfLosses(only)
      : [...draft.attempt.keys()].flatMap(({ isProven, reach }) => (isProven ? [] : reach.ranges));
    return [
      ...added.map((error): Fault => {
        const { identity, position, isReworded, message } = error;
        return {
          kind: 'error',
          identity,
          position,
          error,
          isReworded,
          reason: errorReason(message),
          mayMigrate: false,
        };
      }),
      ...this.#losses(draft, ranges),
    ];
  }

  #losses(draft: Draft, ranges: readonly Range[]): Fault[] {
    if (ranges.length === 0) return [];
    return this.#onClock(draft, () => weakValuesIn(draft, draft.positions, ranges))
      .filter((value) => isLoss(this.original, value))
      .map(({ text, weakness, end }) => ({
        kind: 'loss',
        identity: `${weakness} ${end}`,
        position: end - 1,
        reason: `on line {line}, ${lossText(text, weakness)}`,
        mayMigrate: false,
      }));
  }
}
