import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import { baseClassOf, valueParameters } from '../declarations.js';
import { perProject, type Project } from '../project.js';
import { argumentTypedAs, schemaGiving } from '../sources/schema-arguments.js';
import { isFromLibrary, isStringType, symbolAt } from '../symbols.js';
import type { Call } from '../syntax.js';
import { writtenArguments } from './bindings.js';
import {
  inferForLookup,
  inferFromCallbacks,
  inferFromGuard,
  inferFromResult,
  inferredByChecker,
  isDecidedByOthers,
} from './inference.js';
import { elementOf } from './members.js';
import { shapeOfSchemaAt } from './schema-shapes.js';
import {
  ANYTHING,
  choice,
  hasPart,
  lazy,
  union,
  UNKNOWN,
  views,
  type Lazy,
  type Shape,
  type ShapeReader,
} from './shape.js';
import { mapOverloads, parameterList, returnTypeOf, type Signature } from './signatures.js';

function superClassOf({ expression }: Call): TS.ExpressionWithTypeArguments | undefined {
  const owner =
    expression.kind === ts.SyntaxKind.SuperKeyword ? ts.findAncestor(expression, ts.isClassLike) : undefined;
  return owner && baseClassOf(owner);
}

const calleeOf = (project: ShapeReader, call: Call): Shape =>
  project.reliableShapeOf((superClassOf(call) ?? call).expression);

function mapCallee(project: ShapeReader, call: Call, map: (overloads: Signature[]) => Shape): Shape {
  const kind = superClassOf(call) || ts.isNewExpression(call) ? 'construct' : 'call';
  return mapOverloads(project, calleeOf(project, call), kind, map);
}

function typeArgumentsAt(
  project: ShapeReader,
  call: Call,
  signature: Signature,
  infer: (parameter: TS.TypeParameterDeclaration) => Shape,
  settledBy?: (parameter: TS.TypeParameterDeclaration) => Shape | undefined,
): Lazy[] {
  const written = (superClassOf(call) ?? call).typeArguments;
  if (written) return writtenArguments(project, written);
  const inferred: Lazy[] = signature.typeParameters.map((parameter) => {
    const { constraint } = parameter;
    const shape = lazy(() => {
      const schema = schemaGiving(project, call, signature.declaration, parameter);
      const known = settledBy?.(parameter) ?? (schema && shapeOfSchemaAt(project, ...schema));
      if (known) return known;
      const bound = constraint ? project.shapeOfNode(constraint, signature.bindingsFor(inferred)) : ANYTHING;
      return views([bound, infer(parameter)]);
    });
    return Object.assign(shape, { node: argumentTypedAs(call, signature.declaration, parameter) });
  });
  return inferred;
}

/** The compiler always takes the first of two overloads that differ only in the pattern of one string. */
function differsOnlyInPattern(
  { checker }: Project,
  chosen: TS.SignatureDeclaration,
  other: Signature,
  index: number,
): boolean {
  const typesOf = (declaration?: TS.SignatureDeclaration): TS.Type[] =>
    valueParameters(declaration).map((parameter) => checker.getTypeAtLocation(parameter));
  const [ours, theirs] = [typesOf(chosen), typesOf(other.declaration)];
  return (
    ours.length === theirs.length &&
    ours.every((type, at) => type === theirs[at] || (at === index && isStringType(type) && isStringType(theirs[at]!)))
  );
}

function chosenOverloads(project: ShapeReader, call: Call, overloads: Signature[], index?: number): boolean[] {
  const chosen = project.checker.getResolvedSignature(call)?.getDeclaration();
  return overloads.map(
    (overload) =>
      overload.declaration === chosen ||
      (chosen !== undefined && index !== undefined && differsOnlyInPattern(project, chosen, overload, index)),
  );
}

/** On a list of strings the compiler takes the accumulator for an element, which it seldom is. */
function isInferredReduce({ program, checker }: Project, { expression, typeArguments }: Call): boolean {
  if (typeArguments || !ts.isPropertyAccessExpression(expression)) return false;
  if (!/^reduce(?:Right)?$/.test(expression.name.text)) return false;
  return isFromLibrary(program, symbolAt(checker, expression)?.valueDeclaration);
}

const firstSpreadIn = perProject((_, call: Call) => call.arguments!.findIndex(ts.isSpreadElement));

export function expectedArgument(project: ShapeReader, call: Call, index: number): Shape {
  if (isInferredReduce(project, call)) return ANYTHING;
  const spread = firstSpreadIn(project, call);
  const followsSpread = spread >= 0 && spread <= index;
  return mapCallee(project, call, (overloads) => {
    const candidates = overloads.map((signature) => {
      const infer = (parameter: TS.TypeParameterDeclaration): Shape =>
        views([
          inferFromResult(project, signature, parameter, () => project.expectedAt(call)),
          inferFromCallbacks(project, signature, parameter, call),
          isDecidedByOthers(signature, parameter, call, index)
            ? inferredByChecker(project, signature, parameter, call)
            : ANYTHING,
        ]);
      const settledBy = (parameter: TS.TypeParameterDeclaration): Shape | undefined =>
        followsSpread ? undefined : inferForLookup(project, signature, parameter, call, index);
      const bindings = signature.bindingsFor(typeArgumentsAt(project, call, signature, infer, settledBy));
      return elementOf(
        project,
        parameterList(project, signature, bindings),
        followsSpread ? spread : index,
        followsSpread,
      );
    });
    return choice(candidates, () => chosenOverloads(project, call, overloads, index));
  });
}

export function resultOf(project: ShapeReader, call: Call): Shape {
  const resultFrom = (signature: Signature): Shape => {
    const fromGuard = (parameter: TS.TypeParameterDeclaration): Shape =>
      views([
        inferFromGuard(project, signature, parameter, call),
        inferredByChecker(project, signature, parameter, call),
      ]);
    const typeArguments = typeArgumentsAt(project, call, signature, fromGuard);
    if (signature.constructs) return project.instantiate(signature.constructs, typeArguments);
    return returnTypeOf(project, signature, signature.bindingsFor(typeArguments));
  };
  return mapCallee(project, call, (overloads) => {
    if (overloads.length === 1) return resultFrom(overloads[0]!);
    // One choice may stay open. Along a chain of calls they would multiply.
    if (!hasPart(calleeOf(project, call), ({ kind }) => kind === 'choice'))
      return choice(overloads.map(resultFrom), () => chosenOverloads(project, call, overloads));
    const isChosen = chosenOverloads(project, call, overloads);
    const results = overloads.filter((_, index) => isChosen[index]).map(resultFrom);
    return results.length > 0 ? union(results) : UNKNOWN;
  });
}

/** The props that a function component declares. The checker knows those of classes and built-in elements. */
export function expectedProps(project: ShapeReader, { tagName, typeArguments }: TS.JsxOpeningLikeElement): Shape {
  if (!ts.isExpression(tagName) || (ts.isIdentifier(tagName) && /^[a-z]|-/.test(tagName.text))) return UNKNOWN;
  const props = mapOverloads(project, project.reliableShapeOf(tagName), 'call', ([signature, ...others]) => {
    if (!signature || others.length > 0 || signature.constructs) return UNKNOWN;
    const given = typeArguments
      ? writtenArguments(project, typeArguments)
      : signature.typeParameters.map(() => () => UNKNOWN);
    return elementOf(project, parameterList(project, signature, signature.bindingsFor(given)), 0);
  });
  return props.kind === 'nothing' ? UNKNOWN : props;
}
