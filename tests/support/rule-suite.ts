import path from 'node:path';
import { RuleTester } from '@typescript-eslint/rule-tester';
import { afterAll, describe, expect, it } from 'vitest';
import { expectSafeChange, lintAndFix } from './fix-safety.js';
import { createProject, isNative, typedParser } from './project.js';

RuleTester.afterAll = afterAll;
RuleTester.describe = describe;
RuleTester.it = it;
RuleTester.itOnly = it.only;

const CHANGE = /«([^]*?) ?→ ?([^]*?)»/g;

function prepare(input, shared) {
  const item = { ...shared, ...(typeof input === 'string' ? { code: input } : input) };
  const { options = [], settings = {}, fileName = 'main.ts', types = true, adds } = item;
  const code = item.code.replaceAll(CHANGE, '$1');
  const output = item.output ?? (adds ? `${adds}\n\n` : '') + item.code.replaceAll(CHANGE, '$2');
  const filename = path.join(createProject(item.files, item.compilerOptions, types && isNative), fileName);
  const languageOptions = types ? { parser: typedParser } : {};
  return { item, code, output, test: { name: item.name ?? code, code, options, settings, filename, languageOptions } };
}

/**
 * A RuleTester suite whose autofixes are also compiled and run, before and after.
 *
 * A case is its code, or `{ code, name, options, settings, files, fileName, compilerOptions, types, compiles }`.
 * The expected change is written into the code as `«old → new»`, with `adds` for an import that appears above it,
 * or given whole as `output`. Any property can be set for all cases beside the lists.
 *
 * - `valid`: no report.
 * - `fixed`: `reports` (default 1) autofixes, and the output of one pass. `sameBehaviour: false` skips the run.
 * - `suggested`: one report with one suggestion. Set `changesBehaviour` for that verdict.
 *   `reason` must occur in the message.
 * - `reported`: one report with nothing to apply. `reason` must occur in the message.
 */
export function testRule(
  rule,
  { valid = [], fixed = [], suggested = [], reported = [], messageId = 'prefer', ...shared },
) {
  const expectReason = ({ item, code }) => {
    const { reports } = lintAndFix(code, { [rule.name]: item.options ?? [] }, item);
    expect(reports[0].message).toContain(item.reason);
  };
  const withoutAutofix = (prepared, suggestions) => ({
    ...prepared.test,
    errors: [{ messageId: prepared.item.messageId ?? messageId, suggestions }],
    after: () => prepared.item.reason && expectReason(prepared),
  });

  new RuleTester().run(rule.name, rule, {
    valid: valid.map((input) => prepare(input, shared).test),
    invalid: [
      ...fixed.map((input) => {
        const { item, code, output, test } = prepare(input, shared);
        const errors = Array.from({ length: item.reports ?? 1 }, () => ({ messageId: item.messageId ?? messageId }));
        return {
          ...test,
          output,
          errors,
          after: () => expectSafeChange(test.filename, code, [output].flat().at(-1), item),
        };
      }),
      ...suggested.map((input) => {
        const prepared = prepare(input, shared);
        const suggestionId = prepared.item.changesBehaviour ? 'suggestionThatChangesBehaviour' : 'suggestion';
        return withoutAutofix(prepared, [{ messageId: suggestionId, output: prepared.output }]);
      }),
      ...reported.map((input) => withoutAutofix(prepare(input, shared), [])),
    ],
  });
}
