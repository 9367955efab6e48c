import type * as Diff from 'diff';
import { lazyModule } from '../../basics/lazy-module.js';
import { displayPath } from '../../basics/paths.js';
import { messageOf } from '../../basics/user-error.js';
import type { TextEdit } from '../../basics/text-edit.js';
import type { Texts } from '../../compiler/program.js';
import { briefOf } from '../../judge/brief.js';
import { Revision } from '../../judge/edits.js';
import { judge } from '../../judge/judge.js';
import { buildsOver, type Job, type Step } from '../rounds.js';
import { formatLike } from './prettier.js';

const diff = lazyModule<typeof Diff>('diff');

/** Beyond this, places in the report are right to the line and not to the word. */
const MOST_CHANGED_WORDS = 2000;

function editsBetween(before: string, after: string): TextEdit[] {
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
  return edits;
}

/** A line that is wrapped can leave the `@ts-expect-error` above it with nothing to cover. */
function filesBrokenBy(formatted: ReadonlyMap<string, TextEdit[]>, texts: Texts, job: Job): string[] {
  const briefs = job.units.flatMap(({ file, name, owner }) => {
    if (!owner || !formatted.has(file) || !/@ts-(?:expect-error|ignore)/.test(texts.get(file)!)) return [];
    const program = job.programs.of(owner, texts);
    // They are given as further edits, which are taken to the letter.
    const proposal = { forms: [[{ range: [0, 0] as const, parts: [] }]], isIdentical: true };
    return briefOf({ program, sourceFile: program.getSourceFile(name)! }, [proposal], (applied) =>
      applied.length > 0 ? formatted.get(file)! : [],
    );
  });
  const rulings = judge(briefs, {
    kind: 'file',
    builds: buildsOver(
      job,
      briefs.map(({ file }) => file),
      texts,
    ),
  });
  return briefs.filter(({ entries }) => 'kind' in rulings.get(entries[0]!.proposal)!).map(({ file }) => file);
}

/** Formats the changed files that Prettier had formatted before. */
export async function keepFormatted(job: Job, texts: Texts): Promise<Step> {
  const { units, progress, cwd } = job;
  const formatted = new Map<string, TextEdit[]>();
  const failures: string[] = [];
  for (const { file, text } of units.filter((unit) => unit.text !== texts.get(unit.file))) {
    try {
      const printed = await formatLike(file, text, texts.get(file)!);
      if (printed !== texts.get(file)) formatted.set(file, editsBetween(texts.get(file)!, printed));
    } catch (error) {
      failures.push(`${displayPath(cwd, file)}: ${messageOf(error).split('\n')[0]}`);
    }
  }
  if (failures.length > 0) progress.warn(`Prettier fails, so format the changed files yourself. ${failures[0]}`);
  for (const file of filesBrokenBy(formatted, texts, job)) {
    formatted.delete(file);
    progress.warn(`${displayPath(cwd, file)} is not formatted, since that would move code away from a @ts- comment.`);
  }
  const revisions = new Map(Array.from(formatted, ([file, edits]) => [file, new Revision(texts.get(file)!, edits)]));
  return {
    texts: new Map([...texts, ...Array.from(revisions, ([file, { text }]) => [file, text] as const)]),
    revisions,
  };
}
