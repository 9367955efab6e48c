import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import { patternsOn } from '../declaring/declared-patterns.js';
import { step } from '../limits.js';
import type { Project } from '../project.js';
import { isConst, symbolAt } from '../symbols.js';
import { assignedValue, calleeName, isReference, isWrapper, valuesOf } from '../syntax.js';
import { standsFor } from '../values/known-values.js';
import { libraryFunction, type LibraryFunction } from './libraries.js';
import { NO_CLAIM, type Reader, type Schema, type Side } from './schema.js';
import { readValibotFunction } from './valibot.js';
import { readZodFunction, readZodMethod, sideOfZodDefault } from './zod.js';

interface Reading {
  schema: Schema;
  /** The function that the schema was started with. */
  start: LibraryFunction;
}

const beingRead = new Set<TS.Node>();

/** The expression that a constant, a field or a function with one result stands for. */
export function expressionOf(declaration: TS.Node): TS.Node | undefined {
  if (ts.isExportAssignment(declaration)) return declaration.expression;
  if (ts.isFunctionLike(declaration)) {
    const [result, ...others] = valuesOf(declaration);
    return others.length === 0 ? result : undefined;
  }
  if (ts.isVariableDeclaration(declaration)) return isConst(declaration) ? declaration.initializer : undefined;
  const isFixed =
    ts.isPropertyDeclaration(declaration) && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly;
  return isFixed ? declaration.initializer : assignedValue(declaration);
}

function readDeclaration(project: Project, declaration: TS.Declaration | undefined, side: Side): Reading | undefined {
  const expression = declaration && expressionOf(declaration);
  if (!expression || beingRead.has(declaration)) return undefined;
  beingRead.add(declaration);
  try {
    const reading = readExpression(project, expression, side);
    const tagged = [...(reading?.schema.tagged ?? []), declaration];
    return reading && patternsOn(project, declaration).length > 0
      ? { ...reading, schema: { ...reading.schema, tagged } }
      : reading;
  } finally {
    beingRead.delete(declaration);
  }
}

function readerFor(project: Project, side: Side): Reader {
  const read: Reader['read'] = (node) => (node && readExpression(project, node, side)?.schema) ?? NO_CLAIM;
  const readAll: Reader['readAll'] = (node) => {
    const list = node && isReference(node) ? standsFor(project, node) : node;
    return list && ts.isArrayLiteralExpression(list) && !list.elements.some(ts.isSpreadElement)
      ? list.elements.map(read)
      : undefined;
  };
  return { project, side, read, readAll };
}

function readCall(project: Project, call: TS.CallExpression, side: Side): Reading | undefined {
  const { expression } = call;
  const receiver = ts.isPropertyAccessExpression(expression)
    ? readExpression(project, expression.expression, side)
    : undefined;
  if (receiver?.start.library === 'zod') {
    return { ...receiver, schema: readZodMethod(readerFor(project, side), call, receiver.schema, receiver.start.file) };
  }
  const start = libraryFunction(project, call);
  // A function of the user's own is read with its parameters unknown.
  if (!start) return isReference(expression) ? readExpression(project, expression, side) : undefined;
  if (start.library === 'typia') return undefined;
  return {
    start,
    schema: (start.library === 'zod' ? readZodFunction : readValibotFunction)(readerFor(project, side), call, start),
  };
}

function readExpression(project: Project, node: TS.Node, side: Side): Reading | undefined {
  return step(() => {
    if (isWrapper(node)) return readExpression(project, node.expression, side);
    if (ts.isCallExpression(node)) return readCall(project, node, side);
    if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return readDeclaration(project, node, side);
    const isName = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) || ts.isQualifiedName(node);
    return isName ? readDeclaration(project, soleDeclaration(symbolAt(project.checker, node)), side) : undefined;
  });
}

/** A name may stand for a type and a value at once, but a member of a union of objects for several values. */
function soleDeclaration(symbol: TS.Symbol | undefined): TS.Declaration | undefined {
  const [declaration, ...others] =
    symbol?.declarations?.filter((node) => !ts.isTypeAliasDeclaration(node) && !ts.isInterfaceDeclaration(node)) ?? [];
  return others.length === 0 ? declaration : undefined;
}

/** The schema that an expression or a name in `typeof` stands for, or that a constant or a field holds. */
export function schemaAt(project: Project, node: TS.Node, side: Side): Schema | undefined {
  const isValue = ts.isEntityName(node) || ts.isExpression(node);
  return (isValue ? readExpression(project, node, side) : readDeclaration(project, node as TS.Declaration, side))
    ?.schema;
}

const TAKES_DEFAULT = /^(?:_?default|prefault|(?:exactO|o)ptional|null(?:able|ish)|undefinedable)(?:Async)?$/;

/** The schema whose default an argument is, and the side of it that the default must fit. */
export function schemaWithDefault(project: Project, argument: TS.Node): { schema: Schema; side: Side } | undefined {
  const call = argument.parent;
  if (!ts.isCallExpression(call) || !TAKES_DEFAULT.test(calleeName(call))) return undefined;
  const [first, second] = call.arguments;
  const isMethod = argument === first && /^(?:de|pre)fault$/.test(calleeName(call)) && !second;
  const owner = isMethod ? (call.expression as TS.PropertyAccessExpression).expression : argument === second && first;
  const start = owner && (isMethod ? readExpression(project, owner, 'input')?.start : libraryFunction(project, call));
  if (!start) return undefined;
  const side = start.library === 'zod' ? sideOfZodDefault(calleeName(call), start.file) : 'input';
  const schema = schemaAt(project, owner, side);
  return schema && { schema, side };
}
