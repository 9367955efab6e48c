import { memoize } from '../basics/memoize.js';
import { contains, firstIndexWhere } from '../basics/ranges.js';
import { nest } from '../judge/edits.js';
import { isReadByTools, runsWithoutImports } from '../source/detached-code.js';
import type { LintedFile } from '../source/linted-file.js';
import type { Variable } from '../source/scope.js';
import { isReadByVue } from '../source/script-blocks.js';
import { hasOverflowed } from '../source/stack-overflow.js';
import { isKept } from './code.js';
import { mayBeShadowedByMerging, mayRunBeforeTsExtras } from './import-hazards.js';
import { exportsOf, verdictOnNeeds } from './needs.js';
import type { Plan } from './plan-rewrite.js';
import type { Finding } from './rewrite.js';
import { changesBehaviour, needsCompiler, needsReview, PROVEN, worstOf, type Verdict } from './verdict.js';

/** A chain of methods becomes calls inside calls, which can overflow the compiler's stack at a depth that varies. */
const MOST_NESTED_REWRITES = 50;

/** Bundlers read the annotation as being about the call that follows it. */
function wrapsPureCall({ sourceCode }: LintedFile, { node, code = [] }: Finding): boolean {
  const keepsStart = code.some((part) => isKept(part) && part.range[0] === node.range[0]);
  return (
    keepsStart &&
    sourceCode.text.includes('__PURE__') &&
    sourceCode.getCommentsBefore(node).some(({ value }) => /[@#]__PURE__/.test(value))
  );
}

function verdictOnHelperCall(file: LintedFile, finding: Finding): Verdict {
  const places = [finding, ...(finding.companions ?? [])].map(({ node }) => node);
  if (places.some((node) => runsWithoutImports(file, node)))
    return changesBehaviour("this function may run where the file's imports are out of reach");
  if (isReadByTools(file, finding.node)) return changesBehaviour('a tool reads this value without running the file');
  if (mayRunBeforeTsExtras(file)) return changesBehaviour('an import cycle may run this before ts-extras is loaded');
  return wrapsPureCall(file, finding) ? needsReview('`@__PURE__` would land on the helper') : PROVEN;
}

/** What speaks against any rewrite at this place, whichever rule makes it. */
export function verdictOnPlace(file: LintedFile, finding: Finding): Verdict {
  const wanted = exportsOf(finding);
  const shadowed = wanted.find(({ name }) => mayBeShadowedByMerging(file, finding.node, name));
  return worstOf(
    wanted.some(({ packageName }) => packageName === 'ts-extras') ? verdictOnHelperCall(file, finding) : PROVEN,
    isReadByVue(file, finding.node) ? changesBehaviour('Vue derives run-time checks from this type') : PROVEN,
    shadowed ? needsReview(`the module around it may have its own \`${shadowed.name}\``) : PROVEN,
    ...wanted.map((one) => verdictOnNeeds(file, one)),
    hasOverflowed(file) ? needsCompiler('the project nests too deeply for the type checker') : PROVEN,
  );
}

/** Lowers a whole nest that is too deep. Fixing a part of it would let the next pass fix the next part. */
export function holdBackDeepNests(findings: readonly Plan[]): void {
  if (findings.length <= MOST_NESTED_REWRITES) return;
  const { depthOf } = nest(findings.flatMap(({ rewrite }) => rewrite ?? []));
  const tooDeep = [...depthOf].filter(([, depth]) => depth > MOST_NESTED_REWRITES).map(([{ range }]) => range);
  for (const finding of findings) {
    const range = finding.rewrite?.range;
    const outer = range && tooDeep[firstIndexWhere(tooDeep, ([, end]) => end > range[0])];
    if (outer && contains(outer, range)) {
      finding.verdict = worstOf(finding.verdict, needsReview(`more than ${MOST_NESTED_REWRITES} rewrites nest here`));
    }
  }
}

/**
 * Lowers the rewrites that between them would take away every use of a local, whichever of them are applied first.
 * Returns those of the optional ones that must be left out for the same reason.
 */
export function holdBackLastUses(plans: readonly Plan[], optional: readonly Plan[]): Set<Plan> {
  const dropsOf = ({ droppedUses = [] }: Plan): number[] => droppedUses.map(({ range }) => range[0]);
  const dropped = new Set(plans.flatMap(dropsOf));
  const usesOf = memoize(({ defs, references }: Variable): number[] => {
    // A use inside a thing's own declaration does not count for the compiler.
    const own = defs.map(({ type, node, name }) => (type === 'Parameter' ? name : node).range);
    return references
      .filter((use) => use.isReadOnly() && !own.some((range) => contains(range, use.identifier.range)))
      .map(({ identifier }) => identifier.range[0]);
  });
  const holdBack = (plan: Plan): boolean => {
    const own = dropsOf(plan);
    const unused = plan.mustStayUsed?.find((variable) =>
      usesOf(variable).every((use) => dropped.has(use) || own.includes(use)),
    );
    if (unused) plan.verdict = worstOf(plan.verdict, needsCompiler(`\`${unused.name}\` may be left unused`));
    return unused !== undefined;
  };
  plans.forEach(holdBack);
  const leftOut = new Set<Plan>();
  for (const plan of optional) {
    if (holdBack(plan)) leftOut.add(plan);
    else for (const use of dropsOf(plan)) dropped.add(use);
  }
  return leftOut;
}
