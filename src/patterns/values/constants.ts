import type * as TS from 'typescript';
import { localVariable } from '../../compiler/binder.js';
import { ts } from '../../compiler/typescript.js';
import { step } from '../limits.js';
import { perProject, type Project } from '../project.js';
import { classOfThis, exportOf, isConst, symbolAt } from '../symbols.js';
import { textOf } from '../syntax.js';

/** The code that gives a constant its value. */
export interface Definition {
  /** An expression, or a declaration whose type is all that there is to go by. */
  node: TS.Node;
  /** How far the parts of an object or a list are constant too. */
  frozen?: 'deep' | 'shallow';
  /** Set for a class, an enum or a module, whose parts are found by their symbols. */
  namespace?: TS.Symbol;
}

type Access = TS.PropertyAccessExpression | TS.ElementAccessExpression;

export const isAccess = (node: TS.Node): node is Access =>
  ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);

function isFreeze(node: TS.Node): node is TS.CallExpression {
  const callee = ts.isCallExpression(node) && node.arguments.length === 1 ? node.expression : undefined;
  if (!callee || !ts.isPropertyAccessExpression(callee) || callee.name.text !== 'freeze') return false;
  return ts.isIdentifier(callee.expression) && callee.expression.text === 'Object';
}

function unwrapped(project: Project, expression: TS.Node, outer?: Definition['frozen']): Definition | undefined {
  let [node, frozen] = [expression, outer];
  for (;;) {
    if (ts.isAssertionExpression(node)) {
      if (ts.isConstTypeReference(node.type)) frozen = 'deep';
      node = node.expression;
    } else if (ts.isParenthesizedExpression(node) || ts.isSatisfiesExpression(node) || ts.isNonNullExpression(node)) {
      node = node.expression;
    } else if (isFreeze(node)) {
      frozen ??= 'shallow';
      node = node.arguments[0]!;
    } else {
      return ts.isIdentifier(node) || isAccess(node) ? definitionOf(project, node) : { node, frozen };
    }
  }
}

/** A key that is a literal, or a constant that stands for one. */
function constantKey(project: Project, key: TS.Expression): string | undefined {
  const node = step(() => unwrapped(project, key))?.node;
  if (node && (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node))) return node.text;
  const type = node && !ts.isExpression(node) ? project.checker.getTypeAtLocation(key) : undefined;
  return type?.isStringLiteral() || type?.isNumberLiteral() ? String(type.value) : undefined;
}

function keyNamed(project: Project, name: TS.DeclarationName): string | undefined {
  return ts.isComputedPropertyName(name) ? constantKey(project, name.expression) : textOf(name);
}

export function partOf(
  project: Project,
  whole: Definition | undefined,
  key: string | undefined,
): Definition | undefined {
  if (!whole || key === undefined) return undefined;
  const { node, frozen, namespace } = whole;
  if (namespace) return definitionOfSymbol(project, exportOf(project.checker, namespace, key));
  if (!ts.isExpression(node)) return whole;
  if (!frozen) return undefined;
  let value: TS.Node | undefined;
  if (ts.isArrayLiteralExpression(node) && !node.elements.some(ts.isSpreadElement)) value = node.elements[Number(key)];
  if (ts.isObjectLiteralExpression(node)) {
    const property = node.properties.findLast(({ name }) => !name || (keyNamed(project, name) ?? key) === key);
    if (!property?.name || keyNamed(project, property.name) !== key) return undefined;
    if (ts.isPropertyAssignment(property)) value = property.initializer;
    if (ts.isShorthandPropertyAssignment(property)) value = property.name;
  }
  return value && unwrapped(project, value, frozen === 'deep' ? frozen : undefined);
}

function definitionBy(project: Project, declaration: TS.Declaration): Definition | undefined {
  if (ts.isEnumMember(declaration)) return { node: declaration };
  if (ts.isExportAssignment(declaration)) return unwrapped(project, declaration.expression);
  if (ts.isPropertyDeclaration(declaration)) {
    // A constructor may assign again to a read-only property whose type is wider than its first value.
    const isFixed = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly && !declaration.type;
    return isFixed && declaration.initializer ? unwrapped(project, declaration.initializer) : undefined;
  }
  if (!isConst(declaration)) return undefined;
  if (ts.isVariableDeclaration(declaration)) {
    if (declaration.initializer) return unwrapped(project, declaration.initializer);
    return declaration.type && { node: declaration };
  }
  if (!ts.isBindingElement(declaration) || declaration.dotDotDotToken || declaration.initializer) return undefined;
  const pattern = declaration.parent;
  const key = ts.isArrayBindingPattern(pattern)
    ? String(pattern.elements.indexOf(declaration))
    : keyNamed(project, declaration.propertyName ?? declaration.name);
  return partOf(project, definitionBy(project, pattern.parent), key);
}

const definitionOfDeclared = perProject((project, symbol: TS.Symbol): Definition | undefined => {
  const { Class, Enum, ValueModule } = ts.SymbolFlags;
  const node = symbol.valueDeclaration;
  if (!node) return undefined;
  return symbol.flags & (Class | Enum | ValueModule)
    ? { node, namespace: symbol }
    : step(() => definitionBy(project, node));
});

function definitionOfSymbol(project: Project, symbol: TS.Symbol | undefined): Definition | undefined {
  return symbol && definitionOfDeclared(project, symbol);
}

/** What a name or a path such as `COLORS.red` stands for, if nothing can change that. */
export function definitionOf(project: Project, reference: TS.Identifier | Access): Definition | undefined {
  if (ts.isIdentifier(reference))
    return definitionOfSymbol(project, localVariable(reference) ?? symbolAt(project.checker, reference));
  const { expression } = reference;
  const key = (): string | undefined =>
    ts.isPropertyAccessExpression(reference) ? reference.name.text : constantKey(project, reference.argumentExpression);
  if (expression.kind === ts.SyntaxKind.ThisKeyword) {
    const members = classOfThis(expression)?.members;
    return members && definitionOfSymbol(project, members.get(ts.escapeLeadingUnderscores(key() ?? '')));
  }
  const object = step(() => unwrapped(project, expression));
  return object && partOf(project, object, key());
}
