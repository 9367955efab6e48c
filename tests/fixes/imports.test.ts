import { describe, expect, it } from 'vitest';
import { fixSafely, lintAndFix } from '../support/fix-safety.js';

const AT = ['prefer-ts-extras-array-at'];
const USE = 'console.log([1].at(0));';
const FIXED = 'console.log(arrayAt([1], 0));';
const IMPORT = "import { arrayAt } from 'ts-extras';";
const OWN = { 'own.ts': 'export const own = 1;\n' };

describe('where a new import goes', () => {
  it.each([
    ['a shebang', '#!/usr/bin/env node\n', ''],
    ['a licence', '/* Copyright 2020 Someone */\n', ''],
    ['a licence in line comments', '// Copyright 2020 Someone\n// All rights reserved.\n', ''],
    ['a header set off by a blank line', '// About this file.\n\n', ''],
    ['directives', "'use strict';\n'use client'; // why\n", ''],
    ['a reference', '/// <reference lib="es2023" />\n', '// About the statement.\n'],
    ['a pragma', '// @ts-nocheck\n', ''],
    ['a file-wide lint comment', '/* eslint-disable no-console */\n', '/** Docs. */\n'],
    ['nothing', '', '/** Returns the licence. */\n'],
    ['nothing, with a line directive', '', '// eslint-disable-next-line no-console\n'],
  ])('below %s, and above the comments of the first statement', (_, header, attached) => {
    expect(fixSafely(header + attached + USE, AT).output).toBe(`${header}${IMPORT}\n\n${attached}${FIXED}`);
  });

  it('above the decorator of an exported class', () => {
    const rest = '@mark\nexport class A {}\nfunction mark(_: unknown, __: unknown) {}\n';
    expect(fixSafely(rest + USE, AT).output).toBe(`${IMPORT}\n\n${rest}${FIXED}`);
  });

  it('after packages and their comments, and before the imports that could form a cycle', () => {
    const [packages, own] = [
      "import type { Simplify } from 'type-fest'; // types\n",
      "// Ours.\nimport { own } from './own.js';\n",
    ];
    expect(fixSafely(packages + own + USE, AT, { files: OWN }).output).toBe(`${packages}${IMPORT}\n${own}${FIXED}`);
    expect(fixSafely(own + USE, AT, { files: OWN }).output).toBe(`${IMPORT}\n${own}${FIXED}`);
  });

  it("in the file's quotes, semicolons, brace spacing and line ends", () => {
    const { output } = fixSafely('import type {Simplify} from "type-fest"\r\n;[1].at(0)\r\n', AT);
    expect(output).toBe(
      'import type {Simplify} from "type-fest"\r\nimport {arrayAt} from "ts-extras"\r\n;arrayAt([1], 0)\r\n',
    );
  });

  it('after a byte-order mark', () => {
    expect(fixSafely(`\uFEFF${USE}`, AT).output).toBe(`\uFEFF${IMPORT}\n\n${FIXED}`);
  });
});

describe('an import that the file has', () => {
  it.each([
    ["import { isDefined } from 'ts-extras';", "import { arrayAt, isDefined } from 'ts-extras';"],
    ["import { not, isDefined } from 'ts-extras';", "import { not, isDefined, arrayAt } from 'ts-extras';"],
    ["import {\n\tisDefined,\n} from 'ts-extras';", "import {\n\tarrayAt,\n\tisDefined,\n} from 'ts-extras';"],
    ["import {} from 'ts-extras';", IMPORT],
    ["import { not /* kept */ } from 'ts-extras';", "import { arrayAt, not /* kept */ } from 'ts-extras';"],
    ["import type { not } from 'ts-extras';", `import type { not } from 'ts-extras';\n${IMPORT}`],
  ])('%j is joined where it can be', (before, after) => {
    expect(fixSafely(`${before}\n${USE}`, AT, { compilerOptions: { noUnusedLocals: false } }).output).toBe(
      `${after}\n${FIXED}`,
    );
  });

  it.each([
    ["import { arrayAt as nth } from 'ts-extras';", 'nth'],
    ["import * as extras from 'ts-extras';", 'extras.arrayAt'],
  ])('%j is reused', (existing, name) => {
    expect(fixSafely(`${existing}\n${USE}`, AT).output).toBe(`${existing}\nconsole.log(${name}([1], 0));`);
  });

  it.each([
    'export const pick = (arrayAt: number) => [7].at(arrayAt);',
    `${IMPORT}\nconsole.log(arrayAt);\nexport const pick = (arrayAt: number) => [7].at(arrayAt);`,
    "import type { arrayAt } from 'ts-extras';\nexport type At = typeof arrayAt;\n[7].at(0);",
    'const arrayAt = 1, tsExtrasArrayAt = 2;\n[arrayAt].at(tsExtrasArrayAt);',
  ])('a taken or shadowed name gets another: %j', (code) => {
    expect(fixSafely(code, AT).output).toMatch(/arrayAt as tsExtrasArrayAt/);
  });
});

describe('an import that a fix leaves unused', () => {
  const RULE = ['prefer-ts-extras-is-equal-type'];
  const EQUAL = "import { isEqualType } from 'ts-extras';";
  const TWO_USES = 'const a: IsEqual<1, 1> = true;\nconst b: IsEqual<1, 2> = false;\n';

  it.each([
    ["import type { IsEqual } from 'type-fest';", EQUAL],
    ["import type { IsEqual, Simplify } from 'type-fest';", `import type { Simplify } from 'type-fest';\n${EQUAL}`],
    ["import { type And, type IsEqual, } from 'type-fest';", `import { type And, } from 'type-fest';\n${EQUAL}`],
    ["import type {\n  IsEqual, // why\n} from 'type-fest';", `// why\n${EQUAL}`],
    [`import type { IsEqual } from 'type-fest';\n${EQUAL}`, EQUAL],
  ])('goes from %j', (before, after) => {
    const { output } = fixSafely(`${before}\n${TWO_USES}`, RULE, { compilerOptions: { noUnusedLocals: false } });
    expect(output.slice(0, output.indexOf('\nconst a'))).toBe(after);
  });

  it('stays while another use does', () => {
    const { output } = fixSafely(
      `import type { IsEqual } from 'type-fest';\n${TWO_USES}export type C = IsEqual<1, 1>;`,
      RULE,
    );
    expect(output).toContain('import type { IsEqual }');
  });
});

describe('no autofix adds an import', () => {
  const oldCopy = {
    'node_modules/ts-extras/package.json': '{ "name": "ts-extras", "version": "0.13.0", "types": "index.d.ts" }',
    'node_modules/ts-extras/index.d.ts': "// export { arrayAt }\nexport { isDefined } from './is-defined.js';",
  };

  it.each([
    ['of an undeclared package', { files: { 'package.json': '{}' } }, 'run `npm install ts-extras`'],
    [
      'beside a half-typed package.json',
      { files: { 'package.json': '{ "dependencies": ' }, types: false },
      'not in package.json',
    ],
    ['of a version without the name', { files: oldCopy }, 'ts-extras 0.13.0 has no arrayAt'],
    ['to a global script', { compilerOptions: { moduleDetection: 'legacy' } }, 'global file'],
    ['to a file that may be a global script', { types: false }, 'global file'],
  ])('%s', (_, project, reason) => {
    const { output, reports } = lintAndFix(USE, AT, project);
    expect(output).toBe(USE);
    expect(reports).toHaveLength(1);
    expect(reports[0].message).toContain(reason);
    expect(reports[0].suggestions).toBeUndefined();
  });
});

describe('settings', () => {
  const lint = (code, typefest) => lintAndFix(code, AT, { settings: { typefest } });

  it('disableImportInsertionFixes holds back only fixes that add an import', () => {
    const { output, reports } = lint(USE, { disableImportInsertionFixes: true });
    expect([output, reports[0].suggestions.length]).toEqual([USE, 1]);
    expect(lint(`${IMPORT}\n${USE}`, { disableImportInsertionFixes: true }).output).toBe(`${IMPORT}\n${FIXED}`);
  });

  it('disableAllAutofixes holds back all', () => {
    const { output, reports } = lint(`${IMPORT}\n${USE}`, { disableAllAutofixes: true });
    expect([output, reports[0].suggestions.length]).toEqual([`${IMPORT}\n${USE}`, 1]);
  });

  it('names a setting that is not a boolean', () => {
    expect(() => lint(USE, { disableAllAutofixes: 'yes' })).toThrow(
      'settings.typefest.disableAllAutofixes must be true or false',
    );
  });
});
