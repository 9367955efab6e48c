import type { TSESTree } from '@typescript-eslint/utils';
import { ts } from '../../compiler/typescript.js';
import type { LintedFile } from '../../source/linted-file.js';
import { isExported, isGlobal, variableOf, type Variable } from '../../source/scope.js';
import { descendants, enclosingFunction, isFunction, type FunctionNode } from '../../source/syntax.js';

/** How a new type differs from the one that an annotation has now. */
export interface AnnotationChange {
  /** Whether the new type still takes this value. Left out if it takes all that the old one did. */
  takes?: (value: TSESTree.Node) => boolean;
  /** Whether a value of the new type goes wherever one of the old type went. */
  fitsOldType: boolean;
  /** Whether `===` and `switch` no longer narrow the value as they did. */
  losesNarrowing?: boolean;
  /** Uses that give the same result under both types, beyond those that hold for every change. */
  isHarmless: (value: TSESTree.Node) => boolean;
}

/** The changed type is the value's own, that of its result when called, or lies somewhere inside it. */
type Place = 'own' | 'result' | 'inside';

interface Trace {
  file: LintedFile;
  change: AnnotationChange;
  followed: Set<Variable>;
  depth: number;
}

const MOST_DEPTH = 40;

/** Whether the value is an argument of a call such as `Object.keys(…)`, given as `Object` and a pattern for `keys`. */
export function isArgumentOfGlobal(file: LintedFile, value: TSESTree.Node, object: string, method: RegExp): boolean {
  const call = value.parent;
  return call?.type === 'CallExpression' && call.callee !== value && isCallOfGlobal(file, call, object, method);
}

export function isCallOfGlobal(file: LintedFile, node: TSESTree.Node, object: string, method: RegExp): boolean {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression' || node.callee.computed) return false;
  return method.test(node.callee.property.name) && isGlobal(file, node.callee.object, object);
}

function declaredVariable({ file }: Trace, declaration: TSESTree.Node, name: TSESTree.Node): Variable | undefined {
  const variable = file.sourceCode.getDeclaredVariables(declaration).find(({ defs }) => defs[0]?.name === name);
  return variable?.defs.length === 1 ? variable : undefined;
}

/** In an ambient context everything is visible from outside, exported or not. */
function isLocal({ file }: Trace, variable: Variable | undefined): variable is Variable {
  if (!variable || isExported(variable) || /\.d\.[cm]?ts$/.test(file.path)) return false;
  let node: TSESTree.Node | undefined = variable.defs[0]!.node;
  for (; node?.parent && !isFunction(node.parent); node = node.parent) {
    if (node.type === 'TSModuleDeclaration' && node.declare) return false;
  }
  // A component's template uses the script's names without a reference that the scopes record.
  return !/\.(?:vue|svelte)$/.test(file.path) || variable.scope.type !== 'module';
}

function variableOfFunction(trace: Trace, node: FunctionNode): Variable | undefined {
  if (node.type === 'FunctionDeclaration') return node.id ? declaredVariable(trace, node, node.id) : undefined;
  const { parent } = node;
  const isConstant =
    parent.type === 'VariableDeclarator' && parent.parent.kind === 'const' && !parent.id.typeAnnotation;
  return isConstant && !node.id ? declaredVariable(trace, parent, parent.id) : undefined;
}

/** All calls of a function, if it is local and is never used in another way. */
function callsOf(trace: Trace, node: FunctionNode): TSESTree.CallExpression[] | undefined {
  const variable = variableOfFunction(trace, node);
  if (!isLocal(trace, variable)) return undefined;
  const uses = variable.references.filter(({ init }) => !init).map(({ identifier }) => identifier);
  const calls = uses.flatMap((use) =>
    use.parent.type === 'CallExpression' && use.parent.callee === use ? use.parent : [],
  );
  return calls.length === uses.length ? calls : undefined;
}

function infersNothing(
  { file }: Trace,
  call: TSESTree.CallExpression | TSESTree.NewExpression,
  index: number,
): boolean {
  if (call.typeArguments) return true;
  if (!file.types) {
    const definitions = variableOf(file, call.callee)?.defs ?? [];
    const callee = definitions.length === 1 ? definitions[0]!.node : undefined;
    return callee?.type === 'FunctionDeclaration' && definitions[0]!.type === 'FunctionName' && !callee.typeParameters;
  }
  const { checker, tsNode } = file.types;
  const declaration = checker.getResolvedSignature(tsNode(call))?.declaration;
  if (!declaration) return true;
  const parameter = declaration.parameters[index] ?? declaration.parameters.at(-1);
  if (!parameter || !ts.isParameter(parameter) || !parameter.type) return false;
  const owner = ts.isConstructorDeclaration(declaration) ? declaration.parent : declaration;
  const words = new Set(parameter.type.getText().split(/[^\p{ID_Continue}$]+/u));
  return !ts.getEffectiveTypeParameterDeclarations(owner).some(({ name }) => words.has(name.text));
}

/** Whether the value lands in a place that has a type of its own. */
function meetsDeclaredType(trace: Trace, value: TSESTree.Node): boolean {
  const parent = value.parent!;
  switch (parent.type) {
    case 'VariableDeclarator':
      return parent.id.typeAnnotation !== undefined;
    case 'PropertyDefinition':
      return parent.value === value && parent.typeAnnotation !== undefined;
    case 'ReturnStatement':
      return enclosingFunction(parent)?.returnType !== undefined;
    case 'ArrowFunctionExpression':
      return parent.returnType !== undefined;
    case 'TSAsExpression':
    case 'TSTypeAssertion':
      return trace.file.sourceCode.getText(parent.typeAnnotation) !== 'const';
    case 'CallExpression':
    case 'NewExpression':
      return (
        isArgumentOfGlobal(trace.file, value, 'JSON', /^stringify$/) ||
        (parent.callee !== value && infersNothing(trace, parent, (parent.arguments as TSESTree.Node[]).indexOf(value)))
      );
    default:
      return false;
  }
}

function isAssignedToDeclaredType({ file }: Trace, { left }: TSESTree.AssignmentExpression): boolean {
  // A property that only a constructor assigns, and a `let` without a type, take the type of what they are given.
  if (left.type === 'MemberExpression') return left.object.type !== 'ThisExpression';
  const name = variableOf(file, left)?.defs[0]?.name;
  return name?.type === 'Identifier' && name.typeAnnotation !== undefined;
}

function isUsedSafely(trace: Trace, value: TSESTree.Node, place: Place): boolean {
  const { file, change } = trace;
  const parent = value.parent!;
  const next = { ...trace, depth: trace.depth + 1 };
  if (trace.depth > MOST_DEPTH) return false;
  if (place === 'own' && change.isHarmless(value)) return true;
  if (isArgumentOfGlobal(file, value, 'console', /./)) return true;
  if (change.fitsOldType && meetsDeclaredType(trace, value)) return true;
  switch (parent.type) {
    case 'ExpressionStatement':
    case 'IfStatement':
    case 'WhileStatement':
      return true;
    case 'UnaryExpression':
      return (
        parent.operator === '!' || parent.operator === 'void' || (parent.operator === 'typeof' && change.fitsOldType)
      );
    case 'BinaryExpression':
      return /^[=!]==?$/.test(parent.operator);
    case 'ConditionalExpression':
      return parent.test === value || isUsedSafely(next, parent, place);
    case 'LogicalExpression':
    case 'ChainExpression':
    case 'TSNonNullExpression':
      return isUsedSafely(next, parent, place);
    case 'CallExpression':
      return place === 'result' && parent.callee === value && isUsedSafely(next, parent, 'own');
    case 'AssignmentExpression':
      return change.fitsOldType && isAssignedToDeclaredType(trace, parent) && isUsedSafely(next, parent, place);
    case 'VariableDeclarator': {
      const variable = parent.id.typeAnnotation ? undefined : declaredVariable(trace, parent, parent.id);
      return isLocal(trace, variable) && isVariableSafe(next, variable, place, value);
    }
    case 'Property':
      return (
        parent.value === value &&
        parent.parent.type === 'ObjectExpression' &&
        isUsedSafely(next, parent.parent, 'inside')
      );
    case 'SpreadElement':
      return (
        change.fitsOldType && parent.parent.type === 'ObjectExpression' && isUsedSafely(next, parent.parent, 'inside')
      );
    case 'ArrayExpression':
      return isUsedSafely(next, parent, 'inside');
    default:
      return false;
  }
}

function isCompared({ identifier: { parent } }: Variable['references'][number]): boolean {
  return parent.type === 'SwitchStatement' || (parent.type === 'BinaryExpression' && /^[=!]=/.test(parent.operator));
}

function isVariableSafe(outer: Trace, variable: Variable, place: Place, inferredFrom?: TSESTree.Node): boolean {
  if (outer.followed.has(variable)) return true;
  outer.followed.add(variable);
  const { takes, losesNarrowing } = outer.change;
  const wasNarrowed = losesNarrowing && variable.references.some(isCompared);
  const trace = wasNarrowed ? { ...outer, change: { ...outer.change, fitsOldType: false } } : outer;
  return variable.references.every((reference) => {
    const { identifier, writeExpr } = reference;
    if (reference.isRead() && !isUsedSafely(trace, identifier, place)) return false;
    if (!reference.isWrite() || !takes || writeExpr === inferredFrom) return true;
    // In a pattern or a loop, the written expression is not the value that the variable gets.
    return (
      place === 'own' &&
      writeExpr?.parent === identifier.parent &&
      !identifier.parent.type.startsWith('For') &&
      takes(writeExpr)
    );
  });
}

function isParameterSafe(trace: Trace, parameter: TSESTree.Identifier, place: Place): boolean {
  const whole = parameter.parent.type === 'AssignmentPattern' ? parameter.parent : parameter;
  const owner = whole.parent;
  if (!isFunction(owner) || parameter.name === 'this') return false;
  const { takes } = trace.change;
  if (takes) {
    const position = owner.params.indexOf(whole);
    const isTaken = (call: TSESTree.CallExpression): boolean =>
      !call.arguments.some(({ type }) => type === 'SpreadElement') &&
      (!call.arguments[position] || takes(call.arguments[position]));
    if (!callsOf(trace, owner)?.every(isTaken)) return false;
  } else if (!variableOfFunction(trace, owner)) {
    // The parameter of a callback can feed inference, and that of a setter is the type of a property.
    const isMethod = owner.parent.type === 'MethodDefinition' && owner.parent.kind !== 'set';
    if (!isMethod) return false;
  }
  const variable = declaredVariable(trace, owner, parameter);
  return variable !== undefined && isVariableSafe(trace, variable, place);
}

function returnedValues({ file }: Trace, owner: FunctionNode): TSESTree.Node[] {
  if (owner.body.type !== 'BlockStatement') return [owner.body];
  const nodes = [...descendants(file, owner.body, (node) => !isFunction(node))];
  return nodes.flatMap((node) => (node.type === 'ReturnStatement' ? (node.argument ?? []) : []));
}

function isAnnotationSafe(trace: Trace, annotated: TSESTree.Node, place: Place): boolean {
  const { takes } = trace.change;
  if (annotated.type === 'TSFunctionType') return place === 'own' && !takes && isTypeSafe(trace, annotated, 'result');
  if (isFunction(annotated)) {
    const calls = annotated.async || annotated.generator ? undefined : callsOf(trace, annotated);
    return (
      calls?.every((call) => isUsedSafely(trace, call, place)) === true &&
      (!takes || returnedValues(trace, annotated).every(takes))
    );
  }
  if (annotated.type !== 'Identifier') return false;
  if (annotated.parent.type !== 'VariableDeclarator') return isParameterSafe(trace, annotated, place);
  const variable = declaredVariable(trace, annotated.parent, annotated);
  return isLocal(trace, variable) && isVariableSafe(trace, variable, place);
}

function isTypeSafe(outer: Trace, type: TSESTree.Node, place: Place): boolean {
  const trace = { ...outer, depth: outer.depth + 1 };
  const parent = type.parent!;
  const { takes } = trace.change;
  if (trace.depth > MOST_DEPTH) return false;
  switch (parent.type) {
    case 'TSUnionType': {
      const isOnlyOptional = parent.types.every(
        (member) => member === type || /^TS(?:Null|Undefined)Keyword$/.test(member.type),
      );
      return isOnlyOptional && isTypeSafe(trace, parent, place);
    }
    case 'TSTypeAnnotation':
      return isAnnotationSafe(trace, parent.parent, place);
    case 'TSAsExpression':
    case 'TSTypeAssertion':
      return (takes?.(parent.expression) ?? true) && isUsedSafely(trace, parent, place);
    case 'TSTypeAliasDeclaration': {
      const variable = declaredVariable(trace, parent, parent.id);
      return (
        isLocal(trace, variable) &&
        variable.references.every(
          ({ identifier: { parent: use } }) => use.type === 'TSTypeReference' && isTypeSafe(trace, use, place),
        )
      );
    }
    default:
      return false;
  }
}

/**
 * Whether a written type can change in this way unnoticed: every value that it describes is found, the new type
 * takes each of them, and each is used only in ways that do not tell the two types apart.
 */
export function canChangeUnnoticed(file: LintedFile, type: TSESTree.Node, change: AnnotationChange): boolean {
  return isTypeSafe({ file, change, followed: new Set(), depth: 0 }, type, 'own');
}
