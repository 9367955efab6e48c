import type * as TS from 'typescript';

// All that we ask of a compiler. Version 5 and 6 have most of it, and native/ must implement it for version 7.

type Intrinsic =
  'Any' | 'BigInt' | 'Boolean' | 'False' | 'Never' | 'Number' | 'String' | 'True' | 'Undefined' | 'Unknown';

export type Checker = Pick<
  TS.TypeChecker,
  | `get${Intrinsic | 'StringLiteral' | 'NumberLiteral' | 'Apparent' | 'Contextual' | 'NonNullable'}Type`
  | `get${'BaseConstraint' | 'IndexInfos' | 'Properties' | 'Property'}OfType`
  | `getType${'AtLocation' | 'FromTypeNode' | 'OfSymbol' | 'PredicateOfSignature'}`
  | `getTypeArguments${'' | 'ForResolvedSignature'}`
  | `get${'Aliased' | 'DeclaredTypeOf' | 'ShorthandAssignmentValue'}Symbol`
  | `get${'SymbolAtLocation' | 'ResolvedSignature' | 'SignatureFromDeclaration' | 'BaseTypeOfLiteralType'}`
  | `is${'ArrayType' | 'ArrayLikeType' | 'TupleType' | 'TypeAssignableTo'}`
  | `${'type' | 'signature'}ToString`
  | 'typeToTypeNode'
  | 'resolveName'
  | 'tryGetMemberInModuleExports'
>;

export interface Program extends Pick<
  TS.Program,
  | `get${'CompilerOptions' | 'RootFileNames' | 'SourceFile' | 'SourceFiles'}`
  | `isSourceFile${'DefaultLibrary' | 'FromExternalLibrary'}`
> {
  getTypeChecker: () => Checker;
}

export interface Compilation {
  program: Program;
  sourceFile: TS.SourceFile;
}

export interface Diagnostic {
  start: number;
  code: number;
  message: string;
}

/** What the two engines do in their own ways. `checksOf` gives it for a program. */
export interface Checks {
  /** Of syntax and types. With `statements` it may check only those, and then misses unused names. */
  errorsIn: (file: TS.SourceFile, statements?: TS.Node[]) => Diagnostic[];
  /** The declaration output, whatever the options say, and the errors of writing it. */
  declarationsOf: (file: TS.SourceFile) => { text: string; errors: Diagnostic[] };
  /** For each module name in the file, the file that declares that module. */
  modulesOf: (file: TS.SourceFile) => (readonly [specifier: string, fileName: string | undefined])[];
  /** The types of the nodes, worked out in this order. */
  typesAt: (nodes: readonly TS.Node[]) => TS.Type[];
  /**
   * Runs a task on a file. It is stopped, and the program spoilt, once it has had its time or `mayGoOn` refuses its
   * work, which is the number of types made and instantiated. Version 7 counts that afterwards, unless it was quick.
   */
  metered: <Result>(
    file: TS.SourceFile,
    limits: { milliseconds: number; quickMilliseconds: number; mayGoOn: (work: number) => boolean },
    task: () => Result,
  ) => Result | undefined;
  /** The work of checking a file, in a program that has done none. */
  workOf: (file: TS.SourceFile) => number;
}

/** The texts of files. Any other file is read from disk. Never changed once it is in use. */
export type Texts = ReadonlyMap<string, string>;

/** Builds a program that checks all it is asked to, from texts by the compiler's names and further root files. */
export type Builder = (texts: Texts, added?: Texts) => Program;

/** One tsconfig on one compiler. */
export interface Build {
  configFile: string;
  /** By real path. Those that it checks, and not just reads for another project, have the compiler's name for them. */
  files: ReadonlyMap<string, string | undefined>;
  /** Takes texts by real path, and further root files. */
  compile: Builder;
  /** Those that only a new import has brought into a program, and that `tsc` would check. */
  newFilesIn?: (program: Program) => TS.SourceFile[];
  /** It is asked only about what the builds before it accept. */
  isSecond?: boolean;
}
