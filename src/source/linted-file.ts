import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { TypeInformation } from '../compiler/type-information.js';
import { typesOf } from './engine.js';

export type AnyRuleContext = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

/** One parse of one file. All rules get the same object, so it is the key for facts they share. */
export interface LintedFile {
  sourceCode: Readonly<TSESLint.SourceCode>;
  path: string;
  settings: AnyRuleContext['settings'];
  types: TypeInformation | undefined;
  /**
   * The user asked for types, but this parse resolves no imports. typescript-eslint does that from the second
   * fix pass of a single run on. What the first pass saw and refused must not be fixed by its name now.
   */
  typesWithheld: boolean;
  /** Types were looked for, and no tsconfig includes the file. */
  isOutsideProjects: boolean;
}

// Keyed by the AST because oxlint reuses one source code object for all files.
const files = new WeakMap<TSESTree.Program, LintedFile>();

export function lintedFile({ sourceCode, physicalFilename, filename, settings }: AnyRuleContext): LintedFile {
  let file = files.get(sourceCode.ast);
  if (!file) {
    const path = physicalFilename || filename;
    file = { sourceCode, path, settings, ...typesOf({ sourceCode, path, settings }, path !== filename) };
    files.set(sourceCode.ast, file);
  }
  return file;
}
