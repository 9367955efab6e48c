import type * as Ast from '@typescript/native/ast';
import type * as Native from '@typescript/native/sync';
import type * as TS from 'typescript';
import { reachable } from '../../basics/reachable.js';
import type { Checks, Diagnostic } from '../program.js';
import { asClassic } from './checker.js';
import type { NativeProgram } from './program.js';

export function nativeChecks(program: NativeProgram): Checks {
  const { session, checker } = program;
  const errorsAmong = (diagnostics: readonly Native.Diagnostic[]): Diagnostic[] =>
    diagnostics
      .filter(({ category }) => category === session.sync.DiagnosticCategory.Error)
      .map((error) => ({
        start: error.pos,
        code: error.code,
        message: session.sync.flattenDiagnosticMessage(error, '\n'),
      }));

  /** The compiler counts the work of questions and not that of checks. Asking about each reference and call costs as much. */
  const workOf = ({ fileName }: TS.SourceFile): number => {
    const { TypeReference, CallExpression, NewExpression } = session.ast.SyntaxKind;
    const nodes = reachable<Ast.Node>([program.nativeFile(fileName)!], (node) => {
      const children: Ast.Node[] = [];
      node.forEachChild((child) => void children.push(child));
      return children;
    });
    const workSoFar = (): number => {
      const { typeCount, instantiationCount } = program.ask((remote) => remote.getStatistics());
      return typeCount + instantiationCount;
    };
    const before = workSoFar();
    const asked = [...nodes].filter(({ kind }) => [TypeReference, CallExpression, NewExpression].includes(kind));
    checker.ask((remote) => remote.getTypeAtLocation(asked));
    return workSoFar() - before;
  };

  return {
    errorsIn: ({ fileName }) =>
      errorsAmong(
        program.ask((remote) => [
          ...remote.getSyntacticDiagnostics(fileName),
          ...remote.getSemanticDiagnostics(fileName),
        ]),
      ),
    declarationsOf({ fileName }) {
      const { outputFiles, diagnostics } = program.ask((remote) => remote.getDeclarationEmit([fileName]));
      const [, output] = [...outputFiles].find(([name]) => name.endsWith('ts')) ?? [];
      return { text: output?.text ?? '', errors: errorsAmong(diagnostics) };
    },
    // In one round trip, and with no classic parse.
    modulesOf({ fileName }) {
      const names = Array.from(program.nativeFile(fileName)?.imports ?? []);
      const modules = names.length > 0 ? checker.ask((remote) => remote.getSymbolAtLocation(names)) : [];
      return names.map((name, index) => {
        const [handle] = modules[index]?.declarations ?? [];
        const target = handle && (program.getSourceFile(handle.path) ?? checker.declaration(handle)?.getSourceFile());
        return [(name as Ast.StringLiteral).text, target?.fileName];
      });
    },
    typesAt: (nodes) => (nodes.length > 0 ? checker.getTypesAtLocations(nodes).map(asClassic) : []),
    metered(file, { milliseconds, quickMilliseconds, mayGoOn }, task) {
      const start = performance.now();
      const result = session.within(milliseconds, task);
      if (result === undefined || performance.now() - start < quickMilliseconds) return result;
      return mayGoOn(session.within(milliseconds, () => workOf(file)) ?? Infinity) ? result : undefined;
    },
    workOf,
  };
}
