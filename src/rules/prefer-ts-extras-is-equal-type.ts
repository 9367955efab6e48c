import { isAtLeast } from '../basics/versions.js';
import { code, tsExtras } from '../fixes/code.js';
import { createRewriteRule } from '../fixes/rewrite-rule.js';
import { changesBehaviour, provenIf } from '../fixes/verdict.js';
import { installedPackage } from '../source/packages.js';
import { importedNameOf, isExported } from '../source/scope.js';

export default createRewriteRule({
  name: 'prefer-ts-extras-is-equal-type',
  id: 'R017',
  description: 'Prefer `isEqualType` from ts-extras over a variable annotated with `IsEqual`',
  gain: 'the check needs no annotated variable',
  tier: 'recommended',
  visit: (file, report) => ({
    VariableDeclarator(node) {
      const { id, init } = node;
      const annotation = id.typeAnnotation?.typeAnnotation;
      if (init?.type !== 'Literal' || typeof init.value !== 'boolean' || id.type !== 'Identifier') return;
      if (annotation?.type !== 'TSTypeReference' || annotation.typeArguments?.params.length !== 2) return;
      const imported = importedNameOf(file, annotation.typeName);
      if (imported?.source !== 'type-fest' || imported.name !== 'IsEqual') return;
      const [variable] = file.sourceCode.getDeclaredVariables(node);
      const isRead = !variable || isExported(variable) || variable.references.some((use) => !use.init);
      const version = installedPackage(file, 'type-fest')?.version ?? '5';
      const name = { range: file.sourceCode.getFirstToken(id)!.range };
      report({
        node,
        highlight: annotation,
        replacement: '`isEqualType`',
        original: 'a variable annotated with `IsEqual`',
        verdict: isRead
          ? changesBehaviour('the variable would be `undefined` at run time')
          : provenIf(isAtLeast(version, '4'), 'the helper uses a later definition of `IsEqual`'),
        code: code`${name} = ${tsExtras('isEqualType')}${annotation.typeArguments}() satisfies ${init}`,
      });
    },
  }),
});
