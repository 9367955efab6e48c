import type * as TS from 'typescript';
import { literalType } from '../../compiler/literal-type.js';
import { ts } from '../../compiler/typescript.js';
import { perProject, type Project } from '../project.js';
import { unionMembers } from '../symbols.js';
import { isCompound, isSpread, staticCallee } from '../syntax.js';
import { nameOf } from './known-values.js';

export type ObjectLiteral = TS.ObjectLiteralExpression | TS.JsxAttributes;

interface Given {
  /** Undefined where a spread or a computed key may add more. */
  names: Set<string> | undefined;
  /** The properties whose values are of literal types. */
  literals: Map<string, readonly TS.Type[]>;
}

function typeOfValue({ checker }: Project, property: TS.Node): TS.Type | undefined {
  if (ts.isShorthandPropertyAssignment(property)) {
    const symbol = checker.getShorthandAssignmentValueSymbol(property);
    return symbol && checker.getTypeOfSymbol(symbol);
  }
  if (!ts.isPropertyAssignment(property) && !ts.isJsxAttribute(property)) return undefined;
  const { initializer } = property;
  if (!initializer) return checker.getTrueType();
  if (ts.isStringLiteral(initializer)) return literalType(checker, initializer.text);
  const value = ts.isJsxExpression(initializer) ? initializer.expression : initializer;
  const isObject = value && (isCompound(value) || ts.isFunctionLike(value));
  return value && !isObject ? checker.getTypeAtLocation(value) : undefined;
}

export const givenIn = perProject((project, literal: ObjectLiteral): Given => {
  const isPartOfAnother = ts.findAncestor(literal.parent, (node) =>
    isSpread(node) || staticCallee(node) === 'Object.assign' ? true : !ts.isExpression(node) && 'quit',
  );
  const given: Given = {
    names: isPartOfAnother ? undefined : new Set(ts.isJsxAttributes(literal) ? ['children'] : []),
    literals: new Map(),
  };
  for (const property of literal.properties) {
    const name = property.name && nameOf(project, property.name);
    if (name === undefined) {
      given.names = undefined;
      continue;
    }
    given.names?.add(name);
    const type = typeOfValue(project, property);
    const members = type ? unionMembers(type) : [];
    const isLiteral = ({ flags }: TS.Type): boolean => (flags & (ts.TypeFlags.Literal | ts.TypeFlags.Null)) !== 0;
    if (type && members.every(isLiteral)) given.literals.set(name, members);
  }
  return given;
});
