import type * as TS from 'typescript';
import { reachable } from '../basics/reachable.js';
import { actsGlobally, importedBy, isInstalled } from '../compiler/import-graph.js';
import { declaredNames } from '../compiler/outline.js';
import type { Compilation } from '../compiler/program.js';
import { nodesIn, projectFiles } from '../compiler/project-search.js';
import { ts } from '../compiler/typescript.js';
import { uneditedOf } from './brief.js';
import type { Inspector } from './fault.js';

const LOADS_UNSEEN = /^\s*(?:import\s*['"]|\/\/\/\s*<reference\s)/m;

/** The files with globals that only one of two versions leads to. The program's root files are loaded in any case. */
function globalsOnlyIn({ program, sourceFile }: Compilation, other: Compilation): TS.SourceFile[] {
  const shared = new Set(importedBy(other.program, other.sourceFile).map(({ fileName }) => fileName));
  const own = importedBy(program, sourceFile).filter(({ fileName }) => !shared.has(fileName));
  if (own.length === 0) return [];
  const roots = new Set(program.getRootFileNames());
  const withoutRoots = (files: TS.SourceFile[]): TS.SourceFile[] =>
    files.filter(({ fileName }) => !roots.has(fileName));
  const behind = (files: TS.SourceFile[]): Set<TS.SourceFile> =>
    reachable(withoutRoots(files), (file) => withoutRoots(importedBy(program, file)));
  const found = [...behind(own)].filter((file) => actsGlobally(file) || LOADS_UNSEEN.test(file.text));
  const kept = found.length > 0 ? behind([...shared].flatMap((name) => program.getSourceFile(name) ?? [])) : undefined;
  return found.filter((file) => !kept!.has(file));
}

/** New globals matter only if they are new to the program, and other code has their names. */
function mayClash({ program, sourceFile }: Compilation, added: TS.SourceFile): boolean {
  const others = projectFiles(program).filter(
    ({ fileName }) => !fileName.endsWith(sourceFile.fileName.replace(/.*[/~]/, '')),
  );
  const names = nodesIn(added)
    .filter(
      (node) =>
        (ts.isTypeElement(node) || ts.isVariableDeclaration(node) || ts.isFunctionDeclaration(node)) &&
        (!ts.isExternalModule(added) || ts.findAncestor(node, ts.isModuleDeclaration)),
    )
    .flatMap(declaredNames);
  const rivals = [
    ...others,
    ...program
      .getSourceFiles()
      .filter(
        (file) =>
          file !== added && isInstalled(file) && !program.isSourceFileDefaultLibrary(file) && actsGlobally(file),
      ),
  ];
  return (
    rivals.some(({ text }) => names.some((name) => text.includes(name))) &&
    !reachable(others, (file) => importedBy(program, file).filter((next) => next !== sourceFile)).has(added)
  );
}

export const globals: Inspector = {
  copies: ({ brief }) => [uneditedOf(brief)],
  flaws(round, sheet, { brief }) {
    const old = round.copyOf(uneditedOf(brief));
    return [...globalsOnlyIn(old, sheet), ...globalsOnlyIn(sheet, old).filter((added) => mayClash(sheet, added))].map(
      ({ fileName }) => ({
        kind: 'globals',
        subject: fileName,
        file: brief.file,
        position: 0,
        identity: fileName,
        isLinked: (entry) => brief.sideEditsOf(entry).length > 0,
      }),
    );
  },
};
