import type * as TS from 'typescript';
import { gapsBetween, type Range } from '../basics/ranges.js';
import type { Compilation } from './edited-program.js';
import { statementsWhere } from './native/lazy-tree.js';
import { declarationsOf, declaredNames } from './outline.js';
import { describeType } from './printed-types.js';
import { projectFiles } from './project-search.js';
import { ts, tsUtils } from './typescript.js';

/** The sixth parameter is the one behind the language service's `forceDtsEmit`: it overrides `noEmit` and errors. */
type ForcedEmit = (...parameters: [...Parameters<TS.Program['emit']>, force: true]) => unknown;

/** A declaration's name after those of the declarations around it, such as `['Cart', 'total']`. */
export type NamePath = readonly string[];

/** The file's declaration output. A declaration file is its own. */
export function declarationFileOf({ program, sourceFile }: Compilation): TS.SourceFile {
  let text = sourceFile.isDeclarationFile ? sourceFile.text : '';
  const keep = (name: string, output: string): void => {
    if (name.endsWith('ts')) text = output;
  };
  if (!sourceFile.isDeclarationFile) (program.emit as ForcedEmit)(sourceFile, keep, undefined, true, undefined, true);
  const settings = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode?.ParseNone };
  return ts.createSourceFile('output.d.ts', text, settings, true);
}

function membersOf(node: TS.Node): readonly TS.Node[] {
  if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) return node.members;
  if (ts.isSourceFile(node) || ts.isModuleBlock(node)) return node.statements.flatMap(declarationsOf);
  if (!ts.isModuleDeclaration(node) || !node.body) return [];
  return ts.isModuleDeclaration(node.body) ? [node.body] : membersOf(node.body);
}

function namesOf(node: TS.Node): string[] {
  return declaredNames(node).map((name) => (name === '_default' ? 'default' : name));
}

const namedMembersOf = (node: TS.Node): TS.Node[] => membersOf(node).filter((member) => namesOf(member).length > 0);

/** The text without what makes no difference: layout, and the order in which the compiler met members. */
function canonicalText(node: TS.Node, omitted: ReadonlySet<TS.Node>): string {
  const textOf = (inner: TS.Node): string => canonicalText(inner, omitted);
  if (omitted.has(node)) return '';
  if (ts.isStringLiteral(node)) return JSON.stringify(node.text);
  if (ts.isUnionTypeNode(node)) return node.types.map(textOf).sort().join('|');
  if (ts.isTypeLiteralNode(node)) {
    const nameOf = ({ name }: TS.TypeElement): string => name?.getText() ?? '';
    // Overloads share a name, and so keep their order.
    return `{${node.members
      .toSorted((a, b) => nameOf(a).localeCompare(nameOf(b)))
      .map(textOf)
      .join(';')}}`;
  }
  const children = node.getChildren().filter((child) => !ts.isJSDoc(child));
  return children.length === 0 ? node.getText() : children.map(textOf).join(' ');
}

interface Declared {
  written: string;
  /** Slow, and so asked for only where what is written differs. */
  canonical: () => string;
}

/** What other files can see of this one. Each key is a `NamePath` as JSON. */
export type Outline = ReadonlyMap<string, readonly Declared[]>;

/** A private member has no type in the output, yet `object['name']` reaches it from any file. */
function isReachedPrivately({ program, sourceFile }: Compilation, node: TS.Node, name: string): boolean {
  if (!ts.isClassElement(node) || !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private)) return false;
  return projectFiles(program).some(
    (other) => other !== sourceFile && (other.text.includes(`['${name}']`) || other.text.includes(`["${name}"]`)),
  );
}

function declared(compilation: Compilation, node: TS.Node, path: NamePath): Declared {
  if (!isReachedPrivately(compilation, node, path.at(-1)!))
    return { written: node.getText(), canonical: () => canonicalText(node, new Set(namedMembersOf(node))) };
  const written = resolvedText(compilation, path) ?? '';
  return { written, canonical: () => written };
}

export function outlineOf(compilation: Compilation): Outline {
  const outline = new Map<string, Declared[]>();
  const visit = (container: TS.Node, path: NamePath): void => {
    for (const node of membersOf(container)) {
      if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) continue;
      for (const name of namesOf(node)) {
        const key = JSON.stringify([...path, name]);
        outline.set(key, [...(outline.get(key) ?? []), declared(compilation, node, [...path, name])]);
        visit(node, [...path, name]);
      }
    }
  };
  visit(declarationFileOf(compilation), []);
  return outline;
}

/** An entry that only one side has is a local name that no export mentions there. */
export function differingPaths(before: Outline, after: Outline): NamePath[] {
  const differIn = (key: string, textOf: (one: Declared) => string): boolean =>
    before.get(key)!.map(textOf).join('\n') !== after.get(key)!.map(textOf).join('\n');
  return [...after.keys()]
    .filter((key) => before.has(key) && differIn(key, (one) => one.written) && differIn(key, (one) => one.canonical()))
    .map((key) => JSON.parse(key) as NamePath);
}

/** The declarations in the source that a path names. */
function declarationsAt(sourceFile: TS.SourceFile, [outermost = '', ...inner]: NamePath): TS.Node[] {
  const mayDeclare = ({ pos, end }: TS.ReadonlyTextRange): boolean => {
    const text = sourceFile.text.slice(pos, end);
    return outermost === 'default' || text.includes(outermost) || text.includes('\\u');
  };
  const named = (nodes: readonly TS.Node[], name: string): TS.Node[] =>
    nodes.filter((node) => namesOf(node).includes(name));
  return inner.reduce(
    (containers, name) => named(containers.flatMap(membersOf), name),
    named(statementsWhere(sourceFile, mayDeclare).flatMap(declarationsOf), outermost),
  );
}

/** The source text that the outline's entry for a path comes from. Named members have entries of their own. */
export function rangesAt(sourceFile: TS.SourceFile, path: NamePath): Range[] {
  const rangeOf = ({ pos, end }: TS.Node): Range => [pos, end];
  return declarationsAt(sourceFile, path).flatMap((node) =>
    gapsBetween(rangeOf(node), namedMembersOf(node).map(rangeOf)),
  );
}

function resolvedDeclaration(checker: TS.TypeChecker, node: TS.Node): string | undefined {
  if (ts.isExportAssignment(node)) return describeType(checker, checker.getTypeAtLocation(node.expression));
  const { name } = node as TS.NamedDeclaration;
  const symbol = name && checker.getSymbolAtLocation(name);
  if (!symbol || membersOf(node).length > 0 || ts.isClassLike(node) || ts.isInterfaceDeclaration(node))
    return undefined;
  if (ts.isTypeAliasDeclaration(node)) {
    const text = describeType(checker, checker.getDeclaredTypeOfSymbol(symbol), true);
    // An object type that is spelled out has lost the alias by which the compiler may relate it.
    return text.includes('{') || node.typeParameters ? undefined : text;
  }
  const type = checker.getTypeOfSymbol(symbol);
  const widens = tsUtils.isFreshableType(type) && type.freshType === type;
  return `${widens ? 'fresh ' : ''}${describeType(checker, type)}`;
}

/** The types at a path, however they are written. Undefined where equal text would not show equal types. */
export function resolvedText({ program, sourceFile }: Compilation, path: NamePath): string | undefined {
  const texts = declarationsAt(sourceFile, path).map((node) => resolvedDeclaration(program.getTypeChecker(), node));
  return texts.length === 0 || texts.includes(undefined) ? undefined : texts.join('\n');
}
