import type * as TS from 'typescript';
import type { Range } from '../basics/ranges.js';
import { pathTo } from './native/tree-paths.js';
import { ts } from './typescript.js';

/** From the file's statement down to the smallest node that holds the range. */
export function nodesAround(sourceFile: TS.SourceFile, range: Range): TS.Node[] {
  return pathTo<TS.Node>(sourceFile, range).filter(({ kind }) => kind !== ts.SyntaxKind.EndOfFileToken);
}

function boundNames(name: TS.Node | undefined): string[] {
  if (!name) return [];
  if (ts.isMemberName(name) || ts.isStringLiteral(name)) return [name.text];
  if (!ts.isObjectBindingPattern(name) && !ts.isArrayBindingPattern(name)) return [];
  return name.elements.flatMap((element) => (ts.isBindingElement(element) ? boundNames(element.name) : []));
}

export function declaredNames(node: TS.Node): string[] {
  if (ts.isPropertyAccessExpression(node)) return [];
  const names = boundNames((node as TS.NamedDeclaration).name);
  const isDefault =
    ts.isExportAssignment(node) ||
    (ts.canHaveModifiers(node) && node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DefaultKeyword));
  return names.length === 0 && isDefault ? ['default'] : names;
}

export function declarationsOf(statement: TS.Node): readonly TS.Node[] {
  return ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement];
}

export const isStep = (node: TS.Node): boolean =>
  (ts.isStatement(node) && !ts.isBlock(node)) || ts.isClassElement(node) || ts.isTypeElement(node);

/** The smallest statement or member that holds the position. */
export const stepAt = (sourceFile: TS.SourceFile, position: number): TS.Node | undefined =>
  nodesAround(sourceFile, [position, position + 1]).findLast(isStep);

/**
 * The body of a function with a declared return type, which no change of type can leave. One that is called in place
 * does not count, since it narrows the variables around it.
 */
export function isSealedBody(node: TS.Node): boolean {
  const { parent } = node;
  if (!parent || !ts.isFunctionLike(parent) || !parent.type || (parent as TS.FunctionDeclaration).body !== node)
    return false;
  return !ts.isParenthesizedExpression(parent.parent) && (parent.parent as TS.CallExpression).expression !== parent;
}

export function isTypeChecked({ text, fileName }: TS.SourceFile, { checkJs }: TS.CompilerOptions): boolean {
  const pragma = (ts.getLeadingCommentRanges(text, 0) ?? [])
    .flatMap(({ pos, end }) => /^\/\/\/?\s*@ts-(nocheck|check)\b/.exec(text.slice(pos, end))?.[1] ?? [])
    .at(-1);
  return pragma ? pragma === 'check' : checkJs === true || !/\.[cm]?jsx?$/.test(fileName);
}
