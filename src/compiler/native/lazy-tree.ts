import type * as TS from 'typescript';
import { firstIndexWhere } from '../../basics/ranges.js';
import { ts } from '../typescript.js';

/** What a program works out about a file as it loads it, and a parse alone does not give. */
export interface LoadedFacts {
  externalModuleIndicator: () => unknown;
  imports: () => readonly TS.Node[];
  moduleAugmentations: () => readonly TS.Node[];
}

interface Unparsed {
  /** Where the file's statements stand, by the native compiler's tree. */
  bounds: () => readonly TS.ReadonlyTextRange[] | undefined;
  /** Those that were parsed alone, by their starts. */
  statements: Map<number, TS.Statement | undefined>;
}

const unparsed = new WeakMap<TS.SourceFile, Unparsed>();

const DECLARATION_FILE = /\.d\.(?:[^./]+\.)?[cm]?ts$/;

/** Only the comments of JavaScript hold types. Older compilers parse all. */
function parse(fileName: string, text: string, setsParents: boolean): TS.SourceFile {
  const jsDocParsingMode = ts.JSDocParsingMode?.[/tsx?$/.test(fileName) ? 'ParseNone' : 'ParseAll'];
  return ts.createSourceFile(
    fileName,
    text,
    { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode },
    setsParents,
  );
}

function parseWhole(shell: TS.SourceFile): void {
  const parsed = parse(shell.fileName, shell.text, true);
  const { statements } = unparsed.get(shell)!;
  unparsed.delete(shell);
  // Rules already hold these.
  Object.assign(
    parsed.statements,
    parsed.statements.map((statement) => statements.get(statement.pos) ?? statement),
  );
  Object.setPrototypeOf(shell, Object.getPrototypeOf(parsed) as object);
  Object.assign(shell, Object.fromEntries(Object.entries(parsed).filter(([name]) => !Object.hasOwn(shell, name))));
  parsed.forEachChild((child) => void Object.assign(child, { parent: shell }));
}

interface Placed {
  pos: number;
  end: number;
  parent?: TS.Node;
}

/** Moves a tree from the start of a text to its place in a file. */
function graft(root: TS.Node, shell: TS.SourceFile, offset: number): void {
  const nodes: TS.Node[] = [];
  let parent: TS.Node = shell;
  const move = (placed: Placed): void => {
    placed.pos += offset;
    placed.end += offset;
  };
  const onNode = (node: TS.Node): void => {
    move(node);
    (node as Placed).parent = parent;
    nodes.push(node);
  };
  const onList = (list: TS.NodeArray<TS.Node>): void => {
    move(list);
    for (const node of list) onNode(node);
  };
  onNode(root);
  for (parent of nodes) ts.forEachChild(parent, onNode, onList);
}

function parseStatement(shell: TS.SourceFile, { pos, end }: TS.ReadonlyTextRange): TS.Statement | undefined {
  const text = shell.text.slice(pos, end);
  // Outside a function, what `await (x)` means depends on the rest of the file.
  if (/\bawait\s*[([]/.test(text)) return undefined;
  const [statement, another] = parse(shell.fileName, text, false).statements;
  if (another || statement?.end !== text.length) return undefined;
  graft(statement, shell, pos);
  return statement;
}

function loneStatement(file: TS.SourceFile, bounds: TS.ReadonlyTextRange): TS.Statement | undefined {
  const { statements } = unparsed.get(file)!;
  if (!statements.has(bounds.pos)) statements.set(bounds.pos, parseStatement(file, bounds));
  return statements.get(bounds.pos);
}

/** The statement that ends first after a position, if that can be had without a parse of the whole file. */
export function loneStatementUpTo(file: TS.SourceFile, position: number): TS.Statement | undefined {
  const all = unparsed.get(file)?.bounds();
  const bounds = all?.[firstIndexWhere(all, ({ end }) => end >= position)];
  return bounds && loneStatement(file, bounds);
}

/** As `file.statements.filter`, which parses no others if it can. */
export function statementsWhere(
  file: TS.SourceFile,
  isWanted: (bounds: TS.ReadonlyTextRange) => boolean,
): TS.Statement[] {
  const lone = unparsed
    .get(file)
    ?.bounds()
    ?.filter(isWanted)
    .map((bounds) => loneStatement(file, bounds));
  return lone?.every((statement) => statement !== undefined) ? lone : file.statements.filter(isWanted);
}

const PARSING_PROTOTYPE = new Proxy(
  {},
  {
    get(_, key, shell: TS.SourceFile): unknown {
      parseWhole(shell);
      return Reflect.get(shell, key);
    },
  },
);

function onFirstRead(shell: object, name: string, compute: () => unknown): void {
  const keep = (value: unknown): unknown => {
    Object.defineProperty(shell, name, { value, writable: true });
    return value;
  };
  Object.defineProperty(shell, name, { configurable: true, get: () => keep(compute()), set: keep });
}

/** A classic tree that is parsed when more than its name and text is asked for, which for most files is never. */
export function lazyTree(
  fileName: string,
  text: string,
  facts: LoadedFacts,
  bounds: Unparsed['bounds'],
): TS.SourceFile {
  const shell = Object.create(PARSING_PROTOTYPE, {
    fileName: { value: fileName },
    text: { value: text },
    kind: { value: ts.SyntaxKind.SourceFile },
    isDeclarationFile: { value: DECLARATION_FILE.test(fileName) },
    parent: { value: undefined, writable: true },
    getSourceFile: { value: () => shell },
  }) as TS.SourceFile;
  for (const [name, compute] of Object.entries({ ...facts })) onFirstRead(shell, name, compute);
  unparsed.set(shell, { bounds, statements: new Map() });
  return shell;
}
