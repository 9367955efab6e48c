import type * as TS from 'typescript';
import { ts } from '../compiler/typescript.js';

/** The type that a declaration spells out. For a function that is its return type. */
export function writtenTypeOf(declaration: TS.NamedDeclaration & { type?: TS.TypeNode }): TS.TypeNode | undefined {
  if (ts.isSetAccessor(declaration)) return declaration.parameters[0]?.type;
  if (ts.isJSDocTypedefTag(declaration) || ts.isJSDocPropertyLikeTag(declaration)) return declaration.typeExpression;
  if (declaration.type || !(declaration.flags & ts.NodeFlags.JavaScriptFile)) return declaration.type;
  return ts.isFunctionLike(declaration) ? ts.getJSDocReturnType(declaration) : ts.getJSDocType(declaration);
}

export function heritageOf(declaration: TS.Node): TS.ExpressionWithTypeArguments[] {
  const clauses =
    ts.isInterfaceDeclaration(declaration) || ts.isClassLike(declaration) ? declaration.heritageClauses : [];
  return clauses?.flatMap((clause) => clause.types) ?? [];
}

export function baseClassOf(declaration: TS.Node): TS.ExpressionWithTypeArguments | undefined {
  return heritageOf(declaration).find(
    ({ parent }) => (parent as TS.HeritageClause).token === ts.SyntaxKind.ExtendsKeyword,
  );
}

export function valueParameters(declaration: TS.SignatureDeclaration | undefined): TS.ParameterDeclaration[] {
  return declaration?.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== 'this') ?? [];
}

export const typedefOf = (symbol: TS.Symbol): TS.JSDocTypedefTag | undefined =>
  symbol.declarations?.find(ts.isJSDocTypedefTag);

export function typeParametersOf(symbol: TS.Symbol): readonly TS.TypeParameterDeclaration[] {
  const typedef = typedefOf(symbol);
  if (typedef) return ts.getEffectiveTypeParameterDeclarations(typedef);
  const declarations = (symbol.declarations ?? []).filter(
    (node) => ts.isInterfaceDeclaration(node) || ts.isClassLike(node) || ts.isTypeAliasDeclaration(node),
  );
  return declarations.find((node) => node.typeParameters)?.typeParameters ?? [];
}
