import type * as TsApiUtils from 'ts-api-utils';
import type * as TypeScript from 'typescript';
import { lazyModule } from '../basics/lazy-module.js';
import { requireClassic, requireOnClassic } from './classic-compiler.js';

/** Version 5 or 6, which parses for both engines. */
export const ts = lazyModule<typeof TypeScript>('typescript', requireClassic);
export const tsUtils = lazyModule<typeof TsApiUtils>('ts-api-utils', requireOnClassic);

const serverLibrary = lazyModule<typeof TypeScript>('typescript/lib/tsserverlibrary.js', requireClassic);

const isOwnFile = (file: TypeScript.SourceFile): boolean =>
  file.constructor === ts.createSourceFile('', '', ts.ScriptTarget.Latest).constructor;

/**
 * Before TypeScript 5.5 the project service runs on a second copy of the compiler. Each copy numbers nodes and symbols
 * by itself, so a program that shares the files of another must come from the same copy.
 */
export function compilerOf(program: TypeScript.Program): typeof TypeScript {
  return program.getSourceFiles().slice(0, 1).every(isOwnFile) ? ts : serverLibrary;
}
