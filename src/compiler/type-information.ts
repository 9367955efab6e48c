import type { ParserServicesWithTypeInformation, TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import type { Checker, Program } from './program.js';

export interface TypeInformation {
  program: Program;
  readonly checker: Checker;
  options: TS.CompilerOptions;
  tsNode: ParserServicesWithTypeInformation['esTreeNodeToTSNodeMap']['get'];
  estreeNode: (node: TS.Node) => TSESTree.Node | undefined;
  /** Cached, since the checker works out an expression's type anew each time it is asked. */
  typeOf: (node: TSESTree.Node) => TS.Type;
  /** Says that `typeOf` is about to be asked for these, so that one round trip can serve them all. */
  foresee?: (nodes: readonly TSESTree.Node[]) => void;
}

export function typeInformation({
  program,
  esTreeNodeToTSNodeMap,
  tsNodeToESTreeNodeMap,
}: ParserServicesWithTypeInformation): TypeInformation {
  const known = new Map<TSESTree.Node, TS.Type>();
  return {
    program,
    get checker() {
      return program.getTypeChecker();
    },
    options: program.getCompilerOptions(),
    tsNode: (node) => esTreeNodeToTSNodeMap.get(node),
    estreeNode: (node) => tsNodeToESTreeNodeMap.get(node),
    typeOf(node) {
      let type = known.get(node);
      if (!type) {
        type = program.getTypeChecker().getTypeAtLocation(esTreeNodeToTSNodeMap.get(node));
        known.set(node, type);
      }
      return type;
    },
  };
}
