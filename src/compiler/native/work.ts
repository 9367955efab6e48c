import type * as Ast from '@typescript/native/ast';
import type { Compilation } from '../edited-program.js';
import { nativeProgramOf } from './program.js';

/**
 * The native compiler does not say how much work a check was, but counts that of questions. So this asks for the type of
 * each reference and call in the file, which costs as much as a check. Undefined for a classic program.
 */
export function countedWork({ program, sourceFile }: Compilation): number | undefined {
  const native = nativeProgramOf(program);
  if (!native) return undefined;
  const { SyntaxKind } = native.session.ast;
  const kinds = new Set([SyntaxKind.TypeReference, SyntaxKind.CallExpression, SyntaxKind.NewExpression]);
  const nodes: Ast.Node[] = [native.nativeFile(sourceFile.fileName)!];
  for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
  const workSoFar = (): number => {
    const { typeCount, instantiationCount } = native.ask((remote) => remote.getStatistics());
    return typeCount + instantiationCount;
  };
  const before = workSoFar();
  native.getTypeChecker().ask((checker) => checker.getTypeAtLocation(nodes.filter(({ kind }) => kinds.has(kind))));
  return workSoFar() - before;
}
