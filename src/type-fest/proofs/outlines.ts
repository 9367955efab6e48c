import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import { contains, startingIn } from '../../basics/ranges.js';
import type { Checker } from '../../compiler/program.js';
import { ts, tsUtils } from '../../compiler/typescript.js';
import type { LintedFile } from '../../source/linted-file.js';
import { variableUses } from '../../source/scope.js';
import { isTypeParameter, membersOf, subtermsOf, termOf, type Term } from '../reading/terms.js';

/** What the proofs need to know about one member of a union. The checker or, failing that, the syntax tells. */
export type Outline =
  | {
      kind: 'object';
      /** Undefined if a mapped type would not copy it faithfully: index signatures, private members, collections. */
      keys: ReadonlySet<string> | undefined;
      hasMethods: boolean;
    }
  | { kind: 'array'; isReadonly: boolean; isFixed: boolean }
  | {
      kind: 'function';
      /** One signature, with no `this` and no type parameters. */
      isSimple: boolean;
      /** It satisfies `(...args: any[]) => PromiseLike<unknown>`; undefined where that is not known. */
      isAsync: boolean | undefined;
    }
  | { kind: 'unresolved'; constraint: Outline[] }
  | { kind: 'primitive' | 'nullish' | 'any' | 'other' };

const OTHER: Outline = { kind: 'other' };
const MOST_STEPS = 8;

export function typeOfTerm({ types }: LintedFile, term: Term): TS.Type | undefined {
  if (!types || term.isPartial) return undefined;
  const node = types.tsNode(term.node) as TS.TypeNode;
  return ts.isExpressionWithTypeArguments(node) ? types.typeOf(term.node) : types.checker.getTypeFromTypeNode(node);
}

function isHidden({ valueDeclaration }: TS.Symbol): boolean {
  if (!valueDeclaration) return false;
  const name = ts.getNameOfDeclaration(valueDeclaration);
  const isNotPublic = ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return isNotPublic !== 0 || (name !== undefined && ts.isPrivateIdentifier(name));
}

/** A mapped type over a type parameter has no keys yet, though the checker lists those of its constraint. */
function hasUnresolvedKeys(checker: Checker, type: TS.Type): boolean {
  if (!tsUtils.isObjectType(type) || !(type.objectFlags & ts.ObjectFlags.Mapped)) return false;
  const node = checker.typeToTypeNode(
    type,
    undefined,
    ts.NodeBuilderFlags.InTypeAlias | ts.NodeBuilderFlags.IgnoreErrors,
  );
  return !node || ts.isMappedTypeNode(node);
}

function outlineOfFunction(checker: Checker, signatures: readonly TS.Signature[]): Outline {
  const signature = signatures.at(-1)!;
  const results = tsUtils.unionConstituents(signature.getReturnType());
  const isPromise = (type: TS.Type): boolean =>
    tsUtils.isIntrinsicAnyType(type) || /^Promise(?:Like)?$/.test(type.getSymbol()?.name ?? '');
  const isSync = (type: TS.Type): boolean => !(type.flags & ts.TypeFlags.Instantiable) && !type.getProperty('then');
  const refusesAny = signature.parameters.some((parameter) => {
    const type = checker.getTypeOfSymbol(parameter);
    return tsUtils.isIntrinsicNeverType(type) || tsUtils.isIntrinsicNeverType(type.getNumberIndexType() ?? type);
  });
  const doubt = signatures.length === 1 && results.some(isSync) ? false : undefined;
  return {
    kind: 'function',
    isSimple: signatures.length === 1 && !signature.thisParameter && !signature.typeParameters,
    isAsync: results.every(isPromise) && !refusesAny ? true : doubt,
  };
}

function outlineOfType(checker: Checker, type: TS.Type): Outline {
  const { TypeFlags } = ts;
  if (type.flags & TypeFlags.Any) return tsUtils.isIntrinsicErrorType(type) ? OTHER : { kind: 'any' };
  if (type.flags & (TypeFlags.Null | TypeFlags.Undefined)) return { kind: 'nullish' };
  if (type.flags & (TypeFlags.Never | TypeFlags.Unknown | TypeFlags.Void)) return OTHER;
  const pieces = tsUtils.intersectionConstituents(type);
  if (pieces.some((piece) => piece.flags & TypeFlags.Instantiable || hasUnresolvedKeys(checker, piece))) {
    const constraint = checker.getBaseConstraintOfType(type);
    if (checker.isArrayLikeType(type)) {
      const isMutable =
        constraint && tsUtils.unionConstituents(constraint).every((member) => member.getProperty('push'));
      return { kind: 'unresolved', constraint: [{ kind: 'array', isReadonly: !isMutable, isFixed: false }] };
    }
    const members = constraint && constraint !== type ? outlinesOfType(checker, constraint) : [OTHER];
    // The checker has just said that the type itself is not known to be an array.
    return { kind: 'unresolved', constraint: members.map((member) => (member.kind === 'array' ? OTHER : member)) };
  }
  if (pieces.some((piece) => piece.flags & TypeFlags.NonPrimitive))
    return { kind: 'object', keys: undefined, hasMethods: false };
  if (!pieces.every(tsUtils.isObjectType)) return { kind: 'primitive' };
  if (checker.isArrayLikeType(type)) {
    const isFixed = tsUtils.isTupleTypeReference(type) && !(type.target.combinedFlags & ts.ElementFlags.NonRequired);
    return { kind: 'array', isReadonly: !type.getProperty('push'), isFixed };
  }
  if (type.getCallSignatures().length > 0) return outlineOfFunction(checker, type.getCallSignatures());
  if (type.getConstructSignatures().length > 0) return OTHER;
  const properties = type.getProperties();
  const isCopyable =
    checker.getIndexInfosOfType(type).length === 0 &&
    !properties.some((property) => isHidden(property) || property.name.startsWith('__@iterator'));
  return {
    kind: 'object',
    keys: isCopyable ? new Set(properties.map((property) => property.name)) : undefined,
    hasMethods: properties.some((property) => property.flags & ts.SymbolFlags.Method),
  };
}

export function outlinesOfType(checker: Checker, type: TS.Type): Outline[] {
  return tsUtils.unionConstituents(type).map((member) => outlineOfType(checker, member));
}

function outlineOfMembers(members: readonly TSESTree.TypeElement[]): Outline {
  const keys = new Set<string>();
  for (const member of members) {
    if (member.type !== 'TSPropertySignature' && member.type !== 'TSMethodSignature') return OTHER;
    if (member.computed) return OTHER;
    keys.add(member.key.type === 'Identifier' ? member.key.name : String(member.key.value));
  }
  return { kind: 'object', keys, hasMethods: members.some((member) => member.type === 'TSMethodSignature') };
}

function intersect(outlines: readonly Outline[][]): Outline {
  const objects = outlines.flat().filter((outline) => outline.kind === 'object');
  if (objects.length !== outlines.length || outlines.some((members) => members.length !== 1)) return OTHER;
  const keys = objects.flatMap((object) => [...(object.keys ?? [])]);
  // Members with one key may contradict each other, which makes the whole `never`.
  if (new Set(keys).size < keys.length) return OTHER;
  const isCopyable = objects.every((object) => object.keys);
  return {
    kind: 'object',
    keys: isCopyable ? new Set(keys) : undefined,
    hasMethods: objects.some((o) => o.hasMethods),
  };
}

function outlineOfSignature(node: TSESTree.FunctionLike | TSESTree.TSFunctionType, term: Term): Outline {
  const result = node.returnType && termOf(term.module, node.returnType);
  const returnsPromise =
    'async' in node && node.async ? !node.generator : result?.name === 'Promise' && !result.variable;
  const parameters = node.params.map((parameter) => term.module.text.slice(...parameter.range));
  return {
    kind: 'function',
    isSimple: !node.typeParameters && !/^this\b/.test(parameters[0] ?? ''),
    isAsync: (returnsPromise && !parameters.some((text) => /\bnever\b/.test(text))) || undefined,
  };
}

function outlinesOfValue(term: Term, query: TSESTree.TSTypeQuery, steps: number): Outline[] {
  const definitions = term.module.variableOf(query.exprName)?.defs.filter(({ type }) => type !== 'Type') ?? [];
  const node = definitions.length === 1 && !query.typeArguments ? definitions[0]!.node : undefined;
  if (node?.type === 'FunctionDeclaration' || node?.type === 'TSDeclareFunction')
    return [outlineOfSignature(node, term)];
  if (node?.type !== 'VariableDeclarator' || node.id.type !== 'Identifier') return [OTHER];
  if (node.id.typeAnnotation) return outlinesBySyntax(termOf(term.module, node.id.typeAnnotation), steps);
  let value = node.init;
  let isConst = false;
  while (value?.type === 'TSSatisfiesExpression' || value?.type === 'TSAsExpression') {
    if (value.type === 'TSAsExpression' && termOf(term.module, value.typeAnnotation).name !== 'const') return [OTHER];
    isConst ||= value.type === 'TSAsExpression';
    value = value.expression;
  }
  if (value?.type === 'ArrayExpression') return [{ kind: 'array', isReadonly: isConst, isFixed: false }];
  const isFunction = value?.type === 'ArrowFunctionExpression' || value?.type === 'FunctionExpression';
  return [isFunction ? outlineOfSignature(value as TSESTree.FunctionLike, term) : OTHER];
}

function outlinesOfName(term: Term, steps: number): Outline[] {
  const follow = (node: TSESTree.Node): Outline[] => outlinesBySyntax(termOf(term.module, node), steps);
  const definitions = term.variable?.defs.filter(({ type }) => type !== 'Variable') ?? [];
  const node =
    definitions.length === 1 && !term.name!.includes('.') ? (definitions[0]!.node as TSESTree.Node) : undefined;
  if (isTypeParameter(term)) {
    const constraint = node?.type === 'TSTypeParameter' && node.constraint ? follow(node.constraint) : [OTHER];
    return [
      { kind: 'unresolved', constraint: constraint.flatMap((o) => (o.kind === 'unresolved' ? o.constraint : o)) },
    ];
  }
  if (node?.type === 'TSTypeAliasDeclaration' && !node.typeParameters) return follow(node.typeAnnotation);
  if (node?.type !== 'TSInterfaceDeclaration') return [OTHER];
  return [intersect([[outlineOfMembers(node.body.body)], ...node.extends.map(follow)])];
}

function outlinesBySyntax(term: Term, stepsLeft: number): Outline[] {
  const { head, node, parts } = term;
  const steps = stepsLeft - 1;
  if (steps < 0) return [OTHER];
  if (head === 'union') return parts.flatMap((part) => outlinesBySyntax(part, steps));
  if (head === 'intersection') return [intersect(parts.map((part) => outlinesBySyntax(part, steps)))];
  if (head === 'reference') return outlinesOfName(term, steps);
  if (/^(?:readonly )?(?:array|tuple)$/.test(head)) {
    const isFixed = head.endsWith('tuple') && !parts.some((part) => part.head === 'rest' || part.head === 'optional');
    return [{ kind: 'array', isReadonly: head.startsWith('readonly'), isFixed }];
  }
  if (/^(?:literal |TS(?:String|Number|Boolean|BigInt|Symbol)Keyword)/.test(head)) return [{ kind: 'primitive' }];
  if (head === 'TSNullKeyword' || head === 'TSUndefinedKeyword') return [{ kind: 'nullish' }];
  if (head === 'TSAnyKeyword') return [{ kind: 'any' }];
  if (head === 'TSObjectKeyword') return [{ kind: 'object', keys: undefined, hasMethods: false }];
  if (node.type === 'TSTypeLiteral') return [outlineOfMembers(node.members)];
  if (node.type === 'TSFunctionType') return [outlineOfSignature(node, term)];
  return node.type === 'TSTypeQuery' ? outlinesOfValue(term, node, steps) : [OTHER];
}

/** One outline for each member of a type that is written in the linted file. */
export function outlinesOf(file: LintedFile, term: Term): Outline[] {
  if (term.isPartial && term.head === 'union') return membersOf(term).flatMap((member) => outlinesOf(file, member));
  const type = typeOfTerm(file, term);
  return type ? outlinesOfType(file.types!.checker, type) : outlinesBySyntax(term, MOST_STEPS);
}

/** With each unresolved member replaced by its constraint. */
export function boundsOf(file: LintedFile, term: Term): Outline[] {
  return outlinesOf(file, term).flatMap((outline) => (outline.kind === 'unresolved' ? outline.constraint : outline));
}

/** Whether the type satisfies `readonly unknown[]` by more than being `any` or `never`. */
export function isArrayLike(file: LintedFile, term: Term): boolean {
  const isArray = (outline: Outline): boolean =>
    outline.kind === 'unresolved' ? outline.constraint.every(isArray) : outline.kind === 'array';
  if (outlinesBySyntax(term, MOST_STEPS).every(isArray)) return true;
  const type = typeOfTerm(file, term);
  return !!type && !(type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Never)) && file.types!.checker.isArrayLikeType(type);
}

function hasGenericAncestor(node: TSESTree.Node | undefined): boolean {
  for (let current = node; current; current = current.parent) {
    if ('typeParameters' in current && current.typeParameters) return true;
  }
  return false;
}

/** Whether no type parameter reaches the type, so that every conditional type resolves it at once. */
export function isConcrete(file: LintedFile, term: Term): boolean {
  if (subtermsOf(term).some(({ head }) => head === 'infer' || /^text .*\bthis\b/s.test(head))) return false;
  return startingIn(variableUses(file), term.node.range).every(({ variable: { defs } }) => {
    const { node, name, type } = defs[0]!;
    if (contains(term.node.range, name.range)) return true;
    const isParameter = /^TS(?:TypeParameter|MappedType)$/.test(node.type);
    return !isParameter && !hasGenericAncestor(type === 'Parameter' ? node : node.parent);
  });
}
