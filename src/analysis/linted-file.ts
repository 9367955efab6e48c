import type { ParserServicesWithTypeInformation, TSESLint, TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';

export type AnyRuleContext = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

export interface TypeInformation {
  program: TS.Program;
  readonly checker: TS.TypeChecker;
  options: TS.CompilerOptions;
  tsNode: ParserServicesWithTypeInformation['esTreeNodeToTSNodeMap']['get'];
  /** Cached, since the checker works out an expression's type anew each time it is asked. */
  typeOf: (node: TSESTree.Node) => TS.Type;
}

/** One parse of one file. All rules get the same object, so it is the key for facts they share. */
export interface LintedFile {
  sourceCode: Readonly<TSESLint.SourceCode>;
  path: string;
  types: TypeInformation | undefined;
  /**
   * The user asked for types, but this parse resolves no imports. typescript-eslint does that from the second
   * fix pass of a single run on. What the first pass saw and refused must not be fixed by its name now.
   */
  typesWithheld: boolean;
}

// Keyed by the AST because oxlint reuses one source code object for all files.
const files = new WeakMap<TSESTree.Program, LintedFile>();

function typeInformation({ program, esTreeNodeToTSNodeMap }: ParserServicesWithTypeInformation): TypeInformation {
  const known = new Map<TSESTree.Node, TS.Type>();
  return {
    program,
    get checker() {
      return program.getTypeChecker();
    },
    options: program.getCompilerOptions(),
    tsNode: (node) => esTreeNodeToTSNodeMap.get(node),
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

export function lintedFile({ sourceCode, physicalFilename, filename }: AnyRuleContext): LintedFile {
  let file = files.get(sourceCode.ast);
  if (!file) {
    const services = sourceCode.parserServices;
    const typesWithheld = services?.program?.getCompilerOptions().noResolve === true;
    const hasTypes = services?.program && !typesWithheld;
    file = {
      sourceCode,
      path: physicalFilename || filename,
      types: hasTypes ? typeInformation(services as ParserServicesWithTypeInformation) : undefined,
      typesWithheld,
    };
    files.set(sourceCode.ast, file);
  }
  return file;
}

/** Computes a fact on first use and keeps it as long as its key lives: a file, a program, a node, a type. */
export function memoize<Key extends object, Fact>(compute: (key: Key) => Fact): (key: Key) => Fact {
  const facts = new WeakMap<Key, Fact>();
  return (key) => {
    let fact = facts.get(key);
    if (fact === undefined && !facts.has(key)) facts.set(key, (fact = compute(key)));
    return fact as Fact;
  };
}
