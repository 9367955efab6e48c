import type * as Ast from '@typescript/native/ast';
import type * as Native from '@typescript/native/sync';
import type * as TS from 'typescript';
import { cached } from '../../basics/cached.js';
import { ts } from '../typescript.js';
import { lazyTree, type LoadedFacts } from './lazy-tree.js';
import type { Session } from './session.js';
import { isJavaScript } from './tree-paths.js';
import { TwinTrees } from './twin-trees.js';

/** Texts that take the place of those on disk, by the compiler's names for the files. */
export type Overlay = ReadonlyMap<string, string>;

/** The files as they are at one time. */
export interface Disk {
  read: (fileName: string) => string;
  origins: Map<string, { isDefaultLibrary: boolean; isFromExternalLibrary: boolean } | undefined>;
}

export const currentDisk = (): Disk => ({ read: cached((file) => ts.sys.readFile(file) ?? ''), origins: new Map() });

export interface State {
  disk: Disk;
  overlay: Overlay;
}

/** A state that the compiler's process holds, until it is released. */
export interface Loaded extends State {
  api: Native.API;
  snapshot: Native.Snapshot;
  project: Native.Project;
}

export const textIn = ({ disk, overlay }: State, fileName: string): string =>
  overlay.get(fileName) ?? disk.read(fileName);

function changesBetween(from: State, to: State): [string, string][] {
  return [...new Set([...from.overlay.keys(), ...to.overlay.keys()])]
    .filter((name) => from.overlay.get(name) !== to.overlay.get(name))
    .map((name) => [name, textIn(to, name)]);
}

/** Enough for checks that go back and forth between the old code and a draft. */
const MOST_VERSIONS = 3;

/** One tsconfig. Its trees outlive its programs, so that what rules know about a tree does too. */
export class NativeProject {
  readonly #loaded = new Set<Loaded>();
  readonly #trees = new Map<string, TS.SourceFile[]>();
  readonly #twins = new WeakMap<TS.SourceFile, TwinTrees>();

  constructor(
    readonly session: Session,
    readonly configFile: string,
    readonly options: TS.CompilerOptions,
  ) {}

  /** Starts from the loaded state that differs least, since the compiler reuses all that has not changed. */
  load(state: State): Loaded {
    const [nearest] = this.#alive()
      .filter(({ disk }) => disk === state.disk)
      .map((base) => ({ base, changes: changesBetween(base, state) }))
      .filter(({ changes }) => changes.length > 0)
      .sort((a, b) => a.changes.length - b.changes.length);
    const fileSystem = { kind: 'layer', files: Object.fromEntries(nearest?.changes ?? state.overlay) } as const;
    const loaded = this.session.ask((api): Loaded => {
      const snapshot = nearest
        ? nearest.base.snapshot.update({ fileSystem, ensurePrograms: true })
        : api.createSnapshot({ fileSystem, openProjects: [this.configFile] });
      return { ...state, api, snapshot, project: snapshot.getConfiguredProject(this.configFile)! };
    });
    this.#loaded.add(loaded);
    return loaded;
  }

  release(loaded: Loaded): void {
    this.#loaded.delete(loaded);
    if (loaded.api === this.session.api) this.session.ask(() => loaded.snapshot.dispose());
  }

  /** The newest first. */
  #alive(): Loaded[] {
    return [...this.#loaded].filter(({ api }) => api === this.session.api).reverse();
  }

  tree(fileName: string, text: string): TS.SourceFile {
    const versions = this.#trees.get(fileName) ?? [];
    const tree = versions.find((known) => known.text === text) ?? this.#newTree(fileName, text);
    this.#trees.set(fileName, [tree, ...versions.filter((known) => known !== tree)].slice(0, MOST_VERSIONS));
    return tree;
  }

  twins(classic: TS.SourceFile, native: Ast.SourceFile): TwinTrees {
    if (this.#twins.get(classic)?.native !== native)
      this.#twins.set(classic, new TwinTrees(this.session.ast, classic, native));
    return this.#twins.get(classic)!;
  }

  #newTree(fileName: string, text: string): TS.SourceFile {
    const twinsOf = (list: 'imports' | 'moduleAugmentations'): TS.Node[] => {
      const native = this.#nativeFile(tree);
      return Array.from(native?.[list] ?? []).flatMap((node) => this.twins(tree, native!).classicTwin(node) ?? []);
    };
    const bounds = (): Ast.NodeArray<Ast.Node> | undefined =>
      isJavaScript(tree) ? undefined : (this.#twins.get(tree)?.native ?? this.#nativeFile(tree))?.statements;
    const facts: LoadedFacts = {
      externalModuleIndicator: () => (this.#nativeFile(tree)?.externalModuleIndicator ? true : undefined),
      imports: () => twinsOf('imports'),
      moduleAugmentations: () => twinsOf('moduleAugmentations'),
    };
    const tree: TS.SourceFile = lazyTree(fileName, text, facts, bounds);
    return tree;
  }

  /** From any state that has the file with this text. */
  #nativeFile({ fileName, text }: TS.SourceFile): Ast.SourceFile | undefined {
    const fileIn = ({ project }: Loaded): Ast.SourceFile | undefined =>
      this.session.ask(() => project.program.getSourceFile(fileName));
    for (const loaded of this.#alive()) {
      const native = textIn(loaded, fileName) === text && fileIn(loaded);
      if (native) return native;
    }
    const loaded = this.load({ disk: currentDisk(), overlay: new Map([[fileName, text]]) });
    const native = fileIn(loaded);
    this.release(loaded);
    return native;
  }
}
