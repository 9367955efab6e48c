import type * as TS from 'typescript';
import { localVariable, symbolOfNode } from '../compiler/binder.js';
import type { Checker, Program } from '../compiler/program.js';
import { ts } from '../compiler/typescript.js';
import type { Subject } from './options.js';
import { perChecker, type Project } from './project.js';

export function followImports(checker: Checker, symbol: TS.Symbol | undefined): TS.Symbol | undefined {
  const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return target?.declarations?.length ? target : undefined;
}

/** What a name refers to, past imports and re-exports. */
export function symbolAt(checker: Checker, name: TS.Node): TS.Symbol | undefined {
  const { parent } = name;
  const isShorthand = ts.isShorthandPropertyAssignment(parent) && parent.name === name;
  return followImports(
    checker,
    isShorthand ? checker.getShorthandAssignmentValueSymbol(parent) : checker.getSymbolAtLocation(name),
  );
}

/** As `symbolAt`, but faster where the name is that of a local variable. */
export const variableAt = (checker: Checker, name: TS.Identifier): TS.Symbol | undefined =>
  localVariable(checker, name) ?? symbolAt(checker, name);

export function isFromLibrary(program: Program, declaration: TS.Node | undefined): boolean {
  return declaration !== undefined && program.isSourceFileDefaultLibrary(declaration.getSourceFile());
}

/** The symbol's name if the standard library declares it. */
export function libraryName(program: Program, symbol: TS.Symbol): string | undefined {
  return isFromLibrary(program, symbol.declarations?.[0]) ? symbol.name : undefined;
}

export function aliasDeclaration(symbol: TS.Symbol | undefined): TS.TypeAliasDeclaration | undefined {
  return symbol?.declarations?.find(ts.isTypeAliasDeclaration);
}

export function isConst(declaration: TS.Declaration): boolean {
  return (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
}

export function withoutParentheses(expression: TS.Expression): TS.Expression {
  let inner = expression;
  while (ts.isParenthesizedExpression(inner) || ts.isNonNullExpression(inner)) inner = inner.expression;
  return inner;
}

export const unionMembers = (type: TS.Type): readonly TS.Type[] => (type.isUnion() ? type.types : [type]);

/** A member of a module or an enum, or a static one of a class. */
export function exportOf(checker: Checker, namespace: TS.Symbol, name: string): TS.Symbol | undefined {
  const own = namespace.exports?.get(ts.escapeLeadingUnderscores(name));
  return followImports(checker, own ?? checker.getTypeOfSymbol(namespace).getProperty(name));
}

/** The class whose instance `this` is. */
export function classOfThis(checker: Checker, node: TS.Node): TS.Symbol | undefined {
  const member = ts.findAncestor(
    node,
    (outer) => ts.isClassElement(outer) || (ts.isFunctionLike(outer) && !ts.isArrowFunction(outer)),
  );
  if (!member || !ts.isClassLike(member.parent) || ts.isClassStaticBlockDeclaration(member)) return undefined;
  return ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static
    ? undefined
    : symbolOfNode(checker, member.parent);
}

export const isBoolean = ({ flags }: TS.Type): boolean => (flags & ts.TypeFlags.BooleanLike) !== 0;

export const literalsAmong = (types: readonly TS.Type[]): string[] =>
  types.filter((type) => type.isStringLiteral()).map(({ value }) => value);

export const parameterSymbol = perChecker(({ checker }, parameter: TS.TypeParameterDeclaration) =>
  checker.getSymbolAtLocation(parameter.name)!,
);

export const referencedSymbol = perChecker(({ checker }, name: TS.Node) => symbolAt(checker, name));

/** Whether a type has strings, or numbers, among its values. */
export function isOfSubject(subject: Subject, type: TS.Type): boolean {
  const flags = subject === 'string' ? ts.TypeFlags.StringLike : ts.TypeFlags.NumberLike;
  return (
    (type.flags & flags) !== 0 ||
    (type.isUnionOrIntersection() && type.types.some((member) => isOfSubject(subject, member)))
  );
}

export const isStringType = (type: TS.Type): boolean => isOfSubject('string', type);

export const typeOfSubject = ({ checker, settings }: Project): TS.Type =>
  settings.subject === 'string' ? checker.getStringType() : checker.getNumberType();

/** The values of those types that are literals of the rule's subject. */
export const valuesAmong = ({ settings }: Project, types: readonly TS.Type[]): (string | number)[] =>
  types.flatMap((type) =>
    (type.isStringLiteral() || type.isNumberLiteral()) && typeof type.value === settings.subject ? type.value : [],
  );
