import path from 'node:path';
import { groupBy } from '../basics/group-by.js';
import type { Build, Compilation, Program, Texts } from '../compiler/program.js';
import type { Version } from './brief.js';
import type { Revision } from './edits.js';

/** A text in a program. The revision leads back to the text before the edits, and is missing if there are none. */
export interface Sheet extends Compilation {
  file: string;
  revision: Revision | undefined;
}

/** One program: texts in their places, and copies of files beside them, which all share one checker. */
export class Round {
  readonly program: Program;
  readonly #texts: Texts;
  readonly #revisions: ReadonlyMap<string, Revision>;
  readonly #names = new Map<string, string>();

  constructor(
    private readonly build: Build,
    inPlace: readonly Version[],
    copies: readonly Version[] = [],
  ) {
    const added = new Map<string, string>();
    for (const [{ file, isGlobal }, versions] of groupBy(copies, ({ brief }) => brief)) {
      const { dir, base } = path.posix.parse(build.files.get(file)!);
      for (const [index, text] of [...new Set(isGlobal ? [] : versions.map((version) => version.text))].entries()) {
        added.set(`${dir}/copy${index}~${base}`, text);
        this.#names.set(file + text, `${dir}/copy${index}~${base}`);
      }
    }
    this.#texts = new Map(inPlace.map(({ brief, text }) => [brief.file, text]));
    this.#revisions = new Map(inPlace.map(({ brief, revision }) => [brief.file, revision]));
    this.program = build.compile(this.#texts, added);
  }

  /** Undefined for a file that the edits have taken out of the program. */
  sheetOf(file: string): Sheet | undefined {
    const sourceFile = this.program.getSourceFile(this.build.files.get(file) ?? file);
    return sourceFile && { program: this.program, sourceFile, file, revision: this.#revisions.get(file) };
  }

  /** Copies of a file that declares globals would clash, so each of its versions gets a program. */
  copyOf({ brief: { file, isGlobal }, text, revision }: Version): Sheet {
    const program = isGlobal ? this.build.compile(new Map(this.#texts).set(file, text), new Map()) : this.program;
    const name = isGlobal ? this.build.files.get(file) : this.#names.get(file + text);
    return { program, sourceFile: program.getSourceFile(name!)!, file, revision };
  }
}
