import type * as Ast from '@typescript/native/ast';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import type { TypeInformation } from '../type-information.js';
import { asClassic } from './checker.js';
import { assertReadable } from './config.js';
import { twinOfEstree } from './estree-twins.js';
import type { Installation } from './installation.js';
import { lintedProjectOf } from './linted-project.js';
import type { NativeProgram } from './program.js';
import { sessionOf } from './session.js';

/** Undefined for a file in no project. Nothing is loaded before a rule asks. */
export function nativeTypeInformation(
  compiler: Installation,
  file: string,
  sourceCode: Readonly<TSESLint.SourceCode>,
): TypeInformation | undefined {
  const session = sessionOf(compiler);
  const found = lintedProjectOf(session, file);
  if (!found) return undefined;
  const { project, fileName } = found;
  assertReadable(project.configFile, project.config);
  const { text } = sourceCode;
  project.noteText(fileName, text);
  let loaded: NativeProgram | undefined;
  const program = (): NativeProgram => (loaded ??= project.programWith(fileName, text));
  const nativeNode = (node: TSESTree.Node): Ast.Node =>
    twinOfEstree(session.ast, program().nativeFile(fileName)!, node);
  const tsNode = memoize((node: TSESTree.Node) => {
    const sourceFile = program().getSourceFile(fileName)!;
    return node.type === 'Program'
      ? sourceFile
      : (program().classicTwin(nativeNode(node)) ?? sourceFile.endOfFileToken);
  });
  const known = new Map<TSESTree.Node, TS.Type>();
  // Straight from ESLint's nodes, which spares most files a classic parse.
  const foresee = (nodes: readonly TSESTree.Node[]): void => {
    const open = nodes.filter((node) => !known.has(node));
    if (open.length === 0) return;
    const types = program().checker.types((checker) => checker.getTypeAtLocation(open.map(nativeNode)));
    open.forEach((node, index) => known.set(node, asClassic(types[index]!)));
  };
  return {
    get program() {
      return program();
    },
    get checker() {
      return program().getTypeChecker();
    },
    get options() {
      return project.config.options;
    },
    tsNode: tsNode as TypeInformation['tsNode'],
    estreeNode(wanted) {
      let outermost: TSESTree.Node | undefined;
      let node: TSESTree.Node | null | undefined = sourceCode.getNodeByRangeIndex(wanted.getStart());
      for (; node && node.range[0] >= wanted.pos; node = node.parent) {
        const exported = 'declaration' in node ? node.declaration : undefined;
        outermost = [exported, node].find((one) => one && tsNode(one) === wanted) ?? outermost;
      }
      return outermost;
    },
    typeOf(node) {
      foresee([node]);
      return known.get(node)!;
    },
    foresee,
  };
}
