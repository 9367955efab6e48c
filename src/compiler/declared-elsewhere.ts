import type * as TS from 'typescript';
import { groupBy } from '../basics/group-by.js';
import { memoize } from '../basics/memoize.js';
import type { Checker, Program } from './program.js';
import { nodesIn } from './project-search.js';
import { ts } from './typescript.js';

export function declarationsAt(checker: Checker, name: TS.Node): readonly TS.Declaration[] {
  const symbol = checker.getSymbolAtLocation(name);
  const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return target?.declarations ?? [];
}

const hasBody = (node: TS.Node): boolean => ts.isFunctionLike(node) && 'body' in node && node.body !== undefined;

function functionOf(declaration: TS.Node): TS.Node | undefined {
  if (ts.isClassLike(declaration)) return declaration.members.filter(ts.isConstructorDeclaration).find(hasBody);
  if (ts.isFunctionDeclaration(declaration) || ts.isMethodDeclaration(declaration)) return declaration;
  if (ts.isExportAssignment(declaration)) return declaration.expression;
  const keepsValue = ts.isVariableDeclaration(declaration)
    ? ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const
    : ts.isPropertyAssignment(declaration) || ts.isPropertyDeclaration(declaration);
  return keepsValue ? (declaration as TS.HasExpressionInitializer).initializer : undefined;
}

/** The one function, method or constructor in the project's files that a name stands for. */
export function implementationOf(program: Program, name: TS.Node): TS.Node | undefined {
  const [first, second] = declarationsAt(program.getTypeChecker(), name)
    .flatMap((declaration) => functionOf(declaration) ?? [])
    .filter(hasBody);
  return first && !second && !program.isSourceFileFromExternalLibrary(first.getSourceFile()) ? first : undefined;
}

const isWord = (node: TS.Node): node is TS.Identifier | TS.StringLiteral =>
  node.kind === ts.SyntaxKind.Identifier || node.kind === ts.SyntaxKind.StringLiteral;

/** The names and strings of a file by their text. A search asks one file about many, so it is walked once. */
const wordsIn = memoize((source: TS.SourceFile) => groupBy(nodesIn(source).filter(isWord), ({ text }) => text));

/** What reads a name, if this is a place that does: an expression, or the pattern that takes a property. */
function readerOf(name: TS.Node): TS.Node | undefined {
  const { parent } = name;
  if (ts.isPropertyAccessExpression(parent) && parent.name === name) return parent;
  if (ts.isElementAccessExpression(parent) && ts.isStringLiteralLike(name)) return parent;
  if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === name) return parent.parent;
  return ts.isIdentifier(name) ? name : undefined;
}

function declarationsReadBy(
  checker: Checker,
  reader: TS.Node,
  name: TS.Identifier | TS.StringLiteral,
): readonly TS.Node[] {
  if (ts.isObjectBindingPattern(reader)) {
    return checker.getTypeAtLocation(reader).getProperty(name.text)?.declarations ?? [];
  }
  const isShorthand = ts.isShorthandPropertyAssignment(name.parent);
  return isShorthand
    ? (checker.getShorthandAssignmentValueSymbol(name.parent)?.declarations ?? [])
    : declarationsAt(checker, name);
}

/**
 * What reads, in another file, something that it need not import: a member of a class or a namespace, or with
 * `isGlobal` a variable of a script.
 */
export function readersIn(
  program: Program,
  source: TS.SourceFile,
  declared: TS.Node,
  text: string,
  isGlobal: boolean,
): TS.Node[] {
  const checker = program.getTypeChecker();
  return (wordsIn(source).get(text) ?? []).flatMap((name) => {
    const reader = readerOf(name);
    if (!reader || (reader === name && !isGlobal)) return [];
    const declarations: readonly TS.Node[] = declarationsAt(checker, declared);
    return declarationsReadBy(checker, reader, name).some((item) => declarations.includes(item)) ? reader : [];
  });
}

const namesIn = (source: TS.SourceFile, text: string): TS.Node[] =>
  wordsIn(source).get(text)?.filter(ts.isIdentifier) ?? [];

/** Whether a file gives what a name stands for to a function, or puts it into an object. */
export function isHandedOn(source: TS.SourceFile, text: string): boolean {
  return namesIn(source, text).some((name) => {
    const reader = readerOf(name)!;
    const { parent } = reader;
    if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return parent.expression !== reader;
    if (ts.isPropertyAssignment(parent)) return parent.initializer === reader;
    return ts.isSpreadAssignment(parent) || ts.isShorthandPropertyAssignment(parent);
  });
}

/** Whether a subclass in a file defines a member of this name, other than `own`. */
export function isRedefined(source: TS.SourceFile, text: string, own: TS.Node): boolean {
  return namesIn(source, text).some(
    ({ parent }) =>
      parent !== own &&
      ts.isClassElement(parent) &&
      ts.isClassLike(parent.parent) &&
      parent.parent !== own.parent &&
      parent.parent.heritageClauses !== undefined,
  );
}
