import type { Linter } from 'eslint';
import type * as TS from 'typescript';
import { loadParser } from '../parser.js';

/** Keeps typescript-eslint from building programs of its own. */
export const NO_OWN_PROGRAMS = { project: false, projectService: false, programs: null };

export function parserOver(program: TS.Program): Linter.Parser {
  const parser = loadParser() as Linter.ESTreeParser & { parseForESLint: (text: string, options: object) => never };
  return {
    meta: { name: 'typefest-migrate' },
    parseForESLint: (text: string, options: object) =>
      parser.parseForESLint(text, { ...options, ...NO_OWN_PROGRAMS, programs: [program] }),
  };
}
