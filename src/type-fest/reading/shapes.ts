import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../../source/linted-file.js';
import { installedPackage } from '../../source/packages.js';
import { definitionOf, originOf, type Definition } from './definitions.js';
import { parseModule } from './modules.js';
import { areAlike, isTypeParameter, partOf, termOf, type Term } from './terms.js';

/** The global types that snippets use. Any other name in a snippet is an export of type-fest. */
export const BUILT_IN_TYPES: ReadonlySet<string> = new Set(
  `Array Awaited Exclude Extract NonNullable Omit Parameters Partial Pick Promise PromiseLike PropertyKey Readonly
  ReadonlyArray ReadonlyMap ReadonlySet Record Required ReturnType Set`.split(/\s+/),
);

export type Holes = Readonly<Record<string, Term>>;

export interface ShapeMatch {
  holes: Holes;
  /** Names that the shape takes from type-fest and the code takes from somewhere else. */
  lookalikes: readonly string[];
}

export interface Comparison {
  /** A copy must constrain its parameters as the original does. */
  withConstraints?: boolean;
  /** Helpers that a copy imports are not read, unless they are type-fest's. */
  withinModule?: boolean;
  /** Parameters of the code that stand for their defaults. */
  defaults?: ReadonlyMap<TSESTree.Node, Term>;
}

interface Matching extends Comparison {
  file: LintedFile;
  holes: Record<string, Term>;
  lookalikes: string[];
  /** From each name that the shape declares to its counterpart, and the same for aliases being compared. */
  pairs: Map<TSESTree.Node, TSESTree.Node>;
}

const snippets = new Map<string, Definition>();

/**
 * Reads a type such as `T | T[]`, whose free one-letter names are holes, or a definition such as `<T> = Self<T>[]`.
 * Helper aliases may follow after a semicolon.
 */
export function parseSnippet(snippet: string): Definition {
  let definition = snippets.get(snippet);
  if (!definition) {
    const module = parseModule(`type Self${/^[<=]/.test(snippet) ? '' : ' = '}${snippet}`);
    definition = definitionOf(module, module.ast.body[0] as TSESTree.TSTypeAliasDeclaration);
    snippets.set(snippet, definition);
  }
  return definition;
}

export function isHole({ head, name, variable, module }: Term): boolean {
  return head === 'reference' && name!.length === 1 && !variable && module.path === '';
}

const declaringName = ({ variable }: Term): TSESTree.Node => variable!.defs[0]!.name;

function attempt(matching: Matching, step: () => boolean): boolean {
  const { holes, lookalikes, pairs } = matching;
  Object.assign(matching, { holes: { ...holes }, lookalikes: [...lookalikes], pairs: new Map(pairs) });
  if (step()) return true;
  Object.assign(matching, { holes, lookalikes, pairs });
  return false;
}

/** Members match in any order, and a hole among them takes all that are left. */
function matchMembers(matching: Matching, shapes: readonly Term[], whole: Term, members: readonly Term[]): boolean {
  const shape = shapes.find((candidate) => !isHole(candidate));
  if (shapes.length === 0 || members.length === 0) return shapes.length === members.length;
  if (!shape && shapes.length === 1) return match(matching, shapes[0]!, partOf(whole, members));
  const first = shape ?? shapes[0]!;
  const others = shapes.filter((other) => other !== first);
  return members.some(
    (member, index) =>
      (isHole(first) || member.head === first.head) &&
      attempt(
        matching,
        () => match(matching, first, member) && matchMembers(matching, others, whole, members.toSpliced(index, 1)),
      ),
  );
}

function matchName(matching: Matching, shape: Term, term: Term): boolean {
  if (isTypeParameter(shape) || isTypeParameter(term)) {
    return (
      isTypeParameter(shape) &&
      isTypeParameter(term) &&
      matching.pairs.get(declaringName(shape)) === declaringName(term)
    );
  }
  const { file, withinModule } = matching;
  if (!shape.variable) {
    if (shape.name !== term.name) return false;
    if (shape.module.path !== '' || BUILT_IN_TYPES.has(shape.name!)) return !term.variable;
    const isFromTypeFest = term.importedFrom === 'type-fest' || originOf(file, term).typeFestName === shape.name;
    const isGenuine = isFromTypeFest && installedPackage(file, 'type-fest')?.exportedNames.has(shape.name!) !== false;
    if (!isGenuine) matching.lookalikes.push(shape.name!);
    return true;
  }
  if (!term.variable || (withinModule && (term.importedFrom ?? 'type-fest') !== 'type-fest')) return false;
  const [original, copy] = [originOf(file, shape).definition, originOf(file, term).definition];
  return original !== undefined && copy !== undefined && matchDefinitions(matching, original, copy, term.parts.length);
}

function match(matching: Matching, shape: Term, written: Term): boolean {
  const term =
    (matching.defaults && isTypeParameter(written) && matching.defaults.get(declaringName(written))) || written;
  if (isHole(shape)) {
    const bound = matching.holes[shape.name!];
    matching.holes[shape.name!] ??= term;
    return bound ? areAlike(bound, term) : term.head !== 'absent' && isWholeType(term);
  }
  if (shape.head !== term.head) return false;
  if (shape.head === 'binder') return Boolean(matching.pairs.set(shape.node, term.node));
  const [shapes, parts] = [shape.parts, term.parts];
  if (shape.head === 'union' || shape.head === 'intersection' || shape.head === 'object') {
    const isSizeRight = shapes.some(isHole) ? parts.length >= shapes.length : parts.length === shapes.length;
    return isSizeRight && matchMembers(matching, shapes, term, parts);
  }
  return (
    shapes.length === parts.length &&
    shapes.every((part, index) => match(matching, part, parts[index]!)) &&
    (shape.head !== 'reference' || matchName(matching, shape, term))
  );
}

/** Whether the term could be a type argument. */
function isWholeType({ head, node }: Term): boolean {
  return !/^(?:rest|optional|unique)$/.test(head) && node.type !== 'TSTypePredicate';
}

function matchDefinitions(matching: Matching, shape: Definition, copy: Definition, argumentCount: number): boolean {
  if (shape.node === copy.node || matching.pairs.get(shape.node) === copy.node) return true;
  // A shape that is under comparison with another alias would otherwise unfold for ever.
  if (matching.pairs.has(shape.node) || shape.parameters.length !== copy.parameters.length) return false;
  matching.pairs.set(shape.node, copy.node);
  for (const [index, { name }] of shape.parameters.entries()) matching.pairs.set(name, copy.parameters[index]!.name);
  const matchOptional = (left?: TSESTree.Node, right?: TSESTree.Node): boolean =>
    left && right ? match(matching, termOf(shape.body.module, left), termOf(copy.body.module, right)) : left === right;
  return (
    match(matching, shape.body, copy.body) &&
    shape.parameters.every((parameter, index) => {
      const counterpart = copy.parameters[index]!;
      const needsConstraint = matching.withConstraints && parameter.constraint;
      return (
        (index < argumentCount || matchOptional(parameter.default, counterpart.default)) &&
        (!needsConstraint || matchOptional(parameter.constraint, counterpart.constraint))
      );
    })
  );
}

/** A look at the first two levels, which settles nearly every case without allocating. */
function mayMatch(shape: Term, term: Term): boolean {
  if (shape.head !== term.head) return false;
  const hasFixedOrder = shape.head === 'conditional' || shape.head === 'indexed';
  return (
    !hasFixedOrder || shape.parts.every(({ head }, index) => head === 'reference' || head === term.parts[index]!.head)
  );
}

function start(file: LintedFile, comparison?: Comparison): Matching {
  return { ...comparison, file, holes: {}, lookalikes: [], pairs: new Map() };
}

export function matchShape(
  file: LintedFile,
  snippet: string,
  term: Term,
  comparison?: Comparison,
): ShapeMatch | undefined {
  const shape = parseSnippet(snippet).body;
  if (!comparison && !mayMatch(shape, term)) return undefined;
  const matching = start(file, comparison);
  return match(matching, shape, term) ? matching : undefined;
}

/** Whether two aliases are the same up to names, helpers included, when given this many type arguments. */
export function isCopyOf(
  file: LintedFile,
  original: Definition,
  copy: Definition,
  argumentCount: number,
  comparison?: Comparison,
): boolean {
  if (!mayMatch(original.body, copy.body)) return false;
  const matching = start(file, comparison);
  return matchDefinitions(matching, original, copy, argumentCount) && matching.lookalikes.length === 0;
}

/** Whether the alias, given the named holes as its type arguments, is exactly the shape. */
export function expandsTo(
  file: LintedFile,
  definition: Definition,
  holeNames: readonly string[],
  snippet: string,
): boolean {
  const { parameters, body } = definition;
  const defaults = new Map<TSESTree.Node, Term>();
  for (const parameter of parameters.slice(holeNames.length)) {
    if (!parameter.default) return false;
    defaults.set(parameter.name, termOf(body.module, parameter.default));
  }
  const found = matchShape(file, snippet, body, { defaults });
  return (
    found?.lookalikes.length === 0 &&
    holeNames.every((name, index) => {
      const hole = found.holes[name];
      return hole !== undefined && isTypeParameter(hole) && declaringName(hole) === parameters[index]?.name;
    })
  );
}
