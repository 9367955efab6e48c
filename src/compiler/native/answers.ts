import type * as Native from '@typescript/native/sync';
import type * as TS from 'typescript';
import { ts } from '../typescript.js';
import type { NativeChecker } from './checker.js';
import { linksOf } from './property-links.js';

/**
 * Something that the compiler's process holds, in the shape that the classic compiler gives it. It remembers the
 * question that it answers, and asks that again if the program had to be loaded anew.
 */
export abstract class Answer<Remote extends object> {
  #remote: Remote;
  #project: Native.Project;
  #facts: Map<string, unknown> | undefined;

  constructor(
    readonly checker: NativeChecker,
    remote: Remote,
    private readonly askAgain: () => Remote,
  ) {
    this.#remote = remote;
    this.#project = checker.program.remote;
  }

  get remote(): Remote {
    const project = this.checker.program.remote;
    if (project !== this.#project) {
      this.#remote = this.askAgain();
      this.#project = project;
      this.checker.renew(this.#remote, this);
    }
    return this.#remote;
  }

  /** Each question is a round trip. */
  once<Fact>(name: string, ask: () => Fact): Fact {
    this.#facts ??= new Map();
    if (!this.#facts.has(name)) this.#facts.set(name, ask());
    return this.#facts.get(name) as Fact;
  }
}

/** The API has a type for each kind, and one class for all. */
type AnyType = Native.Type &
  Omit<Native.TupleType, keyof Native.Type> &
  Omit<Native.MappedType, keyof Native.Type> &
  Omit<Native.LiteralType, keyof Native.Type> &
  Omit<Native.TemplateLiteralType, keyof Native.Type> &
  Omit<Native.IntrinsicType, keyof Native.Type>;

export class NativeType extends Answer<Native.Type> {
  readonly flags: number;
  readonly objectFlags: number;
  readonly value: unknown;
  readonly texts: readonly string[] | undefined;
  readonly intrinsicName: string | undefined;
  readonly elementFlags: readonly number[] | undefined;
  readonly readonly: boolean | undefined;
  readonly isTuple: boolean;
  /** The first that it was met in. */
  intersection: NativeType | undefined;

  constructor(checker: NativeChecker, remote: Native.Type, askAgain: () => Native.Type) {
    super(checker, remote, askAgain);
    const { flags, objectFlags, value, texts, intrinsicName, elementFlags, readonly } = remote as AnyType;
    this.flags = flags;
    this.objectFlags = objectFlags;
    this.value =
      typeof value === 'bigint' ? { negative: value < 0, base10Value: String(value).replace('-', '') } : value;
    this.texts = texts;
    this.intrinsicName = intrinsicName;
    this.elementFlags = elementFlags;
    this.readonly = readonly;
    this.isTuple = remote.isTupleType();
  }

  related(
    name: string,
    ask: (type: AnyType, checker: Native.Checker) => Native.Type | undefined,
  ): NativeType | undefined {
    return this.once(name, () => this.checker.type((checker) => ask(this.remote as AnyType, checker)));
  }

  relatives(name: string, ask: (type: AnyType, checker: Native.Checker) => readonly Native.Type[]): NativeType[] {
    return this.once(name, () => this.checker.types((checker) => ask(this.remote as AnyType, checker)));
  }

  get symbol(): NativeSymbol | undefined {
    return this.once('symbol', () => this.checker.symbol(() => this.remote.getSymbol()));
  }

  get aliasSymbol(): NativeSymbol | undefined {
    return this.once('aliasSymbol', () => this.checker.symbol(() => this.remote.getAliasSymbol()));
  }

  get aliasTypeArguments(): NativeType[] | undefined {
    const types = this.relatives('aliasTypeArguments', (type) => type.getAliasTypeArguments());
    return types.length > 0 ? types : undefined;
  }

  get types(): NativeType[] | undefined {
    const { UnionOrIntersection, TemplateLiteral } = ts.TypeFlags;
    if (!(this.flags & (UnionOrIntersection | TemplateLiteral))) return undefined;
    const types = this.relatives('types', (type) => type.getTypes());
    if (this.isIntersection()) for (const member of types) member.intersection ??= this;
    return types;
  }

  get target(): NativeType | undefined {
    return this.remote.isTypeReference() ? this.related('target', (type) => type.getTarget()) : undefined;
  }

  /** What `keyof` or a string mapping applies to. */
  get type(): NativeType | undefined {
    const { Index, StringMapping } = ts.TypeFlags;
    return this.flags & (Index | StringMapping) ? this.related('target', (type) => type.getTarget()) : undefined;
  }

  get freshType(): NativeType | undefined {
    return this.related('freshType', (type) => type.getFreshType());
  }

  get constraintType(): NativeType | undefined {
    return this.remote.isMappedType() ? this.related('keys', (type) => type.getConstraintType()) : undefined;
  }

  /** Of a mapped type. */
  get declaration(): TS.Declaration | undefined {
    return this.symbol?.declarations?.[0];
  }

  get combinedFlags(): number | undefined {
    return this.elementFlags?.reduce((all, flags) => all | flags, 0);
  }

  get minLength(): number | undefined {
    return this.elementFlags?.filter((flags) => flags & (ts.ElementFlags.Required | ts.ElementFlags.Variadic)).length;
  }

  getSymbol(): NativeSymbol | undefined {
    return this.symbol;
  }

  getProperties(): NativeSymbol[] {
    return this.once('properties', () =>
      this.checker.symbols(() => this.remote.getProperties()).map((property) => property.foundOn(this)),
    );
  }

  getProperty(name: string): NativeSymbol | undefined {
    return this.once(`.${name}`, () => this.checker.symbol(() => this.remote.getProperty(name))?.foundOn(this));
  }

  getCallSignatures(): NativeSignature[] {
    return this.once('calls', () => this.checker.signatures(() => this.remote.getCallSignatures()));
  }

  getConstructSignatures(): NativeSignature[] {
    return this.once('constructors', () => this.checker.signatures(() => this.remote.getConstructSignatures()));
  }

  getNumberIndexType(): NativeType | undefined {
    return this.related('numberIndex', (type) => type.getNumberIndexType());
  }

  getStringIndexType(): NativeType | undefined {
    return this.related('stringIndex', (type) => type.getStringIndexType());
  }

  getNonNullableType(): NativeType {
    return this.related('nonNullable', (type) => type.getNonNullableType())!;
  }

  getConstraint(): NativeType | undefined {
    return this.checker.getBaseConstraintOfType(this);
  }

  isUnion(): boolean {
    return (this.flags & ts.TypeFlags.Union) !== 0;
  }

  isIntersection(): boolean {
    return (this.flags & ts.TypeFlags.Intersection) !== 0;
  }

  isUnionOrIntersection(): boolean {
    return this.isUnion() || this.isIntersection();
  }

  isStringLiteral(): boolean {
    return (this.flags & ts.TypeFlags.StringLiteral) !== 0;
  }

  isNumberLiteral(): boolean {
    return (this.flags & ts.TypeFlags.NumberLiteral) !== 0;
  }

  isLiteral(): boolean {
    return this.isStringLiteral() || this.isNumberLiteral() || (this.flags & ts.TypeFlags.BigIntLiteral) !== 0;
  }
}

export class NativeSymbol extends Answer<Native.Symbol> {
  readonly flags: number;
  readonly name: string;
  readonly escapedName: string;
  /** The type that it was first met on as a property. */
  owner: NativeType | undefined;

  constructor(checker: NativeChecker, remote: Native.Symbol, askAgain: () => Native.Symbol) {
    super(checker, remote, askAgain);
    this.flags = remote.flags;
    this.name = remote.name;
    this.escapedName = remote.escapedName;
  }

  foundOn(type: NativeType): this {
    this.owner ??= type;
    return this;
  }

  get declarations(): TS.Declaration[] | undefined {
    return this.once('declarations', () => {
      const found = this.remote.declarations.flatMap((handle) => this.checker.declaration(handle) ?? []);
      return found.length > 0 ? found : undefined;
    });
  }

  get valueDeclaration(): TS.Declaration | undefined {
    return this.once('valueDeclaration', () => this.checker.declaration(this.remote.valueDeclaration));
  }

  get members(): ReadonlyMap<string, NativeSymbol> {
    return this.#table('members', () => this.remote.getMembers());
  }

  get exports(): ReadonlyMap<string, NativeSymbol> {
    return this.#table('exports', () => this.remote.getExports());
  }

  get links(): object {
    return this.once('links', () => linksOf(this));
  }

  #table(name: string, ask: () => ReadonlyMap<unknown, Native.Symbol>): ReadonlyMap<string, NativeSymbol> {
    return this.once(name, () => {
      const symbols = this.checker.symbols(() => [...ask().values()]);
      return new Map(symbols.map((symbol) => [symbol.escapedName, symbol]));
    });
  }
}

export class NativeSignature extends Answer<Native.Signature> {
  get declaration(): TS.Declaration | undefined {
    return this.once('declaration', () => this.checker.declaration(this.remote.declaration));
  }

  get parameters(): NativeSymbol[] {
    return this.once('parameters', () => this.checker.symbols(() => this.remote.getParameters()));
  }

  get thisParameter(): NativeSymbol | undefined {
    return this.once('this', () => this.checker.symbol(() => this.remote.getThisParameter()));
  }

  get typeParameters(): NativeType[] | undefined {
    const types = this.once('typeParameters', () => this.checker.types(() => this.remote.getTypeParameters()));
    return types.length > 0 ? types : undefined;
  }

  getDeclaration(): TS.Declaration | undefined {
    return this.declaration;
  }

  getReturnType(): NativeType {
    return this.once('result', () => this.checker.type(() => this.remote.getReturnType())!);
  }
}
