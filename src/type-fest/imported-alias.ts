import { memoize } from '../basics/memoize.js';
import type { Finding } from '../fixes/rewrite.js';
import { needsCompiler, PROVEN } from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import { originOf, typeFestDefinition, type Definition } from './reading/definitions.js';
import { isCopyOf, parseSnippet } from './reading/shapes.js';
import { importOf, type Term } from './reading/terms.js';
import { isTooDeep, typeIndex } from './reading/type-index.js';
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

function proofByDefinition(alias: ImportedAlias): Proof {
  return (site) => {
    const { file, term, to } = site;
    const { isSeen, definition, typeFestName } = originOf(file, term);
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
  if (use) return typeFinding({ file, term, ...use }, { original, proof: proofByDefinition(alias) });
  const verdict = needsCompiler('the type arguments do not correspond');
  return { node: term.node, replacement: `\`${alias.to}\``, original, verdict };
}

/** By exported name. Behind a namespace, a name is plainly another library's. */
const namedImportUses = memoize((file: LintedFile): Map<string, Term[]> => {
  const uses = new Map<string, Term[]>();
  for (const terms of typeIndex(file).terms.values()) {
    const named = terms.filter(
      ({ importedFrom, variable }) => importedFrom !== undefined && importOf(variable)?.name !== '*',
    );
    if (named.length > 0) uses.set(named[0]!.name!, named);
  }
  return uses;
});

export function findAliasUses(file: LintedFile, aliases: readonly ImportedAlias[]): Finding[] {
  const imported = namedImportUses(file);
  const findings: Finding[] = [];
  for (const alias of imported.size > 0 ? aliases : []) {
    for (const name of alias.names) {
      for (const term of imported.get(name) ?? []) {
        const finding = findingFor(file, alias, term);
        if (finding) findings.push(finding);
      }
    }
  }
  return findings;
}
