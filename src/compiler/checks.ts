import type * as TS from 'typescript';
import { memoize } from '../basics/memoize.js';
import { runWithin } from '../basics/run-within.js';
import { NativeProgram } from './native/program.js';
import type { Checks, Diagnostic, Program } from './program.js';
import { ts } from './typescript.js';

interface Internals {
  /** The third parameter serves editors, for the visible part of a file. Before TypeScript 5.6 all of it is checked. */
  getSemanticDiagnostics: (file: TS.SourceFile, token: undefined, nodes?: TS.Node[]) => readonly TS.Diagnostic[];
  /** The sixth is the one behind the language service's `forceDtsEmit`: it overrides `noEmit` and errors. */
  emit: (...parameters: [...Parameters<TS.Program['emit']>, force: true]) => TS.EmitResult;
}

type TypeConstructor = new (checker: TS.TypeChecker, flags: TS.TypeFlags) => object;

const TYPES_PER_READING = 256;

class Stopped extends Error {}

let onReading: (() => void) | undefined;

/**
 * The compiler looks at its cancellation token only between declarations, and one type can run away for minutes.
 * So each checker made from now on calls back as it makes types.
 */
export const installMeter = memoize((compiler: object): void => {
  const { objectAllocator } = compiler as { objectAllocator: { getTypeConstructor: () => TypeConstructor } };
  let made = 0;
  class MeteredType extends objectAllocator.getTypeConstructor() {
    constructor(checker: TS.TypeChecker, flags: TS.TypeFlags) {
      super(checker, flags);
      if (++made % TYPES_PER_READING === 0) onReading?.();
    }
  }
  objectAllocator.getTypeConstructor = () => MeteredType;
});

/** The compiler's own list, which includes those of `import()`, import types and, in JavaScript, `require`. */
export const specifiersIn = (file: TS.SourceFile): readonly TS.StringLiteralLike[] =>
  (file as { imports?: TS.StringLiteralLike[] }).imports ?? [];

function errorsAmong(diagnostics: readonly TS.Diagnostic[], checked: TS.SourceFile): Diagnostic[] {
  return diagnostics
    .filter(({ category, file }) => category === ts.DiagnosticCategory.Error && file === checked)
    .map(({ start = 0, code, messageText }) => ({
      start,
      code,
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }));
}

function classicChecks(program: TS.Program): Checks {
  const internals: Internals = program;
  const workSoFar = (): number => program.getTypeCount() + program.getInstantiationCount();
  return {
    errorsIn: (file, statements) =>
      errorsAmong(
        [...program.getSyntacticDiagnostics(file), ...internals.getSemanticDiagnostics(file, undefined, statements)],
        file,
      ),
    declarationsOf(file) {
      let text = '';
      const keep = (name: string, output: string): void => {
        if (name.endsWith('ts')) text = output;
      };
      const { diagnostics } = internals.emit(file, keep, undefined, true, undefined, true);
      return { text, errors: errorsAmong(diagnostics, file) };
    },
    modulesOf: (file) =>
      specifiersIn(file).map((name) => {
        const declarations = program.getTypeChecker().getSymbolAtLocation(name)?.declarations;
        return [name.text, (declarations?.find(ts.isSourceFile) ?? declarations?.[0]?.getSourceFile())?.fileName];
      }),
    typesAt: (nodes) => nodes.map((node) => program.getTypeChecker().getTypeAtLocation(node)),
    metered(_, { milliseconds, mayGoOn }, task) {
      const start = workSoFar();
      onReading = function read(): void {
        // The answer may take another checker.
        onReading = undefined;
        if (!mayGoOn(workSoFar() - start)) throw new Stopped();
        onReading = read;
      };
      try {
        return runWithin(milliseconds, task);
      } catch (error) {
        if (error instanceof Stopped) return undefined;
        throw error;
      } finally {
        onReading = undefined;
      }
    },
    workOf: (file) => (program.getSemanticDiagnostics(file), workSoFar()),
  };
}

export const checksOf = memoize((program: Program): Checks =>
  program instanceof NativeProgram ? program.checks : classicChecks(program as TS.Program),
);
