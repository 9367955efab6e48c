import type * as TS from 'typescript';
import type { Range } from '../../basics/ranges.js';
import { ts } from '../../compiler/typescript.js';
import type { Problem, Remedy } from '../../fixes/report.js';
import { changesBehaviour, needsCompiler, PROVEN, type Verdict } from '../../fixes/verdict.js';
import type { LintedFile } from '../../source/linted-file.js';
import { refusalOf } from '../checking/judge.js';
import type { Inspection, Mismatch } from '../checking/violation.js';
import { withinLimits } from '../limits.js';
import type { PatternSettings, RepairKind } from '../options.js';
import type { Project } from '../project.js';
import { quoted, shown } from '../string-literal.js';
import { isReliedOn } from './kept-literals.js';
import { repairsFor, type Repair } from './repairs.js';
import { whyMeaningMayChange } from './same-meaning.js';

const NEVER_FIXED = {
  key: 'other code may use this key',
  'type-member': 'other code may use this member of the type',
  constant: 'the value is declared elsewhere',
  computed: 'the value is put together from parts',
};

/** With the option `repair`, the user has agreed to a change of value. It must still compile. */
function verdictUnderOption(
  project: Project,
  literal: TS.StringLiteralLike,
  kinds: readonly RepairKind[],
  automatic: readonly RepairKind[],
): Verdict {
  const left = kinds.find((kind) => !automatic.includes(kind));
  if (left) return needsCompiler(`the option "repair" leaves out "${left}"`);
  const isKept = withinLimits(() => isReliedOn(project, literal, literal.text)) ?? true;
  return isKept ? needsCompiler('other code has the same text, and may stop compiling') : PROVEN;
}

function verdictFor(
  project: Project,
  { node, role }: Mismatch,
  { value, kinds, isAmbiguous }: Repair,
  accepts: (value: string) => boolean,
  automatic: PatternSettings['repair'],
): Verdict {
  if (role === 'key' || role === 'type-member') return needsCompiler(NEVER_FIXED[role]);
  if (!kinds) return needsCompiler('the separators would change');
  if (isAmbiguous) return needsCompiler('more than one spelling matches');
  const literal = node as TS.StringLiteralLike;
  if (automatic) return verdictUnderOption(project, literal, kinds, automatic);
  const reason =
    withinLimits(() => whyMeaningMayChange(project, literal, value, accepts) ?? '') ?? 'its uses were not all found';
  return reason ? changesBehaviour(reason) : PROVEN;
}

function spelling(node: TS.Node, value: string): string | undefined {
  if (ts.isStringLiteralLike(node)) {
    const quote = node.getText().charAt(0);
    // JSX has no escapes, and a literal without any needs none after a repair.
    return node.getText() === quote + node.text + quote || ts.isJsxAttribute(node.parent)
      ? quote + value + quote
      : quoted(value, quote);
  }
  const isPlainName = /^[a-z_$][\w$]*$/i.test(value);
  if (ts.isPropertyAccessExpression(node.parent)) return isPlainName ? value : undefined;
  const key = isPlainName ? value : quoted(value, "'");
  return ts.isShorthandPropertyAssignment(node.parent) ? `${key}: ${node.getText()}` : key;
}

export function remediesFor(
  file: LintedFile,
  { project, match }: Inspection,
  mismatch: Mismatch,
  range: Range,
  automatic: PatternSettings['repair'],
): Pick<Problem<string>, 'remedies' | 'obstacle'> {
  const { node, value, expected, role } = mismatch;
  if (typeof value !== 'string' || role === 'comment') return {};
  const accepts = (candidate: string): boolean => !refusalOf(project, match, expected, candidate);
  const repairs = withinLimits(() => repairsFor(value, accepts)) ?? [];
  if (role === 'constant' || role === 'computed') return { obstacle: repairs[0] && NEVER_FIXED[role] };
  const remedies = repairs.flatMap((repair): Remedy | [] => {
    const text = spelling(node, repair.value);
    if (text === undefined) return [];
    const verdict = verdictFor(project, mismatch, repair, accepts, automatic);
    const isBlind = verdict === PROVEN && file.typesWithheld;
    return {
      action: `Change it to ${shown(repair.value)}`,
      verdict: isBlind ? needsCompiler('ESLint gave this run no type information') : verdict,
      edits: () => [{ range, text }],
    };
  });
  return { remedies };
}
