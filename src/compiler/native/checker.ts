import type * as Ast from '@typescript/native/ast';
import type * as Native from '@typescript/native/sync';
import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import type { Checker } from '../program.js';
import { NativeSignature, NativeSymbol, NativeType, type Answer } from './answers.js';
import type { NativeProgram } from './program.js';
import { classicKindOf } from './twin-trees.js';

type Question<Remote> = (checker: Native.Checker) => Remote;
type Wrapper<Remote extends object, Local> = new (checker: NativeChecker, remote: Remote, again: () => Remote) => Local;
type Intrinsic =
  `get${'Any' | 'BigInt' | 'Boolean' | 'False' | 'Never' | 'Number' | 'String' | 'True' | 'Undefined' | 'Unknown'}Type`;

/** A parameter or result of the classic checker, as the native one has it. */
type Translated<Value> = Value extends TS.Type
  ? NativeType
  : Value extends TS.Symbol
    ? NativeSymbol
    : Value extends TS.Signature
      ? NativeSignature
      : Value extends readonly unknown[]
        ? { [Index in keyof Value]: Translated<Value[Index]> }
        : Value extends TS.IndexInfo | TS.TypePredicate
          ? object
          : Value;

type Answering = {
  [Name in keyof Checker]: (
    ...parameters: Extract<Translated<Parameters<Checker[Name]>>, unknown[]>
  ) => Name extends 'typeToTypeNode' ? object | undefined : Translated<ReturnType<Checker[Name]>>;
};

export const asClassic = (type: NativeType): TS.Type => type as object as TS.Type;

/** It asks nothing twice. */
export class NativeChecker implements Answering {
  readonly #answers = new WeakMap<object, object>();
  readonly #madeTypes = new Map<string, NativeType>();

  constructor(readonly program: NativeProgram) {}

  ask<Remote>(question: Question<Remote>): Remote {
    return this.program.session.ask(() => question(this.program.remote.checker));
  }

  /** Keeps one object for one type or symbol, so that rules can compare them. */
  #wrap<Remote extends object, Local extends object>(
    Kind: Wrapper<Remote, Local>,
    remote: Remote,
    again: () => Remote,
  ): Local {
    let local = this.#answers.get(remote) as Local | undefined;
    if (!local) this.#answers.set(remote, (local = new Kind(this, remote, again)));
    return local;
  }

  renew<Remote extends object>(remote: Remote, answer: Answer<Remote>): void {
    if (!this.#answers.has(remote)) this.#answers.set(remote, answer);
  }

  #one<Remote extends object, Local extends object>(
    Kind: Wrapper<Remote, Local>,
    question: Question<Remote | undefined>,
  ): Local | undefined {
    const remote = this.ask(question);
    return remote && this.#wrap(Kind, remote, () => this.ask(question)!);
  }

  #many<Remote extends object, Local extends object>(
    Kind: Wrapper<Remote, Local>,
    question: Question<readonly Remote[]>,
  ): Local[] {
    return this.ask(question).map((remote, index) => this.#wrap(Kind, remote, () => this.ask(question)[index]!));
  }

  type = (question: Question<Native.Type | undefined>): NativeType | undefined => this.#one(NativeType, question);
  types = (question: Question<readonly Native.Type[]>): NativeType[] => this.#many(NativeType, question);
  symbol = (question: Question<Native.Symbol | undefined>): NativeSymbol | undefined =>
    this.#one(NativeSymbol, question);
  symbols = (question: Question<readonly Native.Symbol[]>): NativeSymbol[] => this.#many(NativeSymbol, question);
  signatures = (question: Question<readonly Native.Signature[]>): NativeSignature[] =>
    this.#many(NativeSignature, question);

  declaration(handle: Native.NodeHandle | undefined): TS.Declaration | undefined {
    const node = handle && this.ask(() => handle.resolve());
    return node && (this.program.classicTwin(node) as TS.Declaration | undefined);
  }

  /** A node that only the classic parser makes, in code that is half typed, gets no answer. */
  #atNode<Remote extends object, Local extends object>(
    Kind: Wrapper<Remote, Local>,
    question: (checker: Native.Checker, node: Ast.Node) => Remote | undefined,
  ): (node?: TS.Node) => Local | undefined {
    const answer = memoize((node: TS.Node) =>
      this.#one(Kind, (checker) => {
        const twin = this.program.nativeTwin(node);
        return twin && question(checker, twin);
      }),
    );
    return (node) => node && answer(node);
  }

  /** The types of the nodes in one round trip. The checker works them out in this order. */
  getTypesAtLocations(nodes: readonly TS.Node[]): NativeType[] {
    return this.types((checker) => checker.getTypeAtLocation(nodes.map((node) => this.#twinOrEnd(node))));
  }

  /** The end of a file has the error type. */
  #twinOrEnd(node: TS.Node): Ast.Node {
    return this.program.nativeTwin(node) ?? this.program.nativeFile(node.getSourceFile().fileName)!.endOfFileToken;
  }

  getTypeAtLocation = memoize((node: TS.Node) => this.getTypesAtLocations([node])[0]!);

  readonly #writtenType = this.#atNode(NativeType, (checker, node) =>
    checker.getTypeFromTypeNode(node as Ast.TypeNode),
  );
  getTypeFromTypeNode = (node: TS.Node): NativeType => this.#writtenType(node) ?? this.getTypeAtLocation(node);
  getContextualType = this.#atNode(NativeType, (checker, node) => checker.getContextualType(node as Ast.Expression));
  getSymbolAtLocation = this.#atNode(NativeSymbol, (checker, node) => checker.getSymbolAtLocation(node));
  getSymbolOfNode = this.#atNode(NativeSymbol, (checker, node) => checker.getSymbolOfNode(node));
  getShorthandAssignmentValueSymbol = this.#atNode(NativeSymbol, (checker, node) =>
    checker.getShorthandAssignmentValueSymbol(node),
  );
  getResolvedSignature = this.#atNode(NativeSignature, (checker, node) => checker.getResolvedSignature(node));
  getSignatureFromDeclaration = this.#atNode(NativeSignature, (checker, node) =>
    checker.getSignatureFromDeclaration(node),
  );

  resolveName(
    name: string,
    place: TS.Node | undefined,
    meaning: number,
    excludesGlobals: boolean,
  ): NativeSymbol | undefined {
    return this.symbol((checker) =>
      checker.resolveName(name, meaning, place && this.program.nativeTwin(place), excludesGlobals),
    );
  }

  getTypeOfSymbol = memoize((symbol: NativeSymbol) => this.type((checker) => checker.getTypeOfSymbol(symbol.remote))!);
  getDeclaredTypeOfSymbol = memoize((symbol: NativeSymbol) =>
    this.type((checker) => checker.getDeclaredTypeOfSymbol(symbol.remote))!,
  );
  getAliasedSymbol = memoize((symbol: NativeSymbol) =>
    this.symbol((checker) => checker.getAliasedSymbol(symbol.remote))!,
  );

  tryGetMemberInModuleExports(name: string, module: NativeSymbol): NativeSymbol | undefined {
    return module.once(`.${name}`, () =>
      this.symbol((checker) => checker.getMemberInModuleExports(module.remote, name)),
    );
  }

  getPropertyOfType = (type: NativeType, name: string): NativeSymbol | undefined => type.getProperty(name);
  getPropertiesOfType = (type: NativeType): NativeSymbol[] => type.getProperties();
  getNonNullableType = (type: NativeType): NativeType => type.getNonNullableType();
  getApparentType = (type: NativeType): NativeType => type.related('apparent', (own) => own.getApparentType())!;

  getBaseConstraintOfType = (type: NativeType): NativeType | undefined =>
    type.related('constraint', (own, checker) => checker.getBaseConstraintOfType(own));

  getBaseTypeOfLiteralType = (type: NativeType): NativeType =>
    type.related('widened', (own, checker) => checker.getBaseTypeOfLiteralType(own))!;

  getTypeArguments = (type: NativeType): NativeType[] =>
    type.relatives('arguments', (own, checker) => checker.getTypeArguments(own));

  getIndexInfosOfType = memoize((type: NativeType) => {
    const keys = this.types(() => type.remote.getIndexInfos().map(({ keyType }) => keyType));
    const values = this.types(() => type.remote.getIndexInfos().map(({ valueType }) => valueType));
    return keys.map((keyType, index) => ({ keyType, type: values[index]! }));
  });

  isTupleType = (type: NativeType): boolean => type.isTuple;

  /** It depends on the target alone, which many types share. */
  isArrayType = (type: NativeType): boolean =>
    type.target?.once('isArray', () => this.ask((checker) => checker.isArrayType(type.remote))) ?? false;

  isArrayLikeType = memoize((type: NativeType) => this.ask((checker) => checker.isArrayLikeType(type.remote)));

  readonly #assignability = memoize((target: NativeType) =>
    memoize((source: NativeType) => this.ask((checker) => checker.isTypeAssignableTo(source.remote, target.remote))),
  );

  isTypeAssignableTo = (source: NativeType, target: NativeType): boolean =>
    source === target || this.#assignability(target)(source);

  getTypePredicateOfSignature = memoize((signature: NativeSignature) => {
    const question: Question<Native.TypePredicate | undefined> = (checker) =>
      checker.getTypePredicateOfSignature(signature.remote);
    const predicate = this.ask(question);
    return predicate && { ...predicate, type: this.type((checker) => question(checker)?.type) };
  });

  getTypeArgumentsForResolvedSignature = memoize((signature: NativeSignature) => {
    const types = this.types((checker) => checker.getTypeArgumentsForResolvedSignature(signature.remote));
    return types.length > 0 ? types : undefined;
  });

  typeToString(type: NativeType, place?: TS.Node, flags?: number): string {
    const print = (): string =>
      this.ask((checker) => checker.typeToString(type.remote, place && this.program.nativeTwin(place), flags));
    return place ? print() : type.once(`text ${flags}`, print);
  }

  signatureToString(signature: NativeSignature, _?: TS.Node, flags?: number): string {
    return this.ask((checker) => checker.signatureToString(signature.remote, undefined, flags));
  }

  /** Of the node only its kind, since it has no twin. */
  typeToTypeNode(type: NativeType, _?: TS.Node, flags?: number): Pick<TS.Node, 'kind'> | undefined {
    const node = type.once(`node ${flags}`, () =>
      this.ask((checker) => checker.typeToTypeNode(type.remote, undefined, flags)),
    );
    return node && { kind: classicKindOf(this.program.session.ast, node) };
  }

  #made(key: string, question: Question<Native.Type>): NativeType {
    if (!this.#madeTypes.has(key)) this.#madeTypes.set(key, this.type(question)!);
    return this.#madeTypes.get(key)!;
  }

  #intrinsic(name: Intrinsic): () => NativeType {
    return () => this.#made(name, (checker) => checker[name]());
  }

  getStringLiteralType = (value: string): NativeType =>
    this.#made(`"${value}`, (checker) => checker.getStringLiteralType(value));
  getNumberLiteralType = (value: number): NativeType =>
    this.#made(String(value), (checker) => checker.getNumberLiteralType(value));
  getAnyType = this.#intrinsic('getAnyType');
  getBigIntType = this.#intrinsic('getBigIntType');
  getBooleanType = this.#intrinsic('getBooleanType');
  getFalseType = this.#intrinsic('getFalseType');
  getNeverType = this.#intrinsic('getNeverType');
  getNumberType = this.#intrinsic('getNumberType');
  getStringType = this.#intrinsic('getStringType');
  getTrueType = this.#intrinsic('getTrueType');
  getUndefinedType = this.#intrinsic('getUndefinedType');
  getUnknownType = this.#intrinsic('getUnknownType');
}
