import type * as TS from 'typescript';
import { groupBy } from '../../basics/group-by.js';
import { saysTheSame } from '../../compiler/printed-types.js';
import { namedDeclarations, namesBehind, publicDeclarations } from '../../compiler/projects/declarations.js';
import type { Programs, Texts } from '../../compiler/projects/programs.js';
import type { SourceUnit } from '../select/source-units.js';
import { createDraft, isProven, type Candidate, type Draft } from '../verify/draft.js';

/** For each unproven rewrite that alters its file's declarations, the names of those that it flows into. */
export function touchedExports(
  programs: Programs,
  units: ReadonlyMap<string, SourceUnit>,
  base: Texts,
  { applied, texts }: Draft,
): Map<Candidate, string[]> {
  const unsealed = applied.filter((candidate) => !isProven(candidate) && !candidate.surroundings?.sealedIn);
  const candidatesIn = groupBy(unsealed, ({ file }) => units.get(file)!);
  const withProvenOnly = createDraft(base, applied.filter(isProven)).texts;
  const touched = new Map<Candidate, string[]>();
  for (const [project, inProject] of groupBy(candidatesIn.keys(), (unit) => unit.owner!)) {
    const read = (version: Texts): { sourceFile: TS.SourceFile; declarations: Map<string, string> }[] => {
      const program = programs.of(project, version);
      const sourceFiles = inProject.map(({ name }) => program.getSourceFile(name)!);
      return sourceFiles.map((sourceFile) => ({ sourceFile, declarations: publicDeclarations(program, sourceFile) }));
    };
    const before = read(withProvenOnly);
    for (const [index, { sourceFile, declarations }] of read(texts).entries()) {
      const old = before[index]!.declarations;
      const inSource = namedDeclarations(sourceFile);
      const changed = [...old]
        .filter(([name, text]) => !saysTheSame(text, declarations.get(name) ?? ''))
        .map(([name]) => ({ name, behind: namesBehind(name, inSource) }));
      for (const candidate of candidatesIn.get(inProject[index]!)!) {
        const reached = changed.filter(({ behind }) =>
          candidate.surroundings!.topLevelNames.some((n) => behind.has(n)),
        );
        if (reached.length > 0)
          touched.set(
            candidate,
            reached.map(({ name }) => name),
          );
      }
    }
  }
  return touched;
}
