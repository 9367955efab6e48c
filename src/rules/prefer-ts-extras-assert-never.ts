import { code, tsExtras } from '../fixes/code.js';
import { createRewriteRule } from '../fixes/rewrite-rule.js';
import { changesBehaviour } from '../fixes/verdict.js';
import { fileStyle } from '../source/file-style.js';
import { quoted } from '../source/quotation.js';

export default createRewriteRule({
  name: 'prefer-ts-extras-assert-never',
  id: 'R100',
  description: 'Prefer `assertNever` from ts-extras over a `never` variable as an exhaustiveness check',
  gain: 'a missed case also fails at run time',
  tier: 'strict',
  topic: 'ts-extras/type-guards',
  autofixes: false,
  visit: (file, report) => ({
    VariableDeclaration(node) {
      const [declarator, another] = node.declarations;
      if (declarator?.id.typeAnnotation?.typeAnnotation.type !== 'TSNeverKeyword' || another || !declarator.init)
        return;
      const { init, id } = declarator;
      // A cast or a call checks nothing.
      if (/^TS(?:As|Type)/.test(init.type) || init.type === 'CallExpression') return;
      if (node.parent.type === 'ExportNamedDeclaration' || node.parent.type.startsWith('For')) return;
      const isUsed = file.sourceCode
        .getDeclaredVariables(node)
        .some(({ references }) => references.some((use) => !use.init));
      const call = code`${tsExtras('assertNever')}(${init})`;
      report({
        node: isUsed ? init : node,
        highlight: id,
        replacement: '`assertNever`',
        original: `the variable ${quoted(file, id, 'of type `never`')}`,
        verdict: changesBehaviour('it throws when it is reached'),
        code: isUsed ? call : code`${call}${fileStyle(file).semicolon}`,
      });
    },
  }),
});
