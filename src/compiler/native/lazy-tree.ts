import type * as TS from 'typescript';
import { ts } from '../typescript.js';

/** What a program works out about a file as it loads it, and a parse alone does not give. */
export interface LoadedFacts {
  externalModuleIndicator: () => unknown;
  imports: () => readonly TS.Node[];
  moduleAugmentations: () => readonly TS.Node[];
}

const DECLARATION_FILE = /\.d\.(?:[^./]+\.)?[cm]?ts$/;

function parseInto(shell: TS.SourceFile): void {
  const parsed = ts.createSourceFile(shell.fileName, shell.text, ts.ScriptTarget.Latest, true);
  Object.setPrototypeOf(shell, Object.getPrototypeOf(parsed) as object);
  const fields = Object.entries(parsed).filter(([name]) => !Object.hasOwn(shell, name));
  Object.assign(shell, Object.fromEntries(fields));
  parsed.forEachChild((child) => void Object.assign(child, { parent: shell }));
}

const UNPARSED = new Proxy(
  {},
  {
    get(_, key, shell: TS.SourceFile): unknown {
      parseInto(shell);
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
export function lazyTree(fileName: string, text: string, facts: LoadedFacts): TS.SourceFile {
  const shell = Object.create(UNPARSED, {
    fileName: { value: fileName },
    text: { value: text },
    kind: { value: ts.SyntaxKind.SourceFile },
    isDeclarationFile: { value: DECLARATION_FILE.test(fileName) },
    parent: { value: undefined, writable: true },
    getSourceFile: { value: () => shell },
  }) as TS.SourceFile;
  for (const [name, compute] of Object.entries({ ...facts })) onFirstRead(shell, name, compute);
  return shell;
}
