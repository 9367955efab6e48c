import type * as TS from 'typescript';
import { groupBy } from '../basics/group-by.js';
import { memoize } from '../basics/memoize.js';
import { projectFiles } from './project-search.js';
import { ts } from './typescript.js';

/** Where another file gets hold of an export. */
export interface Receiver {
  /** The name that an import declares, or else the `import()` or `require()` itself. */
  node: TS.Node;
  /** The properties that lead from there to the export, last first. None for a named import. */
  keys: string[];
}

/** The compiler's own list, which includes those of `import()`, import types and, in JavaScript, `require`. */
const specifiersIn = (source: TS.SourceFile): readonly TS.StringLiteralLike[] =>
  (source as { imports?: TS.StringLiteralLike[] }).imports ?? [];

// Each edit makes a new program, in which nearly every import leads where it did.
const knownTargets = new WeakMap<TS.Node, string>();

function targetOf(program: TS.Program, specifier: TS.StringLiteralLike): TS.SourceFile | undefined {
  const known = knownTargets.get(specifier);
  const target =
    (known === undefined ? undefined : program.getSourceFile(known)) ??
    program.getTypeChecker().getSymbolAtLocation(specifier)?.declarations?.find(ts.isSourceFile);
  if (target) knownTargets.set(specifier, target.fileName);
  return target;
}

const specifiersByTarget = memoize((program: TS.Program) =>
  groupBy(projectFiles(program).flatMap(specifiersIn), (specifier) => targetOf(program, specifier)),
);

export const isImported = (program: TS.Program, source: TS.SourceFile): boolean =>
  specifiersByTarget(program).has(source);

const sourceName = ({ propertyName, name }: TS.ImportSpecifier | TS.ExportSpecifier): string =>
  (propertyName ?? name).text;

/** False where the file only reads other names from the namespace, which spares a closer look at most files. */
function mayRead(namespace: TS.Identifier, name: string): boolean {
  const { text } = namespace.getSourceFile();
  const wholeUses = text.match(new RegExp(`(?<![\\w$./-])${namespace.text.replaceAll('$', '\\$')}(?![\\w$./-])`, 'g'));
  return text.includes(name) || text.includes(`...${namespace.text}`) || (wholeUses?.length ?? 0) > 1;
}

function importedAs({ name, namedBindings }: TS.ImportClause, keys: string[]): Receiver[] {
  const exported = keys.at(-1)!;
  const nodes = name && exported === 'default' ? [name] : [];
  if (namedBindings && ts.isNamedImports(namedBindings)) {
    nodes.push(...namedBindings.elements.filter((item) => sourceName(item) === exported).map((item) => item.name));
  }
  const receivers = nodes.map((node) => ({ node, keys: keys.slice(0, -1) }));
  return namedBindings && ts.isNamespaceImport(namedBindings) && mayRead(namedBindings.name, exported)
    ? [...receivers, { node: namedBindings.name, keys }]
    : receivers;
}

function reexportedAs({ exportClause }: TS.ExportDeclaration, keys: string[]): string[][] {
  if (!exportClause) return keys.at(-1) === 'default' ? [] : [keys];
  if (ts.isNamespaceExport(exportClause)) return [[...keys, exportClause.name.text]];
  return exportClause.elements
    .filter((item) => sourceName(item) === keys.at(-1))
    .map((item) => [...keys.slice(0, -1), item.name.text]);
}

/** The imports of one export in the project's files, through any re-exports. */
export function receiversOf(program: TS.Program, source: TS.SourceFile, name: string): Receiver[] {
  const receivers: Receiver[] = [];
  const passed = new Set<string>();
  const exports = [{ source, keys: [name] }];
  for (const { source, keys } of exports) {
    const id = `${source.fileName}\0${keys.at(-1)}`;
    if (passed.has(id)) continue;
    passed.add(id);
    for (const { parent } of specifiersByTarget(program).get(source) ?? []) {
      if (ts.isImportDeclaration(parent)) {
        if (parent.importClause) receivers.push(...importedAs(parent.importClause, keys));
      } else if (ts.isExportDeclaration(parent)) {
        exports.push(...reexportedAs(parent, keys).map((next) => ({ source: parent.getSourceFile(), keys: next })));
      } else if (ts.isExternalModuleReference(parent)) {
        receivers.push({ node: parent.parent.name, keys });
      } else if (ts.isCallExpression(parent)) {
        receivers.push({ node: parent, keys });
      } else if (ts.isLiteralTypeNode(parent) && parent.getSourceFile().text.includes(keys.at(-1)!)) {
        receivers.push({ node: parent.parent, keys });
      }
    }
  }
  return receivers;
}
