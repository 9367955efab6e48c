import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import type { LintedFile } from '../../source/linted-file.js';
import { isExported } from '../../source/scope.js';
import { isComponentFile } from '../../source/script-blocks.js';
import { isFunction, isWriteTarget, memberName } from '../../source/syntax.js';
import { isAny, isAnyOrUnknown, isGeneric } from '../expression-types.js';
import { comparedWithNullish } from '../nullish-checks.js';
import { declaredTypeFor, METHODS_THAT_BECOME_GENERIC, narrowsOnAssignment } from './declared-type.js';
import { NARROWER, SAME, UNRELATED, UNUSABLE, type TypeChange } from './type-change.js';

/** An expression whose type changes. */
export interface Flow {
  node: TSESTree.Node;
  change: TypeChange;
}

/** The other expressions whose types change as a result, or `undefined` if the change may do harm. */
type Step = Flow[] | undefined;

const HARMLESS: Step = [];

/** Proofs run on every keystroke, so one that needs more steps than this gives up. */
const MOST_STEPS = 200;

const CALLS_BACK_WITH_ELEMENT = new Set(['forEach', 'map', 'flatMap', 'some', 'every', 'findIndex', 'filter']);
const REORDERS = new Set(['slice', 'reverse', 'toReversed', 'sort', 'toSorted']);

/** All that stays known about a change once the value is part of a union or a literal. */
const blurred = ({ isSubtype }: TypeChange): TypeChange => (isSubtype ? NARROWER : UNRELATED);

function allOf(steps: Step[]): Step {
  return steps.includes(undefined) ? undefined : (steps as Flow[][]).flat();
}

function fits(change: TypeChange, target: TS.Type): boolean {
  if (change.isSubtype || isAnyOrUnknown(target)) return true;
  return change.fits?.(target) ?? false;
}

function intoBinding(file: LintedFile, declaration: TSESTree.Node, pattern: TSESTree.Node, change: TypeChange): Step {
  if (change === SAME) return HARMLESS;
  if (pattern.type === 'ArrayPattern') {
    return allOf(
      pattern.elements.map((element, index) => {
        const elementChange = change.element ?? change.positions?.[index];
        if (!element) return HARMLESS;
        return elementChange && element.type !== 'RestElement'
          ? intoBinding(file, declaration, element, elementChange)
          : undefined;
      }),
    );
  }
  const variable = file.sourceCode.getDeclaredVariables(declaration).find(({ defs }) => defs[0]?.name === pattern);
  // The top-level variables of a script are seen by other files.
  if (!variable || variable.defs.length > 1 || variable.scope.type === 'global') return undefined;
  if (variable.defs[0]!.type === 'Variable' && isExported(variable)) return undefined;
  if (variable.scope.type === 'module' && isComponentFile(file)) return undefined;
  const uses = variable.references.filter(({ identifier }) => identifier !== pattern);
  if (uses.length > MOST_STEPS || uses.some((use) => use.isWrite())) return undefined;
  // Another fix may hand an array of `never` to `isEmpty`, which narrows the array itself to `never`.
  if (change.element === UNUSABLE && uses.length > 1) return undefined;
  return uses.map(({ identifier }) => ({ node: identifier, change }));
}

function intoCallback(file: LintedFile, callback: TSESTree.Node | undefined, parameters: TypeChange[]): Step {
  if (!callback) return HARMLESS;
  if (!isFunction(callback)) {
    const [signature, overload] = file.types?.typeOf(callback).getCallSignatures() ?? [];
    const isPlain =
      signature &&
      !overload &&
      !signature.typeParameters &&
      !file.types!.checker.getTypePredicateOfSignature(signature);
    return isPlain && parameters.every((change) => change.isSubtype) ? HARMLESS : undefined;
  }
  if (callback.returnType?.typeAnnotation.type === 'TSTypePredicate') return undefined;
  return allOf(
    callback.params.map((parameter, index) => {
      const change = parameters[index] ?? SAME;
      if (parameter.type === 'RestElement' || parameter.type === 'TSParameterProperty') return undefined;
      if (parameter.typeAnnotation) return change.isSubtype ? HARMLESS : undefined;
      return intoBinding(file, callback, parameter, change);
    }),
  );
}

function throughArrayMethod(file: LintedFile, call: TSESTree.CallExpression, name: string, change: TypeChange): Step {
  const element = change.element!;
  const [first] = call.arguments;
  const result = [{ node: call, change }];
  if (name === 'join') return element.isString ? HARMLESS : undefined;
  if (CALLS_BACK_WITH_ELEMENT.has(name)) {
    return allOf([intoCallback(file, first, [element, SAME, change]), name === 'filter' ? result : HARMLESS]);
  }
  if (!REORDERS.has(name)) return undefined;
  return name === 'slice' ? result : allOf([intoCallback(file, first, [element, element]), result]);
}

function throughMember(file: LintedFile, member: TSESTree.MemberExpression, change: TypeChange): Step {
  const name = memberName(member);
  if (change.addsUndefined) return member.optional ? [{ node: wholeChain(member), change }] : undefined;
  if (change.keepsMember?.(name) && !METHODS_THAT_BECOME_GENERIC.has(name)) return HARMLESS;
  if (name === undefined) return undefined;
  if (change.isString) return name === 'split' ? undefined : HARMLESS;
  if (!change.element) return undefined;
  if (name === 'length') return HARMLESS;
  const call = member.parent;
  return call.type === 'CallExpression' && call.callee === member
    ? throughArrayMethod(file, call, name, change)
    : undefined;
}

function wholeChain(link: TSESTree.Node): TSESTree.Node {
  let node = link;
  while (node.type !== 'ChainExpression' && node.parent) node = node.parent;
  return node;
}

/** Whether `object[key]` has one type for every string, so that a narrower key changes nothing. */
function ignoresKeyType({ types }: LintedFile, object: TSESTree.Node, key: TypeChange): boolean {
  const type = types?.typeOf(object);
  if (!type || !key.isString) return false;
  if (isAny(type)) return true;
  return !key.mayNameMember && !isGeneric(type) && !!type.getStringIndexType() && type.getProperties().length === 0;
}

function intoCast(
  { types }: LintedFile,
  cast: TSESTree.TSAsExpression | TSESTree.TSTypeAssertion,
  change: TypeChange,
): Step {
  const annotation = cast.typeAnnotation;
  if (annotation.type === 'TSAnyKeyword' || annotation.type === 'TSUnknownKeyword') return HARMLESS;
  if (!types || ts.isConstTypeReference(types.tsNode(annotation))) return undefined;
  const target = types.typeOf(annotation);
  const wasAssignable = types.checker.isTypeAssignableTo(types.typeOf(cast.expression), target);
  const stillWidens = wasAssignable && change.isSubtype === true;
  return stillWidens || change.castsTo?.(target) ? HARMLESS : undefined;
}

function throughOperator(file: LintedFile, { node, change }: Flow, operation: TSESTree.BinaryExpression): Step {
  if (comparedWithNullish(file, operation)) return change.addsUndefined || change.isSubtype ? HARMLESS : undefined;
  if (operation.operator === '+') return change.isString ? HARMLESS : undefined;
  // Against a literal an added `undefined` changes nothing. Against a reference it would change how that is narrowed.
  const other = operation.left === node ? operation.right : operation.left;
  return change.addsUndefined && /^[!=]==?$/.test(operation.operator) && other.type === 'Literal'
    ? HARMLESS
    : undefined;
}

function nextStep(file: LintedFile, flow: Flow): Step {
  const { node, change } = flow;
  const parent = node.parent;
  if (!parent) return undefined;
  const onward = (next: TypeChange = change): Step => [{ node: parent, change: next }];
  switch (parent.type) {
    case 'ExpressionStatement':
      return HARMLESS;
    case 'UnaryExpression':
      if (parent.operator === 'void') return HARMLESS;
      return parent.operator === '!' && (change.addsUndefined || change.element) ? HARMLESS : undefined;
    case 'IfStatement':
    case 'WhileStatement':
      return change.addsUndefined ? HARMLESS : undefined;
    case 'SequenceExpression':
      return parent.expressions.at(-1) === node ? onward() : HARMLESS;
    case 'ChainExpression':
      return onward();
    case 'TSNonNullExpression':
      return change.addsUndefined ? HARMLESS : onward();
    case 'LogicalExpression':
      if (!change.addsUndefined) return onward(blurred(change));
      return parent.left === node && parent.operator !== '&&' ? HARMLESS : onward(UNRELATED);
    case 'ConditionalExpression':
      if (parent.test === node) return change.addsUndefined ? HARMLESS : undefined;
      return onward(blurred(change));
    case 'BinaryExpression':
      return throughOperator(file, flow, parent);
    case 'TemplateLiteral':
      if (parent.parent.type === 'TaggedTemplateExpression' || !(change.isSubtype || change.addsUndefined))
        return undefined;
      // Where the place asks for literal types, the template's type is built from its parts.
      return isPlainStringPlace(file, parent) ? HARMLESS : undefined;
    case 'TSAsExpression':
    case 'TSTypeAssertion':
      return intoCast(file, parent, change);
    case 'MemberExpression':
      if (parent.object === node) return throughMember(file, parent, change);
      return ignoresKeyType(file, parent.object, change) ? HARMLESS : undefined;
    case 'ArrayExpression':
      return onward(blurred(change));
    case 'Property':
      return parent.value === node && !isWriteTarget(node)
        ? [{ node: parent.parent, change: blurred(change) }]
        : undefined;
    case 'SpreadElement':
      return parent.parent.type === 'ArrayExpression' && change.element
        ? [{ node: parent.parent, change: blurred(change) }]
        : undefined;
    case 'ForOfStatement': {
      const declarator = parent.left.type === 'VariableDeclaration' ? parent.left.declarations[0] : undefined;
      return declarator && change.element && intoBinding(file, declarator, declarator.id, change.element);
    }
    case 'VariableDeclarator':
      if (!parent.id.typeAnnotation) return intoBinding(file, parent, parent.id, change);
  }
  const target = file.types && declaredTypeFor(file.types, node);
  // A variable declared with `| undefined` is narrowed by what is assigned, so its later uses would see the change.
  if (target?.isUnion() && !change.isSubtype && narrowsOnAssignment(node)) return undefined;
  return target && fits(change, target) ? HARMLESS : undefined;
}

function isPlainStringPlace({ types }: LintedFile, template: TSESTree.TemplateLiteral): boolean {
  if (!types || /^TS/.test(template.parent.type) || template.parent.type === 'MemberExpression') return false;
  const place = types.checker.getContextualType(types.tsNode(template));
  return (types.typeOf(template).flags & ts.TypeFlags.String) !== 0 && !(place && isGeneric(place));
}

/** Whether the code around these expressions keeps its types and still compiles once their types change. */
export function flowsSafely(file: LintedFile, ...starts: Flow[]): boolean {
  const pending = [...starts];
  for (let steps = 0; pending.length > 0; steps++) {
    const flow = pending.pop()!;
    if (flow.change === SAME) continue;
    const next = steps < MOST_STEPS && flow.change !== UNUSABLE ? nextStep(file, flow) : undefined;
    if (!next) return false;
    pending.push(...next);
  }
  return true;
}
