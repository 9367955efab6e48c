import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import type { TypeInformation } from '../../compiler/type-information.js';
import { ts } from '../../compiler/typescript.js';
import type { LintedFile } from '../../source/linted-file.js';
import { nearbyVariable, type Variable } from '../../source/scope.js';

const STEADY_GLOBAL =
  /^(?:undefined|NaN|Infinity|Array|BigInt|Boolean|Date|Error|Function|JSON|Map|Math|Number|Object|Promise|RegExp|Set|String|Symbol)$/;
const BUILT_IN_CONSTANT = /^(?:(?:Math|Number)\.[A-Z][A-Z\d_]*|Symbol\.\w+)$/;

function isInsideObjectLiteral(node: TSESTree.Node): boolean {
  for (let above = node.parent; above && !/Statement$|Declaration$/.test(above.type); above = above.parent) {
    if (above.type === 'ObjectExpression') return true;
  }
  return false;
}

/** `plainly` is by the statements of the function that declares the variable, which no call can run. */
const howReassigned = memoize(({ references, scope }: Variable): 'never' | 'plainly' | 'anywhere' => {
  const writes = references.filter((reference) => reference.isWrite() && !reference.init);
  if (writes.length === 0) return 'never';
  const arePlain = writes.every(
    ({ from, identifier }) => from.variableScope === scope.variableScope && !isInsideObjectLiteral(identifier),
  );
  return arePlain ? 'plainly' : 'anywhere';
});

function symbolOf({ checker, tsNode }: TypeInformation, node: TSESTree.Node): TS.Symbol | undefined {
  const { parent } = node;
  const symbol =
    parent?.type === 'Property' && parent.shorthand
      ? checker.getShorthandAssignmentValueSymbol(tsNode(parent))
      : checker.getSymbolAtLocation(tsNode(node));
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

function isDeclaredConstant({ types }: LintedFile, node: TSESTree.Node): boolean {
  const symbol = types && symbolOf(types, node);
  if (!symbol?.valueDeclaration) return false;
  const { Function, Class, Enum, EnumMember, ValueModule, BlockScopedVariable } = ts.SymbolFlags;
  if (symbol.flags & (Function | Class | Enum | EnumMember | ValueModule)) return true;
  return Boolean(
    symbol.flags & BlockScopedVariable && ts.getCombinedNodeFlags(symbol.valueDeclaration) & ts.NodeFlags.Const,
  );
}

/** Whether nothing that the object literal around it evaluates can give this name another value. */
export function isSteadyName(file: LintedFile, identifier: TSESTree.Identifier): boolean {
  const variable = nearbyVariable(file, identifier);
  if (!variable) return STEADY_GLOBAL.test(identifier.name) || isDeclaredConstant(file, identifier);
  const { type, parent } = variable.defs[0]!;
  if (type === 'ImportBinding') {
    return variable.defs[0]!.node.type === 'ImportNamespaceSpecifier' || isDeclaredConstant(file, identifier);
  }
  // Code in other files can assign to these.
  if (type === 'Variable' && parent.kind !== 'const' && (parent.declare || variable.scope.type === 'global')) {
    return false;
  }
  const how = howReassigned(variable);
  return (
    how === 'never' ||
    (how === 'plainly' && file.sourceCode.getScope(identifier).variableScope === variable.scope.variableScope)
  );
}

/** Whether this reads a member of an enum, a constant of a module or a built-in constant. */
export function isSteadyMember(file: LintedFile, { object, property, computed }: TSESTree.MemberExpression): boolean {
  if (computed || object.type !== 'Identifier') return false;
  const definition = nearbyVariable(file, object)?.defs[0];
  if (!definition) return BUILT_IN_CONSTANT.test(`${object.name}.${property.name}`);
  if (definition.type === 'TSEnumName') return true;
  return definition.type === 'ImportBinding' && isDeclaredConstant(file, property);
}

/** Whether the value is a primitive, which turns into a string or a number without running or reading anything. */
export function isPrimitiveValue({ types }: LintedFile, node: TSESTree.Node): boolean {
  if (node.type === 'Literal' || node.type === 'TemplateLiteral') return true;
  if (node.type === 'BinaryExpression' || node.type === 'UnaryExpression') return true;
  if (!types) return false;
  const { StringLike, NumberLike, BigIntLike, BooleanLike, Null, Undefined } = ts.TypeFlags;
  const type = types.typeOf(node);
  return (type.isUnion() ? type.types : [type]).every(
    ({ flags }) => flags & (StringLike | NumberLike | BigIntLike | BooleanLike | Null | Undefined),
  );
}
