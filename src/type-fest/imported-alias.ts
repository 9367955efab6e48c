import { contains } from '../basics/ranges.js';
import type { Finding } from '../fixes/rewrite.js';
import { needsCompiler, PROVEN } from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import { isDeclaredDependency } from '../source/packages.js';
import { originByCompiler, originOf, typeFestDefinition, type Definition, type Origin } from './reading/definitions.js';
import { isCopyOf, parseSnippet } from './reading/shapes.js';
import { importOf, type Term } from './reading/terms.js';
import { isTooDeep, referencesNamed, typeIndex } from './reading/type-index.js';
import { argumentsOf, targetOf, typeFinding, type Proof, type TypeSite } from './type-rewrite.js';

/** A way in which projects define an alias, and when that is the same as the target. */
export interface KnownDefinition {
  /** Snippets such as `<T> = { [K in keyof T]?: Self<T[K]> }`. */
  is: string | readonly string[];
  proof: Proof;
}

/** Other names for a type that type-fest has. */
export interface ImportedAlias {
  names: readonly string[];
  /** Holes for its type arguments, such as `T, K?` or `T, A = true`. By default those of `to`. */
  takes?: string;
  to: string;
  /** A re-export of the target, a wrapper around it and a copy of its installed definition need no entry. */
  definitions?: readonly KnownDefinition[];
  /** For type-fest's own type of that name, which a later version may have dropped. */
  fromTypeFest?: Proof;
  /** For a definition that is none of the known ones. */
  otherwise?: Proof;
  /** Where this is false the name plainly means something else, and nothing is reported. */
  onlyIf?: (site: TypeSite) => boolean;
  /** The name and the number of arguments are enough where no definition can be seen. */
  trustsName?: boolean;
}

export interface AliasUse {
  holes: Record<string, Term>;
  /** With the defaults written in and the missing optional arguments left out. */
  to: string;
}

/** Undefined if the number of arguments is wrong. */
export function bindArguments(takes: string, template: string, given: readonly Term[]): AliasUse | undefined {
  const parameters = takes === '' ? [] : takes.split(', ');
  const use: AliasUse = { holes: {}, to: template };
  for (const [index, parameter] of parameters.entries()) {
    const [name, fallback] = [parameter[0]!, parameter.split(' = ')[1]];
    if (given[index]) use.holes[name] = given[index];
    else if (fallback) use.to = use.to.replace(new RegExp(`\\b${name}\\b`), fallback);
    else if (parameter.endsWith('?')) use.to = use.to.replace(new RegExp(`, ${name}\\b`), '');
    else return undefined;
  }
  return given.length <= parameters.length ? use : undefined;
}

function isTheTarget({ file, term, holes, to }: TypeSite, definition: Definition): boolean {
  const count = term.parts.length;
  const names = Object.keys(holes);
  if (isCopyOf(file, parseSnippet(`<${names.join(', ') || 'T'}> = ${to}`), definition, count)) return true;
  const target = argumentsOf(to)?.join() === names.join() ? typeFestDefinition(file, targetOf(to)!) : undefined;
  return target !== undefined && isCopyOf(file, target, definition, count, { withConstraints: true });
}

const originOfAlias = (file: LintedFile, term: Term): Origin =>
  !term.variable && file.types ? originByCompiler(file, term) : originOf(file, term);

/** The name is the project's own copy, or one that type-fest has given up. Another library's is neither. */
function isOwnOrRetired(file: LintedFile, { importedFrom }: Term): boolean {
  return importedFrom === undefined || importedFrom === 'type-fest' || !isDeclaredDependency(file, importedFrom);
}

function proofByDefinition(alias: ImportedAlias): Proof {
  return (site) => {
    const { file, term, to } = site;
    const { isSeen, definition, typeFestName } = originOfAlias(file, term);
    if (typeFestName === targetOf(to) && argumentsOf(to)?.join() === Object.keys(site.holes).join()) return PROVEN;
    if (typeFestName === term.name && alias.fromTypeFest) return alias.fromTypeFest(site);
    if (!isSeen) {
      const isTrusted = alias.trustsName && !file.typesWithheld;
      return isTrusted ? PROVEN : needsCompiler(`the definition of \`${term.name}\` cannot be seen`);
    }
    if (definition && isTheTarget(site, definition)) return PROVEN;
    const known = alias.definitions?.find(({ is }) =>
      [is].flat().some((snippet) => definition && isCopyOf(file, parseSnippet(snippet), definition, term.parts.length)),
    );
    const proof = known?.proof ?? alias.otherwise;
    return proof?.(site) ?? needsCompiler(`\`${term.name}\` is defined in another way than \`${targetOf(to)}\``);
  };
}

function findingFor(file: LintedFile, alias: ImportedAlias, term: Term): Finding | undefined {
  const original = `\`${term.name}\``;
  const use = bindArguments(alias.takes ?? argumentsOf(alias.to)!.join(', '), alias.to, term.parts);
  if (use && !isTooDeep(file, term.node) && alias.onlyIf?.({ file, term, ...use }) === false) return undefined;
  if (use)
    return typeFinding(
      { file, term, ...use },
      { original, proof: proofByDefinition(alias), isGain: isOwnOrRetired(file, term) },
    );
  if (term.importedFrom === undefined) return undefined;
  const verdict = needsCompiler('the type arguments do not correspond');
  return { node: term.node, replacement: `\`${alias.to}\``, original, verdict };
}

/** Names such as `DeepPartial` and `PartialBy`, which mean the same wherever they are declared. */
const IS_TELLING = /^(?:Deep(?:Partial|Readonly|Required|Mutable|Writable|NonNullable)|MutableDeep|\w+By)$/;

function isUseOfAlias({ name, node, importedFrom, variable }: Term): boolean {
  // Behind a namespace, a name is plainly another library's.
  if (importedFrom !== undefined) return importOf(variable)?.name !== '*';
  const declaration = variable?.defs[0]?.node;
  const isOutsideAlias = declaration?.type === 'TSTypeAliasDeclaration' && !contains(declaration.range, node.range);
  return IS_TELLING.test(name!) && (!variable || isOutsideAlias);
}

export function findAliasUses(file: LintedFile, aliases: readonly ImportedAlias[]): Finding[] {
  return (typeIndex(file).terms.size > 0 ? aliases : []).flatMap((alias) =>
    alias.names
      .flatMap((name) => referencesNamed(file, name))
      .flatMap((term) => (isUseOfAlias(term) && findingFor(file, alias, term)) || []),
  );
}
