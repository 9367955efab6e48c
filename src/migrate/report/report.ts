import { cached } from '../../basics/cached.js';
import { ts } from '../../compiler/typescript.js';
import { groupBy } from '../../basics/group-by.js';
import { displayPath } from '../../basics/paths.js';
import { reasonFor } from '../../fixes/refusals.js';
import type { PlannedFinding, Removal } from '../../fixes/rewrite.js';
import { MOST_GROWTH } from '../../judge/budget.js';
import type { Refusal } from '../../judge/fault.js';
import type { Job, Outcome, Step } from '../rounds.js';
import { ruleNameOf } from '../select/rule-choice.js';
import type { Skipped } from '../select/source-units.js';
import { isProven, type LeftCause } from '../survey/survey.js';
import { createPlacer, lineStartsOf, type Place } from './places.js';

export interface Entry extends Place {
  rule: string;
  message: string;
}

export interface Counts {
  applied: number;
  takenBack: number;
  left: number;
}

export type TakenBackCause = 'error' | 'cost' | 'loss';

/** This is `--format json`, which docs/migrating.md describes. Add to it, but change nothing within a version. */
export interface Report {
  formatVersion: 1;
  written: boolean;
  changedFiles: string[];
  totals: Counts;
  rules: Record<string, Counts>;
  removed: { casts: number; suppressions: number; copies: number };
  applied: (Entry & { proven: boolean; changedExports: string[] })[];
  takenBack: (Entry & { cause: TakenBackCause; error: Place & { code: number; message: string; project: string } })[];
  left: (Entry & { cause: LeftCause; reason: string })[];
  skipped: Skipped[];
  checks: number;
  diff?: string;
}

const compareText = (a: string, b: string): number => Number(a > b) - Number(a < b);
const byPlace = (a: Place, b: Place): number => compareText(a.file, b.file) || a.line - b.line || a.column - b.column;

/** No error of the compiler has the code 0 or 1. */
function describe(refusal: Refusal): { code: number; message: string } {
  if (refusal.kind === 'loss') return { code: 1, message: `${reasonFor(refusal)}.` };
  if (refusal.kind === 'error') return { code: refusal.code!, message: refusal.subject };
  return { code: 0, message: `Checking this file would cost over ${MOST_GROWTH} times as much as before.` };
}

function countRemoved({ rounds }: Outcome): Report['removed'] {
  const removed = rounds.flatMap(({ applied }) => applied.flatMap(({ form }) => form.map(({ removes }) => removes)));
  const countOf = (kind: Removal): number => removed.filter((one) => one === kind).length;
  return { casts: countOf('cast'), suppressions: countOf('suppression'), copies: countOf('copy') };
}

function countByRule(lists: Pick<Report, keyof Counts>): Report['rules'] {
  const all = [...lists.applied, ...lists.takenBack, ...lists.left];
  const names = [...groupBy(all, ({ rule }) => rule).keys()].sort();
  const countsOf = (name: string): Counts => {
    const countIn = (list: Entry[]): number => list.filter(({ rule }) => rule === name).length;
    return { applied: countIn(lists.applied), takenBack: countIn(lists.takenBack), left: countIn(lists.left) };
  };
  return Object.fromEntries(names.map((name) => [name, countsOf(name)]));
}

/** `written` is the code after the last round and the formatter, if that goes to disk. */
export function createReport(job: Job, outcome: Outcome, unread: Skipped[], written: Step | undefined): Report {
  const { cwd } = job;
  const { rounds, surveys, texts } = outcome;
  const shownTexts = written?.texts ?? new Map(job.units.map(({ file, text }) => [file, text]));
  const textOf = cached((file) => shownTexts.get(file) ?? ts.sys.readFile(file));
  const steps = [...rounds, ...(written ? [written] : [])];
  const placeOf = createPlacer(steps, written ? steps.length : 0, textOf, cwd);
  const entryOf = ({ ruleId, message }: PlannedFinding, place: Place): Entry => ({
    rule: ruleNameOf(ruleId),
    ...place,
    message,
  });

  const applied = rounds.flatMap((round, index) =>
    round.applied.map(({ file, finding, form, changedExports }) => ({
      ...entryOf(finding, placeOf(file, finding.rewrite!.range[0], index)),
      proven: isProven(finding, form),
      // The name of a member follows that of its declaration.
      changedExports: isProven(finding, form) ? [] : [...new Set(changedExports.map((name) => name.split('.')[0]!))],
    })),
  );
  const takenBack = outcome.takenBack.map(({ file, finding, refusal }) => ({
    ...entryOf(finding, placeOf(file, finding.rewrite!.range[0], rounds.length)),
    cause: refusal.kind as TakenBackCause,
    error: {
      ...placeOf(refusal.file, refusal.position, rounds.length),
      ...describe(refusal),
      project: displayPath(cwd, refusal.configFile!),
    },
  }));
  const lineStartsIn = cached((file) => lineStartsOf(texts.get(file)!));
  const left = [...surveys]
    .flatMap(([{ file }, survey]) => survey.left.map((one) => ({ ...one, file })))
    .concat(outcome.unchecked)
    .map(({ file, finding, cause, reason }) => {
      const { line, column } = finding.loc.start;
      return {
        ...entryOf(finding, placeOf(file, lineStartsIn(file)[line - 1]! + column, rounds.length)),
        cause,
        reason,
      };
    });
  const unparsed = [...surveys].flatMap(([{ name }, { skipped }]) =>
    skipped ? [{ file: name, reason: skipped }] : [],
  );

  const lists = { applied: applied.sort(byPlace), takenBack: takenBack.sort(byPlace), left: left.sort(byPlace) };
  return {
    formatVersion: 1,
    written: written !== undefined,
    changedFiles: [...new Set(applied.map(({ file }) => file))],
    totals: { applied: applied.length, takenBack: takenBack.length, left: left.length },
    rules: countByRule(lists),
    removed: countRemoved(outcome),
    ...lists,
    skipped: [...unread, ...unparsed]
      .map(({ file, reason }) => ({ file: displayPath(cwd, file), reason }))
      .sort((a, b) => compareText(a.file, b.file)),
    checks: outcome.checks,
  };
}
