import type * as TS from 'typescript';
import { groupBy } from '../../basics/group-by.js';
import { memoize } from '../../basics/memoize.js';
import { ts } from '../../compiler/typescript.js';
import { perChecker, type Project } from '../project.js';
import { symbolAt } from '../symbols.js';
import { isAssignment, isPartOfLiteral, isWrapper, textOf } from '../syntax.js';
import { spellingsIn } from './spellings.js';

export const filesWithCode = memoize(({ program }: Project) =>
  program.getSourceFiles().filter((file) => !file.isDeclarationFile),
);

function newNamesIn(statement: TS.Statement): TS.Node[] {
  if (!ts.isImportDeclaration(statement) || !statement.importClause) return [];
  const { name, namedBindings } = statement.importClause;
  const specifiers = namedBindings && ts.isNamedImports(namedBindings) ? namedBindings.elements : [];
  return [...(name ? [name] : []), ...specifiers.map((specifier) => specifier.name)];
}

const importedNames = perChecker(({ checker }, file: TS.SourceFile) =>
  groupBy(file.statements.flatMap(newNamesIn), (name) => symbolAt(checker, name)),
);

/** The expressions that stand for a variable or a default export, under any name. */
export const referencesTo = perChecker((project, symbol: TS.Symbol): TS.Expression[] => {
  const declaration = symbol.valueDeclaration!;
  const home = declaration.getSourceFile();
  const isLocal = ts.findAncestor(declaration, ts.isFunctionLike) !== undefined;
  return (isLocal ? [home] : filesWithCode(project)).flatMap((file) => {
    const names = new Set([
      symbol.name,
      ...(importedNames(project, file).get(symbol) ?? []).map((name) => textOf(name)!),
    ]);
    return [...names]
      .flatMap((name) => (file.text.includes(name) && spellingsIn(file).get(name)) || [])
      .filter(ts.isIdentifier)
      .flatMap((name): TS.Expression | [] => {
        const { parent } = name;
        const isMember = ts.isPropertyAccessExpression(parent) && parent.name === name;
        const isDeclared =
          (parent as TS.NamedDeclaration).name === name && !isMember && !ts.isShorthandPropertyAssignment(parent);
        if (isDeclared || ts.isImportOrExportSpecifier(parent) || symbolAt(project.checker, name) !== symbol) return [];
        return isMember ? parent : name;
      });
  });
});

/** Whether an expression is assigned to, also as a part of a pattern, or deleted. */
export function isWrittenTo(expression: TS.Node): boolean {
  const place = ts.findAncestor(expression, ({ parent }) => !isPartOfTarget(parent))!;
  const { parent } = place;
  if (ts.isBinaryExpression(parent)) return parent.left === place && isAssignment(parent);
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) return parent.initializer === place;
  if (!ts.isPrefixUnaryExpression(parent)) return ts.isDeleteExpression(parent) || ts.isPostfixUnaryExpression(parent);
  return parent.operator === ts.SyntaxKind.PlusPlusToken || parent.operator === ts.SyntaxKind.MinusMinusToken;
}

const isPartOfTarget = (node: TS.Node): boolean => isWrapper(node) || isPartOfLiteral(node);
