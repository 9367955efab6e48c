import type * as Native from '@typescript/native/sync';
import type * as TS from 'typescript';
import { hollowText } from './hollow-text.js';
import type { NativeProgram } from './program.js';

/** A smaller saving, in characters, does not pay for another program. */
const LEAST_HOLLOWED = 5000;

type Check = 'getSyntacticDiagnostics' | 'getSemanticDiagnostics' | 'getDeclarationDiagnostics';

function messageChain({ text, code, category, messageChain: next }: Native.Diagnostic): TS.DiagnosticMessageChain {
  return { messageText: text, code, category, next: next?.map(messageChain) };
}

/** The errors of a native program, in the shape that the classic compiler gives them. */
export class NativeChecks {
  readonly #found = new Map<string, TS.Diagnostic[]>();
  /** The programs that check these lists of nodes. */
  readonly #partialCheckers = new WeakMap<readonly TS.Node[], NativeProgram>();

  constructor(private readonly program: NativeProgram) {}

  ofFile(check: Check, { fileName }: TS.SourceFile): TS.Diagnostic[] {
    const key = `${check} ${fileName}`;
    if (!this.#found.has(key))
      this.#found.set(key, this.#asClassic(this.program.ask((remote) => remote[check](fileName))));
    return this.#found.get(key)!;
  }

  /** Announces the checks that will follow. If all are of parts of files, they share a program with little else in those. */
  expect(parts: readonly { sourceFile: TS.SourceFile; statements?: readonly TS.Node[] }[]): void {
    if (!parts.every(({ statements }) => statements && !this.#partialCheckers.has(statements))) return;
    const { program } = this;
    const texts = new Map<string, string>();
    let removed = 0;
    for (const { sourceFile, statements } of parts) {
      const hollow = hollowText(program.session.ast, program.nativeFile(sourceFile.fileName)!, statements!);
      texts.set(sourceFile.fileName, hollow.text);
      removed += hollow.removed;
    }
    const checker = removed < LEAST_HOLLOWED ? program : program.withHollowTexts(texts);
    // Loading it is no part of the checks, which are timed.
    checker.ask(() => undefined);
    for (const { statements } of parts) this.#partialCheckers.set(statements!, checker);
  }

  /** As with the classic compiler, only a whole file shows which names are unused. */
  ofNodes({ fileName }: TS.SourceFile, nodes: readonly TS.Node[]): TS.Diagnostic[] {
    const checker = this.#partialCheckers.get(nodes) ?? this.program;
    const isWanted = ({ pos, reportsUnnecessary }: Native.Diagnostic): boolean =>
      !reportsUnnecessary && nodes.some((node) => node.pos <= pos && pos < node.end);
    return this.#asClassic(checker.ask((remote) => remote.getSemanticDiagnostics(fileName)).filter(isWanted));
  }

  #asClassic(diagnostics: readonly Native.Diagnostic[]): TS.Diagnostic[] {
    return diagnostics.map((diagnostic) => {
      const { fileName, pos, end, code } = diagnostic;
      const messageText = messageChain(diagnostic);
      const file = fileName && this.program.getSourceFile(fileName);
      return { file, start: pos, length: end - pos, code, category: messageText.category, messageText };
    });
  }
}
