import type { TSESTree } from '@typescript-eslint/utils';
import { isAtLeast } from '../basics/versions.js';
import { code, typeFest, type Code } from '../fixes/code.js';
import { importDeclarations } from '../fixes/import-layout.js';
import type { Finding } from '../fixes/rewrite.js';
import { needsCompiler, PROVEN, provenIf } from '../fixes/verdict.js';
import { isUnderDirective } from '../source/directives.js';
import { fileStyle } from '../source/file-style.js';
import type { LintedFile } from '../source/linted-file.js';
import { installedPackage } from '../source/packages.js';
import { exportedName, namesInUse } from '../source/scope.js';
import { bindArguments } from './imported-alias.js';
import { always } from './proofs/logic.js';
import { moduleOfFile } from './reading/modules.js';
import { termOf, type Term } from './reading/terms.js';
import { referencesNamed, typeIndex } from './reading/type-index.js';
import { DROPPED, MOVED_TO_GLOBALS, SUCCESSORS, type Successor } from './retired-type-names.js';
import { codeOfTemplate, PRIORITY, targetOf, typeFinding } from './type-rewrite.js';

type Specifier = TSESTree.ImportSpecifier | TSESTree.ExportSpecifier;
type Statement = TSESTree.ImportDeclaration | TSESTree.ExportNamedDeclarationWithSource;

const isRetired = (name: string): boolean => SUCCESSORS.has(name) || MOVED_TO_GLOBALS.has(name) || DROPPED.has(name);

function nameIn(specifier: Specifier): string {
  if (specifier.type === 'ImportSpecifier') return exportedName(specifier);
  return specifier.local.type === 'Identifier' ? specifier.local.name : specifier.local.value;
}

function describe(node: TSESTree.Node, name: string): Omit<Finding, 'verdict'> {
  const successor = SUCCESSORS.get(name);
  const replacement = successor ? `\`${successor.to}\`` : (DROPPED.get(name) ?? `\`${name}\` from type-fest/globals`);
  return { node, replacement, original: `type-fest's retired \`${name}\``, priority: PRIORITY.deprecated };
}

function withoutRewrite(node: TSESTree.Node, name: string, reason: string): Finding {
  return { ...describe(node, name), verdict: needsCompiler(reason) };
}

/** Why the installed type-fest cannot serve a template, for rewrites that add no import and so are not checked. */
function missingExport(file: LintedFile, template: string): string | undefined {
  const installed = installedPackage(file, 'type-fest');
  if (!installed) return 'type-fest is not installed; run `npm install type-fest`';
  const part = codeOfTemplate(template.replaceAll(/\b[A-Z]\b/g, ''), {}).find(
    (candidate) => typeof candidate === 'object' && 'name' in candidate && !installed.exportedNames.has(candidate.name),
  );
  return (
    part && `type-fest ${installed.version} has no ${(part as { name: string }).name}; install a version that does`
  );
}

const STANDS_ALONE = /^TS(?:TypeAliasDeclaration|TypeParameterInstantiation|TupleType)$/;

function findingForUse(file: LintedFile, term: Term, qualifier?: string): Finding {
  const { node, parts } = term;
  const name = term.name!;
  const successor = SUCCESSORS.get(name);
  if (!successor)
    return withoutRewrite(node, name, DROPPED.has(name) ? 'type-fest has no successor' : 'it needs another import');
  const use = bindArguments(successor.takes, successor.to, parts);
  if (!use)
    return withoutRewrite(
      node,
      name,
      name === 'Opaque' ? '`Tagged` needs a tag name' : 'the type arguments do not correspond',
    );

  const { original } = describe(node, name);
  const rewrite = (to: string, proof = successor.proof, [open, close] = ['', '']): Finding => {
    const refer = qualifier === undefined ? typeFest : (target: string) => qualifier + target;
    const needsOwnCode = qualifier !== undefined || open !== '';
    const custom = needsOwnCode ? code`${open}${codeOfTemplate(to, use.holes, refer)}${close}` : undefined;
    const finding = typeFinding({ file, term, holes: use.holes, to }, { original, proof, code: custom });
    const obstacle = qualifier === undefined ? undefined : missingExport(file, to);
    return {
      ...finding,
      ...(obstacle && { code: undefined, verdict: needsCompiler(obstacle) }),
      priority: PRIORITY.deprecated,
    };
  };
  const preferred = rewrite(use.to);
  const isAvailable = !missingExport(file, use.to);
  const isHeritage = node.type === 'TSInterfaceHeritage' || node.type === 'TSClassImplements';
  if (!successor.spelledOut || isHeritage || (isAvailable && preferred.verdict.kind === 'proven')) return preferred;
  const { to } = bindArguments(successor.takes, successor.spelledOut, parts)!;
  return rewrite(to, always, STANDS_ALONE.test(node.parent!.type) ? ['', ''] : ['(', ')']);
}

function findingForImportType(file: LintedFile, node: TSESTree.TSImportType): Finding | undefined {
  const { qualifier, typeArguments } = node;
  if (qualifier?.type !== 'Identifier' || !isRetired(qualifier.name)) return undefined;
  const prefix = file.sourceCode.text.slice(node.range[0], qualifier.range[0]);
  if (!/^import\s*\(\s*(['"])type-fest\1/.test(prefix)) return undefined;
  const module = moduleOfFile(file);
  const parts = typeArguments?.params.map((parameter) => termOf(module, parameter)) ?? [];
  const term = { head: 'reference', module, node, parts, name: qualifier.name };
  // The planner carries comments over, so the prefix must not bring them a second time.
  const tokens = file.sourceCode.getTokens(node).filter(({ range }) => range[1] <= qualifier.range[0]);
  return { ...findingForUse(file, term, tokens.map(({ value }) => value).join('')), highlight: qualifier };
}

/** Takes the specifier out of its statement, and declares an alias of that name below. */
function aliasInPlaceOf(
  file: LintedFile,
  specifier: TSESTree.ExportSpecifier,
  { to, declaredAs, spelledOut }: Successor,
): Code {
  const { sourceCode } = file;
  const { lineEnd, semicolon } = fileStyle(file);
  const statement = specifier.parent;
  const isExact = !spelledOut || (!missingExport(file, to) && !to.includes('IsEmptyObject'));
  const body = codeOfTemplate(isExact ? to : spelledOut, { T: 'T', A: 'A', B: 'B', E: 'E', N: 'N' });
  const alias = code`export type ${sourceCode.getText(specifier.exported)}${declaredAs!} = ${body}${semicolon}`;
  if (statement.specifiers.length === 1) return alias;
  const index = statement.specifiers.indexOf(specifier as never);
  const [previous, next] = [statement.specifiers[index - 1], statement.specifiers[index + 1]];
  const [start, end] = next ? [specifier.range[0], next.range[0]] : [previous!.range[1], specifier.range[1]];
  return code`${{ range: [statement.range[0], start] }}${{ range: [end, statement.range[1]] }}${lineEnd}${alias}`;
}

/** Other files import the old name, so it stays exported. */
function findingForExport(file: LintedFile, specifier: TSESTree.ExportSpecifier, name: string): Finding {
  const successor = SUCCESSORS.get(name);
  if (!successor)
    return withoutRewrite(
      specifier,
      name,
      DROPPED.has(name) ? 'type-fest has no successor' : 'it needs another import',
    );
  const exported = file.sourceCode.getText(specifier.exported);
  const { source, range } = specifier.parent;
  if (successor.declaredAs) {
    const isFree =
      specifier.exported.type === 'Identifier' && exported !== 'default' && !namesInUse(file).has(exported);
    if (!source || !isFree) return withoutRewrite(specifier, name, 'the old name needs an alias of its own');
    return { ...describe(specifier, name), verdict: PROVEN, code: aliasInPlaceOf(file, specifier, successor), range };
  }
  const target = targetOf(successor.to)!;
  const hasNamespace = importDeclarations(file).some(
    ({ source: { value }, specifiers }) => value === 'type-fest' && specifiers[0]?.type === 'ImportNamespaceSpecifier',
  );
  const obstacle = source || !hasNamespace ? missingExport(file, target) : 'a member of a namespace cannot be exported';
  if (obstacle) return withoutRewrite(specifier, name, obstacle);
  const modifier = specifier.exportKind === 'type' ? 'type ' : '';
  return {
    ...describe(specifier, name),
    verdict: provenIf(
      successor.proof === always,
      `\`${target}\` takes other arguments, and the uses are in other files`,
    ),
    code:
      source && exported === target
        ? [modifier + target]
        : code`${modifier}${source ? target : typeFest(target)} as ${exported}`,
  };
}

/** A statement that lists only names which moved gets the new path. */
function findingForMove(file: LintedFile, { source, specifiers }: Statement): Finding | undefined {
  const names = specifiers.map((specifier) =>
    /^(?:Im|Ex)portSpecifier$/.test(specifier.type) ? nameIn(specifier as Specifier) : '',
  );
  if (names.length === 0 || !names.every((name) => MOVED_TO_GLOBALS.has(name))) return undefined;
  const version = installedPackage(file, 'type-fest')?.version ?? '0';
  if (!isAtLeast(version, '5')) return withoutRewrite(source, names[0]!, 'type-fest/globals comes with type-fest 5');
  return {
    ...describe(source, names[0]!),
    verdict: PROVEN,
    code: [`${source.raw[0]}type-fest/globals${source.raw[0]}`],
  };
}

function findingsForImport(file: LintedFile, specifier: TSESTree.ImportSpecifier): Finding[] {
  const name = exportedName(specifier);
  const [variable] = file.sourceCode.getDeclaredVariables(specifier);
  if (variable?.references.length === 0) {
    if (isUnderDirective(file, specifier.parent))
      return [withoutRewrite(specifier, name, 'a directive comment covers the import')];
    const removal = { code: [], range: [0, 0] as const, unusedImport: variable.name };
    return [
      {
        ...describe(specifier, name),
        verdict: provenIf(!/\.(?:vue|svelte)$/.test(file.path), 'the template may use it'),
        ...removal,
      },
    ];
  }
  const exports = variable?.references
    .map(({ identifier }) => identifier.parent)
    .filter((use) => use.type === 'ExportSpecifier');
  return exports?.map((use) => findingForExport(file, use, name)) ?? [];
}

export function findRetiredNames(file: LintedFile): Finding[] {
  if (!file.sourceCode.text.includes('type-fest')) return [];
  const findings = typeIndex(file).importTypes.flatMap((node) => findingForImportType(file, node) ?? []);
  const moved = new Set<TSESTree.Node | undefined>();
  for (const statement of file.sourceCode.ast.body) {
    if (statement.type !== 'ImportDeclaration' && statement.type !== 'ExportNamedDeclaration') continue;
    if (statement.source?.value !== 'type-fest') continue;
    const move = findingForMove(file, statement as Statement);
    if (move) {
      findings.push(move);
      moved.add(statement);
      continue;
    }
    for (const specifier of statement.specifiers) {
      if (specifier.type === 'ImportSpecifier' && isRetired(nameIn(specifier)))
        findings.push(...findingsForImport(file, specifier));
      if (specifier.type === 'ExportSpecifier' && isRetired(nameIn(specifier)))
        findings.push(findingForExport(file, specifier, nameIn(specifier)));
    }
  }
  const uses = [...SUCCESSORS.keys(), ...MOVED_TO_GLOBALS, ...DROPPED.keys()]
    .flatMap((name) => referencesNamed(file, name))
    .filter(
      ({ importedFrom, variable }) =>
        importedFrom === 'type-fest' && !moved.has(variable!.defs[0]!.parent ?? undefined),
    );
  return [...findings, ...uses.map((term) => findingForUse(file, term))].map((finding) => ({
    ...finding,
    isGain: true,
  }));
}
