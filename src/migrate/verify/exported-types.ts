import type * as TS from 'typescript';
import { groupBy } from '../../basics/group-by.js';
import { saysTheSame } from '../../compiler/printed-types.js';
import { namedDeclarations, namesBehind, publicDeclarations } from '../../compiler/projects/declarations.js';
import type { Programs, Texts } from '../../compiler/projects/programs.js';
import type { Project } from '../../compiler/projects/tsconfig.js';
import { checkWithin } from '../../compiler/time-limit.js';
import type { SourceUnit } from '../select/source-units.js';
import { createDraft, isProven, type Candidate, type Draft } from './draft.js';

/** A type that compiles at once can take the compiler very long to write out. */
const MOST_MILLISECONDS_A_FILE = 20_000;

interface Output {
  sourceFile: TS.SourceFile;
  /** Missing if it took too long. */
  declarations: Map<string, string> | undefined;
}

function outputsOf(
  programs: Programs,
  project: Project,
  units: SourceUnit[],
  texts: Texts,
  onFile: (name: string) => void,
): Output[] {
  return units.map(({ name }) => {
    onFile(name);
    const program = programs.questioned(project, texts);
    const sourceFile = program.getSourceFile(name)!;
    const declarations = checkWithin(program, MOST_MILLISECONDS_A_FILE, () => publicDeclarations(program, sourceFile));
    if (!declarations) programs.forgetLatest();
    return { sourceFile, declarations };
  });
}

/** For each unproven rewrite in these files that alters its file's declarations, the names of those that it flows into. */
export function touchedExports(
  programs: Programs,
  units: readonly SourceUnit[],
  base: Texts,
  { applied, texts }: Draft,
  onFile: (name: string) => void,
): Map<Candidate, string[]> {
  const unsealed = applied.filter((candidate) => !isProven(candidate) && !candidate.surroundings?.sealedIn);
  const candidatesIn = groupBy(unsealed, ({ file }) => file);
  const withProvenOnly = createDraft(base, applied.filter(isProven)).texts;
  const touched = new Map<Candidate, string[]>();
  const changedUnits = units.filter(({ file }) => candidatesIn.has(file));
  for (const [project, inProject] of groupBy(changedUnits, (unit) => unit.owner!)) {
    // The draft goes first, since its checker is often still there.
    const after = outputsOf(programs, project, inProject, texts, onFile);
    const before = outputsOf(programs, project, inProject, withProvenOnly, onFile);
    for (const [index, { sourceFile, declarations }] of after.entries()) {
      const old = before[index]!.declarations;
      const inSource = namedDeclarations(sourceFile);
      const changed = [...(old ?? inSource).keys()]
        .filter((name) => !old || !saysTheSame(old.get(name)!, declarations?.get(name) ?? ''))
        .map((name) => ({ name, behind: namesBehind(name, inSource) }));
      for (const candidate of candidatesIn.get(inProject[index]!.file)!) {
        const names = changed
          .filter(({ behind }) => candidate.surroundings!.topLevelNames.some((name) => behind.has(name)))
          .map(({ name }) => name);
        if (names.length > 0) touched.set(candidate, names);
      }
    }
  }
  return touched;
}
