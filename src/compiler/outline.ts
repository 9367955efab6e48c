import type * as TS from 'typescript';
import type { Range } from '../basics/ranges.js';
import { pathTo } from './native/tree-paths.js';
import { ts } from './typescript.js';

/** Where a rewrite stands in its file. */
export interface Surroundings {
  /** The statement of the file that holds it. */
  topLevel: Range;
  topLevelNames: string[];
  /** The body of a function with a declared return type, which no change of type can leave. */
  sealedIn: Range | undefined;
  /** What the declarations around it are called. */
  names: string[];
}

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

export function sealedBodyOf(node: TS.Node): TS.Node | undefined {
  return ts.isFunctionLike(node) && node.type && 'body' in node ? node.body : undefined;
}

export function surroundingsOf(sourceFile: TS.SourceFile, range: Range): Surroundings {
  const around = nodesAround(sourceFile, range);
  // A rewrite that removes a statement may take the end of its line too.
  const nodes = around.length > 0 ? around : nodesAround(sourceFile, [range[0], range[0] + 1]).slice(0, 1);
  const rangeOf = ({ pos, end }: TS.Node): Range => [pos, end];
  const sealed = nodes.findLast((node, index) => index > 0 && sealedBodyOf(nodes[index - 1]!) === node);
  return {
    topLevel: rangeOf(nodes[0] ?? sourceFile),
    topLevelNames: nodes[0] ? declarationsOf(nodes[0]).flatMap(declaredNames) : [],
    sealedIn: sealed && rangeOf(sealed),
    names: nodes.flatMap(declaredNames),
  };
}

export function isTypeChecked({ text, fileName }: TS.SourceFile, { checkJs }: TS.CompilerOptions): boolean {
  const pragma = (ts.getLeadingCommentRanges(text, 0) ?? [])
    .flatMap(({ pos, end }) => /^\/\/\/?\s*@ts-(nocheck|check)\b/.exec(text.slice(pos, end))?.[1] ?? [])
    .at(-1);
  return pragma ? pragma === 'check' : checkJs === true || !/\.[cm]?jsx?$/.test(fileName);
}

/** The least that the compiler can check by itself: a statement of the file, or a member of a class or namespace. */
export function checkableAround(sourceFile: TS.SourceFile, position: number): TS.Node | undefined {
  const nodes = nodesAround(sourceFile, [position, position + 1]);
  const holdsOthers = (node: TS.Node, index: number): boolean =>
    ts.isModuleDeclaration(node) ||
    ts.isModuleBlock(node) ||
    (ts.isClassDeclaration(node) &&
      nodes[index + 2] !== undefined &&
      nodes[index + 2] === (nodes[index + 1] as TS.MethodDeclaration).body);
  return nodes.find((node, index) => !holdsOthers(node, index)) ?? nodes[0];
}
