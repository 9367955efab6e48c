import { groupBy } from '../../basics/group-by.js';
import type { Surroundings } from '../../compiler/outline.js';
import type { Texts } from '../../compiler/projects/programs.js';
import type { Project } from '../../compiler/projects/tsconfig.js';
import { composeEdits, nest } from '../../fixes/compose.js';
import type { Form, ListedFinding, Removal, Rewrite, RewriteSource } from '../../fixes/rewrite.js';
import { applyEdits } from '../../fixes/text-edit.js';
import { mapPositions, type PositionMap } from '../../fixes/trial/position-map.js';

/** A rewrite that keeps behaviour, and so may be tried. */
export interface Candidate {
  file: string;
  source: RewriteSource;
  finding: ListedFinding;
  rewrite: Rewrite;
  /** `rewrite` and all that goes with it. */
  form: Form;
  /** The same with fewer cleanups, to take its place if it fails. */
  fallback: Candidate | undefined;
  /** The project that the file belongs to, and its name there. This and `surroundings` are missing if it has none. */
  owner: { project: Project; name: string } | undefined;
  surroundings: Surroundings | undefined;
}

/** The code with a set of candidates applied. */
export interface Draft {
  texts: Texts;
  /** One for each changed file. */
  positions: ReadonlyMap<string, PositionMap>;
  /** Without those that lie in text which an outer one drops. */
  applied: Candidate[];
  removed: Removal[];
}

export const isProven = ({ finding, form }: Pick<Candidate, 'finding' | 'form'>): boolean =>
  finding.verdict.kind === 'proven' && form.length === 1;

export function createDraft(base: Texts, candidates: readonly Candidate[]): Draft {
  const texts = new Map(base);
  const positions = new Map<string, PositionMap>();
  const applied = new Set<Rewrite>();
  for (const [file, inFile] of groupBy(candidates, (candidate) => candidate.file)) {
    const { source } = inFile[0]!;
    const rewrites = inFile.flatMap(({ form }) => form);
    const edits = composeEdits(source, rewrites);
    texts.set(file, applyEdits(source.text, edits));
    positions.set(file, mapPositions(source.text, rewrites, edits));
    for (const rewrite of nest(rewrites).applied) applied.add(rewrite);
  }
  return {
    texts,
    positions,
    applied: candidates.filter(({ rewrite }) => applied.has(rewrite)),
    removed: [...applied].flatMap(({ removes }) => removes ?? []),
  };
}
