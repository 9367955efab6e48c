import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compilePattern } from '../../../src/patterns/matching/matcher.js';
import { createProject, programFor, ts } from '../../support/project.js';
import { lint } from '../support.js';

const CHARACTERS = [...'abcA01-.^]\\$\'"\n', 'é', '😀'];
const word = fc.string({ unit: fc.constantFrom(...CHARACTERS), maxLength: 2 }).map((text) => JSON.stringify(text));
const words = fc
  .array(fc.oneof({ weight: 5, arbitrary: word }, fc.constantFrom('1', '10', 'null')), { minLength: 1, maxLength: 4 })
  .map((members) => members.join(' | '));
const templateOf = (span) =>
  fc
    .array(fc.tuple(span, fc.constantFrom('', '', 'a', '.')), { minLength: 1, maxLength: 3 })
    .map((parts) => `\`${parts.map(([type, text]) => `\${${type}}${text}`).join('')}\``);
const inner = fc
  .tuple(fc.constantFrom('Uppercase', 'Capitalize', 'NonNullable'), templateOf(word), word)
  .map(([change, template, other]) => `${change}<${template} | ${other}>`);
const template = templateOf(fc.oneof(words, inner, fc.constant('Repeated')));

function nearMisses(member) {
  const chars = [...member];
  const edits = (index) => [
    chars.toSpliced(index, 1),
    ...CHARACTERS.flatMap((char) => [chars.toSpliced(index, 0, char), chars.toSpliced(index, 1, char)]),
  ];
  return [...chars, ''].flatMap((_, index) => edits(index)).map((edited) => edited.join(''));
}

it("suggests an expression that accepts exactly the type's members, and counts them", () => {
  const templates = fc.sample(template, { seed: 2024, numRuns: 200 });
  const code = `${templates.map((type, index) => `type T${index} = ${type};`).join('\n')}\ntype Repeated = '' | 'a' | 'aa';\ninterface Pattern {}`;
  const { reports, filePath } = lint(code, {
    rule: 'no-oversized-template-union',
    options: { maxMembers: 1 },
    folder: createProject(),
  });
  const program = programFor(filePath, code);
  const aliases = program.getSourceFile(filePath).statements.filter(ts.isTypeAliasDeclaration);

  for (const [index, text] of templates.entries()) {
    const type = program.getTypeChecker().getTypeFromTypeNode(aliases[index].type);
    const members = new Set((type.types ?? [type]).map(({ value }) => value));
    const report = reports.find(({ line }) => line === index + 1);
    expect(Number(/to (\d+)/.exec(report?.message)?.[1] ?? 1), text).toBe(members.size);
    if (!report) continue;
    const [, literal] = /__pattern\?: (.*) \}/.exec(report.suggestions[0].fix.text);
    const { test } = compilePattern(new Function(`return ${literal}`)());
    const wrong = [...members]
      .flatMap((member) => [member, ...nearMisses(member)])
      .filter((value) => test(value) !== members.has(value));
    expect(wrong, `${text} as ${literal}`).toEqual([]);
  }
});
