import { groupBy } from '../basics/group-by.js';
import { realPath } from '../basics/paths.js';
import { withDependents } from '../compiler/import-graph.js';
import type { Build } from '../compiler/program.js';
import type { Attempt, Brief, Entry, Version } from './brief.js';
import { Budget } from './budget.js';
import { addedErrors, errorsIn } from './errors.js';
import { isSame, keyOf, type Fault, type Flaw } from './fault.js';
import { Inspection } from './inspection.js';
import { Round, type Sheet } from './round.js';
import { originsOf } from './suspects.js';

export interface Scope {
  /** In file scope a form stands only if other files see the same. In workspace scope they are checked. */
  kind: 'file' | 'workspace';
  builds: readonly Build[];
  /** On the clock of `performance.now`. */
  deadline?: number;
  onRound?: () => void;
  onFile?: (build: Build, done: number, total: number) => void;
}

/** Faults of one kind in one file, and the edits with which they are looked for. */
interface Task {
  tried: Attempt;
  faults: Fault[];
}

const MOST_COPIED_CHARACTERS = 5_000_000;

/** An inspector's own test would keep its program alive through the search. */
function detached(flaw: Flaw, entries: readonly Entry[] = []): Flaw {
  const linked = flaw.isLinked && new Set(entries.filter(flaw.isLinked));
  return linked ? { ...flaw, isLinked: linked.has.bind(linked) } : flaw;
}

/** Compiles attempts, and says what is wrong with them. */
export class Examiner {
  rounds = 0;
  /** For each entry that may change them, the exports that it did change when its file was last examined. */
  readonly changedExports = new Map<Entry, string[]>();
  /** The files in which an edit may have changed what others see. */
  readonly #leaking = new Set<string>();
  readonly #briefs: ReadonlyMap<string, Brief>;
  readonly #budget: Budget;
  readonly #inspection: Inspection;
  /** For each build, the version of each file in which it last found nothing, and the errors of the unedited code. */
  readonly #known: ReadonlyMap<
    Build,
    { cleared: Map<string, Version | 'faulty' | undefined>; old: Map<string, Flaw[]> }
  >;
  readonly #excused = new Set<string>();

  constructor(
    briefs: readonly Brief[],
    private readonly scope: Scope,
  ) {
    this.#briefs = new Map(briefs.map((brief) => [brief.file, brief]));
    this.#budget = new Budget(scope.deadline);
    this.#inspection = new Inspection(({ proposal }) => scope.kind === 'file' || proposal.keepsExports === true);
    this.#known = new Map(scope.builds.map((build) => [build, { cleared: new Map(), old: new Map() }]));
  }

  startRound(): true {
    this.rounds++;
    this.scope.onRound?.();
    return true;
  }

  /** For a fault that needs no edit, though the first check of the old code did not show it. */
  excuse(fault: Fault): void {
    this.#excused.add(keyOf(fault) + fault.subject);
  }

  /** First in the files that have changed since they were found clean, and then in all that an edit may reach. */
  faultsOf(attempt: Attempt): Fault[] {
    const faults: Fault[] = [];
    for (const withOthers of this.scope.kind === 'file' ? [false] : [false, true]) {
      let isStarted = false;
      for (const [build, { cleared }] of this.#known) {
        const isOpen = (file: string): boolean =>
          !!build.files.get(file) && cleared.get(file) !== this.#editedOf(file, attempt);
        const files = withOthers
          ? [...this.#leaking].filter((file) => build.files.has(file))
          : [...new Set([...this.#briefs.keys(), ...cleared.keys()])].filter(isOpen);
        if (files.length === 0 || (build.isSecond && faults.length > 0)) continue;
        isStarted ||= this.startRound();
        const portions = withOthers ? [files] : this.#inPortions(files, attempt);
        const flawed = portions.flatMap((some) => {
          const found = this.#examine(build, attempt, some, withOthers);
          if (!withOthers && found[0]?.kind !== 'cost')
            for (const file of some) cleared.set(file, this.#editedOf(file, attempt));
          return found;
        });
        const found = this.#newAmong(build, flawed);
        for (const { file } of found) cleared.set(file, 'faulty');
        faults.push(...found);
      }
      if (faults.length > 0) break;
    }
    return faults;
  }

  /** Copies cost as much memory as files, so one program takes only so many. */
  #inPortions(files: readonly string[], attempt: Attempt): string[][] {
    let size = 0;
    const portions = groupBy(files, (file) => {
      const version = this.#editedOf(file, attempt);
      for (const copy of new Set(version && this.#inspection.copiesFor(version).map(({ text }) => text)))
        size += copy.length;
      return Math.floor(size / MOST_COPIED_CHARACTERS);
    });
    return [...portions.values()];
  }

  #editedOf(file: string, attempt: Attempt): Version | undefined {
    const version = this.#briefs.get(file)?.versionOf(attempt);
    return version?.entries.length ? version : undefined;
  }

  #round(build: Build, attempt: Attempt, copies?: Version[]): Round {
    this.#budget.assertTimeIsLeft();
    const loaded = [...this.#briefs.keys()].filter((file) => build.files.has(file));
    return new Round(
      build,
      loaded.flatMap((file) => this.#editedOf(file, attempt) ?? []),
      copies,
    );
  }

  /** Checks the files in place and inspects the edited ones, or `withOthers` only checks them and all that depend on them. */
  #examine(build: Build, attempt: Attempt, files: readonly string[], withOthers: boolean): Fault[] {
    const edited = new Map(files.map((file) => [file, withOthers ? undefined : this.#editedOf(file, attempt)]));
    const round = this.#round(
      build,
      attempt,
      [...edited.values()].flatMap((one) => (one ? this.#inspection.copiesFor(one) : [])),
    );
    const { program } = round;
    const named = files.flatMap((file) => round.sheetOf(file)?.sourceFile ?? []);
    const wanted = new Set([
      ...(withOthers ? withDependents(program, named) : named),
      ...(build.newFilesIn?.(program) ?? []),
    ]);
    // In the order of `tsc`, since some errors are reported only where the compiler first meets their cause.
    const sheets = (wanted.size > 1 ? program.getSourceFiles().filter((one) => wanted.has(one)) : [...wanted])
      .map(({ fileName }) => realPath(fileName))
      .flatMap((file) => (build.files.has(file) && !build.files.get(file) ? [] : (round.sheetOf(file) ?? [])));
    const checked = sheets.map(({ file }) => file);
    const runaway = ({ file }: Sheet, culprits?: Entry[]): Fault[] => [
      { kind: 'cost', subject: '', file, position: 0, identity: file, build, isOwn: false, checked, culprits },
    ];

    const errorsOf = new Map<Sheet, Flaw[]>();
    for (const sheet of sheets) {
      this.scope.onFile?.(build, errorsOf.size, sheets.length);
      const errors = this.#budget.run(build, sheet, () => errorsIn(sheet));
      if (!errors) return runaway(sheet);
      errorsOf.set(sheet, errors);
    }
    const faults: Fault[] = [];
    for (const [sheet, errors] of errorsOf) {
      const version = edited.get(sheet.file);
      const found = version
        ? this.#budget.run(build, sheet, () => this.#inspection.of(round, sheet, version, errors))
        : { flaws: [], shown: [] };
      if (!found) {
        // The copy of a class can be costly to compare with its original, and a search would pay that in each probe.
        const compared = version!.entries.filter(({ proposal }) => proposal.keepsTypes);
        return runaway(sheet, compared.length > 0 ? compared : undefined);
      }
      for (const entry of version?.entries ?? []) {
        this.changedExports.set(
          entry,
          found.shown
            .filter(({ kind, isLinked }) => kind === 'export' && isLinked!(entry))
            .map(({ subject }) => subject),
        );
        if (found.shown.length > 0 || (entry.proposal.isIdentical && !entry.isSealed)) this.#leaking.add(sheet.file);
      }
      const own = new Set<Flaw>(found.flaws);
      for (const flaw of new Set([...own, ...errors]))
        faults.push({ ...detached(flaw, version?.entries), build, isOwn: own.has(flaw), checked });
    }
    return faults;
  }

  /** Without the errors that the code had before. Those that another file may have caused get their origins. */
  #newAmong(build: Build, faults: readonly Fault[]): Fault[] {
    const mayBeOld = ({ kind, isOwn }: Fault): boolean => kind === 'error' && !isOwn;
    const { old } = this.#known.get(build)!;
    let base: Round | undefined;
    const sheetOf = (file: string): Sheet | undefined =>
      build.files.get(file) ? (base ??= this.#round(build, new Map())).sheetOf(file) : undefined;
    const open = faults.filter(mayBeOld);
    for (const { file } of open) {
      const sheet = old.has(file) ? undefined : sheetOf(file);
      if (sheet) old.set(file, this.#budget.run(build, sheet, () => errorsIn(sheet)) ?? []);
    }
    return [...faults.filter((fault) => !mayBeOld(fault)), ...addedErrors(open, [...old.values()].flat())]
      .filter((fault) => !this.#excused.has(keyOf(fault) + fault.subject))
      .map((fault) => {
        const sheet = this.scope.kind === 'workspace' && mayBeOld(fault) && sheetOf(fault.file);
        return sheet ? { ...fault, origins: originsOf(sheet, fault.position, this.#briefs) } : fault;
      });
  }

  /** For each task, those of its faults that show. With `inPlace` each gets a copy, and without they all try the same. */
  shownBy(build: Build, tasks: readonly Task[], inPlace?: Attempt): Fault[][] {
    const parts = tasks.map(({ tried, faults }) => {
      const { file, kind } = faults[0]!;
      return {
        file,
        faults,
        inspector: this.#inspection.inspectors[kind]!,
        version: this.#briefs.get(file)?.versionOf(tried),
      };
    });
    const copies = parts.flatMap(({ version, inspector }) =>
      version ? [...(inPlace ? [version] : []), ...inspector.copies(version)] : [],
    );
    const round = this.#round(build, inPlace ?? tasks[0]!.tried, copies);
    let flaws: Flaw[] | undefined = [];
    return parts.map(({ file, faults, inspector, version }) => {
      const sheet = inPlace ? round.copyOf(version!) : round.sheetOf(file);
      // After a task has run away, the program can answer nothing.
      flaws &&= sheet ? this.#budget.run(build, sheet, () => inspector.flaws(round, sheet, version!, faults)) : [];
      return faults.filter((fault) => flaws?.some((flaw) => isSame(fault, flaw)) ?? true);
    });
  }

  /** The same by a check like the one that found them. */
  shownByCheck(build: Build, tasks: readonly Task[]): Fault[][] {
    const files = new Set(tasks.flatMap(({ faults }) => faults[0]!.checked));
    const found = this.#examine(build, tasks[0]!.tried, [...files], false);
    return tasks.map(({ faults }) =>
      faults.filter((fault) => found.some((one) => one.kind === 'cost' || isSame(fault, one))),
    );
  }
}
