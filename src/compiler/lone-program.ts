import path from 'node:path';
import type * as TS from 'typescript';
import type { Program } from './program.js';
import { ts } from './typescript.js';

const AMBIENT_PATH = '/ambient.d.ts';
const libraryFiles = new Map<string, TS.SourceFile>();

function libraryFile(name: string, text?: string): TS.SourceFile {
  const key = text ?? name;
  if (!libraryFiles.has(key))
    libraryFiles.set(key, ts.createSourceFile(name, text ?? ts.sys.readFile(name) ?? '', ts.ScriptTarget.Latest));
  return libraryFiles.get(key)!;
}

export function parsedText(filePath: string, text: string): TS.SourceFile {
  // Under another parser, a JavaScript file may hold JSX whatever its name.
  const kind = /\.[cm]?ts$/.test(filePath) ? ts.ScriptKind.TS : ts.ScriptKind.TSX;
  return ts.createSourceFile(filePath, text, ts.ScriptTarget.Latest, true, kind);
}

/** Binds one file to the standard library and nothing else, so that its own names mean what they do with types. */
export function loneProgram(sourceFile: TS.SourceFile, ambientTypes: string): Program {
  const library = path.dirname(ts.getDefaultLibFilePath({}));
  const name = sourceFile.fileName;
  const options = { strict: true, allowJs: true, noResolve: true, types: [], lib: ['lib.es2023.d.ts'] };
  return ts.createProgram(
    [name, AMBIENT_PATH],
    { ...options, allowNonTsExtensions: true, target: ts.ScriptTarget.Latest },
    {
      getSourceFile: (wanted) =>
        path.resolve(wanted) === path.resolve(name)
          ? sourceFile
          : libraryFile(wanted, wanted === AMBIENT_PATH ? ambientTypes : undefined),
      getDefaultLibFileName: () => path.join(library, 'lib.d.ts'),
      getDefaultLibLocation: () => library,
      getCurrentDirectory: () => '/',
      getCanonicalFileName: (fileName) => fileName,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => '\n',
      fileExists: () => false,
      readFile: () => undefined,
      writeFile: () => undefined,
    },
  );
}
