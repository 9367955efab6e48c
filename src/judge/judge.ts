import type { Attempt, Brief, Entry, Proposal } from './brief.js';
import { OutOfTime } from './budget.js';
import { Examiner, type Scope } from './examiner.js';
import { keyOf, type Fault, type Refusal, type Ruling } from './fault.js';
import type { Memory } from './memory.js';
import { trace } from './probes.js';
import { suspectsOf, type Suspects } from './suspects.js';

/** After these, all that a fault may come from is given up without a search. */
const MOST_ROUNDS = { file: 24, workspace: 150 };

const undecided = ({ brief: { file }, span: [position] }: Entry): Refusal => ({
  kind: 'undecided',
  subject: '',
  file,
  position,
  isDoubtful: true,
});

/** Steps the guilty down to their next form, or out, until a check finds nothing. */
class Hearing {
  readonly attempt = new Map<Entry, number>();
  readonly #examiner: Examiner;
  /** Why each entry last stepped down, and who else was suspected. */
  readonly #blamed = new Map<Entry, { refusal: Refusal; others: readonly Entry[] }>();
  /** For each fault, those that were blamed without a search and the forms that they had. Empty once that has failed. */
  readonly #guesses = new Map<string, Attempt>();
  readonly #givenUp = new Set<string>();

  constructor(
    briefs: readonly Brief[],
    private readonly scope: Scope,
  ) {
    this.#examiner = new Examiner(briefs, scope);
  }

  run(): void {
    try {
      for (let faults; this.attempt.size > 0 && (faults = this.#examiner.faultsOf(this.attempt)).length > 0;)
        this.#blame(faults);
    } catch (error) {
      if (!(error instanceof OutOfTime)) throw error;
      for (const entry of this.attempt.keys()) this.#stepDown(entry, undecided(entry));
    }
  }

  rulingOn(entry: Entry): Ruling {
    const form = this.attempt.get(entry);
    if (form !== undefined) return { form, changedExports: this.#examiner.changedExports.get(entry) ?? [] };
    const { refusal, others } = this.#blamed.get(entry)!;
    return { ...refusal, isDoubtful: refusal.isDoubtful ?? others.some((other) => !this.attempt.has(other)) };
  }

  #hasRoundsLeft(): boolean {
    return this.#examiner.rounds < MOST_ROUNDS[this.scope.kind];
  }

  #stepDown(entry: Entry, refusal: Refusal, others: readonly Entry[] = []): void {
    const next = (this.attempt.get(entry) ?? Infinity) + 1;
    this.#blamed.set(entry, { refusal, others });
    if (next < entry.proposal.forms.length && refusal.kind !== 'undecided') this.attempt.set(entry, next);
    else this.attempt.delete(entry);
  }

  /** A guess was wrong if its fault has outlived all the forms of the accused. */
  #undoWrongGuess(fault: Fault): void {
    const guess = [...(this.#guesses.get(keyOf(fault)) ?? [])];
    if (guess.every(([entry]) => this.attempt.has(entry))) return;
    for (const [entry, form] of guess)
      if (this.#blamed.get(entry)?.refusal.kind !== 'undecided') this.attempt.set(entry, form);
    this.#guesses.set(keyOf(fault), new Map());
  }

  /** First those nearest the fault, and all if it comes again. */
  #giveUp(fault: Fault, nearest: Entry[][]): void {
    const sets = [...(this.#givenUp.has(keyOf(fault)) ? [] : nearest), [...this.attempt.keys()]];
    this.#givenUp.add(keyOf(fault));
    for (const entry of sets.find(({ length }) => length > 0) ?? []) this.#stepDown(entry, undecided(entry));
  }

  #blame(faults: readonly Fault[]): void {
    for (const fault of faults) this.#undoWrongGuess(fault);
    const applied = [...this.attempt.keys()];
    const isLeaking = (entry: Entry): boolean => !!this.#examiner.changedExports.get(entry)?.length;
    const pairs = faults.map((fault) => [fault, suspectsOf(fault, applied, isLeaking)] as const);
    const suspects = new Map(pairs.sort(([, a], [, b]) => a.linked.length - b.linked.length));
    if (!this.#hasRoundsLeft()) {
      for (const [fault, { linked, inFile }] of suspects) this.#giveUp(fault, [linked, inFile]);
      return;
    }

    const guilty = new Map<Entry, Fault>();
    const accuse = (entries: readonly Entry[], fault: Fault): void =>
      entries.forEach((entry) =>
        guilty.set(
          entry,
          fault.kind === 'export' && guilty.get(entry)?.kind !== 'export' ? fault : (guilty.get(entry) ?? fault),
        ),
      );
    const mayGoWithGuilty = ({ linked }: Suspects): boolean => linked.some((entry) => guilty.has(entry));
    const open = [...suspects].filter(([fault, own]) => {
      const [guess, { plainly }] = [this.#guesses.get(keyOf(fault)), own];
      if (!fault.culprits && (guess?.size === 0 || plainly.length === 0 || (!fault.isOwn && mayGoWithGuilty(own))))
        return true;
      if (!guess && !fault.culprits)
        this.#guesses.set(keyOf(fault), new Map(plainly.map((entry) => [entry, this.attempt.get(entry)!])));
      accuse(fault.culprits ?? plainly, fault);
      return false;
    });
    // The next round shows whether the others are gone.
    const searched = open.filter(
      ([{ isOwn }, own]) => guilty.size === 0 || (isOwn && own.linked.length > 0 && !mayGoWithGuilty(own)),
    );
    const limits = {
      hasGuilty: guilty.size > 0,
      mayStartRound: () => this.#hasRoundsLeft() && this.#examiner.startRound(),
    };
    for (const [fault, finding] of trace(this.#examiner, this.attempt, new Map(searched), limits)) {
      if (typeof finding !== 'string') accuse(finding, fault);
      else if (finding === 'old' && fault.kind !== 'cost') this.#examiner.excuse(fault);
      else this.#giveUp(fault, [suspects.get(fault)!.inFile, suspects.get(fault)!.ranked()]);
    }
    for (const [entry, fault] of guilty) {
      const { kind, subject, file, position, code, build } = fault;
      const others = suspects.get(fault)!.linked.filter((other) => guilty.get(other) !== fault);
      // What follows an error is `any`, so another edit's error may have been the cause.
      const mayFollowError =
        (kind === 'loss' || kind === 'change') && faults.some((one) => one.kind === 'error' && one.file === file);
      const isDoubtful = mayFollowError || (fault.culprits && true);
      this.#stepDown(entry, { kind, subject, file, position, code, configFile: build.configFile, isDoubtful }, others);
    }
  }
}

/** For each proposal, the form that stands or the reason why none does. */
export function judge(briefs: readonly Brief[], scope: Scope, memory?: Memory): Map<Proposal, Ruling> {
  const rulings = new Map(briefs.flatMap((brief) => [...(memory?.recall(brief) ?? [])]));
  const hearing = new Hearing(briefs, scope);
  const open = briefs.flatMap(({ entries }) => entries).filter((entry) => !rulings.has(entry));
  for (const entry of open) {
    if (entry.unresolved === undefined) hearing.attempt.set(entry, 0);
    else rulings.set(entry, { ...undecided(entry), kind: 'unresolved', subject: entry.unresolved });
  }
  hearing.run();
  for (const entry of open) if (!rulings.has(entry)) rulings.set(entry, hearing.rulingOn(entry));
  memory?.remember(briefs, rulings);
  return new Map(Array.from(rulings, ([{ proposal }, ruling]) => [proposal, ruling]));
}
