import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import type { Project } from '../project.js';
import { isStringType } from '../symbols.js';
import { calleeName, isReference } from '../syntax.js';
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
  type Side,
  type Step,
} from './schema.js';
import { staticValue } from './static-arguments.js';

type Factories = Record<string, ((...values: unknown[]) => unknown) | undefined>;
interface ZodSchema {
  check: (check: unknown) => unknown;
  pipe?: (next: unknown) => unknown;
  safeParse: (value: unknown) => { success: boolean };
}

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

const FORMATS =
  words(`email url httpUrl uuid uuidv4 uuidv6 uuidv7 guid emoji nanoid cuid cuid2 ulid xid ksuid ip ipv4 ipv6 cidr
  cidrv4 cidrv6 mac base64 base64url e164 creditCard iban jwt hostname hex hash currencyCode datetime date time duration`);
const NUMBER_FORMATS = words('int int32 uint32 float32 float64');
const REQUIREMENTS = words(`regex startsWith endsWith includes min max length minLength maxLength hash literal
  gt gte lt lte minimum maximum multipleOf step`);
const OTHER_CHECKS = words('nonempty lowercase uppercase positive negative nonnegative nonpositive finite safe');
/** zod/mini's own names for checks that it shares with zod. */
const CLASSIC_NAMES: Record<string, string> = { minimum: 'gte', maximum: 'lte' };
const RESPELLINGS = words('trim toLowerCase toUpperCase');
/** They refuse more or add a note, and leave the value as it is. */
const NEUTRAL =
  words(`optional exactOptional nullable nullish nonoptional readonly brand describe meta register openapi refine
  superRefine prefault`);
const KEEPS_OBJECT =
  words(`extend safeExtend merge pick omit partial exactPartial deepPartial required strict strip passthrough
  loose catchall keyof extract exclude rest`);

function entryPoint({ fileName }: TS.SourceFile): string {
  const [, version] = /\/(v3|v4\/mini|v4)\/(?!.*\/node_modules\/)/.exec(fileName) ?? [];
  return version === undefined ? 'zod' : `zod/${version.replace('/', '-')}`;
}

/** The arguments that decide what a check accepts. Undefined where one is not known. */
function valuesFor(project: Project, name: string, call: TS.CallExpression): unknown[] | undefined {
  const isMessage = (argument: TS.Expression, index: number): boolean =>
    index >= Number(REQUIREMENTS.has(name)) &&
    (ts.isStringLiteralLike(argument) || isStringType(project.checker.getTypeAtLocation(argument)));
  const values = call.arguments
    .filter((argument, index) => !isMessage(argument, index))
    .map((argument) => staticValue(project, argument));
  return values.includes(undefined) ? undefined : values;
}

/** `how` tells `z.email()` from `z.string().email()` and from `z.string().check(z.minLength(1))`. */
function stepFor(
  project: Project,
  call: TS.CallExpression,
  name: string,
  file: TS.SourceFile,
  how: 'schema' | 'method' | 'check',
): Step | undefined {
  const values = valuesFor(project, name, call);
  const addTo = (earlier: unknown): unknown => {
    const zod = loadBeside(file, entryPoint(file)) as Factories;
    const make = (owner: unknown): unknown => (owner as Factories)[CLASSIC_NAMES[name] ?? name]!(...values!);
    const factories = how !== 'method' && isIso(file) ? zod['iso'] : zod;
    if (how === 'schema') return make(factories);
    const schema = (earlier ?? zod[project.settings.subject]!()) as ZodSchema;
    return how === 'method' ? make(schema) : schema.check(make(factories));
  };
  const isAccepted = (schema: unknown, value: unknown): boolean => (schema as ZodSchema).safeParse(value).success;
  return values && { call, name, values, file, respells: RESPELLINGS.has(name), addTo, isAccepted };
}

const isIso = ({ fileName }: TS.SourceFile): boolean => /\/iso\.[^/]+$/.test(fileName);
const isStep = (name: string): boolean =>
  [FORMATS, NUMBER_FORMATS, REQUIREMENTS, OTHER_CHECKS, RESPELLINGS].some((names) => names.has(name));

function withCheck({ project }: Reader, schema: Schema, check: TS.Expression): Schema {
  const call = isReference(check) ? standsFor(project, check) : check;
  const callee = call && ts.isCallExpression(call) ? libraryFunction(project, call) : undefined;
  if (callee && isStep(callee.name))
    return withStep(schema, stepFor(project, call as TS.CallExpression, callee.name, callee.file, 'check'));
  // Any other check may write to the value.
  return schema.kind === 'typed' || NEUTRAL.has(callee?.name ?? '') ? schema : NO_CLAIM;
}

function withDefault({ side }: Reader, schema: Schema, node: TS.Expression | undefined): Schema {
  return node && side === 'output' ? { kind: 'union', members: [schema, { kind: 'value', node }] } : schema;
}

/** A format such as `z.email()` is a schema of its own, which only a pipe puts after another. */
function inPipe(step: Step): Step {
  const addTo = (earlier: unknown): unknown => {
    const own = step.addTo(undefined);
    if (!earlier) return own;
    return (
      (earlier as ZodSchema).pipe?.(own) ??
      (loadBeside(step.file, entryPoint(step.file)) as Factories)['pipe']!(earlier, own)
    );
  };
  return { ...step, addTo };
}

/** The compiler's type for `z.literal('')` does not take `' '`, as a pipe that trims does. So zod has to judge that too. */
function withLiteralSteps(project: Project, schema: Schema): Schema {
  if (schema.kind === 'union')
    return { ...schema, members: schema.members.map((member) => withLiteralSteps(project, member)) };
  const call = schema.kind === 'typed' && ts.isCallExpression(schema.node) ? schema.node : undefined;
  const callee = call && libraryFunction(project, call);
  return callee?.name === 'literal'
    ? withStep(UNCHECKED, stepFor(project, call!, 'literal', callee.file, 'schema'))
    : schema;
}

/** What comes out of a pipe has passed both ends, unless the first has changed it. */
function piped({ project, side }: Reader, first: Schema, second: Schema): Schema {
  const respells = (schema: Schema): boolean => schema.kind === 'scalar' && schema.steps.some((step) => step.respells);
  if (first.kind === 'scalar' && respells(first) && (side === 'input' || second.kind === 'scalar'))
    return afterSteps(first, withLiteralSteps(project, second), inPipe);
  const isKept = first.kind === 'scalar' && second.kind === 'scalar' && !respells(second);
  if (isKept) return { kind: 'intersection', members: [first, second] };
  return side === 'input' ? first : second;
}

/** zod 3 parses a default like any input. zod 4 hands it out as it is. */
export const sideOfZodDefault = (name: string, file: TS.SourceFile): Side =>
  name !== 'prefault' && entryPoint(file).startsWith('zod/v4') ? 'output' : 'input';

/** A call such as `z.email()` or `z.array(…)`. */
export function readZodFunction(reader: Reader, call: TS.CallExpression, { name, file }: LibraryFunction): Schema {
  const { project, read } = reader;
  const [first, second] = call.arguments;
  const { subject } = project.settings;
  if (name === subject) return UNCHECKED;
  if ((subject === 'string' ? FORMATS : NUMBER_FORMATS).has(name) && (name !== 'date' || isIso(file)))
    return withStep(UNCHECKED, stepFor(project, call, name, file, 'schema'));
  if (NEUTRAL.has(name)) return read(first);
  switch (name) {
    case '_default':
      return withDefault(reader, read(first), second);
    case 'pipe':
      return piped(reader, read(first), read(second));
    case 'intersection':
      return { kind: 'intersection', members: [read(first), read(second)] };
    case 'record':
    case 'partialRecord':
      return second
        ? { kind: 'record', key: read(first), value: read(second) }
        : { kind: 'record', key: UNCHECKED, value: read(first) };
    case 'catch':
    case 'preprocess':
    case 'transform':
    case 'codec':
      return NO_CLAIM;
    default:
      return readContainer(reader, name, call.arguments) ?? { kind: 'typed', node: call };
  }
}

/** A call of a method on `receiver`, which was made by the zod that declares `file`. */
export function readZodMethod(reader: Reader, call: TS.CallExpression, receiver: Schema, file: TS.SourceFile): Schema {
  const { project, side, read } = reader;
  const name = calleeName(call);
  const [first] = call.arguments;
  if (NEUTRAL.has(name)) return receiver;
  if (isStep(name))
    return receiver.kind === 'scalar' ? withStep(receiver, stepFor(project, call, name, file, 'method')) : receiver;
  switch (name) {
    case 'default':
      return withDefault(reader, receiver, first);
    case 'array':
      return { kind: 'list', element: receiver };
    case 'or':
    case 'and':
      return { kind: name === 'or' ? 'union' : 'intersection', members: [receiver, read(first)] };
    case 'check':
    case 'with':
      return call.arguments.reduce((schema, check) => withCheck(reader, schema, check), receiver);
    case 'pipe':
      return piped(reader, receiver, read(first));
    case 'transform':
      return side === 'input' ? closed(receiver) : NO_CLAIM;
    default:
      return KEEPS_OBJECT.has(name) ? { kind: 'typed', node: call } : NO_CLAIM;
  }
}
