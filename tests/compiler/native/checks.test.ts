import path from 'node:path';
import { expect, it } from 'vitest';
import { findProject } from '../../../src/compiler/native/find-project.js';
import { hollowText } from '../../../src/compiler/native/hollow-text.js';
import { nativeTypeScriptIn } from '../../../src/compiler/native/installation.js';
import { sessionOf } from '../../../src/compiler/native/session.js';
import { statementsAt } from '../../../src/compiler/projects/statements.js';
import { errorsIn } from '../../../src/fixes/trial/compiler-errors.js';
import { nativeProject } from './support.js';

const LONG = `'😀${'x'.repeat(6000)}'`;
const TEXT = `export function sealed(): number { return ${LONG}; }
export const arrow = (): string => 'arrow' + unused(), after = 1;
export function inferred() { return 'inferred'; }
export async function loading(): Promise<unknown> { return import('./other.js'); }
export class Both {
  far(): string { return 'far member'; }
  near(): void {
    const inner = (): string => 'inner function';
    const wanted: boolean[] = [sealed(), inferred(), inner(), after];
  }
}
function unused(): string { return 'used in a body'; }
`;

function open(name, text) {
  const folder = nativeProject({ [name]: text, 'other.ts': 'export {};' }, { allowJs: true, noUnusedLocals: true });
  const session = sessionOf(nativeTypeScriptIn(folder));
  const { project, fileName } = findProject(session, path.join(folder, name));
  const program = project.programWith(fileName, text);
  const hollow = (wanted) => hollowText(session.ast, program.nativeFile(fileName), wanted).text;
  return { program, sourceFile: program.getSourceFile(fileName), hollow };
}

it('empties only the bodies that no type depends on, away from the wanted nodes', () => {
  const { sourceFile, hollow } = open('main.ts', TEXT);
  const text = hollow(statementsAt(sourceFile, [TEXT.indexOf('wanted')]));
  expect(text).toHaveLength(TEXT.length);
  expect(text.match(/'[^']*'/g)).toEqual(["'inferred'", "'./other.js'", "'inner function'"]);
});

it('leaves JavaScript whole, where a body can declare a member', () => {
  const text = 'export class A {\n  /** @returns {void} */\n  set() { this.member = 1; }\n}\n';
  expect(open('main.js', text).hollow([])).toBe(text);
});

it('finds in some statements the errors that a whole check finds there, apart from unused names', () => {
  const { program, sourceFile } = open('main.ts', TEXT);
  const errorsOf = (statements) =>
    errorsIn(program, [{ sourceFile, file: 'main.ts', statements }]).map(
      ({ position, code, message }) => `${position} ${code} ${message}`,
    );
  const statements = statementsAt(sourceFile, [TEXT.indexOf('wanted'), TEXT.indexOf('function unused')]);
  const [some, all] = [errorsOf(statements), errorsOf(undefined)];
  expect(some).toHaveLength(4);
  expect(all).toEqual([expect.stringContaining("'string' is not"), expect.stringContaining('never read'), ...some]);
});
