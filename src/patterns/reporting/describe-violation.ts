import { displayPath } from '../../basics/paths.js';
import type { Problem } from '../../fixes/report.js';
import type { LintedFile } from '../../source/linted-file.js';
import type { Inspection, Violation } from '../checking/violation.js';
import { locate, locationOf } from '../compiled-file.js';
import { exampleOf, ownerName, type DeclaredPattern } from '../declaring/declared-patterns.js';
import type { TagFault } from '../declaring/tag-reading.js';
import type { Matcher } from '../matching/matcher.js';
import { BUDGET_MS } from '../matching/time-budget.js';
import type { PatternSettings } from '../options.js';
import { quoted, shortened, shown } from '../string-literal.js';
import { remediesFor } from './remedies.js';

export const MESSAGES = {
  mismatch: '{{value}} does not match {{expected}}.{{example}}{{whyNoAutofix}}',
  neverMatches: '{{value}} can never match {{expected}}, whatever fills its gaps.{{example}}{{whyNoAutofix}}',
  unknown:
    'This string is not known to match {{expected}}. Pass it through a type guard or an assertion function.{{whyNoAutofix}}',
  outOfTime: `{{value}} was not checked against {{expected}}: the pattern's time budget of ${BUDGET_MS} ms ran out.{{whyNoAutofix}}`,
  invalid: 'The pattern {{source}} is not a valid regular expression, so it checks nothing: {{error}}.{{whyNoAutofix}}',
  refusesExample:
    'This tag ({{expected}}) refuses its own example {{value}}, so it checks nothing. Correct one of the two.{{whyNoAutofix}}',
  unknownFormat: 'There is no format {{name}}, so this tag checks nothing. Did you mean {{intended}}?{{whyNoAutofix}}',
  brokenLink:
    '{{name}} is not a constant in scope with a known regular expression, so this tag checks nothing.{{whyNoAutofix}}',
};

export const RANGE_MESSAGES = {
  outOfRange: '{{value}} is outside the limits of {{expected}}.',
  notANumber: '@{{name}} needs {{wanted}} and has {{value}}, so it checks nothing.',
  emptyRange: 'No number is within all of these limits: {{limits}}.',
};

const MOST_NAMED = 2;

type PatternProblem = Problem<keyof typeof MESSAGES | keyof typeof RANGE_MESSAGES>;

const onOneLine = (text: string): string => text.replaceAll(/\p{Cc}/gu, (char) => quoted(char, '"').slice(1, -1));
const wordingOf = ({ wording, label }: Matcher): string => onOneLine(shortened(wording ?? label));

function whereDeclared({ owner, place }: DeclaredPattern, cwd: string): string {
  if (place === 'options') return ' from the option "types"';
  const declared =
    typeof owner === 'object' ? { file: owner.getSourceFile(), position: (owner.name ?? owner).getStart() } : undefined;
  const { file, position = 0 } = place ?? declared ?? {};
  if (!file) return '';
  const name = displayPath(cwd, file.fileName).replace(/^.*node_modules\//, '');
  return ` at ${name}:${file.getLineAndCharacterOfPosition(position).line + 1}`;
}

function describePatterns(patterns: readonly DeclaredPattern[], cwd: string): string {
  const describe = (pattern: DeclaredPattern): string =>
    onOneLine(`${ownerName(pattern)} (${wordingOf(pattern.matcher)})${whereDeclared(pattern, cwd)}`);
  const all = [...new Set(patterns.map(describe))];
  const others = all.length - MOST_NAMED;
  return (others > 1 ? [...all.slice(0, MOST_NAMED), `${others} other patterns`] : all).join(' or ');
}

function describeFault(fault: TagFault): Omit<PatternProblem, 'loc'> {
  if (fault.kind === 'invalid')
    return { messageId: fault.kind, data: { source: onOneLine(fault.source), error: fault.error } };
  if (fault.kind === 'refusesExample')
    return { messageId: fault.kind, data: { expected: wordingOf(fault.matcher), value: shown(fault.example) } };
  if (fault.kind === 'brokenLink') return { messageId: fault.kind, data: { name: shown(fault.name) } };
  if (fault.kind === 'emptyRange')
    return { messageId: fault.kind, data: { limits: fault.matchers.map(wordingOf).join(', ') } };
  if (fault.kind === 'notANumber') {
    const { name, value } = fault.tag;
    const wanted = name === 'multipleOf' ? 'a number above 0' : 'a number';
    return { messageId: fault.kind, data: { name, wanted, value: value ? shown(value) : 'none' } };
  }
  return { messageId: fault.kind, data: { name: shown(fault.name), intended: shown(fault.intended) } };
}

export function describeViolation(
  file: LintedFile,
  inspection: Inspection,
  violation: Violation,
  automatic: PatternSettings['repair'],
  cwd: string,
): PatternProblem | undefined {
  const range = locate(file, violation.node, violation.range);
  if (!range) return undefined;
  const loc = locationOf(file, range);
  if (!('patterns' in violation)) return { loc, ...describeFault(violation) };
  const expected = describePatterns(violation.patterns, cwd);
  if (violation.kind === 'unknown') return { loc, messageId: 'unknown', data: { expected } };
  if (typeof violation.value === 'number')
    return { loc, messageId: 'outOfRange', data: { value: String(violation.value), expected } };
  const isWhole = typeof violation.value === 'string';
  const value = shown([violation.value].flat().join('${…}'));
  if (violation.outOfTime) return { loc, messageId: 'outOfTime', data: { value, expected } };
  const example = violation.patterns.map(exampleOf).find(Boolean);
  return {
    loc,
    messageId: isWhole ? 'mismatch' : 'neverMatches',
    data: {
      value,
      expected,
      example: example ? ` Example: ${onOneLine(example)}${/[.;]$/.test(example) ? '' : '.'}` : '',
    },
    ...remediesFor(file, inspection, violation, range, automatic),
  };
}
