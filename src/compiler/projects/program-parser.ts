import type { Linter } from 'eslint';
import type * as TS from 'typescript';
import type { ConvertedSource } from '../converted-source.js';
import { NativeProgram } from '../native/program.js';
import { loadParser } from '../parser.js';
import type { Program } from '../program.js';

/** Keeps typescript-eslint from building programs of its own. */
export const NO_OWN_PROGRAMS = { project: false, projectService: false, programs: null };

type Parse = (code: string | TS.SourceFile, options: Linter.ParserOptions) => ConvertedSource;

/** The parser builds no program from a native one, but converts its trees all the same. */
function parseOver(program: Program, text: string, options: Linter.ParserOptions): object {
  const parse = (loadParser() as unknown as { parseForESLint: Parse }).parseForESLint;
  if (!(program instanceof NativeProgram)) return parse(text, { ...options, ...NO_OWN_PROGRAMS, programs: [program] });
  const sourceFile = program.getSourceFile(options.filePath as string);
  // A processor hands over a part of the file.
  if (sourceFile?.text.slice(2) !== text.slice(2)) return parse(text, { ...options, ...NO_OWN_PROGRAMS });
  const converted = parse(sourceFile, { ...options, ...NO_OWN_PROGRAMS });
  return { ...converted, services: { ...converted.services, program } };
}

export function parserOver(program: Program): Linter.Parser {
  return {
    meta: { name: 'typefest-migrate' },
    parseForESLint: (text: string, options: object) => parseOver(program, text, options) as Linter.ESLintParseResult,
  };
}
