import path from 'node:path';
import type { Linter } from 'eslint';
import { packageInfo } from '../../package-info.js';
import { isCompiledNatively, nativeTypeScriptIn } from '../native/installation.js';
import { anyLoadedParser } from '../parser.js';

type ParseResult = Omit<Linter.ESLintParseResult, 'services'> & { services?: object };
type Options = Linter.ParserOptions & { extraFileExtensions?: string[] };

/** The parser option that asks for types wherever a tsconfig provides them. */
export const TYPES_IF_POSSIBLE = 'typesIfPossible';

/** The parser option that repeats `settings.typefest.types`, since a parser does not see settings. */
export const ENGINE = 'typefestTypes';

/** The project service starts anew whenever this list differs from the last file's. */
const COMPONENT_EXTENSIONS = ['.vue', '.svelte'];

function parse(text: string, options: Options): ParseResult {
  const parser = anyLoadedParser() as { parseForESLint: (text: string, options: Options) => ParseResult };
  const extraFileExtensions = [...new Set([...COMPONENT_EXTENSIONS, ...(options.extraFileExtensions ?? [])])];
  return parser.parseForESLint(text, { ...options, extraFileExtensions });
}

function getsNativeTypes({ filePath, [ENGINE]: engine }: Options): boolean {
  if (typeof filePath !== 'string' || engine === 'parser' || !isCompiledNatively(filePath)) return false;
  return engine === 'native' || nativeTypeScriptIn(path.dirname(path.resolve(filePath))) !== undefined;
}

function parseForESLint(text: string, options: Options = {}): ParseResult {
  // Vue's parser sets these to `undefined` for the code in a template.
  const isDecided = ['project', 'projectService', 'programs'].some((name) => name in options);
  if (isDecided || !options[TYPES_IF_POSSIBLE]) return parse(text, options);
  // Only a checker reads the compiler's nodes for comments.
  if (getsNativeTypes(options)) return parse(text, { jsDocParsingMode: 'none', ...options });
  try {
    return parse(text, { ...options, projectService: true });
  } catch (error) {
    if (!(error instanceof Error && error.message.includes('was not found by the project service'))) throw error;
    const result = parse(text, options);
    return { ...result, services: { ...result.services, isOutsideProjects: true } };
  }
}

/** typescript-eslint's parser, which reads a file without types where no tsconfig includes it. */
export const lenientParser: Linter.Parser = {
  meta: { name: `${packageInfo.name}/parser`, version: packageInfo.version },
  parseForESLint,
};

export function isOutsideProjects(services: object | undefined): boolean {
  return services !== undefined && 'isOutsideProjects' in services;
}
