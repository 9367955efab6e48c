import type * as TS from 'typescript';
import type { Range } from '../../basics/ranges.js';
import { ts } from '../../compiler/typescript.js';
import type { Problem, Remedy } from '../../fixes/report.js';
import { needsCompiler, PROVEN, type Verdict } from '../../fixes/verdict.js';
import type { LintedFile } from '../../source/linted-file.js';
import { refusalOf } from '../checking/judge.js';
import type { Inspection, Mismatch, Violation } from '../checking/violation.js';
import { locate, locationOf } from '../compiled-file.js';
import { exampleOf, ownerName, type DeclaredPattern } from '../declaring/declared-patterns.js';
import { withinLimits } from '../limits.js';
import { BUDGET_MS } from '../matching/time-budget.js';
import type { RepairKind } from '../options.js';
import type { Project } from '../project.js';
import { quoted } from '../string-literal.js';
import { isReliedOn } from './kept-literals.js';
import { repairsFor, type Repair } from './repairs.js';

export const MESSAGES = {
  mismatch: '{{value}} does not match {{expected}}.{{example}}{{whyNoAutofix}}',
  unknown:
    'This string is not known to match {{expected}}. Pass it through a type guard or an assertion function.{{whyNoAutofix}}',
  outOfTime: `{{value}} was not checked against {{expected}}: the pattern's time budget of ${BUDGET_MS} ms ran out.{{whyNoAutofix}}`,
  invalid: 'The pattern {{source}} is not a valid regular expression: {{error}}.{{whyNoAutofix}}',
};

const LONGEST_SHOWN = 120;

const NEVER_FIXED = {
  key: 'other code may use this key',
  'type-member': 'other code may use this member of the type',
  constant: 'the value is declared elsewhere',
  computed: 'the value is put together from parts',
};

const shown = (value: string): string =>
  quoted(value.length > LONGEST_SHOWN ? `${value.slice(0, LONGEST_SHOWN)}…` : value, '"');
const onOneLine = (text: string): string => text.replaceAll(/\p{Cc}/gu, (char) => quoted(char, '"').slice(1, -1));

function describePatterns(patterns: readonly DeclaredPattern[]): string {
  return [...new Set(patterns.map((pattern) => onOneLine(`${ownerName(pattern)} (${pattern.matcher.label})`)))].join(
    ' or ',
  );
}

function verdictFor(
  file: LintedFile,
  project: Project,
  { node, role, value }: Mismatch,
  { kinds, isAmbiguous }: Repair,
  automatic: readonly RepairKind[],
): Verdict {
  if (role !== 'literal') return needsCompiler(NEVER_FIXED[role]);
  if (!kinds) return needsCompiler('the separators would change');
  if (isAmbiguous) return needsCompiler('more than one spelling matches');
  const left = kinds.find((kind) => !automatic.includes(kind));
  if (left) return needsCompiler(`the option "repair" leaves out "${left}"`);
  if (withinLimits(() => isReliedOn(project, node, value)) ?? true)
    return needsCompiler('its literal type is kept, and other code has the same text');
  return file.typesWithheld ? needsCompiler('this pass sees no imported types') : PROVEN;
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

function remediesFor(
  file: LintedFile,
  { project, match }: Inspection,
  mismatch: Mismatch,
  range: Range,
  automatic: readonly RepairKind[],
): Pick<Problem<string>, 'remedies' | 'obstacle'> {
  const { node, value, expected, role } = mismatch;
  const accepts = (candidate: string): boolean => !refusalOf(project, match, expected, candidate);
  const repairs = withinLimits(() => repairsFor(value, accepts)) ?? [];
  if (role === 'constant' || role === 'computed') return { obstacle: repairs[0] && NEVER_FIXED[role] };
  const remedies = repairs.flatMap((repair): Remedy | [] => {
    const text = spelling(node, repair.value);
    if (text === undefined) return [];
    return {
      action: `Change it to ${shown(repair.value)}`,
      verdict: verdictFor(file, project, mismatch, repair, automatic),
      edits: () => [{ range, text }],
    };
  });
  return { remedies };
}

export function describeViolation(
  file: LintedFile,
  inspection: Inspection,
  violation: Violation,
  automatic: readonly RepairKind[],
): Problem<keyof typeof MESSAGES> | undefined {
  const range = locate(file, violation.node, violation.kind === 'invalid' ? violation.range : undefined);
  if (!range) return undefined;
  const loc = locationOf(file, range);
  if (violation.kind === 'invalid') {
    return { loc, messageId: 'invalid', data: { source: onOneLine(violation.source), error: violation.error } };
  }
  const expected = describePatterns(violation.patterns);
  if (violation.kind === 'unknown') return { loc, messageId: 'unknown', data: { expected } };
  const value = shown(violation.value);
  if (violation.outOfTime) return { loc, messageId: 'outOfTime', data: { value, expected } };
  const example = violation.patterns.map(exampleOf).find(Boolean);
  return {
    loc,
    messageId: 'mismatch',
    data: {
      value,
      expected,
      example: example ? ` Example: ${onOneLine(example)}${/[.;]$/.test(example) ? '' : '.'}` : '',
    },
    ...remediesFor(file, inspection, violation, range, automatic),
  };
}
