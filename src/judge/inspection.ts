import { groupBy } from '../basics/group-by.js';
import { uneditedOf, type Entry, type Version } from './brief.js';
import { errorsIn } from './errors.js';
import { exportsAmong } from './exports.js';
import type { Flaw, Inspector } from './fault.js';
import { globals } from './globals.js';
import { holds, linkedGroups } from './reach.js';
import type { Round, Sheet } from './round.js';
import { changes, losses } from './types.js';

/** For each batch, its entries among those that may depend on another batch. One copy serves a batch of each group. */
function batchesApart(version: Version): Version[] {
  const groups = linkedGroups(
    version.entries.filter(({ proposal }) => proposal.batch),
    ({ ranges }) => ranges,
  )
    .map((group) => [...groupBy(group, ({ proposal }) => proposal.batch).values()])
    .filter(({ length }) => length > 1);
  return Array.from({ length: Math.max(0, ...groups.map(({ length }) => length)) }, (_, index) => {
    const wanted = new Set(groups.flatMap((batches) => batches[index] ?? []));
    return version.only((entry) => wanted.has(entry));
  });
}

/** All that is looked at in an edited file. `isGuarded` says of which entries other files must see nothing. */
export class Inspection {
  readonly inspectors: Partial<Record<Flaw['kind'], Inspector>>;
  readonly #guarded: Inspector;
  readonly #free: Inspector;

  constructor(private readonly isGuarded: (entry: Entry) => boolean) {
    this.#guarded = exportsAmong(isGuarded);
    this.#free = exportsAmong((entry) => !isGuarded(entry));
    const error: Inspector = { copies: () => [], flaws: (_, sheet, __, only) => errorsIn(sheet, only) };
    this.inspectors = { error, loss: losses, change: changes, export: this.#guarded, globals };
  }

  copiesFor(version: Version): Version[] {
    const parts = batchesApart(version).flatMap((part) => [part, ...this.#guarded.copies(part)]);
    return [...[losses, changes, this.#guarded, this.#free].flatMap((one) => one.copies(version)), ...parts];
  }

  /** The flaws that the file's own edits cause, among them some of its `errors`, and the changes that other files may see. */
  of(round: Round, sheet: Sheet, version: Version, errors: Flaw[]): { flaws: Flaw[]; shown: Flaw[] } {
    const notBefore = (some: Flaw[]): Flaw[] => {
      const old = some.length > 0 ? errorsIn(round.copyOf(uneditedOf(version.brief)), some) : [];
      return some.filter((error) => !old.some(({ identity }) => identity === error.identity));
    };
    const flawsBy = (inspector: Inspector): Flaw[] => inspector.flaws(round, sheet, version);
    const [flaws, shown] = [
      [...notBefore(errors), ...[losses, changes, this.#guarded].flatMap(flawsBy)],
      flawsBy(this.#free),
    ];
    (version.entries.some(this.isGuarded) ? flaws : shown).push(...flawsBy(globals));
    for (const part of flaws.length > 0 ? [] : batchesApart(version)) {
      const copy = round.copyOf(part);
      for (const flaw of [...notBefore(errorsIn(copy)), ...this.#guarded.flaws(round, copy, part)]) {
        const linked = part.entries.filter(flaw.isLinked ?? (({ ranges }) => holds(ranges, flaw.position)));
        flaws.push({ ...flaw, culprits: linked.length > 0 ? linked : part.entries });
      }
    }
    return { flaws, shown };
  }
}
