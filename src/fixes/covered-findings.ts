import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { contains } from '../basics/ranges.js';
import { isRuleDisabledAt } from '../source/directives.js';
import type { LintedFile } from '../source/linted-file.js';
import { isFunction, isTypeSyntax } from '../source/syntax.js';
import { isKept } from './code.js';
import type { SuggestionMessageId } from './report.js';
import type { Finding } from './rewrite.js';

export type FindingContext = Readonly<TSESLint.RuleContext<'prefer' | SuggestionMessageId, readonly unknown[]>>;

export interface RuleFinding {
  context: FindingContext;
  finding: Finding;
  /** What the rule's rewrites are good for. */
  gain: string;
}

/** A disable comment counts at the highlight, and at the start of a chain whose highlight lies some lines below. */
export function disabledPartOf(file: LintedFile, { context, finding }: RuleFinding): Finding['highlight'] {
  const { node, highlight = node } = finding;
  return [node, highlight].find(({ loc }) => isRuleDisabledAt(file, context.id, loc.start));
}

/** Rules that share out one kind of code, each plugin in its own way. A comment that names one means that code. */
const SIBLINGS = [
  /-extras-assert(?:-defined|-present)?$/,
  /-extras-is-(?:defined|present)$/,
  /-extras-is-(?:(?:defined|present)-filter|property-\w+)$/,
  /-extras-(?:object-from-entries|object-map-values)$/,
  /-fest-and(?:-all)?$/,
  /-fest-or(?:-all)?$/,
  /-fest-(?:array-element|array-values|iterable-element|value-of)$/,
];

/** The finding under the name of a sibling rule that is disabled there, so that the comment counts as used. */
export function underDisabledSibling(
  file: LintedFile,
  entry: RuleFinding,
  contexts: readonly FindingContext[],
): RuleFinding | undefined {
  const family = SIBLINGS.find((names) => names.test(entry.context.id));
  if (!family || disabledPartOf(file, entry)) return undefined;
  return contexts
    .filter(({ id }) => family.test(id))
    .map((context) => ({ ...entry, context }))
    .find((sibling) => disabledPartOf(file, sibling));
}

/** What stands in a function or an object literal is code of its own, and no part of the finding around it. */
const standsApart = (node: TSESTree.Node): boolean => isFunction(node) || node.type === 'ObjectExpression';

function covers(file: LintedFile, outer: RuleFinding, inner: RuleFinding): boolean {
  // A claim may fail, and a comment about its cast is about nothing else.
  if (outer.finding.isClaim) return false;
  if (disabledPartOf(file, outer)) return true;
  const { node, code } = outer.finding;
  const isDropped = code?.every((part) => !isKept(part) || !contains(part.range, inner.finding.node.range));
  return isDropped === true && isTypeSyntax(node);
}

/** Without the findings inside a disabled one, inside a copy that goes, and in a part of a type that goes. */
export function withoutCovered(file: LintedFile, entries: readonly RuleFinding[]): RuleFinding[] {
  const entryAt = new Map(entries.map((entry) => [entry.finding.node, entry]));
  const coverOf = new Map<RuleFinding, RuleFinding>();
  const around = (start: TSESTree.Node): RuleFinding | undefined => {
    let node = start.parent;
    while (node && !entryAt.has(node) && !standsApart(node) && !/Statement$|^Program$/.test(node.type))
      node = node.parent;
    return node ? entryAt.get(node) : undefined;
  };
  const outerFirst = entries.toSorted(
    ({ finding: { node: a } }, { finding: { node: b } }) => a.range[0] - b.range[0] || b.range[1] - a.range[1],
  );
  const copies = entries.filter(({ finding }) => finding.removes === 'copy');
  return outerFirst.filter((entry) => {
    const { range } = entry.finding.node;
    const copy = copies.find((other) => other !== entry && contains(other.finding.node.range, range));
    const direct = around(entry.finding.node);
    const outer = direct && (coverOf.get(direct) ?? direct);
    // A disabled finding is still reported, since ESLint would otherwise call its comment unused.
    const isCovered =
      (copy !== undefined || (outer !== undefined && covers(file, outer, entry))) && !disabledPartOf(file, entry);
    if (isCovered && outer) coverOf.set(entry, outer);
    return !isCovered;
  });
}
