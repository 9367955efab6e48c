import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import { contains } from '../basics/ranges.js';
import { ts } from '../compiler/typescript.js';
import { changesBehaviour, needsCompiler, PROVEN, type Verdict } from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import { isGlobal, variableOf } from '../source/scope.js';
import {
  enclosingFunction,
  isCalled,
  isFunction,
  isLoop,
  isWriteTarget,
  someDescendant,
  withoutTypeSyntax,
} from '../source/syntax.js';
import { unionParts } from './expression-types.js';
import { declaredTypeFor } from './flow/declared-type.js';

export type Cast = TSESTree.TSAsExpression | TSESTree.TSTypeAssertion;

/** A cast is erased and a call is not, so a call cannot be assigned to, pass on `this`, or be a constant. */
export function callCanReplace(file: LintedFile, cast: Cast): boolean {
  const operand = withoutTypeSyntax(cast);
  const { parent } = cast;
  if (isWriteTarget(cast) || parent.type === 'TSEnumMember') return false;
  if (isCalled(cast) && (operand.type === 'MemberExpression' || isGlobal(file, operand, 'eval'))) return false;
  return !(parent.type === 'UnaryExpression' && parent.operator === 'typeof' && operand.type === 'Identifier');
}

function isInLoop(node: TSESTree.Node): boolean {
  for (let current = node.parent; current && !isFunction(current); current = current.parent) {
    if (isLoop(current)) return true;
  }
  return false;
}

function hasInferredResult({ types }: LintedFile, call: TSESTree.CallExpression): boolean {
  if (!types) return true;
  const declaration = types.checker.getResolvedSignature(types.tsNode(call))?.declaration as
    TS.FunctionLikeDeclaration | undefined;
  return declaration?.body !== undefined && !declaration.type;
}

/**
 * The compiler takes a cast's type without looking at the operand, which people use to break a cycle of inference.
 * It does look at an argument.
 */
function mayCloseCycle(file: LintedFile, cast: Cast): boolean {
  const inLoop = isInLoop(cast);
  const isAssignment = cast.parent.type === 'AssignmentExpression';
  if (file.types && !(inLoop && isAssignment) && declaredTypeFor(file.types, cast)) return false;
  return someDescendant(file, cast.expression, (node) => {
    if (isFunction(node) || node.type === 'ClassExpression') return true;
    if (node.type === 'CallExpression') return hasInferredResult(file, node);
    const variable = node.type === 'Identifier' ? variableOf(file, node) : undefined;
    if (!variable) return inLoop && node.type === 'ThisExpression';
    const [definition] = variable.defs;
    if (definition!.type !== 'Parameter' && contains(definition!.node.range, cast.range)) return true;
    const isLoopItem = definition!.node.parent?.parent?.type.startsWith('ForO');
    return (
      inLoop &&
      !isLoopItem &&
      (isInLoop(definition!.name) || variable.references.some((use) => use.isWrite() && !use.init))
    );
  });
}

/** A declaration file copies the type of a cast as it is written, and has to find a name for the type of a call. */
function mayNeedAName(file: LintedFile, cast: Cast): boolean {
  const { types } = file;
  if (!types || !(types.options.declaration ?? types.options.composite)) return false;
  if (enclosingFunction(cast)?.returnType || declaredTypeFor(types, cast)) return false;
  return someDescendant(file, cast.typeAnnotation, (node) => {
    if (node.type !== 'TSTypeReference') return /^TS(?:TypeQuery|IndexedAccessType|ImportType)$/.test(node.type);
    const type = types.typeOf(node);
    const written = node.typeName.type === 'TSQualifiedName' ? node.typeName.right : node.typeName;
    const keepsName = written.type === 'Identifier' && (type.aliasSymbol ?? type.getSymbol())?.name === written.name;
    return (
      !keepsName && unionParts(type).some((part) => part.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))
    );
  });
}

/** To assign to `Table[Key]` the compiler intersects all of the table's values. The checker's API hides it if that fails. */
function mayBeTooComplex({ types }: LintedFile, { expression, typeAnnotation }: Cast): boolean {
  if (!types) return false;
  const isOpenLookup = (part: TS.Type): boolean => (part.flags & ts.TypeFlags.IndexedAccess) !== 0;
  const given = unionParts(types.typeOf(expression));
  return unionParts(types.typeOf(typeAnnotation)).some((part) => isOpenLookup(part) && !given.includes(part));
}

/** For a cast that becomes a call of a helper with the same result type. */
export function castVerdict(file: LintedFile, cast: Cast): Verdict {
  const operand = withoutTypeSyntax(cast);
  const isAnonymous = (isFunction(operand) || operand.type === 'ClassExpression') && !operand.id;
  if (
    isAnonymous &&
    /^(?:VariableDeclarator|Property|Assignment|ExportDefault|TSAs|TSSatisfies)/.test(cast.parent.type)
  ) {
    return changesBehaviour('the function would lose its name');
  }
  if (file.types?.options.isolatedDeclarations && !declaredTypeFor(file.types, cast)) {
    return needsCompiler('isolatedDeclarations can read a type from a cast, but not from a call');
  }
  if (mayBeTooComplex(file, cast)) return needsCompiler('the compiler may find the indexed type too complex to check');
  if (mayNeedAName(file, cast)) return needsCompiler('a declaration file may be unable to name the type');
  return mayCloseCycle(file, cast) ? needsCompiler('the cast may be breaking a cycle of inference') : PROVEN;
}
