import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import { ts } from '../../compiler/typescript.js';
import type { DeclaredPattern } from '../declaring/declared-patterns.js';
import { escaped } from '../matching/embedding.js';
import { expressionMatcher, validatorMatcher, type Matcher } from '../matching/matcher.js';
import type { Project } from '../project.js';
import { shown } from '../string-literal.js';
import { libraryOf } from './libraries.js';
import type { Side, Step } from './schema.js';

const spelled = (value: unknown): string => {
  if (typeof value === 'string') return shown(value);
  return value instanceof RegExp || typeof value === 'number'
    ? String(value)
    : JSON.stringify(value, (_, inner: unknown) => (inner instanceof RegExp ? String(inner) : inner));
};

function wordingFor({ name, values }: Step): string {
  return `${name}(${values
    .map(spelled)
    .filter((text) => text !== '{}')
    .join(', ')})`;
}

function outlineOf({ name, values: [value] }: Step): RegExp | undefined {
  if (name === 'regex' && value instanceof RegExp) return value;
  if (typeof value !== 'string') return undefined;
  if (name === 'startsWith') return new RegExp(`^${escaped(value)}`);
  return name === 'endsWith' ? new RegExp(`${escaped(value)}$`) : undefined;
}

/** Whether a value that has passed a check still passes it once it is trimmed or in another case. */
const outlastsRespelling = ({ name, values }: Step): boolean =>
  /^max/.test(name) ||
  (!/empty|case|trimmed|^(?:min|length|regex|hash)|with$|cludes$|value|words|^not/i.test(name) && values.length <= 1);

/** The library's own verdict on the last of some steps. Undefined where this version cannot run them. */
function matcherFor(
  label: string,
  steps: readonly Step[],
  isRespelledLater: boolean,
  takesNumbers: boolean,
): Matcher | undefined {
  const last = steps.at(-1)!;
  let schema: unknown;
  try {
    schema = steps.reduce<unknown>((earlier, { addTo }) => addTo(earlier), undefined);
    // A library prepares a schema at its first use, which a watchdog must not interrupt.
    last.isAccepted(schema, '');
  } catch {
    return undefined;
  }
  const test = (value: string): boolean =>
    (isRespelledLater ? [value, value.toUpperCase(), value.toLowerCase()] : [value]).some((spelling) =>
      last.isAccepted(schema, takesNumbers ? Number(spelling) : spelling),
    );

  const validator = validatorMatcher(label, test);
  const expressions = steps.flatMap(({ values }) => values.filter((value) => value instanceof RegExp));
  const quickTests = [validator, ...expressions.map((expression) => expressionMatcher(label, expression))];
  return {
    ...validator,
    takesNumbers,
    wording: wordingFor(last),
    // zod's `url` trims too.
    outline: steps.some(({ respells, name }) => respells || /url/i.test(name)) ? undefined : outlineOf(last),
    isQuick: (value) => quickTests.every(({ isQuick }) => isQuick(value)),
  };
}

const matchersOf = memoize<Project, Map<string, Matcher | undefined>>(() => new Map());

function sharedMatcher(project: Project, steps: readonly Step[], isRespelledLater: boolean): Matcher | undefined {
  const matchers = matchersOf(project);
  const calls = steps.map(({ file, name, values }) => [file.fileName, name, values]);
  const label = spelled([calls, isRespelledLater]);
  if (!matchers.has(label))
    matchers.set(label, matcherFor(label, steps, isRespelledLater, project.settings.subject === 'number'));
  return matchers.get(label);
}

const ownerOf = (call: TS.Node): TS.NamedDeclaration | undefined =>
  ts.findAncestor(
    call,
    (node) =>
      ts.isPropertyAssignment(node) ||
      ts.isVariableDeclaration(node) ||
      ts.isPropertyDeclaration(node) ||
      ts.isFunctionDeclaration(node),
  );

/** One pattern for each check of a value, so that a message can name the one that fails. */
export function patternsOfSteps(project: Project, all: readonly Step[], side: Side): DeclaredPattern[] {
  const lastRespelling = side === 'output' ? all.findLastIndex(({ respells }) => respells) : -1;
  const steps = all.filter((step, index) => step.respells || index > lastRespelling || outlastsRespelling(step));
  const isRespelled = steps.some((step) => !step.respells && all.indexOf(step) < lastRespelling);
  return steps.flatMap((step, index): DeclaredPattern | [] => {
    const { call, respells, file } = step;

    const matcher =
      respells || !project.settings.sources.has(libraryOf(file)!)
        ? undefined
        : sharedMatcher(project, steps.slice(0, index + 1), isRespelled);
    const place = { file: call.getSourceFile(), position: call.arguments.pos };
    return matcher ? { matcher, owner: ownerOf(call) ?? 'the schema', place, isBorrowed: true } : [];
  });
}
