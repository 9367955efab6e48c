import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import { step } from '../limits.js';
import { perChecker, type Project } from '../project.js';
import { classOfThis, exportOf, isConst, variableAt } from '../symbols.js';
import { assignedValue, isInJson, isReference, isWrapper, staticCallee, textOf, type Reference } from '../syntax.js';

/** The code that gives a constant its value. */
export interface Definition {
  /** An expression, or a declaration whose type is all that there is to go by. */
  node: TS.Node;
  /** How far the parts of an object or a list are constant too. */
  frozen?: 'deep' | 'shallow';
  /** Set for a class, an enum or a module, whose parts are found by their symbols. */
  namespace?: TS.Symbol;
  /** The objects and lists on the way here that are not frozen. It holds only while they stay as they are written. */
  open?: readonly TS.Node[];
}

function unwrapped(project: Project, expression: TS.Node, outer?: Definition['frozen']): Definition | undefined {
  let [node, frozen] = [expression, outer];
  for (;;) {
    if (isWrapper(node)) {
      if (ts.isAssertionExpression(node) && ts.isConstTypeReference(node.type)) frozen = 'deep';
      node = node.expression;
    } else if (ts.isCallExpression(node) && node.arguments.length === 1 && staticCallee(node) === 'Object.freeze') {
      frozen ??= 'shallow';
      node = node.arguments[0]!;
    } else {
      return isReference(node) ? definitionOf(project, node) : { node, frozen };
    }
  }
}

/** A key that is a literal, or a constant that stands for one. */
function constantKey(project: Project, key: TS.Expression): string | undefined {
  const { node, open } = step(() => unwrapped(project, key)) ?? {};
  if (open?.length) return undefined;
  if (node && (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node))) return node.text;
  const type = node && !ts.isExpression(node) ? project.checker.getTypeAtLocation(key) : undefined;
  return type?.isStringLiteral() || type?.isNumberLiteral() ? String(type.value) : undefined;
}

function keyNamed(project: Project, name: TS.DeclarationName): string | undefined {
  return ts.isComputedPropertyName(name) ? constantKey(project, name.expression) : textOf(name);
}

function inside(project: Project, { node, frozen, open = [] }: Definition, value: TS.Node): Definition | undefined {
  const part = step(() => unwrapped(project, value, frozen === 'deep' ? frozen : undefined));
  return part && { ...part, open: [...open, ...(frozen ? [] : [node]), ...(part.open ?? [])] };
}

interface Members {
  byName: Map<string, { property: TS.ObjectLiteralElement; value: () => Definition | undefined }>;
  /** False where a spread or a computed key is not known. It may replace any member before it. */
  isComplete: boolean;
}

/** The members that an object literal ends up with. */
export const membersOfObject = perChecker((project, whole: Definition): Members => {
  const members: Members = { byName: new Map(), isComplete: ts.isObjectLiteralExpression(whole.node) };
  for (const property of members.isComplete ? (whole.node as TS.ObjectLiteralExpression).properties : []) {
    const source = ts.isSpreadAssignment(property) ? inside(project, whole, property.expression) : undefined;
    const spread = source && step(() => membersOfObject(project, source));
    const name = property.name && keyNamed(project, property.name);
    if (name === undefined && !spread?.isComplete) {
      members.byName.clear();
      members.isComplete = false;
    }
    for (const entry of spread?.byName ?? []) members.byName.set(...entry);
    const written = assignedValue(property);
    if (name !== undefined)
      members.byName.set(name, { property, value: () => written && inside(project, whole, written) });
  }
  return members;
});

export function partOf(
  project: Project,
  whole: Definition | undefined,
  key: string | undefined,
): Definition | undefined {
  if (!whole || key === undefined) return undefined;
  const { node, namespace } = whole;
  if (namespace) return definitionOfSymbol(project, exportOf(project.checker, namespace, key));
  if (!ts.isExpression(node)) return whole;
  if (!ts.isArrayLiteralExpression(node)) return membersOfObject(project, whole).byName.get(key)?.value();
  const element = node.elements.some(ts.isSpreadElement) ? undefined : node.elements[Number(key)];
  return element && inside(project, whole, element);
}

function definitionInJson(project: Project, declaration: TS.Declaration): Definition | undefined {
  const [root] = (declaration.getSourceFile() as TS.JsonSourceFile).statements;
  const whole = root && { node: root.expression };
  return ts.isPropertyAssignment(declaration) ? partOf(project, whole, textOf(declaration.name)) : whole;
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

const definitionOfDeclared = perChecker((project, symbol: TS.Symbol): Definition | undefined => {
  const { Class, Enum, ValueModule } = ts.SymbolFlags;
  const node = symbol.valueDeclaration;
  if (!node) return undefined;
  if (isInJson(node)) return definitionInJson(project, node);
  return symbol.flags & (Class | Enum | ValueModule)
    ? { node, namespace: symbol }
    : step(() => definitionBy(project, node));
});

export function definitionOfSymbol(project: Project, symbol: TS.Symbol | undefined): Definition | undefined {
  return symbol && definitionOfDeclared(project, symbol);
}

/** What a name or a path such as `COLORS.red` stands for, if it cannot be assigned again. */
export function definitionOf(project: Project, reference: Reference): Definition | undefined {
  if (ts.isIdentifier(reference)) return definitionOfSymbol(project, variableAt(project.checker, reference));
  const { expression } = reference;
  const key = (): string | undefined =>
    ts.isPropertyAccessExpression(reference) ? reference.name.text : constantKey(project, reference.argumentExpression);
  if (expression.kind === ts.SyntaxKind.ThisKeyword) {
    const members = classOfThis(project.checker, expression)?.members;
    return members && definitionOfSymbol(project, members.get(ts.escapeLeadingUnderscores(key() ?? '')));
  }
  const object = step(() => unwrapped(project, expression));
  return object && partOf(project, object, key());
}
