import { overlap } from '../basics/ranges.js';
import type { Brief, Entry } from './brief.js';
import type { Ruling } from './fault.js';
import { linkedGroups, sealAround } from './reach.js';

type Move = (position: number) => number;

/** Rulings on one text, by `keyOf`. */
interface Record {
  text: string;
  rulings: ReadonlyMap<string, Ruling>;
}

const MOST_FILES = 8;
/** The first hearing may only have been cold. After these, no keystroke waits for the whole file again. */
const MOST_OVERRUNS = 2;

function keyOf({ span, proposal: { forms, keepsTypes, batch } }: Entry, move: Move = (position) => position): string {
  const written = forms.map((form) => form.flatMap(({ parts }) => parts.filter((part) => typeof part === 'string')));
  return JSON.stringify([move(span[0]), move(span[1] - 1), keepsTypes, batch, written]);
}

const moved = (ruling: Ruling, move: Move): Ruling =>
  'form' in ruling ? ruling : { ...ruling, position: move(ruling.position) };
const isUndecided = (ruling: Ruling | undefined): boolean =>
  ruling !== undefined && 'kind' in ruling && ruling.kind === 'undecided';

/** The rulings that still hold for the same text, after the edits that stood, and while one function is being typed in. */
export class Memory {
  readonly #files = new Map<
    string,
    { judged: Record; next: Record; overruns: number; setting: readonly string[] | undefined }
  >();

  /** `setting` has all else that a ruling depends on. Without one, only refusals are kept, and for every file. */
  setting: readonly string[] | undefined;

  recall({ file, sourceFile, entries }: Brief): Map<Entry, Ruling> {
    const { text } = sourceFile;
    const [last, { setting }] = [this.#files.get(file), this];
    const from = (
      { rulings }: Record,
      some = entries,
      back?: Move,
      forth: Move = (position) => position,
    ): Map<Entry, Ruling> =>
      new Map(
        some.flatMap((entry) =>
          [rulings.get(keyOf(entry, back)) ?? []].flat().map((ruling) => [entry, moved(ruling, forth)]),
        ),
      );
    if (
      !last ||
      setting?.length !== last.setting?.length ||
      setting?.some((one, index) => one !== last.setting![index])
    )
      return new Map<Entry, Ruling>();
    if (!setting || (text === last.next.text && text !== last.judged.text))
      return text === last.next.text ? from(last.next) : new Map<Entry, Ruling>();

    const old = last.judged.text;
    const [shorter, growth] = [Math.min(old.length, text.length), text.length - old.length];
    let [start, tail] = [0, 0];
    while (start < shorter && old[start] === text[start]) start++;
    while (tail < shorter - start && old[old.length - 1 - tail] === text[text.length - 1 - tail]) tail++;
    const typedIn = text === old ? ([0, 0] as const) : sealAround(sourceFile, [start - 1, text.length - tail + 1]);
    const isSlow = last.overruns >= MOST_OVERRUNS;
    const shift =
      (by: number): Move =>
      (position) =>
        position < start ? position : Math.max(start, position + by);
    const groups = linkedGroups(entries, ({ ranges }) => ranges).map(
      (group) => [group, from(last.judged, group, shift(-growth), shift(growth))] as const,
    );
    return new Map(
      groups.flatMap(([group, known]) => {
        if ([...known.values()].some(isUndecided))
          return isSlow || text === old ? [...known].filter(([, ruling]) => isUndecided(ruling)) : [];
        const isSpared =
          typedIn &&
          known.size === group.length &&
          !group.some(({ ranges }) => ranges.some((range) => overlap(range, typedIn)));
        return isSpared ? [...known] : [];
      }),
    );
  }

  remember(briefs: readonly Brief[], rulings: ReadonlyMap<Entry, Ruling>): void {
    const standing = new Map(
      [...rulings].flatMap(([entry, ruling]) => ('form' in ruling ? [[entry, ruling.form] as const] : [])),
    );
    const revisions = new Map(briefs.map((brief) => [brief.file, brief.versionOf(standing).revision]));
    const moveIn =
      (file: string): Move =>
      (position) =>
        revisions.get(file)?.toNew(position) ?? position;
    for (const { file, sourceFile, entries } of briefs) {
      const own = entries.map((entry) => [entry, rulings.get(entry)!] as const);
      const firm = own.flatMap(([entry, ruling]) =>
        'form' in ruling || ruling.isDoubtful
          ? []
          : [[keyOf(entry, moveIn(file)), moved(ruling, moveIn(ruling.file))] as const],
      );
      const overruns = own.some(([, ruling]) => isUndecided(ruling)) ? (this.#files.get(file)?.overruns ?? 0) + 1 : 0;
      this.#files.delete(file);
      this.#files.set(file, {
        judged: { text: sourceFile.text, rulings: new Map(own.map(([entry, ruling]) => [keyOf(entry), ruling])) },
        next: { text: revisions.get(file)!.text, rulings: new Map(firm) },
        overruns,
        setting: this.setting,
      });
    }
    if (this.setting && this.#files.size > MOST_FILES) this.#files.delete(this.#files.keys().next().value!);
  }
}
