import type * as TS from 'typescript';
import { realPath } from '../basics/paths.js';
import { overlap } from '../basics/ranges.js';
import { reachable } from '../basics/reachable.js';
import { declarationsAt } from '../compiler/declared-elsewhere.js';
import { isInstalled } from '../compiler/import-graph.js';
import { isSealedBody, nodesAround, stepAt } from '../compiler/outline.js';
import type { Compilation } from '../compiler/program.js';
import { ts } from '../compiler/typescript.js';
import type { Brief, Entry } from './brief.js';
import type { Fault } from './fault.js';
import { holds } from './reach.js';

const MOST_NAMES = 300;

/** The entries in the declarations that the code at a position depends on, the nearest first. */
export function originsOf(
  { program, sourceFile }: Compilation,
  position: number,
  briefs: ReadonlyMap<string, Brief>,
): Entry[] {
  const checker = program.getTypeChecker();
  let budget = MOST_NAMES;
  const declarationsBehind = (root: TS.Node): TS.Node[] => {
    const isEntered = (node: TS.Node): boolean =>
      !isSealedBody(node) && (node === root || !ts.isClassElement(node) || ts.isConstructorDeclaration(node));
    const nodes = [root];
    for (const node of nodes) {
      node.forEachChild((child) => {
        if (isEntered(child)) nodes.push(child);
      });
    }
    return nodes
      .flatMap((node) => (ts.isMemberName(node) && budget-- > 0 ? declarationsAt(checker, node) : []))
      .filter((one) => !ts.isSourceFile(one) && !isInstalled(one.getSourceFile()));
  };
  // What the error marks comes before the rest of its statement.
  const marked = nodesAround(sourceFile, [position, position + 1]).find((node) => node.getStart() === position);
  const declarations = new Set(
    [marked ?? [], stepAt(sourceFile, position) ?? []].flatMap((start) =>
      [...reachable([start].flat(), declarationsBehind)].slice(1),
    ),
  );
  const entries = [...declarations].flatMap((node) => {
    const inFile = briefs.get(realPath(node.getSourceFile().fileName))?.entries ?? [];
    return inFile.filter(({ span, isSealed }) => !isSealed && overlap(span, [node.pos, node.end]));
  });
  return [...new Set(entries)];
}

function mayCause({ kind, oldMessage, file }: Fault, { proposal, brief }: Entry): boolean {
  if (kind === 'error' || kind === 'cost') return !(proposal.isIdentical && oldMessage !== undefined);
  return brief.file === file && (kind === 'globals' || !proposal.isIdentical);
}

export interface Suspects {
  /** Those that the fault's place leads to. */
  linked: Entry[];
  inFile: Entry[];
  /** All, the likeliest first. */
  ranked: () => Entry[];
  /** Those that are blamed without a search. The next round shows if that was right. */
  plainly: Entry[];
}

/** `isLeaking` says that an entry is known to change what other files see. */
export function suspectsOf(fault: Fault, applied: readonly Entry[], isLeaking: (entry: Entry) => boolean): Suspects {
  const { file, position, build, isOwn, isLinked = ({ ranges }: Entry) => holds(ranges, position) } = fault;
  const all = applied.filter((entry) => build.files.has(entry.brief.file) && mayCause(fault, entry));
  const distanceOf = ({ span, proposal }: Entry): number =>
    (proposal.isIdentical ? 1e9 : 0) + Math.min(...span.map((end) => Math.abs(end - position)));
  const inFile = all.filter(({ brief }) => brief.file === file).sort((a, b) => distanceOf(a) - distanceOf(b));
  const near = inFile.filter(isLinked);
  const origins = fault.origins?.filter((entry) => all.includes(entry)) ?? [];
  const linked = isOwn ? near : origins.filter(isLeaking);
  const ranked = (): Entry[] => [
    ...new Set([
      ...linked,
      ...origins,
      ...near,
      ...all.filter(isLeaking),
      ...inFile,
      ...all.filter(({ isSealed }) => !isSealed),
      ...all,
    ]),
  ];
  if (!build.files.has(file)) {
    // Only an edit that names a package can have brought its files in, and each such edit is cause enough.
    const name = /.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(file)?.[1] ?? '';
    const loading = all.filter((entry) => entry.brief.sideEditsOf(entry).some(({ text }) => text.includes(name)));
    return { linked: loading, inFile, ranked, plainly: loading };
  }
  const around = fault.kind === 'error' ? near.filter(({ span }) => holds([span], position)) : [];
  const written = near.filter(
    (entry) => fault.kind === 'export' && entry.written.includes(fault.subject.split('.').at(-1)!),
  );
  const plainly = [linked, around].find(({ length }) => length === 1) ?? written;
  return { linked, inFile, ranked, plainly: isOwn ? plainly : linked.slice(0, 1) };
}
