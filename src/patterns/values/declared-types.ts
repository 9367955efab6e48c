import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import { writtenTypeOf } from '../declarations.js';
import { step } from '../limits.js';
import { perChecker, type Project } from '../project.js';
import { unionMembers, variableAt } from '../symbols.js';
import { isAccess, isWrapper, textOf } from '../syntax.js';
import { knownKey } from './known-values.js';

/** The members of a union. Undefined where only inference can tell them. */
type Types = readonly TS.Type[] | undefined;

function membersOf(types: readonly (TS.Type | undefined)[]): Types {
  const { Any, Unknown, Instantiable, StringLike } = ts.TypeFlags;
  const isOpen = ({ flags }: TS.Type): boolean => (flags & (Any | Unknown | Instantiable) & ~StringLike) !== 0;
  const members = types.includes(undefined) ? undefined : (types as TS.Type[]).flatMap(unionMembers);
  return members?.some(isOpen) ? undefined : members;
}

/** An undefined name stands for any. */
function propertyTypes({ checker }: Project, owners: Types, name: string | undefined): Types {
  const typesIn = (owner: TS.Type): (TS.Type | undefined)[] => {
    const property = name === undefined ? undefined : owner.getProperty(name);
    if (property) return [checker.getTypeOfSymbol(property)];
    const indexed = checker.getIndexInfosOfType(owner).map(({ type }) => type);
    if (name !== undefined || indexed.length > 0) return indexed;
    return owner.getProperties().map((member) => checker.getTypeOfSymbol(member));
  };
  const found = owners?.flatMap((owner) => typesIn(checker.getApparentType(owner)));
  return found?.length ? membersOf(found) : undefined;
}

function typesOfDeclaration(project: Project, declaration: TS.Declaration): Types {
  if (ts.isBindingElement(declaration)) {
    const isNamed = ts.isObjectBindingPattern(declaration.parent) && !declaration.dotDotDotToken;
    const name = isNamed ? textOf(declaration.propertyName ?? declaration.name) : undefined;
    const whole = declaration.dotDotDotToken ? undefined : typesOfDeclaration(project, declaration.parent.parent);
    return propertyTypes(project, whole, name);
  }
  if (!ts.isVariableDeclaration(declaration) && !ts.isParameter(declaration)) return undefined;
  const written = writtenTypeOf(declaration);
  if (written) return membersOf([project.checker.getTypeFromTypeNode(written)]);
  return ts.isVariableDeclaration(declaration) && declaration.initializer
    ? declaredTypes(project, declaration.initializer)
    : undefined;
}

function resultTypes(project: Project, { expression }: TS.CallExpression): Types {
  const signatures = declaredTypes(project, expression)?.flatMap((type) => type.getCallSignatures());
  const isWritten = signatures?.length && signatures.every((signature) => signature.getDeclaration()?.type);
  return isWritten ? membersOf(signatures.map((signature) => signature.getReturnType())) : undefined;
}

function findTypes(project: Project, node: TS.Expression): Types {
  const { checker } = project;
  if (ts.isAssertionExpression(node)) {
    if (!ts.isConstTypeReference(node.type)) return membersOf([checker.getTypeFromTypeNode(node.type)]);
    return membersOf([checker.getTypeAtLocation(node)]);
  }
  if (isWrapper(node)) return declaredTypes(project, node.expression);
  if (ts.isCallExpression(node)) return resultTypes(project, node);
  if (isAccess(node)) {
    const name = ts.isPropertyAccessExpression(node) ? node.name.text : knownKey(project, node.argumentExpression);
    return propertyTypes(project, declaredTypes(project, node.expression), name);
  }
  if (!ts.isIdentifier(node)) return undefined;
  const symbol = variableAt(checker, node);
  if (!symbol?.valueDeclaration) return undefined;
  return symbol.flags & ts.SymbolFlags.Variable
    ? typesOfDeclaration(project, symbol.valueDeclaration)
    : membersOf([checker.getTypeOfSymbol(symbol)]);
}

/**
 * The type of an expression by its declarations, before any narrowing. The checker's own answer resolves overloads and
 * follows the control flow, which costs as much as checking the code.
 */
export const declaredTypes = perChecker((project, node: TS.Expression): Types => step(() => findTypes(project, node)));
