import type * as TS from 'typescript';
import { literalType } from '../../compiler/literal-type.js';
import { ts } from '../../compiler/typescript.js';
import { patternsOn } from '../declaring/declared-patterns.js';
import { step } from '../limits.js';
import type { Project } from '../project.js';
import { libraryOf } from '../sources/libraries.js';
import { schemaAt, schemaWithDefault } from '../sources/read-schema.js';
import type { Schema, Side } from '../sources/schema.js';
import { patternsOfSteps } from '../sources/step-patterns.js';
import { typiaMatcher } from '../sources/typia.js';
import { typeOfSubject } from '../symbols.js';
import { calleeName } from '../syntax.js';
import { knownValues } from '../values/known-values.js';
import { withPatterns } from './annotate.js';
import { originOf } from './bindings.js';
import { propertyOf } from './members.js';
import {
  ANY_OBJECT,
  ANYTHING,
  arrayOf,
  intersection,
  lazy,
  partsOf,
  union,
  views,
  type Lazy,
  type Shape,
  type ShapeReader,
} from './shape.js';

/** The ways from a schema's type to that of its values: in zod 4, in zod 3 and in valibot. */
const pathsTo = (side: Side): string[][] => [['_zod', side], [`_${side}`], ['~types', side]];

function inferredType({ checker }: Project, schema: TS.Expression, side: Side): TS.Type | undefined {
  const member = (type: TS.Type | undefined, name: string): TS.Type | undefined => {
    const symbol = type && checker.getNonNullableType(type).getProperty(name);
    return symbol && checker.getTypeOfSymbol(symbol);
  };
  const whole = checker.getTypeAtLocation(schema);
  return pathsTo(side)
    .map((path) => path.reduce(member, whole))
    .find(Boolean);
}

/** An object that is not strict takes any other key, also one that another member of its union would refuse. */
function asAlternative(project: ShapeReader, schema: Schema, side: Side, shape: Shape): Shape {
  if (schema.kind !== 'typed' || !ts.isCallExpression(schema.node) || /^strict/.test(calleeName(schema.node)))
    return shape;
  const type = inferredType(project, schema.node, side);
  if (!type || !(type.flags & ts.TypeFlags.Object)) return shape;
  // zod gives an object without fields the type `Record<string, never>`.
  const isEmpty = type.getStringIndexType()?.flags === ts.TypeFlags.Never;
  return isEmpty ? ANY_OBJECT : views([shape, ANY_OBJECT]);
}

function untaggedShape(project: ShapeReader, schema: Schema, side: Side): Shape {
  const { checker } = project;
  const of = (inner: Schema): Shape => step(() => shapeOfSchema(project, inner, side));
  switch (schema.kind) {
    case 'scalar':
      return withPatterns(project.shapeOfType(typeOfSubject(project)), patternsOfSteps(project, schema.steps, side));
    case 'union':
      return union(schema.members.map((member) => asAlternative(project, member, side, of(member))));
    case 'intersection':
      return intersection(schema.members.map(of));
    case 'list':
      return arrayOf(() => of(schema.element));
    case 'tuple':
      return {
        kind: 'tuple',
        elements: schema.elements.map((element) => ({ shape: lazy(() => of(element)), isRest: false })),
      };
    case 'record': {
      const record = checker.resolveName('Record', undefined, ts.SymbolFlags.TypeAlias, false);
      return record
        ? project.instantiate(record, [lazy(() => of(schema.key)), lazy(() => of(schema.value))])
        : ANYTHING;
    }
    case 'typed': {
      const type = inferredType(project, schema.node, side);
      return type ? project.shapeOfType(type) : ANYTHING;
    }
    case 'value':
      return union(
        (knownValues(project, schema.node) ?? []).map((value) => project.shapeOfType(literalType(checker, value))),
      );
    default:
      return ANYTHING;
  }
}

function shapeOfSchema(project: ShapeReader, schema: Schema, side: Side): Shape {
  const tags = schema.tagged?.flatMap((declaration) => patternsOn(project, declaration)) ?? [];
  return withPatterns(untaggedShape(project, schema, side), tags);
}

export function shapeOfSchemaAt(project: ShapeReader, node: TS.Node, side: Side): Shape | undefined {
  const schema = schemaAt(project, node, side);
  return schema && shapeOfSchema(project, schema, side);
}

/** What a schema expects of an argument that is its default. */
export function expectedOfDefault(project: ShapeReader, argument: TS.Node): Shape | undefined {
  const found = schemaWithDefault(project, argument);
  return found && shapeOfSchema(project, found.schema, found.side);
}

/** The shape of `z.infer<typeof Schema>` and the like. */
export function inferredFromSchema(project: ShapeReader, alias: TS.Symbol, [given]: Lazy[]): Shape | undefined {
  const isInference = /^(?:(?:Infer)?(?:in|out)put|TypeOf|infer)$/i.test(alias.name);
  if (!given || !isInference || !libraryOf(alias.declarations![0]!.getSourceFile())) return undefined;
  const { node } = originOf(project, given);
  const side = /input/i.test(alias.name) ? 'input' : 'output';
  return node && shapeOfSchemaAt(project, ts.isTypeQueryNode(node) ? node.exprName : node, side);
}

/** The values that one of typia's tags stands for, given the shape of its properties. */
export function typiaShape(project: ShapeReader, properties: Shape): Shape | undefined {
  const field = (name: string): string | number | undefined => {
    const [part, ...others] = partsOf(propertyOf(project, properties, name));
    const type = part?.kind === 'primitive' && others.length === 0 ? part.type : undefined;
    return type?.isStringLiteral() || type?.isNumberLiteral() ? type.value : undefined;
  };
  const matcher = typiaMatcher(project, field);
  return matcher && withPatterns(project.shapeOfType(typeOfSubject(project)), [{ matcher, isBorrowed: true }]);
}
