import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import { typeParametersOf, valueParameters } from '../declarations.js';
import type { Project } from '../project.js';
import { referencedSymbol } from '../symbols.js';
import { assignedValue, textOf, type Call } from '../syntax.js';
import { libraryOf } from './libraries.js';
import type { Side } from './schema.js';

/** The written types of a signature's parameters and of their members, each with what a call gives for it. */
function givenFor(
  type: TS.TypeNode | undefined,
  value: TS.Expression | undefined,
): [TS.TypeReferenceNode, TS.Expression][] {
  if (!type || !value) return [];
  if (ts.isTypeReferenceNode(type)) return [[type, value]];
  if (!ts.isTypeLiteralNode(type) || !ts.isObjectLiteralExpression(value)) return [];
  return type.members.filter(ts.isPropertySignature).flatMap((member) => {
    const property = value.properties.find(({ name }) => textOf(name) === textOf(member.name));
    return givenFor(member.type, property && assignedValue(property));
  });
}

const namesParameter = (type: TS.TypeNode, { name }: TS.TypeParameterDeclaration): boolean =>
  ts.isTypeReferenceNode(type) && textOf(type.typeName) === name.text;

const argumentsOf = (call: Call, signature: TS.SignatureDeclaration | undefined): ReturnType<typeof givenFor> =>
  valueParameters(signature).flatMap(({ type }, index) => givenFor(type, call.arguments?.[index]));

/** The one argument whose type a type parameter is, as the schema is in `route<S>(schema: S)`. */
export function argumentTypedAs(
  call: Call,
  signature: TS.SignatureDeclaration | undefined,
  parameter: TS.TypeParameterDeclaration,
): TS.Expression | undefined {
  const [found, ...others] = argumentsOf(call, signature).filter(([type]) => namesParameter(type, parameter));
  return others.length === 0 ? found?.[1] : undefined;
}

/** The argument whose values a type parameter stands for, as in `route<T>(schema: z.ZodType<T>)`. */
export function schemaGiving(
  project: Project,
  call: Call,
  signature: TS.SignatureDeclaration | undefined,
  parameter: TS.TypeParameterDeclaration,
): [schema: TS.Expression, Side] | undefined {
  for (const [{ typeName, typeArguments = [] }, value] of argumentsOf(call, signature)) {
    const index = [...typeArguments].findIndex((type) => namesParameter(type, parameter));
    const generic = index < 0 ? undefined : referencedSymbol(project, typeName);
    const own = generic && typeParametersOf(generic)[index];
    const side = own && libraryOf(own.getSourceFile()) && /(?:in|out)put$/i.exec(own.name.text)?.[0].toLowerCase();
    if (side) return [value, side as Side];
  }
  return undefined;
}
