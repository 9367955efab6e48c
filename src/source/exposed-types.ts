import type { TSESTree } from '@typescript-eslint/utils';
import { ts, tsUtils } from '../compiler/typescript.js';
import type { LintedFile } from './linted-file.js';
import { isComponentFile } from './script-blocks.js';
import { isFunction, type FunctionNode } from './syntax.js';

function returnsPrimitive({ types }: LintedFile, node: FunctionNode): boolean {
  if (!types) return false;
  const { StringLike, NumberLike, BooleanLike, BigIntLike, VoidLike, Null } = ts.TypeFlags;
  const primitive = StringLike | NumberLike | BooleanLike | BigIntLike | VoidLike | Null;
  const result = types.checker.getSignatureFromDeclaration(types.tsNode(node))?.getReturnType();
  return (
    result !== undefined &&
    !result.aliasSymbol &&
    tsUtils.unionConstituents(result).every(({ flags }) => flags & primitive)
  );
}

/** Whether the declaration of `parent` is the same whatever types stand in `child`. */
function seals(file: LintedFile, parent: TSESTree.Node, child: TSESTree.Node): boolean {
  if (parent.type === 'VariableDeclarator') return child === parent.init && parent.id.typeAnnotation !== undefined;
  if (parent.type === 'PropertyDefinition') return child === parent.value && parent.typeAnnotation !== undefined;
  if (!isFunction(parent) || child !== parent.body) return false;
  const method = parent.parent;
  if (method.type !== 'MethodDefinition' || method.kind !== 'constructor') {
    return parent.returnType !== undefined || returnsPrimitive(file, parent);
  }
  // A bare field takes its type from the constructor.
  return method.parent.body.every(
    (member) => member.type !== 'PropertyDefinition' || (member.typeAnnotation ?? member.value),
  );
}

function statementUnlessSealed(file: LintedFile, node: TSESTree.Node): TSESTree.Node | undefined {
  let child = node;
  for (; child.parent && child.parent.type !== 'Program'; child = child.parent) {
    if (seals(file, child.parent, child)) return undefined;
  }
  return child;
}

const LOCAL_DECLARATION = /^(?:Variable|Function|Class|TSTypeAlias|TSInterface|TSEnum)Declaration$|^TSDeclareFunction$/;

/** False only where a type that is written at the node cannot show in the file's declaration output. */
export function mayReachDeclarations(file: LintedFile, node: TSESTree.Node): boolean {
  if (isComponentFile(file)) return true;
  const statements = new Set([statementUnlessSealed(file, node)]);
  for (const statement of statements) {
    // An assignment can give a function a property.
    if (
      !statement ||
      (statement.type === 'ExpressionStatement' && statement.expression.type !== 'AssignmentExpression')
    )
      continue;
    if (!LOCAL_DECLARATION.test(statement.type) || /\.d\.[cm]?ts$/.test(file.path)) return true;
    for (const { references, scope } of file.sourceCode.getDeclaredVariables(statement)) {
      if (scope.block.type !== 'Program') continue;
      for (const { identifier } of references) statements.add(statementUnlessSealed(file, identifier));
    }
  }
  return false;
}
