import type * as Diff from 'diff';
import { lazyModule } from '../../basics/lazy-module.js';
import { displayPath } from '../../basics/paths.js';
import { messageOf } from '../../basics/user-error.js';
import type { Texts } from '../../compiler/projects/programs.js';
import type { TextEdit } from '../../fixes/text-edit.js';
import { mapPositions, type PositionMap } from '../../fixes/trial/position-map.js';
import type { Job } from '../rounds.js';
import { Checker } from '../verify/checker.js';
import { Compiler, type Version } from '../verify/compiler.js';
import { formatLike } from './prettier.js';

const diff = lazyModule<typeof Diff>('diff');

/** Beyond this, places in the report are right to the line and not to the word. */
const MOST_CHANGED_WORDS = 2000;

function positionsThrough(before: string, after: string): PositionMap {
  const changes =
    diff.diffWordsWithSpace(before, after, { maxEditLength: MOST_CHANGED_WORDS }) ?? diff.diffLines(before, after);
  const edits: TextEdit[] = [];
  let position = 0;
  for (const { value, added, removed } of changes) {
    const end = added ? position : position + value.length;
    const last = edits.at(-1);
    // New text joins what stands before it, so that a place after it stays with its own word.
    const start = Math.max(0, position - 1);
    if (removed) edits.push({ range: [position, end], text: '' });
    else if (added && last?.range[1] === position) last.text += value;
    else if (added) edits.push({ range: [start, end], text: before.slice(start, end) + value });
    position = end;
  }
  return mapPositions(before, [], edits);
}

function versionWith(texts: Texts, formatted: ReadonlyMap<string, string>): Version {
  const positions = Array.from(formatted, ([file, text]) => [file, positionsThrough(texts.get(file)!, text)] as const);
  return { texts: new Map([...texts, ...formatted]), positions: new Map(positions) };
}

/** A line that is wrapped can leave the `@ts-expect-error` above it with nothing to cover. */
function filesBrokenBy(version: Version, texts: Texts, { programs }: Job): Set<string> {
  const spots = [...version.positions.keys()]
    .filter((file) => /@ts-(?:expect-error|ignore)/.test(texts.get(file)!))
    .flatMap((file) => programs.projectsUsing([file], texts).map((project) => ({ project, file })));
  const checker = new Checker(new Compiler(programs), texts, { onCheck: () => () => {}, onValues: () => {} });
  return new Set(checker.newErrors(version, spots).map(({ file }) => file));
}

/** Formats the changed files that Prettier had formatted before. */
export async function keepFormatted(job: Job, texts: Texts): Promise<Version> {
  const { units, progress, cwd } = job;
  const formatted = new Map<string, string>();
  const failures: string[] = [];
  for (const { file, text } of units.filter((unit) => unit.text !== texts.get(unit.file))) {
    try {
      const printed = await formatLike(file, text, texts.get(file)!);
      if (printed !== texts.get(file)) formatted.set(file, printed);
    } catch (error) {
      failures.push(`${displayPath(cwd, file)}: ${messageOf(error).split('\n')[0]}`);
    }
  }
  if (failures.length > 0) progress.warn(`Prettier fails, so format the changed files yourself. ${failures[0]}`);
  const version = versionWith(texts, formatted);
  const broken = filesBrokenBy(version, texts, job);
  for (const file of broken) {
    formatted.delete(file);
    progress.warn(`${displayPath(cwd, file)} is not formatted, since that would move code away from a @ts- comment.`);
  }
  return broken.size > 0 ? versionWith(texts, formatted) : version;
}
