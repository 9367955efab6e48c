import type { TSESTree } from '@typescript-eslint/utils';
import type { Range } from '../basics/ranges.js';
import { typeFest, type Code, type PackageExport } from '../fixes/code.js';
import type { Finding } from '../fixes/rewrite.js';
import {
  changesBehaviour,
  mayBeAutofix,
  needsCompiler,
  PROVEN,
  provenIf,
  worstOf,
  type Verdict,
} from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import { quoted } from '../source/quotation.js';
import { BUILT_IN_TYPES, type Holes } from './reading/shapes.js';
import { isTypeReference, MOST_TYPE_DEPTH, type Term } from './reading/terms.js';
import { isTooDeep } from './reading/type-index.js';

/** A written type and what is to take its place. */
export interface TypeSite {
  file: LintedFile;
  term: Term;
  holes: Holes;
  /** The new type, such as `Readonly<TupleOf<N, E>>`: one-letter names are holes, others are global or type-fest's. */
  to: string;
  /** The shape that matched, unless the type is a use of an alias. */
  from?: string;
}

export type Proof = (site: TypeSite) => Verdict;

/** Which rule speaks when several report one type. A rule's own `priority` is added to these. */
export const PRIORITY = { other: 0, copy: 10, proven: 20, copyWithItsName: 30, deprecated: 40 } as const;

const LONGEST_TYPE = 48;

const NAME = /\b([A-Z]\w*)/;

/** The first export of type-fest in a template. */
export function targetOf(template: string): string | undefined {
  return template.split(NAME).find((name, index) => index % 2 === 1 && name.length > 1 && !BUILT_IN_TYPES.has(name));
}

/** The holes of a template such as `Except<T, K>`, if it is nothing but a name with holes as its arguments. */
export function argumentsOf(template: string): string[] | undefined {
  return /^\w+(?:<(?:[A-Z], )*[A-Z]>)?$/.test(template) ? [...(template.match(/\b[A-Z]\b/g) ?? [])] : undefined;
}

const BINDS_LOOSELY = /^TS(?:Function|Constructor|Conditional|Infer|Union)Type$/;

function codeOfHole(term: Term): Code {
  if (!term.isPartial) return [{ range: term.node.range }];
  return term.parts.flatMap(({ node: { type, range } }, index) => [
    ...(index === 0 ? [] : [term.head === 'union' ? ' | ' : ' & ']),
    ...(BINDS_LOOSELY.test(type) ? ['(', { range }, ')'] : [{ range }]),
  ]);
}

/** `refer` gives the code that names an export of type-fest. */
export function codeOfTemplate(
  template: string,
  holes: Readonly<Record<string, Term | string>>,
  refer: (name: string) => string | PackageExport = typeFest,
): Code {
  return template.split(NAME).flatMap((text, index): Code => {
    if (index % 2 === 0 || BUILT_IN_TYPES.has(text)) return text === '' ? [] : [text];
    const hole = text.length === 1 ? holes[text]! : undefined;
    return typeof hole === 'object' ? codeOfHole(hole) : [hole ?? refer(text)];
  });
}

/** Where only the name changes, the arguments keep their layout. */
export function codeOfSite({ term: { node, parts }, holes, to }: TypeSite): Code {
  const names = argumentsOf(to);
  const typeArguments = isTypeReference(node) ? node.typeArguments : undefined;
  const isRenaming = names?.length === parts.length && names.every((name, index) => holes[name] === parts[index]);
  if (!typeArguments || !isRenaming) return codeOfTemplate(to, holes);
  return [...codeOfTemplate(to.slice(0, to.indexOf('<')), holes), { range: typeArguments.range }];
}

/** With the parentheses around it, which a name with type arguments never needs. */
function rangeWithParentheses({ sourceCode: { text } }: LintedFile, node: TSESTree.Node): Range {
  let [start, end] = node.range;
  while (text[start - 1] === '(' && text[end] === ')') [start, end] = [start - 1, end + 1];
  return [start, end];
}

function isDecorated(node: TSESTree.Node | undefined): boolean {
  return node !== undefined && 'decorators' in node && (node.decorators?.length ?? 0) > 0;
}

/** `emitDecoratorMetadata` turns the outermost type of a decorated member or its parameters into a run-time value. */
function isEmittedAsMetadata({ types }: LintedFile, type: TSESTree.Node): boolean {
  if (types && !types.options.emitDecoratorMetadata) return false;
  let node = type.parent;
  while (node && /^TS(?:Union|Intersection|Conditional|Array)Type$/.test(node.type)) node = node.parent;
  if (node?.type !== 'TSTypeAnnotation') return false;
  while (/^(?:TSTypeAnnotation|Identifier|\w+Pattern|RestElement|TSParameterProperty)$/.test(node.type))
    node = node.parent!;
  if (node.type !== 'FunctionExpression') return isDecorated(node);
  const method = node.parent;
  const isConstructor = method.type === 'MethodDefinition' && method.kind === 'constructor';
  return isDecorated(isConstructor ? method.parent.parent : method) || node.params.some(isDecorated);
}

function shadowedBuiltIn({ sourceCode }: LintedFile, node: TSESTree.Node, template: string): string | undefined {
  return template.split(NAME).find((name) => {
    if (!BUILT_IN_TYPES.has(name)) return false;
    let scope: ReturnType<typeof sourceCode.getScope> | null = sourceCode.getScope(node);
    while (scope && !scope.set.get(name)?.defs.length) scope = scope.upper;
    return scope !== null;
  });
}

/** With the user's own types in the holes, where these are short. */
function newTypeText({ file, holes, to }: TypeSite): string {
  const textOf = (hole: Term | undefined): string | undefined =>
    hole && !hole.isPartial ? quoted(file, hole.node, '').slice(1, -1) || undefined : undefined;
  const text = to.replaceAll(/\b[A-Z]\b/g, (letter) => textOf(holes[letter]) ?? '…');
  return `\`${text.length > LONGEST_TYPE ? to.replaceAll(/\b[A-Z]\b/g, '…') : text}\``;
}

export interface TypeReport {
  original: string;
  proof: Proof;
  priority?: number;
  /** It counts only where the new type can stand in for the old. */
  isGain?: boolean;
  /** In the place of the template's own code. */
  code?: Code;
}

/** Adds the hazards that every rewrite of a type shares. */
export function typeFinding(site: TypeSite, { original, proof, priority = 0, isGain, code }: TypeReport): Finding {
  const { file, term, holes, to } = site;
  const { node } = term;
  const description = { node, replacement: newTypeText(site), original };
  const shadowed = shadowedBuiltIn(file, node, to);
  if (shadowed)
    return { ...description, priority, verdict: needsCompiler(`\`${shadowed}\` means something else here`) };

  const isUnexamined = Object.keys(holes).length > 0 && isTooDeep(file, node);
  const ownName = node.parent?.type === 'TSTypeAliasDeclaration' ? node.parent.id.name : '';
  const verdict = worstOf(
    isEmittedAsMetadata(file, node) ? changesBehaviour('decorator metadata may record another type') : PROVEN,
    provenIf(ownName !== targetOf(to), `this declares a \`${ownName}\` of its own, which the import can replace`),
    isUnexamined ? needsCompiler(`the type nests more than ${MOST_TYPE_DEPTH} levels deep`) : proof(site),
  );
  return {
    ...description,
    highlight: node.type === 'TSTypeReference' && term.head === 'reference' ? node.typeName : node,
    verdict,
    isGain: isGain && mayBeAutofix(verdict),
    code: code ?? codeOfSite(site),
    range: rangeWithParentheses(file, node),
    priority: priority + (verdict.kind === 'proven' ? PRIORITY.proven : PRIORITY.other),
  };
}
