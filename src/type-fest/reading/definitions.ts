import path from 'node:path';
import type { TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../../basics/memoize.js';
import { ts } from '../../compiler/typescript.js';
import type { LintedFile } from '../../source/linted-file.js';
import { installedPackage, type InstalledPackage } from '../../source/packages.js';
import type { Variable } from '../../source/scope.js';
import { moduleOfFile, moduleWithText, readImported, readText, type TypeModule } from './modules.js';
import { importOf, termOf, type Term } from './terms.js';

export interface Definition {
  node: TSESTree.TSTypeAliasDeclaration;
  parameters: readonly TSESTree.TSTypeParameter[];
  body: Term;
}

/** What a name stands for, past all imports and re-exports. */
export interface Origin {
  /** False where the declaration cannot be found. */
  isSeen: boolean;
  /** Set for a type alias. */
  definition?: Definition;
  /** Set for a type that comes from type-fest, whether or not the installed version has it. */
  typeFestName?: string;
}

const UNSEEN: Origin = { isSeen: false };

export function definitionOf(module: TypeModule, node: TSESTree.TSTypeAliasDeclaration): Definition {
  return { node, parameters: node.typeParameters?.params ?? [], body: termOf(module, node.typeAnnotation) };
}

const nameOf = (node: TSESTree.Identifier | TSESTree.StringLiteral): string =>
  node.type === 'Identifier' ? node.name : node.value;

function originOfVariable(module: TypeModule, variable: Variable | undefined, visited: Set<string>): Origin {
  const imported = importOf(variable);
  if (imported) return originOfExport(module.path, imported.source, imported.name, visited);
  const alias = variable?.defs.map(({ node }) => node).find((node) => node.type === 'TSTypeAliasDeclaration');
  return { isSeen: variable !== undefined, definition: alias && definitionOf(module, alias) };
}

function originInModule(module: TypeModule, name: string, visited: Set<string>): Origin | undefined {
  for (const statement of module.ast.body) {
    if (statement.type !== 'ExportNamedDeclaration') continue;
    const { declaration, specifiers, source } = statement;
    if (declaration && 'id' in declaration && declaration.id?.type === 'Identifier' && declaration.id.name === name) {
      return originOfVariable(module, module.topLevel(name), visited);
    }
    const local = specifiers.find(({ exported }) => nameOf(exported) === name)?.local;
    if (local && source) return originOfExport(module.path, source.value, nameOf(local), visited);
    if (local) return originOfVariable(module, module.topLevel(nameOf(local)), visited);
  }
  return undefined;
}

/** Follows relative imports on disk. A file that never mentions the name is searched for `export *` but not parsed. */
function originOfExport(importer: string, source: string, name: string, visited: Set<string>): Origin {
  if (source === 'type-fest') return { isSeen: false, typeFestName: name };
  const found = readImported(importer, source);
  if (!found || visited.has(`${name} ${found.path}`)) return UNSEEN;
  visited.add(`${name} ${found.path}`);
  const module = found.text.includes(name) ? moduleWithText(found.path, found.text) : undefined;
  const declared = module && originInModule(module, name, visited);
  if (declared) return declared;
  let fallback = UNSEEN;
  for (const [, target] of found.text.matchAll(/^\s*export\s*(?:type\s*)?\*\s*from\s*['"]([^'"]+)/gm)) {
    const origin = originOfExport(found.path, target!, name, visited);
    if (origin.isSeen) return origin;
    if (origin.typeFestName) fallback = origin;
  }
  return fallback;
}

const installedDefinitions = memoize<InstalledPackage, Map<string, Definition | undefined>>(() => new Map());

/** How the type-fest that this file would import defines one of its exports. */
export function typeFestDefinition(file: LintedFile, name: string): Definition | undefined {
  const installed = installedPackage(file, 'type-fest');
  if (!installed?.exportedNames.has(name)) return undefined;
  const known = installedDefinitions(installed);
  if (!known.has(name)) {
    const entry = path.join(installed.folder, 'index.d.ts');
    // A search for the line that exports it spares parsing the long index.
    const line = new RegExp(`^export (?:type )?\\{[^}]*\\b${name}\\b(?! as)[^}]*\\} from '([^']+)'`, 'm');
    const source = line.exec(readText(entry) ?? '')?.[1];
    const direct = source === undefined ? undefined : originOfExport(entry, source, name, new Set()).definition;
    known.set(name, direct ?? originOfExport(entry, './index', name, new Set()).definition);
  }
  return known.get(name);
}

function isInTypeFest(file: LintedFile, filePath: string): boolean {
  const folder = installedPackage(file, 'type-fest')?.folder;
  return folder !== undefined && path.normalize(filePath).startsWith(folder + path.sep);
}

/** The compiler also follows `paths`, packages and ambient modules. */
export function originByCompiler(file: LintedFile, term: Term): Origin {
  const { checker, tsNode } = file.types!;
  const reference = tsNode(term.node);
  const written = ts.isTypeReferenceNode(reference) ? reference.typeName : reference.getChildAt(0);
  const symbol = checker.getSymbolAtLocation(written);
  const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const declaration = target?.declarations?.find(ts.isTypeAliasDeclaration);
  if (!declaration) return { isSeen: Boolean(target?.declarations?.length) };
  const { fileName, text } = declaration.getSourceFile();
  if (isInTypeFest(file, fileName)) return { isSeen: true, typeFestName: declaration.name.text };
  const name = declaration.name.text;
  return {
    isSeen: true,
    // Parsing the other module is the costly part, and most callers only ask where the name comes from.
    get definition() {
      const module = ts.isSourceFile(declaration.parent)
        ? moduleWithText(fileName, text)
        : moduleWithText(`${fileName}#${name}.ts`, declaration.getText());
      return module && originOfVariable(module, module.topLevel(name), new Set()).definition;
    },
  };
}

function findOrigin(file: LintedFile, term: Term): Origin {
  const { module, variable, importedFrom, name = '' } = term;
  if (importedFrom === 'type-fest') return { isSeen: false, typeFestName: name };
  if (importedFrom !== undefined && module === moduleOfFile(file) && file.types) return originByCompiler(file, term);
  const origin =
    importedFrom === undefined
      ? originOfVariable(module, name.includes('.') ? undefined : variable, new Set())
      : originOfExport(module.path, importedFrom, name, new Set());
  const isExportOfTypeFest =
    origin.definition && isInTypeFest(file, module.path) && isExported(file, origin.definition);
  return isExportOfTypeFest ? { ...origin, typeFestName: origin.definition!.node.id.name } : origin;
}

/** type-fest has internal helpers with the names of its exports. */
function isExported(file: LintedFile, { node }: Definition): boolean {
  return typeFestDefinition(file, node.id.name)?.node === node;
}

const originsIn = memoize<LintedFile, Map<Variable | Term, Origin>>(() => new Map());

/** Where a reference leads. */
export function originOf(file: LintedFile, term: Term): Origin {
  const known = originsIn(file);
  const key =
    term.variable && importOf(term.variable)?.name !== '*' && !term.name?.includes('.') ? term.variable : term;
  if (!known.has(key)) {
    const origin = findOrigin(file, term);
    const definition = origin.typeFestName && typeFestDefinition(file, origin.typeFestName);
    known.set(key, definition ? { ...origin, isSeen: true, definition } : origin);
  }
  return known.get(key)!;
}
