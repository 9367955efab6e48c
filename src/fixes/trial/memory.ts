import type { TSESTree } from '@typescript-eslint/utils';
import { contains, overlap, type Range } from '../../basics/ranges.js';
import { textsBeside, type Compilation } from '../../compiler/edited-program.js';
import type { LintedFile } from '../../source/linted-file.js';
import { isFunction, type FunctionNode } from '../../source/syntax.js';
import { composeEdits } from '../compose.js';
import type { RewriteSource } from '../rewrite.js';
import { applyEdits } from '../text-edit.js';
import { rewritesOf, type Candidate, type Outcome } from './attempt.js';
import { mapPositions, toNewPosition, type PositionMap } from './position-map.js';
import { reachOf } from './reach.js';
import { OUT_OF_TIME } from './wording.js';

/** Candidates that may affect each other and no others, so that their outcomes hold or fall together. */
export type Cluster = readonly Candidate[];

interface LastTrial {
  text: string;
  /** The options and the other files. */
  setting: readonly string[];
  clusters: readonly Cluster[];
  outcomes: ReadonlyMap<Candidate, Outcome>;
  /** How many trials in a row have left something untried. */
  overruns: number;
  /** What the next pass of `--fix` will be given. */
  fixed: { text: string; positions: PositionMap };
}

/** How the text of the last trial became the present one. */
interface Change {
  move: (position: number) => number;
  /** The groups of candidates whose outcomes still hold. */
  spared: readonly Cluster[];
}

const MOST_FILES = 8;
/** The first trial may only have been cold. After these, no keystroke waits for the whole file again. */
const MOST_OVERRUNS = 2;
const lastTrials = new Map<string, LastTrial>();

function outermostBodyAround(file: LintedFile, range: Range): FunctionNode | undefined {
  let found: FunctionNode | undefined;
  for (
    let node: TSESTree.Node | null | undefined = file.sourceCode.getNodeByRangeIndex(range[0]);
    node;
    node = node.parent
  ) {
    const isAround =
      isFunction(node) &&
      node.body.type === 'BlockStatement' &&
      contains(node.body.range, [range[0] - 1, range[1] + 1]);
    if (isAround) found = node as FunctionNode;
  }
  return found;
}

/** Typing inside one function spares what neither lies there nor depends on its type. */
function keystrokes(file: LintedFile, { text: old, clusters }: LastTrial): Change | undefined {
  const { text } = file.sourceCode;
  const shorter = Math.min(old.length, text.length);
  let [start, tail] = [0, 0];
  while (start < shorter && old[start] === text[start]) start++;
  while (tail < shorter - start && old[old.length - 1 - tail] === text[text.length - 1 - tail]) tail++;
  const edited = outermostBodyAround(file, [start, text.length - tail]);
  if (!edited) return undefined;
  const touched = [edited.range, ...(edited.returnType ? [] : reachOf(file, [edited]).ranges)];
  const move = (position: number): number =>
    position <= start ? position : Math.max(start, position + text.length - old.length);
  const isTouched = ([from, to]: Range): boolean => touched.some((range) => overlap(range, [move(from), move(to) + 1]));
  return {
    move,
    spared: clusters.filter((cluster) =>
      cluster.every(({ dropsUse, reach }) => !dropsUse && !reach.ranges.some(isTouched)),
    ),
  };
}

const isOutOfTime = (outcome: Outcome | undefined): boolean =>
  typeof outcome === 'object' && outcome.reason === OUT_OF_TIME;

function changeSince(file: LintedFile, last: LastTrial): Change | undefined {
  const { text, fixed, clusters, outcomes, overruns } = last;
  if (text === file.sourceCode.text) return { move: (position) => position, spared: clusters };
  if (fixed.text === file.sourceCode.text) {
    const firm = [...outcomes].filter(([, outcome]) => typeof outcome === 'object' && !outcome.isDoubtful);
    return {
      move: (position) => toNewPosition(fixed.positions, position),
      spared: firm.map(([candidate]) => [candidate]),
    };
  }
  const typed = keystrokes(file, last);
  if (!typed) return undefined;
  const isUntried = (candidate: Candidate): boolean => isOutOfTime(outcomes.get(candidate));
  const slow = overruns < MOST_OVERRUNS ? [] : clusters.filter((cluster) => cluster.some(isUntried));
  const givenUp = slow.flat().map((candidate) => [candidate]);
  return { ...typed, spared: [...typed.spared.filter((cluster) => !cluster.some(isUntried)), ...givenUp] };
}

function keyOf(cluster: Cluster, move = (position: number): number => position): string {
  const describe = ({ ruleId, range, forms }: Candidate): string =>
    [ruleId, move(range[0]), range[1] - range[0], forms.map(({ length }) => length)].join();
  return cluster.map(describe).join(' ');
}

/** The outcomes of the file's last trial that still hold. */
export function recall(
  file: LintedFile,
  compilation: Compilation,
  clusters: readonly Cluster[],
): Map<Candidate, Outcome> {
  const recalled = new Map<Candidate, Outcome>();
  const last = lastTrials.get(file.path);
  const change = last && changeSince(file, last);
  const setting = change && textsBeside(compilation);
  if (!last || setting?.length !== last.setting.length || setting.some((text, index) => text !== last.setting[index]))
    return recalled;
  const { move, spared } = change!;
  const outcomesBy = new Map(spared.map((old) => [keyOf(old, move), old.map((one) => last.outcomes.get(one)!)]));
  const refusalOf = (candidate: Candidate): Outcome[] =>
    outcomesBy.get(keyOf([candidate]))?.filter((outcome) => typeof outcome === 'object') ?? [];
  for (const cluster of clusters) {
    const outcomes = outcomesBy.get(keyOf(cluster)) ?? cluster.flatMap(refusalOf);
    if (outcomes.length < cluster.length) continue;
    outcomes.forEach((outcome, index) => {
      recalled.set(
        cluster[index]!,
        typeof outcome === 'number' ? outcome : { ...outcome, position: move(outcome.position) },
      );
    });
  }
  return recalled;
}

export function remember(
  file: LintedFile,
  compilation: Compilation,
  source: RewriteSource,
  trial: Pick<LastTrial, 'clusters' | 'outcomes'>,
): void {
  const standing = [...trial.outcomes].filter((entry): entry is [Candidate, number] => typeof entry[1] === 'number');
  const rewrites = rewritesOf(new Map(standing));
  const edits = composeEdits(source, rewrites);
  const fixed = { text: applyEdits(source.text, edits), positions: mapPositions(source.text, rewrites, edits) };
  const overruns = [...trial.outcomes.values()].some(isOutOfTime) ? (lastTrials.get(file.path)?.overruns ?? 0) + 1 : 0;
  lastTrials.delete(file.path);
  lastTrials.set(file.path, { ...trial, text: source.text, setting: textsBeside(compilation), overruns, fixed });
  if (lastTrials.size > MOST_FILES) lastTrials.delete(lastTrials.keys().next().value!);
}
