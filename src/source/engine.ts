import path from 'node:path';
import type { ParserServicesWithTypeInformation } from '@typescript-eslint/utils';
import {
  isCompiledNatively,
  nativeTypeScriptIn,
  requiredNativeCompilerIn,
  type Installation,
} from '../compiler/native/installation.js';
import { nativeTypeInformation } from '../compiler/native/type-information.js';
import { isOutsideProjects } from '../compiler/projects/lenient-parser.js';
import { typeInformation } from '../compiler/type-information.js';
import type { LintedFile } from './linted-file.js';

export const ENGINES = ['parser', 'native'] as const;

/** Who answers for types: the program that ESLint's parser has built, or TypeScript 7. */
export type Engine = (typeof ENGINES)[number];

export function checkedEngine(value: unknown, name: string): Engine | undefined {
  if (value === undefined || ENGINES.includes(value as Engine)) return value as Engine | undefined;
  throw new TypeError(`${name} must be "parser" or "native", but is ${JSON.stringify(value)}.`);
}

const SETTING = 'settings.typefest.types';

type ParsedFile = Pick<LintedFile, 'sourceCode' | 'path' | 'settings'>;

function nativeCompilerFor({ path: file, settings }: ParsedFile): Installation | undefined {
  const engine = checkedEngine((settings.typefest as { types?: unknown } | null | undefined)?.types, SETTING);
  if (engine === 'parser') return undefined;
  const folder = path.dirname(path.resolve(file));
  return engine ? requiredNativeCompilerIn(folder, `${SETTING}: "native"`) : nativeTypeScriptIn(folder);
}

/** The block that a processor has cut from a file is not the text of that file. */
export function typesOf(file: ParsedFile, isBlock: boolean): Omit<LintedFile, keyof ParsedFile> {
  const compiler = nativeCompilerFor(file);
  if (compiler && isCompiledNatively(file.path) && !isBlock) {
    const types = nativeTypeInformation(compiler, path.resolve(file.path), file.sourceCode);
    return { types, typesWithheld: false, isOutsideProjects: !types };
  }
  const services = file.sourceCode.parserServices;
  const typesWithheld = services?.program?.getCompilerOptions().noResolve === true;
  const hasTypes = services?.program && !typesWithheld;
  return {
    types: hasTypes ? typeInformation(services as ParserServicesWithTypeInformation) : undefined,
    typesWithheld,
    isOutsideProjects: isOutsideProjects(services),
  };
}
