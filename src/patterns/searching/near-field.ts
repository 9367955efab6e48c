import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import type { DeclaredPattern } from '../declaring/declared-patterns.js';
import { step } from '../limits.js';
import type { Project } from '../project.js';
import { flowOf } from '../shapes/index.js';
import { variableAt, withoutParentheses } from '../symbols.js';
import { isAccess, isAssignment, isReference, isWrapper, textOf } from '../syntax.js';
import { knownKey } from '../values/known-values.js';
import { checksOnField, hasFields } from './schema-holders.js';

// Fields have everyday names such as `id` and `name`, so their search is narrower than that for other patterns.

/** The names of the members that an expression such as `user.tags[0]` is, or is an element of. */
function membersRead(project: Project, node: TS.Node): (string | undefined)[] {
  if (isWrapper(node)) return membersRead(project, node.expression);
  if (isAccess(node)) {
    const key = ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression;
    const owner = withoutParentheses(node.expression);
    const outer = ts.isPropertyAccessExpression(owner) ? [owner.name.text] : step(() => membersRead(project, owner));
    return [textOf(key), ...outer];
  }
  const declaration = ts.isIdentifier(node) ? variableAt(project.checker, node)?.valueDeclaration : undefined;
  if (declaration && ts.isBindingElement(declaration)) return [textOf(declaration.propertyName ?? declaration.name)];
  const initializer = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  return initializer && ts.isPropertyAccessExpression(initializer) ? [initializer.name.text] : [];
}

/** The list that a method adds to, or the path that an earlier argument gives, as in `setValue('home.zip', …)`. */
function membersCalledFor(
  project: Project,
  { expression, arguments: given }: TS.CallExpression,
  value: TS.Node,
): (string | undefined)[] {
  const paths = given
    .filter(({ end }) => end <= value.pos)
    .flatMap((argument) => {
      const path = ts.isTemplateExpression(argument)
        ? argument.getText().slice(1, -1)
        : ts.isStringLiteralLike(argument) || isReference(argument)
          ? knownKey(project, argument)
          : undefined;
      return path?.split('.').slice(-2) ?? [];
    });
  return [...paths, ...(isAccess(expression) ? membersRead(project, expression.expression) : [])];
}

/** The names of the members that a value may be written to: the closest, and the one outside it for a record. */
function membersWritten(project: Project, value: TS.Node): (string | undefined)[] {
  const names: (string | undefined)[] = [];
  for (let node: TS.Node | undefined = value; node && names.length < 2; node = flowOf(node)?.into) {
    const parent = ts.isSpreadElement(node.parent) ? node.parent.parent : node.parent;
    if (ts.isJsxAttribute(parent) && /^[a-z]\w*$/.test(parent.parent.parent.tagName.getText())) break;
    if (ts.isBindingElement(parent)) names.push(textOf(parent.propertyName ?? parent.name));
    else if (ts.isPropertyDeclaration(parent) || (ts.isObjectLiteralElement(parent) && parent.name))
      names.push(textOf(parent.name));
    else if (ts.isBinaryExpression(parent) && isAssignment(parent)) names.push(...membersRead(project, parent.left));
    else if (ts.isCallExpression(parent)) names.push(...membersCalledFor(project, parent, node));
  }
  return names;
}

/** The checks that a value may have to pass if it goes into a schema's field. Names alone decide. */
export function checksNear(project: Project, value: TS.Node): DeclaredPattern[] {
  return hasFields(project)
    ? membersWritten(project, value).flatMap((name) => (name === undefined ? [] : checksOnField(project, name)))
    : [];
}
