import type { TSESTree } from '@typescript-eslint/utils';
import { tsExtras, type PackageExport } from '../fixes/code.js';
import { changesBehaviour, TRIABLE, type Verdict } from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import { isGlobal } from '../source/scope.js';
import {
  isFunction,
  isMethodCall,
  isStaticCall,
  mayShortCircuit,
  memberName,
  soleResult,
  withoutTypeSyntax,
  type FunctionNode,
} from '../source/syntax.js';
import { isConstructionOf, thrownValueOf } from './guarded-throws.js';
import { positionRead } from './index-reads.js';
import { borrowsHasOwnProperty } from './key-checks.js';
import { isWrittenAsArray } from './literal-origin.js';
import { missingValueCheckOf, nullishCheckOf } from './nullish-checks.js';

export interface Original {
  helper: PackageExport;
  verdict: Verdict;
}

/** A function with plain parameters, as the matchers see it. */
interface Copy {
  file: LintedFile;
  fn: FunctionNode;
  /** The expression that it returns, without casts. */
  result: TSESTree.Node | undefined;
  /** Whether the nodes are the function's parameters, all of them and in this order. */
  areParameters: (...nodes: TSESTree.Node[]) => boolean;
  /** The index of the parameter that it declares a guard for. */
  guarded: number;
  /** The types that it claims for its result. */
  resultText: string;
}

const LISTS = [
  { method: 'keys', helper: tsExtras('objectKeys'), claims: /\bkeyof\b|\bK\w*\b/ },
  { method: 'values', helper: tsExtras('objectValues'), claims: /\bkeyof\b|\bV\w*\b/ },
  { method: 'entries', helper: tsExtras('objectEntries', '0.19.0'), claims: /\bkeyof\b|\bK\w*\b|Entr/ },
  { method: 'fromEntries', helper: tsExtras('objectFromEntries', '0.16.1'), claims: /\bK\w*\b|Entries/ },
];

function copiedList({ file, result, areParameters, resultText }: Copy): PackageExport | undefined {
  const call = result as TSESTree.CallExpression;
  const list = LISTS.find(({ method }) => result && isStaticCall(file, result, 'Object', method));
  return list?.claims.test(resultText) && areParameters(...call.arguments) ? list.helper : undefined;
}

/** `if (test) return false; return true;` gives the test, and whether the function negates it. */
function branchedTest({ body }: FunctionNode): [test: TSESTree.Node, isNegated: boolean] | undefined {
  const answerOf = (statement: TSESTree.Node | null | undefined): unknown => {
    const [only, another] = statement?.type === 'BlockStatement' ? statement.body : [statement];
    return only?.type === 'ReturnStatement' && only.argument?.type === 'Literal' && !another && only.argument.raw;
  };
  const [branch, last, another] = body.type === 'BlockStatement' ? body.body : [];
  if (branch?.type !== 'IfStatement' || another || (branch.alternate && last)) return undefined;
  const answers = [answerOf(branch.consequent), answerOf(branch.alternate ?? last)].join();
  return answers === 'true,false' || answers === 'false,true' ? [branch.test, answers === 'false,true'] : undefined;
}

function copiedPresence({ file, fn, result, areParameters, guarded }: Copy): PackageExport | undefined {
  const [test, isNegated] =
    result?.type === 'UnaryExpression' && result.operator === '!'
      ? [result.argument, true]
      : (branchedTest(fn) ?? [result, false]);
  const check = test && guarded === 0 ? nullishCheckOf(file, test) : undefined;
  if (check?.isNegated !== isNegated || check.kind === 'not-null' || !areParameters(check.subject)) return undefined;
  return tsExtras(check.kind === 'defined' ? 'isDefined' : 'isPresent');
}

function copiedGuard({ file, fn, result, areParameters, guarded }: Copy): PackageExport | undefined {
  if (result?.type !== 'CallExpression' || mayShortCircuit(result)) return undefined;
  if (isStaticCall(file, result, 'Object', 'hasOwn') || borrowsHasOwnProperty(file, result))
    return guarded === 0 && areParameters(...result.arguments) ? tsExtras('objectHasOwn', '0.16.1') : undefined;
  const call: TSESTree.CallExpression = result;
  if (guarded !== 1 || call.callee.type !== 'MemberExpression' || !areParameters(call.callee.object, ...call.arguments))
    return undefined;
  const collection = file.sourceCode.getText(fn.params[0]);
  if (isMethodCall(call, 'has'))
    return /:\s*(?:Readonly)?Set</.test(collection) ? tsExtras('setHas', '0.16.1') : undefined;
  const isList = /\[\]|Array</.test(collection + file.sourceCode.getText(fn.typeParameters));
  return isMethodCall(call, 'includes') && isList ? tsExtras('arrayIncludes', '0.16.1') : undefined;
}

function copiedEnd({ file, result, areParameters, resultText }: Copy): PackageExport | undefined {
  // A copy that promises an element is another function.
  if (result?.type !== 'MemberExpression' || !result.computed || !/\bundefined\b/.test(resultText)) return undefined;
  const position =
    areParameters(result.object) && isWrittenAsArray(file, result.object) ? positionRead(file, result) : undefined;
  return position === 0 ? tsExtras('arrayFirst') : position === -1 ? tsExtras('arrayLast') : undefined;
}

/** A function that does nothing but throw an error, always or for a missing value. */
function copiedAssertion({ file, fn: { params, body, returnType }, areParameters }: Copy): PackageExport | undefined {
  const [only, another] = body.type === 'BlockStatement' ? body.body : [];
  const thrown = only?.type === 'IfStatement' ? thrownValueOf(only) : only?.type === 'ThrowStatement' && only.argument;
  const isPlainError = thrown && ['Error', 'TypeError'].some((name) => isConstructionOf(file, thrown, name));
  if (!isPlainError || another || params.length !== 1) return undefined;
  if (only?.type !== 'IfStatement') {
    const takesNever = (params[0] as TSESTree.Identifier).typeAnnotation?.typeAnnotation.type === 'TSNeverKeyword';
    return takesNever ? tsExtras('assertNever') : undefined;
  }
  const declared = returnType?.typeAnnotation;
  const check = declared?.type === 'TSTypePredicate' && declared.asserts && missingValueCheckOf(file, only.test);
  if (!check || check.kind === 'not-null' || !areParameters(check.subject)) return undefined;
  return tsExtras(check.kind === 'defined' ? 'assertDefined' : 'assertPresent');
}

function copyOf(file: LintedFile, fn: FunctionNode): Copy | undefined {
  const names = fn.params.map((parameter) =>
    parameter.type === 'Identifier' && !parameter.optional ? parameter.name : undefined,
  );
  if (names.includes(undefined) || fn.async || fn.generator) return undefined;
  const returned = soleResult(fn);
  const declared = fn.returnType?.typeAnnotation;
  const claimed = declared ?? (returned?.type === 'TSAsExpression' ? returned.typeAnnotation : undefined);
  const predicate = declared?.type === 'TSTypePredicate' && !declared.asserts ? declared.parameterName : undefined;
  return {
    file,
    fn,
    result: returned && withoutTypeSyntax(returned),
    areParameters: (...nodes) =>
      nodes.length === names.length &&
      nodes.map(withoutTypeSyntax).every((node, index) => node.type === 'Identifier' && node.name === names[index]),
    guarded: predicate?.type === 'Identifier' ? names.indexOf(predicate.name) : -1,
    resultText: claimed ? file.sourceCode.getText(claimed) : '',
  };
}

/** `Object.keys as <T>(object: T) => (keyof T)[]` */
function copiedByCast(file: LintedFile, value: TSESTree.Node): PackageExport | undefined {
  if (value.type !== 'TSAsExpression' || value.typeAnnotation.type !== 'TSFunctionType') return undefined;
  const { typeParameters, returnType } = value.typeAnnotation;
  const member = withoutTypeSyntax(value);
  if (!typeParameters || member.type !== 'MemberExpression' || !isGlobal(file, member.object, 'Object'))
    return undefined;
  const list = LISTS.find(({ method }) => method === memberName(member));
  return list?.claims.test(file.sourceCode.getText(returnType)) ? list.helper : undefined;
}

/** The helper of ts-extras whose body and kind of type a function has. */
export function originalOf(file: LintedFile, value: TSESTree.Node): Original | undefined {
  const copy = isFunction(value) ? copyOf(file, value) : undefined;
  const assertion = copy && copiedAssertion(copy);
  if (assertion) return { helper: assertion, verdict: changesBehaviour('it throws with its own message') };
  const helper = copy?.fn.typeParameters
    ? (copiedList(copy) ?? copiedPresence(copy) ?? copiedGuard(copy) ?? copiedEnd(copy))
    : copiedByCast(file, value);
  return helper && { helper, verdict: TRIABLE };
}
