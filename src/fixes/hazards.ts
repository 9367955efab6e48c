import { memoize } from '../basics/memoize.js';
import { contains, firstIndexWhere } from '../basics/ranges.js';
import { runsWithoutImports } from '../source/detached-code.js';
import type { LintedFile } from '../source/linted-file.js';
import type { Variable } from '../source/scope.js';
import { isReadByVue } from '../source/script-blocks.js';
import { hasOverflowed } from '../source/stack-overflow.js';
import { nest } from './compose.js';
import type { Plan } from './plan-rewrite.js';
import type { Finding, PlannedFinding } from './rewrite.js';
import { changesBehaviour, needsCompiler, PROVEN, worstOf, type Verdict } from './verdict.js';

/** A chain of methods becomes calls inside calls, which take the compiler far more stack. */
const MOST_NESTED_REWRITES = 50;

/** What speaks against any rewrite at this place, whichever rule makes it. */
export function verdictOnPlace(file: LintedFile, { node, code = [] }: Finding): Verdict {
  const callsHelper = code.some(
    (part) => typeof part === 'object' && 'packageName' in part && part.packageName === 'ts-extras',
  );
  if (callsHelper && runsWithoutImports(file, node))
    return changesBehaviour("this function may run where the file's imports are out of reach");
  if (isReadByVue(file, node)) return changesBehaviour('Vue derives run-time checks from this type');
  return hasOverflowed(file) ? needsCompiler('the project nests too deeply for the type checker') : PROVEN;
}

/** Lowers a whole nest that is too deep. Fixing a part of it would let the next pass fix the next part. */
export function holdBackDeepNests(findings: readonly PlannedFinding[]): void {
  if (findings.length <= MOST_NESTED_REWRITES) return;
  const { depthOf } = nest(findings.flatMap(({ rewrite }) => rewrite ?? []));
  const tooDeep = [...depthOf].filter(([, depth]) => depth > MOST_NESTED_REWRITES).map(([{ range }]) => range);
  for (const finding of findings) {
    const range = finding.rewrite?.range;
    const outer = range && tooDeep[firstIndexWhere(tooDeep, ([, end]) => end > range[0])];
    if (outer && contains(outer, range)) {
      finding.verdict = worstOf(finding.verdict, needsCompiler(`more than ${MOST_NESTED_REWRITES} rewrites nest here`));
    }
  }
}

/** Lowers the rewrites that between them would take away every use of a local, whichever of them are applied first. */
export function holdBackLastUses(plans: readonly Plan[]): void {
  const dropped = new Set(plans.flatMap(({ droppedUses = [] }) => droppedUses.map(({ range }) => range[0])));
  const staysUsed = memoize(({ defs, references }: Variable): boolean => {
    // A use inside a thing's own declaration does not count for the compiler.
    const own = defs.map(({ type, node, name }) => (type === 'Parameter' ? name : node).range);
    return references.some(
      (use) =>
        use.isReadOnly() &&
        !dropped.has(use.identifier.range[0]) &&
        !own.some((range) => contains(range, use.identifier.range)),
    );
  });
  for (const plan of plans) {
    const unused = plan.mustStayUsed?.find((variable) => !staysUsed(variable));
    if (unused) plan.verdict = worstOf(plan.verdict, needsCompiler(`\`${unused.name}\` may be left unused`));
  }
}
