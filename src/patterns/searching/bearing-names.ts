import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import { PATTERN_KEY } from '../declaring/marker.js';
import { isInDependency } from '../declaring/origin.js';
import { fileMayHaveTags } from '../declaring/text-scan.js';
import type { Project } from '../project.js';
import { librariesInUse, libraryOf } from '../sources/libraries.js';
import { TYPIA_TAGS } from '../sources/typia.js';
import { applied, asMember, openersIn, RECORD_KEY, TAGS, type Entry } from './name-entries.js';
import { mentionsIn, namesOf, type Owners } from './name-index.js';
import { checksOnField, fieldNames, readsSchemas, schemaNames } from './schema-holders.js';

/** For each name, the files in which it counts. `undefined` stands for all. */
type Names = Map<string, Set<TS.SourceFile | undefined>>;

/**
 * A project, and the names of its types, members, functions and variables that lead to a pattern with no member's
 * name in between. Spelling alone decides, so there are too many, but a string near none of them needs no look.
 */
export interface Search extends Project {
  names: Names;
  /** The same, as the key of what is known about it. */
  project: Project;
  /** Whether the names of schemas are among them. */
  hasSchemas?: boolean;
}

export function bearsPattern({ names }: Search, name: string, place: TS.Node): boolean {
  const files = names.get(name);
  return files !== undefined && (files.has(undefined) || files.has(place.getSourceFile()));
}

/** The entries whose declarations mention an entry. */
type Links = (entry: Entry, counts?: (owners: Owners) => boolean) => Entry[];

function linksIn(files: readonly TS.SourceFile[]): Links {
  const index = new Map<string, Owners[][]>();
  for (const file of files) {
    for (const [name, owners] of mentionsIn(file)) if (!index.get(name)?.push(owners)) index.set(name, [owners]);
  }
  // Kept for this program only: after an edit, the compiler may reuse a node under other owners.
  const namesOfOnce = memoize(namesOf);
  return ({ name, file }, counts = () => true) =>
    (file ? mentionsIn(file).get(name) : index.get(name)?.flat())?.filter(counts).flatMap(namesOfOnce) ?? [];
}

function mayHavePatterns({ settings }: Project, dependencies: readonly TS.SourceFile[]): boolean {
  const usesTypia = (file: TS.SourceFile): boolean =>
    settings.sources.has('typia') && !libraryOf(file) && /from ['"]@?typia/.test(file.text);
  return settings.types.size > 0 || dependencies.some((file) => fileMayHaveTags(file, settings) || usesTypia(file));
}

/** The given entries and all that they lead to. */
function reachedFrom(seeds: readonly Entry[], next: (entry: Entry) => Entry[]): { entries: Entry[]; names: Names } {
  const names: Names = new Map();
  const entries: Entry[] = [];
  const add = (entry: Entry): void => {
    const files = names.get(entry.name) ?? new Set();
    if (files.has(entry.file)) return;
    names.set(entry.name, files.add(entry.file));
    entries.push(entry);
  };
  seeds.forEach(add);
  for (const entry of entries) next(entry).forEach(add);
  return { entries, names };
}

interface Searches {
  /** For all patterns. */
  values: Search;
  /** For those of tags and types, if there are any. */
  tagged?: Search;
  /** For those that some record has as its key. */
  keys: Search;
}

export const searchesIn = memoize((project: Project): Searches => {
  const { program, settings } = project;
  const files = program.getSourceFiles().filter((file) => !program.isSourceFileDefaultLibrary(file));
  const openers = [...new Set(files.flatMap(openersIn))];
  const withOpeners =
    (links: Links): Links =>
    (entry, counts) => [
      ...links(entry, counts),
      ...(entry.name.endsWith('{}') ? openers.map((opener) => ({ ...entry, name: applied(opener, entry.name) })) : []),
    ];
  const tags = librariesInUse(program, settings).has('typia') ? TYPIA_TAGS[settings.subject] : [];
  const types = settings.subject === 'string' ? [PATTERN_KEY, ...settings.types.keys()] : [];
  const seeds = [TAGS[settings.subject], ...types, ...tags].map((name) => ({ name }));

  // Dependencies cannot mention the project's types, so they are searched apart, and only for their own patterns.
  const dependencies = files.filter((file) => isInDependency(project, file));
  const inDependencies = linksIn(mayHavePatterns(project, dependencies) ? dependencies : []);
  const inProject = linksIn(files.filter((file) => !isInDependency(project, file)));
  const imported = reachedFrom(seeds, withOpeners(inDependencies));
  const ownersOf: Links = (entry, counts) => [
    ...inProject(entry, counts),
    ...(imported.names.has(entry.name) || entry.name.includes(RECORD_KEY) ? inDependencies(entry, counts) : []),
  ];
  const next = withOpeners(ownersOf);
  const isKey = (entry: Entry): boolean => {
    const uses = ownersOf(entry).filter(({ name }) => name.includes(RECORD_KEY));
    return reachedFrom(uses, next).names.has(RECORD_KEY);
  };
  const { entries, names } = reachedFrom(seeds, next);

  // A schema's pattern is erased in an inferred type, so only the types that name it lead on.
  const nextByType = (entry: Entry): Entry[] =>
    next(entry, (owners) => !Array.isArray(owners) || !owners[0]?.startsWith('.'));
  const typesOfFields = fieldNames(project).flatMap((name) => {
    const types = next({ name: asMember(name) }, (owners) => !Array.isArray(owners));
    return types.length > 0 && checksOnField(project, name).length > 0 ? types : [];
  });
  const { constants, withKeys } = schemaNames(project);
  const all = [...entries, ...reachedFrom([...constants, ...typesOfFields], nextByType).entries];
  const keys = reachedFrom([...all.filter(isKey), ...withKeys], next);
  const tagged = { ...project, project, names };
  const hasTags = settings.types.size + tags.length > 0 || files.some((file) => fileMayHaveTags(file, settings));
  const hasSchemas = readsSchemas(project);
  return {
    values: hasSchemas ? { ...tagged, names: reachedFrom(all, () => []).names, hasSchemas } : tagged,
    tagged: hasTags ? tagged : undefined,
    keys: { ...tagged, names: keys.names },
  };
});
