import fs from 'node:fs';
import path from 'node:path';
import { Linter } from 'eslint';
import { describe, expect, it } from 'vitest';
import plugin from '../../src/index.js';
import { createProject, programFor, ts, typedParser } from '../support/project.js';
import { typeFestFolder } from '../support/type-fest-majors.js';

// Every shape and every known definition in the rules' tables is tried on awkward arguments, both written in place and
// behind a type parameter. Whatever gets an autofix must then be the same type before and after.

const PRELUDE = `interface Plain { a: 1; b?: string; readonly c: boolean; readonly d?: 2 | undefined }
interface Flat { a: 1; s: string; u: string | 1 }
interface Nested { a: { readonly b?: { c: 1 | null } }; readonly s?: string }
interface Indexed { [key: string]: unknown; a: 1 }
interface Loose { a: any; n: never }
type Both = Flat & { z?: 1 };
type Call = () => 1;
declare class Hidden { private p: 1; a: 1 }
type Shown<T> = T extends (...args: infer A) => infer R ? [ThisParameterType<T>, A, R]
  : T extends object ? { [K in keyof T]: Shown<T[K]> } : T;
type Identical<A, B> = (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : false;
type Mutual<A, B> = [A, B] extends [B, A] ? true : false;
type Same<A, B> = Identical<A, B> extends true ? true : Mutual<A, B> extends true ? Identical<Shown<A>, Shown<B>> : false;
`;

const TYPES = `any; never; unknown; null; undefined; void; string; 1 | null; Plain; Flat; Nested; Indexed; Hidden; {};
Plain | Flat; Flat | undefined; Loose; Both; string[]; [1, 2?]; [1, 2]; readonly [1, ...2[]];
[true, boolean]; 1[] | [2]; Set<1>; ReadonlyMap<1, 2>; Date; Call`.split(/;\s/);
const NUMBERS = ['0', '2', '-3', '1 | 3', 'number', 'any', 'never'];
const SAMPLES = {
  T: TYPES,
  F: ['any', 'never', '(a: 1, b?: 2) => Promise<1>', '(this: Date) => 1', '(() => 1) | ((a: 1) => 2)', '() => void'],
  S: ["'ab'", "'a' | 'bc'", 'string', 'any', 'never'],
  N: NUMBERS,
  A: ['true', 'false', 'boolean', 'any', 'never'],
  B: ['true', 'boolean'],
  K: ["'a'", "'b' | 'c'"],
  C: ['string', 'any'],
  U: ['{ a?: 2 }'],
  E: ['string | 1', 'never'],
  R: ['void'],
  V: ['1'],
};
const CONSTRAINTS = {
  T: ['unknown', 'object', 'readonly unknown[]', 'readonly boolean[]'],
  F: ['(...args: any[]) => any'],
  S: ['string'],
  N: ['number'],
  A: ['boolean'],
  B: ['boolean'],
  K: ['keyof T'],
};

/** Where a rule's letters stand for something else. */
function samplesFor(name) {
  if (name.includes('less-than'))
    return [
      { A: NUMBERS, B: ['2', 'number'] },
      { A: ['number'], B: ['number'] },
    ];
  if (name.endsWith('-if'))
    return [
      { A: ["'yes'"], B: ["'no'"] },
      { A: ['string'], B: ['string'] },
    ];
  return name.endsWith('tuple-of') ? [{ N: ['0', '2', '1 | 3', 'number'] }, {}] : [{}, {}];
}

const product = (lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);
const bracketed = (names) => (names.length > 0 ? `<${names.join(', ')}>` : '');
const holesOf = (text) => [...new Set(text.match(/\b[A-Z]\b/g))];

const typeRules = Object.entries(plugin.rules).filter(([name]) => name.startsWith('prefer-type-fest-'));

function table(rule, key) {
  const options = Object.entries(rule.meta.schema[0]?.properties ?? {}).map(([name, schema]) => [name, schema.default]);
  return typeof rule[key] === 'function' ? rule[key](Object.fromEntries(options)) : rule[key];
}

/** A case is `{ parameters, type, uses }`: an alias to lint, and the lists of arguments to compare it on. */
function casesOf(ruleName, type, holes) {
  const [samples, constraints] = samplesFor(ruleName);
  const rows = product(holes.map((hole) => samples[hole] ?? SAMPLES[hole]));
  const inPlace = rows.map((row) => ({
    parameters: '',
    type: type.replaceAll(/\b[A-Z]\b/g, (name) => (holes.includes(name) ? `(${row[holes.indexOf(name)]})` : name)),
    uses: [[]],
  }));
  const generic = product(holes.map((hole) => constraints[hole] ?? CONSTRAINTS[hole] ?? ['unknown'])).map((bounds) => ({
    parameters: bracketed(
      holes.map((hole, index) => hole + (bounds[index] === 'unknown' ? '' : ` extends ${bounds[index]}`)),
    ),
    type,
    uses: rows,
  }));
  return holes.length > 0 ? [...inPlace, ...generic] : inPlace;
}

/** Unconstrained snippets may not compile as they stand, which changes nothing about what they compute. */
function aliasCases(ruleName, alias, files, imports) {
  return (alias.definitions ?? []).flatMap(({ is }) =>
    [is].flat().flatMap((snippet) => {
      const local = `Alias${imports.length}`;
      files[`${local}.ts`] =
        `${importsFor(snippet)}export type Self${snippet};\nexport type { Self as ${alias.names[0]} };`;
      imports.push(`import type { ${alias.names[0]} as ${local} } from './${local}.js';`);
      const holes = holesOf(alias.takes ?? alias.to).filter((hole) => holesOf(snippet).includes(hole));
      return casesOf(ruleName, local + bracketed(holes), holes);
    }),
  );
}

function importsFor(text) {
  const names = [...new Set(text.match(/\b[A-Z]\w+/g))].filter((name) => exportedNames.has(name));
  return names.map((name) => `import type { ${name} } from 'type-fest';`).join(' ');
}

const sources = path.join(typeFestFolder(5), 'source');
const exportedNames = new Set(
  fs
    .readdirSync(sources)
    .filter((name) => name.endsWith('.ts'))
    .flatMap((name) => fs.readFileSync(path.join(sources, name), 'utf8').match(/(?<=^export type )\w+/gm) ?? []),
);

function linesWithErrors(filePath, text) {
  const program = programFor(filePath, text);
  const source = program.getSourceFile(filePath);
  const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
  const lineOf = ({ start }) => source.getLineAndCharacterOfPosition(start).line;
  return new Map(errors.map((error) => [lineOf(error), ts.flattenDiagnosticMessageText(error.messageText, ' ')]));
}

/** The new text of each type that gets an autofix, by line, with type-fest's names behind a namespace. */
function autofixes(filePath, text, name) {
  let findings = [];
  const config = {
    files: ['**/*.ts'],
    plugins: { typefest: plugin },
    languageOptions: { parser: typedParser },
    settings: { 'typefest-migrate': (_, __, planned) => (findings = planned), typefest: { disableAllAutofixes: true } },
    rules: { [`typefest/${name}`]: 'error' },
  };
  const messages = new Linter({ cwd: path.dirname(filePath) }).verify(text, config, filePath);
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  const fixed = new Map();
  for (const { verdict, rewrite, loc } of findings.filter(({ rewrite }) => rewrite)) {
    const [start, end] = rewrite.range;
    const code = rewrite.parts.map((part) => (typeof part === 'string' ? part : text.slice(...part.range))).join('');
    const line = text.slice(text.lastIndexOf('\n', start) + 1, start) + code + text.slice(end, text.indexOf('\n', end));
    if (verdict.kind === 'proven') fixed.set(loc.start.line - 1, line);
  }
  return fixed;
}

function compare(name, rule, major) {
  const [files, imports] = [{}, []];
  const cases = [
    ...table(rule, 'shapes').flatMap(({ from, to }) =>
      [from].flat().flatMap((shape) => casesOf(name, shape, holesOf(to))),
    ),
    ...table(rule, 'aliases').flatMap((alias) => aliasCases(name, alias, files, imports)),
  ];
  const folder = createProject(files, { noUnusedLocals: false });
  fs.mkdirSync(path.join(folder, 'node_modules'), { recursive: true });
  fs.symlinkSync(typeFestFolder(major), path.join(folder, 'node_modules', 'type-fest'), 'junction');
  const filePath = path.join(folder, 'main.ts');
  const header = `import type * as TF from 'type-fest'; ${importsFor(cases.map(({ type }) => type).join())} ${imports.join(' ')}`;
  const lines = [
    header,
    ...cases.map(({ parameters, type }, index) => `export type Old${index + 1}${parameters} = ${type};`),
  ];
  const fixed = autofixes(filePath, [...lines, PRELUDE].join('\n'), name);
  const firstAdded = lines.length;
  const checks = [];
  for (const [line, code] of fixed) {
    lines.push(code.replace('type Old', 'type New'));
    checks.push({ line, uses: [lines.length - 1] });
    for (const row of cases[line - 1].uses) {
      const [before, after] = [`Old${line}${bracketed(row)}`, `New${line}${bracketed(row)}`];
      lines.push(
        `type Use${lines.length} = ${before};`,
        `const same${lines.length}: Same<${before}, ${after}> = true;`,
      );
      checks.push({ line, given: lines.length - 2, uses: [lines.length - 1] });
    }
  }
  const errors = lines.length > firstAdded ? linesWithErrors(filePath, [...lines, PRELUDE].join('\n')) : new Map();
  const valid = checks.filter(({ line, given }) => !errors.has(line) && !errors.has(given));
  const faults = valid
    .filter(({ uses: [use] }) => errors.has(use))
    .map(({ line, uses: [use] }) => `${lines[line]} ${lines[use]} ${errors.get(use)}`);
  return { compared: valid.length, faults };
}

const withTables = typeRules.filter(
  ([, rule]) => table(rule, 'shapes').length > 0 || table(rule, 'aliases').some(({ definitions }) => definitions),
);

describe.each([4, 5, 6])('with type-fest %i, an autofix leaves the type as it was', (major) => {
  it.each(withTables)('%s', (name, rule) => {
    const { compared, faults } = compare(name, rule, major);
    expect(faults).toEqual([]);
    // Three of these are never equal to what they replace, and the last needs a value.
    if (major === 5 && !/json-value|union-member|unknown-record|array-values/.test(name))
      expect(compared).toBeGreaterThan(0);
  });
});
