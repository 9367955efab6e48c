import type { TSESTree } from '@typescript-eslint/utils';
import type { Range } from '../basics/ranges.js';
import type { Edit } from '../judge/edits.js';
import type { FileStyle } from '../source/file-style.js';
import type { PackageName } from '../source/packages.js';
import type { Code, PackageExport } from './code.js';
import type { Verdict } from './verdict.js';

/** A workaround that a rewrite takes out of the code. */
export type Removal = 'cast' | 'suppression' | 'copy';

/** New code for another place than the finding's own. */
export type SideEdit = Required<Pick<Finding, 'node' | 'code'>>;

export interface CastCleanup extends SideEdit {
  removes: 'cast';
  cast: TSESTree.Node;
  /** It stands on the rewritten code itself, and not on a later use. */
  isDirect: boolean;
}

/** A workaround that a rewrite makes needless. It goes too, if the compiler agrees. */
export type Cleanup = CastCleanup | { removes: 'suppression'; range: Range };

/** What a rule says about one place. */
export interface Finding {
  /** The node that `code` replaces. */
  node: TSESTree.Node;
  /** Where the squiggle goes, if less than `node` tells the story. */
  highlight?: { loc: TSESTree.SourceLocation };
  /** Both complete "Use … instead of …", with code in backticks. */
  replacement: string;
  original: string;
  /** In the place of the rule's own. */
  gain?: string;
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
  /** It is about a type, so with the verdict `PROVEN` that type is identical. */
  isType?: boolean;
  /** The variables, calls and functions around it must keep their types. */
  keepsTypes?: boolean;
  /** The outermost cast that it is about. Of the findings on one cast, only one is reported. */
  cast?: TSESTree.Node;
  /** It is reported only if the judge accepts it. The claims about one cast are tried by priority, and then in order. */
  isClaim?: boolean;
  /** What has to change with it. */
  companions?: readonly SideEdit[];
  cleanups?: readonly Cleanup[];
  /** It is not worth its diff unless one of them goes with it. */
  needsCleanup?: boolean;
  /** The workaround that `code` itself takes out. */
  removes?: Removal;
  /** It is worth a diff although no workaround goes, so `onlyGains` reports it. */
  isGain?: boolean;
  /** It only tidies, so it is not reported where it would leave something unused. */
  isTidying?: boolean;
}

export const castsGoingWith = ({ cleanups = [] }: Finding): CastCleanup[] =>
  cleanups.filter((cleanup) => cleanup.removes === 'cast');

// Everything below is plain data, so that typefest-migrate can keep it for a whole repository without any AST.

export interface NewImport {
  packageName: PackageName;
  name: string;
  localName: string;
}

export interface Rewrite extends Edit {
  newImports: readonly NewImport[];
  /** Local names of imports that the file has: one entry for each use that goes, and those the new code uses. */
  droppedImportUses: readonly string[];
  reusedImports: readonly string[];
  removes?: Removal;
}

/** Rewrites that are applied together. */
export type Form = readonly Rewrite[];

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
  /** What keeps the file a module if all of `statements` go. Missing where something else does. */
  moduleMarker: string | undefined;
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
  /** The ways to apply it, the best first: `rewrite` and its companions, with ever fewer cleanups. */
  forms: readonly Form[];
  isIdentical: boolean;
  keepsTypes: boolean;
  isClaim: boolean;
  /** Equal for the findings on one cast. */
  place: string;
}

/** A function under this key of ESLint's `settings` gets each file's findings, without the disabled ones. */
export const PLAN_LISTENER_SETTING = 'typefest-migrate';
export type PlanListener = (path: string, source: RewriteSource, findings: PlannedFinding[]) => void;
