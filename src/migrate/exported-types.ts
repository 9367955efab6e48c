import type * as TS from 'typescript';
import { groupBy } from '../basics/group-by.js';
import { declarationsOf, declaredNames, sealedBodyOf } from '../compiler/outline.js';
import { saysTheSame } from '../compiler/printed-types.js';
import { ts } from '../compiler/typescript.js';
import { createDraft, isProven, type Candidate, type Draft } from './draft.js';
import type { Programs, Texts } from './programs.js';
import type { SourceUnit } from './source-units.js';

/** The sixth parameter is the one behind the language service's `forceDtsEmit`: it overrides `noEmit` and errors. */
type ForcedEmit = (...parameters: [...Parameters<TS.Program['emit']>, force: true]) => unknown;

function namedDeclarations(sourceFile: TS.SourceFile): Map<string, TS.Node[]> {
  const entries = sourceFile.statements
    .flatMap(declarationsOf)
    .flatMap((node) => declaredNames(node).map((name) => ({ name: name === '_default' ? 'default' : name, node })));
  return new Map([...groupBy(entries, ({ name }) => name)].map(([name, list]) => [name, list.map(({ node }) => node)]));
}

/** What the file's declaration file says, by name. */
function publicDeclarations(program: TS.Program, sourceFile: TS.SourceFile): Map<string, string> {
  let text = sourceFile.isDeclarationFile ? sourceFile.text : '';
  const keep = (name: string, output: string): void => {
    if (name.endsWith('ts')) text = output;
  };
  if (!sourceFile.isDeclarationFile) (program.emit as ForcedEmit)(sourceFile, keep, undefined, true, undefined, true);
  const declarations = ts.createSourceFile('output.d.ts', text, ts.ScriptTarget.Latest);
  const textOf = (nodes: TS.Node[]): string => nodes.map((node) => node.getText(declarations)).join('\n');
  return new Map([...namedDeclarations(declarations)].map(([name, nodes]) => [name, textOf(nodes)]));
}

/** The names whose types may flow into a declaration of the file, its own included. */
function namesBehind(name: string, declarations: Map<string, TS.Node[]>): Set<string> {
  const names = new Set([name]);
  for (const reached of names) {
    const pending = [...(declarations.get(reached) ?? [])];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (ts.isIdentifier(node)) names.add(node.text);
      const sealed = sealedBodyOf(node);
      ts.forEachChild(node, (child) => {
        if (child !== sealed) pending.push(child);
      });
    }
  }
  return names;
}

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
