import type * as TS from 'typescript';
import { specifiersIn } from './checks.js';
import { importersOf, importsOf } from './import-graph.js';
import type { Program } from './program.js';
import { ts } from './typescript.js';

/** Where another file gets hold of an export. */
export interface Receiver {
  /** The name that an import declares, or else the `import()` or `require()` itself. */
  node: TS.Node;
  /** The properties that lead from there to the export, last first. None for a named import. */
  keys: string[];
}

const specifiersOf = (program: Program, source: TS.SourceFile): TS.StringLiteralLike[] =>
  importersOf(program, source).flatMap((importer) =>
    specifiersIn(importer).filter(({ text }) => importsOf(program, importer).get(text) === source.fileName),
  );

export const isImported = (program: Program, source: TS.SourceFile): boolean => importersOf(program, source).length > 0;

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
export function receiversOf(program: Program, source: TS.SourceFile, name: string): Receiver[] {
  const receivers: Receiver[] = [];
  const passed = new Set<string>();
  const exports = [{ source, keys: [name] }];
  for (const { source, keys } of exports) {
    const id = `${source.fileName}\0${keys.at(-1)}`;
    if (passed.has(id)) continue;
    passed.add(id);
    for (const { parent } of specifiersOf(program, source)) {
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
