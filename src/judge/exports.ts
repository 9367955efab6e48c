import type * as TS from 'typescript';
import { memoize } from '../basics/memoize.js';
import { checksOf } from '../compiler/checks.js';
import { declarationsOf, declaredNames } from '../compiler/outline.js';
import { nodesIn } from '../compiler/project-search.js';
import { ts } from '../compiler/typescript.js';
import type { Entry, Version } from './brief.js';
import type { Flaw, Inspector } from './fault.js';
import { holds } from './reach.js';
import type { Round } from './round.js';

function membersOf(node: TS.Node): readonly TS.Node[] {
  if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node))
    return node.members.filter(({ name }) => name && !ts.isComputedPropertyName(name));
  if (ts.isSourceFile(node) || ts.isModuleBlock(node)) return node.statements.flatMap(declarationsOf);
  if (ts.isImportDeclaration(node))
    return nodesIn(node).filter(
      (part) => ts.isImportSpecifier(part) || ts.isNamespaceImport(part) || (ts.isImportClause(part) && part.name),
    );
  return ts.isModuleDeclaration(node) && node.body
    ? ts.isModuleDeclaration(node.body)
      ? [node.body]
      : membersOf(node.body)
    : [];
}

/** The text without its layout, its named members, and the order of a union, which is that in which the checker met them. */
function canonicalText(node: TS.Node, omitted: ReadonlySet<TS.Node>): string {
  const textOf = (inner: TS.Node): string => canonicalText(inner, omitted);
  if (omitted.has(node)) return '';
  if (ts.isStringLiteral(node)) return JSON.stringify(node.text);
  if (ts.isUnionTypeNode(node)) return node.types.map(textOf).sort().join('|');
  const children = node.getChildren();
  return children.length === 0 ? node.getText() : children.map(textOf).filter(Boolean).join(' ');
}

/** The declarations of an output by their names, after those of the declarations around them. */
function outlineOf(text: string): Map<string, TS.Node[]> {
  const outline = new Map<string, TS.Node[]>();
  const visit = (container: TS.Node, prefix: string): void => {
    for (const node of membersOf(container)) {
      const name = prefix + (declaredNames(node)[0] ?? '').replace(/^_default$/, 'default');
      if (!ts.isImportDeclaration(node)) outline.set(name, [...(outline.get(name) ?? []), node]);
      visit(node, name && `${name}.`);
    }
  };
  const settings = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode?.ParseNone };
  visit(ts.createSourceFile('output.d.ts', text, settings, true), '');
  return outline;
}

function differingNames(before: string, after: string): string[] {
  if (before === after) return [];
  const outlines = [before, after].map(outlineOf);
  const differIn = (name: string, textOf: (node: TS.Node) => string): boolean =>
    new Set(outlines.map((outline) => outline.get(name)?.map(textOf).join('\n'))).size > 1;
  const written = (node: TS.Node): string =>
    node.getText() + (ts.findAncestor(node, ts.isImportDeclaration)?.moduleSpecifier.getText() ?? '');
  const canonical = (node: TS.Node): string =>
    ts.findAncestor(node, ts.isImportDeclaration) ? written(node) : canonicalText(node, new Set(membersOf(node)));
  const names = [...new Set(outlines.flatMap((outline) => [...outline.keys()]))].filter(
    (name) => differIn(name, written) && differIn(name, canonical),
  );
  // A name that only one side has came or went with a declaration that both have, if there is one.
  const shared = names.filter((name) => name && outlines.every((outline) => outline.has(name)));
  return shared.length > 0 ? shared : names;
}

/** A private member has no type in the output, yet `object['name']` reaches it from any file. */
const opened = memoize((version: Version): Version => ({
  ...version,
  text: version.text.replaceAll(/\bprivate(?=\s+[\w$'"[*])/g, 'public '),
}));

/** The flaws of `isolatedDeclarations` leave the output whole. */
const FIRST_ISOLATED = 9000;

const mayShow = ({ isSealed, proposal }: Entry): boolean => !isSealed && !proposal.isIdentical;

/** What other files see of the entries that `counts` picks. It compares two copies, so that what distorts one distorts the other. */
export function exportsAmong(counts: (entry: Entry) => boolean): Inspector {
  const copies = (version: Version): Version[] => {
    const control = version.only((entry) => !counts(entry) || !mayShow(entry));
    return control === version ? [] : [control, version].map(opened);
  };
  const outputOf = (round: Round, version: Version): { text: string; gaps: number[] } => {
    const { program, sourceFile } = round.copyOf(version);
    const { text, errors } = sourceFile.isDeclarationFile
      ? { text: version.text, errors: [] }
      : checksOf(program).declarationsOf(sourceFile);
    if (text === '' && errors.length === 0 && /^export\b/m.test(version.text))
      throw new RangeError('There is no declaration output.');
    return {
      text,
      gaps: errors.flatMap(({ start, code }) => (code < FIRST_ISOLATED ? version.revision.toOld(start) : [])),
    };
  };
  return {
    copies,
    flaws(round, { file }, version) {
      const [before, after] = copies(version).map((one) => outputOf(round, one));
      if (!before || !after) return [];
      const flaw = (subject: string, position: number, isNear: (entry: Entry) => boolean): Flaw => {
        const isLinked = (entry: Entry): boolean => counts(entry) && mayShow(entry) && isNear(entry);
        return { kind: 'export', subject, file, position, identity: `${position} ${subject}`, isLinked };
      };
      // Where the compiler cannot write a declaration out, equal text shows nothing.
      const unwritten = [...before.gaps, ...after.gaps]
        .map((gap) =>
          flaw(/[\w$]*/.exec(version.brief.sourceFile.text.slice(gap))![0], gap, ({ ranges }) => holds(ranges, gap)),
        )
        .filter(({ isLinked }) => version.entries.some(isLinked!));
      const changed = differingNames(before.text, after.text).map((name) =>
        flaw(name, 0, ({ names }) => names.has(name.split('.').at(-1)!)),
      );
      return [...changed, ...unwritten];
    },
  };
}
