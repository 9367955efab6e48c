import type { TSESTree } from '@typescript-eslint/utils';
import { contains, gapsBetween, startingIn, type Range } from '../basics/ranges.js';
import { hasSuppressedError, isLineDirective, isUnderDirective } from '../source/directives.js';
import type { LintedFile } from '../source/linted-file.js';
import { isJavaScriptFile } from '../source/module-format.js';
import { isExported, variableUses, type Variable, type VariableUse } from '../source/scope.js';
import { isKept, type Kept } from './code.js';
import { resolveExport } from './import-names.js';
import type { Finding, NewImport, PlannedFinding, Rewrite } from './rewrite.js';
import { carryComments, fitIntoPlace, spareParentheses } from './surroundings.js';
import { needsCompiler, PROVEN, reasonOf, worstOf, type Verdict } from './verdict.js';

function importDeclarationOf({ defs: [definition] }: Variable): TSESTree.Node | undefined {
  const parent = definition?.node.parent;
  return parent?.type === 'ImportDeclaration' ? parent : undefined;
}

function verdictOnComments(file: LintedFile, node: TSESTree.Node, moved: readonly TSESTree.Comment[]): Verdict {
  if (hasSuppressedError(file, node.loc)) return needsCompiler('a compiler error is suppressed here');
  if (moved.some(isLineDirective)) return needsCompiler('a directive comment would move');
  const isCast = ({ value }: TSESTree.Comment): boolean => /@(?:type|satisfies)\b/.test(value);
  if (isJavaScriptFile(file)) {
    const before = file.sourceCode.text[node.range[0]] === '(' ? file.sourceCode.getCommentsBefore(node) : [];
    if ([...before, ...moved].some(isCast)) return needsCompiler('a JSDoc cast would lose its parentheses');
  }
  return PROVEN;
}

/** Imports are removed with their last use. Anything else that loses a use may fail `noUnusedLocals`. */
function mayBeLeftUnused(file: LintedFile, variable: Variable, replaced: Range, kept: readonly Range[]): boolean {
  const declaration = importDeclarationOf(variable);
  const isFine =
    (declaration ? !isUnderDirective(file, declaration) : contains(replaced, variable.defs[0]!.name.range)) ||
    kept.some((range) => startingIn(variableUses(file), range).some((use) => use.variable === variable)) ||
    (!declaration && isExported(variable));
  return !isFine;
}

export interface Plan extends Pick<PlannedFinding, 'verdict' | 'rewrite' | 'obstacle'> {
  companions?: readonly Rewrite[];
  droppedUses?: readonly VariableUse[];
  /** The variables of those uses that have to stay in use somewhere else. */
  mustStayUsed?: readonly Variable[];
}

/** Turns a rule's finding into text and import changes, and lowers its verdict for hazards that all rules share. */
export function planRewrite(file: LintedFile, finding: Omit<Finding, 'replacement' | 'original'>): Plan {
  const { node, code, verdict, range = node.range, takeover, unusedImport, removes } = finding;
  if (!code) return { verdict, rewrite: undefined, obstacle: reasonOf(verdict) };

  const parts: (string | Kept)[] = [];
  const newImports: NewImport[] = [];
  const reusedImports: string[] = [];
  for (const part of code) {
    if (typeof part === 'string' || isKept(part)) {
      parts.push(part);
      continue;
    }
    const resolved = resolveExport(file, node, part);
    if (resolved.kind === 'unavailable') return { verdict, rewrite: undefined, obstacle: resolved.obstacle };
    if (resolved.kind === 'new') newImports.push(resolved.newImport);
    else reusedImports.push(resolved.localName);
    parts.push(resolved.text);
  }
  if (takeover) {
    const { wanted, localName } = takeover;
    const resolved = resolveExport(file, node, wanted);
    if (resolved.kind === 'unavailable') return { verdict, rewrite: undefined, obstacle: resolved.obstacle };
    newImports.push({ packageName: wanted.packageName, name: wanted.name, localName });
  }

  const kept = code.filter(isKept).map((part) => part.range);
  const gaps = gapsBetween(range, kept);
  const comments = gaps.flatMap((gap) => startingIn(file.sourceCode.getAllComments(), gap));
  const droppedUses = gaps.flatMap((gap) => startingIn(variableUses(file), gap));
  const dropped = droppedUses.map((use) => use.variable);
  const companions = finding.companions?.map((edit) => planRewrite(file, { ...edit, verdict: PROVEN })) ?? [];
  const blocked = companions.find(({ rewrite }) => !rewrite);
  if (blocked) return { ...blocked, verdict };
  return {
    verdict: worstOf(verdict, verdictOnComments(file, node, comments), ...companions.map((plan) => plan.verdict)),
    companions: companions.map(({ rewrite }) => rewrite!),
    droppedUses,
    mustStayUsed: dropped.filter((variable) => mayBeLeftUnused(file, variable, range, kept)),
    rewrite: {
      range,
      removes,
      parenthesised: spareParentheses(file, node, code, removes === 'cast'),
      parts: fitIntoPlace(file, node, carryComments(file, parts, comments), removes === 'cast'),
      newImports,
      reusedImports,
      droppedImportUses: dropped
        .filter(importDeclarationOf)
        .map((variable) => variable.name)
        .concat(unusedImport ?? []),
    },
    obstacle: undefined,
  };
}

export type CleanupPlan = Plan & { rewrite: Rewrite; isDirect: boolean };

/** Leaves out those that a comment stands in the way of. */
export function planCleanups(file: LintedFile, { cleanups = [] }: Finding): CleanupPlan[] {
  return cleanups.flatMap((cleanup): CleanupPlan[] => {
    if (cleanup.removes === 'suppression') {
      const rewrite = { ...cleanup, parts: [], newImports: [], reusedImports: [], droppedImportUses: [] };
      return [{ verdict: PROVEN, rewrite, obstacle: undefined, isDirect: false }];
    }
    const { rewrite, ...plan } = planRewrite(file, { ...cleanup, verdict: PROVEN });
    return rewrite && plan.verdict.kind === 'proven' ? [{ ...plan, rewrite, isDirect: cleanup.isDirect }] : [];
  });
}
