import type * as TS from 'typescript';
import type { Project } from '../project.js';

/** The type that a schema takes, or the one that it gives. */
export type Side = 'input' | 'output';

/** One call that checks a value or respells it, ready to be run by its library. */
export interface Step {
  call: TS.CallExpression;
  name: string;
  values: unknown[];
  /** It trims or changes the case, which later checks see. */
  respells: boolean;
  /** Adds the step to one of the library's own schemas. Undefined stands for a plain string or number. */
  addTo: (schema: unknown) => unknown;
  isAccepted: (schema: unknown, value: string | number) => boolean;
  /** The file that declares it, which tells one copy of a library from another. */
  file: TS.SourceFile;
}

/** What the code of a schema says about its strings, or its numbers. */
export type Schema =
  /** A value of the rule's subject. */
  (
    | { kind: 'scalar'; steps: readonly Step[] }
    | { kind: 'union' | 'intersection'; members: readonly Schema[] }
    | { kind: 'list'; element: Schema }
    | { kind: 'tuple'; elements: readonly Schema[] }
    | { kind: 'record'; key: Schema; value: Schema }
    /** An object, or anything else of which the compiler's type says all. */
    | { kind: 'typed'; node: TS.Expression }
    /** A value that comes out unchecked, as a default does. */
    | { kind: 'value'; node: TS.Expression }
    | { kind: 'anything' }
  ) & { tagged?: readonly TS.NamedDeclaration[] };

export const NO_CLAIM: Schema = { kind: 'anything' };
export const UNCHECKED: Schema = { kind: 'scalar', steps: [] };

/** How the reader of one library's calls gets at their arguments. */
export interface Reader {
  project: Project;
  side: Side;
  read: (node: TS.Expression | undefined) => Schema;
  /** The elements of a list of schemas, if it is written out. */
  readAll: (node: TS.Expression | undefined) => Schema[] | undefined;
}

/** A check that cannot be run is left out, which only accepts more. */
export function withStep(schema: Schema, step: Step | undefined): Schema {
  if (schema.kind === 'scalar') return step ? { ...schema, steps: [...schema.steps, step] } : schema;
  return step?.respells ? NO_CLAIM : schema;
}

/** A schema that takes no more steps, since a transform gives those another value. */
export const closed = (schema: Schema): Schema =>
  schema.kind === 'scalar' ? { kind: 'union', members: [schema] } : schema;

/** `second` as it checks what the steps of `first` give, such as a trimmed string. */
export function afterSteps(first: Schema & { kind: 'scalar' }, second: Schema, adapt = (step: Step) => step): Schema {
  if (second.kind === 'union')
    return { kind: 'union', members: second.members.map((member) => afterSteps(first, member, adapt)) };
  return second.kind === 'scalar' ? { ...first, steps: [...first.steps, ...second.steps.map(adapt)] } : first;
}

/** The calls that build the same kind of schema from the same arguments in zod and in valibot. */
export function readContainer(
  { read, readAll }: Reader,
  name: string,
  [first, second]: readonly TS.Expression[],
): Schema | undefined {
  if (name === 'array') return { kind: 'list', element: read(first) };
  if (name === 'lazy') return read(first);
  const members = /^(?:union|xor|intersect|tuple|strictTuple)$/.test(name) ? readAll(first) : undefined;
  if (!members) return undefined;
  if (!/tuple/i.test(name)) return { kind: name === 'intersect' ? 'intersection' : 'union', members };
  // zod's second argument is the rest.
  return second ? undefined : { kind: 'tuple', elements: members };
}
