import type * as TS from 'typescript';
import { cached } from '../basics/cached.js';
import { realPath } from '../basics/paths.js';
import type { Range } from '../basics/ranges.js';
import { spanOf, type TextEdit } from '../basics/text-edit.js';
import { actsGlobally } from '../compiler/import-graph.js';
import type { Compilation } from '../compiler/program.js';
import { flatten, nest, Revision, type Edit } from './edits.js';
import { reachOf, sealAround, type Reach } from './reach.js';
import { unresolvedImportIn } from './unresolved.js';

export interface Proposal<Own extends Edit = Edit> {
  /** The ways to make one change, the best first. */
  forms: readonly (readonly Own[])[];
  /** It writes a type in another way that is known to be identical, so declaration output may show it. */
  isIdentical?: boolean;
  /** Other files must see the same, in any scope. */
  keepsExports?: boolean;
  /** The variables, calls and functions around it must keep their types, unless they only lose an `any`. */
  keepsTypes?: boolean;
  /** The proposals of one batch may be applied without the others, so they must stand alone too. */
  batch?: string;
}

/** A proposal, and what its file says about it. */
export interface Entry extends Reach {
  proposal: Proposal;
  brief: Brief;
  span: Range;
  /** It lies in a body that no change of type can leave. */
  isSealed: boolean;
  /** The module that does not resolve, if it touches a value that comes from one. */
  unresolved: string | undefined;
}

/** The entries that are applied together, each with the index of its form. */
export type Attempt = ReadonlyMap<Entry, number>;

/** A file with some of its entries applied. */
export interface Version {
  brief: Brief;
  entries: readonly Entry[];
  revision: Revision;
  text: string;
  only: (isWanted: (entry: Entry) => boolean) => Version;
}

/** All that the judge knows of one file. It keeps no program alive. */
export interface Brief {
  /** The real path. */
  file: string;
  sourceFile: TS.SourceFile;
  isGlobal: boolean;
  entries: Entry[];
  /** The further edits that an entry needs, away from its own place. */
  sideEditsOf: (entry: Entry) => TextEdit[];
  versionOf: (attempt: Attempt) => Version;
}

/** `complete` gives the further edits that a set of edits needs, such as imports. */
export function briefOf<Own extends Edit>(
  compilation: Compilation,
  proposals: readonly Proposal<Own>[],
  complete: (applied: readonly Own[]) => TextEdit[] = () => [],
): Brief {
  const { sourceFile } = compilation;
  const { text } = sourceFile;
  // The key has the index of each proposal's form.
  const versionAt = cached((key): Version => {
    const indexes = key.split(',');
    const nesting = nest(
      proposals.flatMap(({ forms }, index) => (indexes[index] ? forms[Number(indexes[index])]! : [])),
    );
    const revision = new Revision(text, [
      ...complete(nesting.applied),
      ...flatten(text, nesting).filter(({ range, text }) => text !== '' || range[0] < range[1]),
    ]);
    const only: Version['only'] = (isWanted) =>
      versionAt(brief.entries.map((entry, index) => (isWanted(entry) ? indexes[index] : '')).join());
    return { brief, entries: brief.entries.filter((_, index) => indexes[index]), revision, text: revision.text, only };
  });
  const brief: Brief = {
    file: realPath(sourceFile.fileName),
    sourceFile,
    isGlobal: actsGlobally(sourceFile),
    entries: [],
    sideEditsOf: ({ proposal }) => complete(proposal.forms[0] as Own[]),
    versionOf: (attempt) => versionAt(brief.entries.map((entry) => attempt.get(entry)).join()),
  };
  for (const proposal of proposals) {
    const edits = [...new Set(proposal.forms.flat())];
    const [span, places] = [spanOf(edits), edits.map(({ range }) => range)];
    const reach = reachOf(sourceFile, places);
    const isSealed = places.every((place) => sealAround(sourceFile, place));
    brief.entries.push({
      ...reach,
      proposal,
      brief,
      span,
      isSealed,
      unresolved: proposal.isIdentical ? undefined : unresolvedImportIn(compilation, reach.ranges),
    });
  }
  return brief;
}

export const uneditedOf = (brief: Brief): Version => brief.versionOf(new Map());
