import fc from 'fast-check';
import { expect, it } from 'vitest';
import plugin from '../../../src/index.js';
import { fixSafely } from '../../support/fix-safety.js';
import { createProject, programFor, ts } from '../../support/project.js';
import { PRELUDE, SAMPLES, STATEMENTS, TESTS, TYPES, VALUES } from './idioms.js';
import {
  AROUND_CASTS,
  AROUND_STATEMENTS,
  AROUND_TESTS,
  AROUND_TYPES,
  AROUND_VALUES,
  CASTS,
  COMPILER_OPTIONS,
  OPERANDS,
} from './surroundings.js';

// CROSSINGS=200 makes a long run, and SEED another one.
const FILES = Number(process.env.CROSSINGS ?? COMPILER_OPTIONS.length);
const SEED = Number(process.env.SEED ?? 1);

const RULES = Object.keys(plugin.rules).filter((name) => /^(?:prefer|no-reinvented|no-needless)-/.test(name));

const crossing = (code, [type, samples], surroundings) =>
  fc.record({
    type: fc.constant(type),
    samples: fc.constant(samples),
    body: fc
      .constantFrom(...surroundings)
      .map((around) => around.replaceAll('$', (mark, at) => (around[at + 1] === '{' ? mark : code))),
    isExported: fc.boolean(),
  });

const crossingsOf = (idioms, surroundings) =>
  idioms.map(([, code, types]) =>
    fc.oneof(...types.map((type) => crossing(code, [type, SAMPLES[type]], surroundings))),
  );

/** Every idiom twice, since about half of the pairings do not compile. */
const fileOfCases = fc.tuple(
  ...[
    ...crossingsOf(VALUES, AROUND_VALUES),
    ...crossingsOf(TESTS, AROUND_TESTS),
    ...crossingsOf(STATEMENTS, AROUND_STATEMENTS),
    ...TYPES.map((typed) => crossing(typed[0], typed, AROUND_TYPES)),
  ].flatMap((one) => [one, one]),
);

/** A line for each case: its function, and a call for each sample. */
function sourceOf(cases) {
  const lines = cases.map(({ type, samples, body, isExported }, index) => {
    const parameters = type === 'L' ? '<L extends string[]>' : /^O\b/.test(type) ? '<O extends object>' : '';
    const calls = samples.map((sample) => `attempt(() => case${index}(${sample}));`).join(' ');
    return `${isExported ? 'export ' : ''}function case${index}${parameters}(x: ${type}) { ${body} } ${calls}`;
  });
  // The engine quotes the code of a value that is not iterable.
  const attempt =
    'function attempt(run: () => unknown): void { try { console.log(run()); } catch (error) { console.log(String(error).replace(/: .* iterable$/, "")); } }';
  return `${PRELUDE}${attempt}\n${lines.join('\n')}\n`;
}

/** The compiler reports some errors only once for each type, so it takes a few rounds to find them all. */
function compilingAmong(cases, filePath) {
  const program = programFor(filePath, sourceOf(cases));
  const file = program.getSourceFile(filePath);
  const lines = file.text.split('\n');
  const broken = [...program.getSemanticDiagnostics(file), ...program.getDeclarationDiagnostics(file)].map(
    ({ start }) => Number(/case(\d+)/.exec(lines[file.getLineAndCharacterOfPosition(start).line])[1]),
  );
  return broken.length === 0
    ? { code: file.text, program }
    : compilingAmong(
        cases.filter((_, index) => !broken.includes(index)),
        filePath,
      );
}

/** A second file that stops compiling if an exported function takes or returns another type. */
function userOf(program, filePath) {
  const checker = program.getTypeChecker();
  const flags = ts.TypeFormatFlags.NoTruncation;
  const pins = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(filePath)))
    .filter(({ name }) => name.startsWith('case'))
    .map((symbol) => [symbol.name, checker.typeToString(checker.getTypeOfSymbol(symbol), undefined, flags)])
    .map(([name, type]) => `export const ${name}: [${type}, typeof main.${name}] = [main.${name}, null! as ${type}];`);
  return `import type { Writable } from 'type-fest';
import * as main from './main.js';
import type { Level, Mode, Shape } from './main.js';
export type Used = [Level, Mode, Writable<Shape>];
${pins.join('\n')}\n`;
}

it('has an idiom for each rule about a helper', () => {
  const crossed = new Set([...VALUES, ...TESTS, ...STATEMENTS].map(([name]) => `prefer-ts-extras-${name}`));
  expect(RULES.filter((name) => name.startsWith('prefer-ts-extras-') && !crossed.has(name))).toEqual([]);
});

it.each(fc.sample(fileOfCases, { seed: SEED, numRuns: FILES, unbiased: true }).map((cases, index) => [index, cases]))(
  `fixes crossed idioms so that both files compile and run as before (seed ${SEED}, file %i)`,
  (index, cases) => {
    const compilerOptions = COMPILER_OPTIONS[index % COMPILER_OPTIONS.length];
    const filePath = `${createProject({}, compilerOptions)}/main.ts`;
    const { code, program } = compilingAmong(cases, filePath);

    const files = { 'main.ts': code, 'user.ts': userOf(program, filePath) };
    const { reports, remaining } = fixSafely(code, RULES, { compilerOptions, files });

    expect(remaining.length).toBeGreaterThan(0);
    expect(remaining.length).toBeLessThan(reports.length * 0.7);
  },
);

const castCase = fc
  .tuple(
    ...[CASTS, OPERANDS, ['string', 'Mode', 'string | undefined', 'Shape', 'string[]', 'any']].map((all) =>
      fc.constantFrom(...all),
    ),
  )
  .chain(([cast, operand, type]) => crossing(cast.replace('$', operand), [type, SAMPLES[type]], AROUND_CASTS));

/** The kinds and texts of the emitted nodes, in order. Parentheses show only in the shape of the tree. */
function emittedTree(code) {
  const { outputText } = ts.transpileModule(code, { compilerOptions: { target: 'esnext', module: 'esnext' } });
  const print = (node) => {
    const children = [];
    node.forEachChild((child) => void children.push(print(child)));
    const isChain = node.flags & ts.NodeFlags.OptionalChain ? '?' : '';
    return ts.isParenthesizedExpression(node)
      ? children[0]
      : `${node.kind}${isChain}${node.operator ?? ''}(${children.join() || node.text})`;
  };
  return ts.createSourceFile('out.js', outputText, ts.ScriptTarget.Latest).statements.map(print);
}

it.each(
  fc
    .sample(fc.array(castCase, { minLength: 150, maxLength: 150 }), { seed: SEED, numRuns: FILES, unbiased: true })
    .map((cases, index) => [index, cases]),
)(`removes crossed casts and emits the same JavaScript (seed ${SEED}, file %i)`, (index, cases) => {
  const compilerOptions = COMPILER_OPTIONS[index % COMPILER_OPTIONS.length];
  const filePath = `${createProject({}, compilerOptions)}/main.ts`;
  const { code, program } = compilingAmong(cases, filePath);

  const files = { 'main.ts': code, 'user.ts': userOf(program, filePath) };
  const { reports, remaining, output } = fixSafely(code, ['no-needless-cast', 'prefer-annotation-over-cast'], {
    compilerOptions,
    files,
  });

  expect(reports.length).toBeGreaterThan(10);
  expect(remaining).toEqual([]);
  expect(emittedTree(output)).toEqual(emittedTree(code));
});
