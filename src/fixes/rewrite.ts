import type { TSESTree } from '@typescript-eslint/utils';
import type { Range } from '../basics/ranges.js';
import type { FileStyle } from '../source/file-style.js';
import type { PackageName } from '../source/packages.js';
import type { Code, Kept, PackageExport } from './code.js';
import type { Verdict } from './verdict.js';

/** What a rule says about one place. */
export interface Finding {
  /** The node that `code` replaces. */
  node: TSESTree.Node;
  /** Where the squiggle goes, if less than `node` tells the story. */
  highlight?: { loc: TSESTree.SourceLocation };
  /** Both complete "Use … instead of …", with code in backticks. */
  replacement: string;
  original: string;
  verdict: Verdict;
  /** Left out where no rewrite can be offered. The verdict's reason then says why. */
  code?: Code;
  /** Of the findings on one node only the highest is reported. The default is 0. */
  priority?: number;
  /** What `code` replaces, if not the node. */
  range?: Range;
  /** An export that is imported under the name of a declaration which the rewrite removes. */
  takeover?: { wanted: PackageExport; localName: string };
  /** The local name of an import that has no use and goes. */
  unusedImport?: string;
}

// Everything below is plain data, so that typefest-migrate can keep it for a whole repository without any AST.

export interface NewImport {
  packageName: PackageName;
  name: string;
  localName: string;
}

export interface Rewrite {
  range: Range;
  /** `range` with the parentheses around it, where only the old code needed them. */
  parenthesised?: Range;
  parts: readonly (string | Kept)[];
  newImports: readonly NewImport[];
  /** Local names of imports that the file has: one entry for each use that goes, and those the new code uses. */
  droppedImportUses: readonly string[];
  reusedImports: readonly string[];
}

export interface ImportBinding {
  localName: string;
  range: Range;
  useCount: number;
  /** Stands between braces. */
  isNamed: boolean;
  /** The position of the comma after it. */
  comma: number | undefined;
}

export interface ImportStatement {
  range: Range;
  source: string;
  sourceText: string;
  isTypeOnly: boolean;
  bindings: ImportBinding[];
  /** From the opening brace to past the closing one. */
  braces: Range | undefined;
  comments: string[];
  /** A directive comment covers it, so it is left as it is. */
  isLocked: boolean;
  /** The module is loaded for this statement even if no name is left in it. */
  runsModule: boolean;
}

/** A new import is written as `before`, its text, `after`. */
export interface ImportSlot {
  position: number;
  before: string;
  after: string;
  indent: string;
}

/** The imports of a file, or of one script block of a component. */
export interface ImportLayout {
  range: Range;
  statements: ImportStatement[];
  slot: ImportSlot;
  style: FileStyle;
  /** The file stays a module when all of `statements` go. */
  hasOtherModuleSyntax: boolean;
}

export interface BlockSource {
  text: string;
  imports: ImportLayout;
}

export interface RewriteSource {
  text: string;
  blocks: ImportLayout[];
}

export interface PlannedFinding {
  ruleId: string;
  loc: TSESTree.SourceLocation;
  message: string;
  verdict: Verdict;
  /** Missing where no rewrite can be offered; `obstacle` then says why. */
  rewrite: Rewrite | undefined;
  obstacle: string | undefined;
}

/** A function under this key of ESLint's `settings` gets each file's findings, without the disabled ones. */
export const PLAN_LISTENER_SETTING = 'typefest-migrate';
export type PlanListener = (path: string, source: RewriteSource, findings: PlannedFinding[]) => void;
