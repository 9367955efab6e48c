import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import type { Project } from '../project.js';
import { literalsAmong } from '../symbols.js';
import { isReference } from '../syntax.js';
import { standsFor } from '../values/known-values.js';
import { libraryFunction, loadBeside, type LibraryFunction } from './libraries.js';
import {
  afterSteps,
  closed,
  NO_CLAIM,
  readContainer,
  UNCHECKED,
  withStep,
  type Reader,
  type Schema,
  type Step,
} from './schema.js';
import { staticValue } from './static-arguments.js';

type Factory = (...values: unknown[]) => unknown;
interface Valibot {
  string: () => unknown;
  number: () => unknown;
  pipe: (schema: unknown, action: unknown) => unknown;
  safeParse: (schema: unknown, value: unknown) => { success: boolean };
}

const RESPELLS = /^(?:trim(?:Start|End)?|to(?:Lower|Upper)Case)$/;
const NEUTRAL =
  /^(?:brand|flavor|readonly|description|title|metadata|examples|forward|check(?:Items)?|partialCheck|guard)(?:Async)?$/;
/** A default among their arguments passes through the schema, unlike zod's. */
const WRAPS = /^(?:(?:exact|non)?optional|(?:non)?null(?:able|ish)|undefinedable|message|config|cache)$/i;

/** Whether an action only checks its input, by the `kind` in its type. */
function isValidation({ checker }: Project, action: TS.Expression): boolean {
  const kind = checker.getTypeAtLocation(action).getProperty('kind');
  return kind !== undefined && literalsAmong([checker.getTypeOfSymbol(kind)])[0] === 'validation';
}

function stepFor(project: Project, call: TS.CallExpression, { name, file }: LibraryFunction): Step | undefined {
  const valibot = loadBeside(file, 'valibot') as (Valibot & Record<string, Factory | undefined>) | undefined;
  const factory = valibot?.[name];
  if (!factory) return undefined;
  // The last parameter is the message.
  const values = call.arguments
    .slice(0, Math.max(factory.length - 1, 0))
    .map((argument) => staticValue(project, argument));
  if (values.includes(undefined)) return undefined;
  return {
    call,
    name,
    values,
    file,
    respells: RESPELLS.test(name),
    addTo: (earlier) => valibot.pipe(earlier ?? valibot[project.settings.subject](), factory(...values)),
    isAccepted: (schema, value) => valibot.safeParse(schema, value).success,
  };
}

function readPipe(reader: Reader, [first, ...actions]: readonly TS.Expression[]): Schema {
  const { project, side } = reader;
  let schema = reader.read(first);
  for (const action of actions) {
    const call = isReference(action) ? standsFor(project, action) : action;
    const callee = call && ts.isCallExpression(call) ? libraryFunction(project, call) : undefined;
    if (NEUTRAL.test(callee?.name ?? '')) continue;
    const respells = RESPELLS.test(callee?.name ?? '');
    if (!respells && !isValidation(project, action)) {
      const next = reader.read(action);
      if (schema.kind === 'scalar' && next.kind === 'scalar') schema = afterSteps(schema, next);
      else if (side === 'input') return closed(schema);
      else schema = next.kind === 'scalar' ? next : NO_CLAIM;
    } else if (callee && (respells || schema.kind === 'scalar'))
      schema = withStep(schema, stepFor(project, call as TS.CallExpression, callee));
  }
  return schema;
}

/** A call such as `v.pipe(v.string(), v.email())`. */
export function readValibotFunction(reader: Reader, call: TS.CallExpression, callee: LibraryFunction): Schema {
  const { read } = reader;
  const name = callee.name.replace(/Async$/, '');
  const [first, second] = call.arguments;
  if (name === reader.project.settings.subject) return UNCHECKED;
  if (name === 'pipe') return readPipe(reader, call.arguments);
  if (name === 'fallback') return NO_CLAIM;
  if (name === 'record') return { kind: 'record', key: read(first), value: read(second) };
  if (WRAPS.test(name)) return read(first);
  return readContainer(reader, name, call.arguments) ?? { kind: 'typed', node: call };
}
