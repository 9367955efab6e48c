import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import type { Program } from '../../compiler/program.js';
import { ts } from '../../compiler/typescript.js';
import type { LintedFile } from '../../source/linted-file.js';
import { accessedName } from './written-names.js';

const GETTER = /\bget\s+['"]?([#$\w\x80-\uffff]+?)['"]?\s*\(\s*\)\s*[:{]/g;
const PLAIN_RETURN = /\{\s*return [\w$#.?!'" ]*;?\s*\}/y;

/** Scans text, since a walk over every file would cost more than the rest of a rule. */
function activeGetterNames(text: string): string[] {
  const names: string[] = [];
  for (const { 0: head, 1: name, index } of text.matchAll(GETTER)) {
    PLAIN_RETURN.lastIndex = text.indexOf('{', index + head.length - 1);
    if (!PLAIN_RETURN.test(text)) names.push(name!);
  }
  return names;
}

const namesInFile = memoize(({ sourceCode }: LintedFile) => new Set(activeGetterNames(sourceCode.text)));
const namesInSource = memoize((source: TS.SourceFile) =>
  source.isDeclarationFile ? [] : activeGetterNames(source.text),
);
const namesInProgram = memoize((program: Program) => new Set(program.getSourceFiles().flatMap(namesInSource)));

/** Whether a getter of this name does more than return a field: one in the program, or without types in the file. */
export function sharesNameWithActiveGetter(file: LintedFile, member: TSESTree.MemberExpression): boolean {
  if (file.typesWithheld) return true;
  const name = accessedName(member);
  return name !== undefined && (file.types ? namesInProgram(file.types.program) : namesInFile(file)).has(name);
}

export function mayRunActiveGetter(file: LintedFile, member: TSESTree.MemberExpression): boolean {
  if (!sharesNameWithActiveGetter(file, member)) return false;
  const symbol = file.types?.checker.getSymbolAtLocation(file.types.tsNode(member.property));
  return !symbol?.declarations || symbol.declarations.some((declaration) => ts.isGetAccessor(declaration));
}
