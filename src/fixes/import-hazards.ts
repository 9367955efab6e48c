import type { TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../basics/memoize.js';
import { leadsBack } from '../compiler/import-graph.js';
import type { LintedFile } from '../source/linted-file.js';
import { topLevelStatements } from '../source/script-blocks.js';

// Where an import that is written is not yet, or no longer, what its name means.

/** The file's import of ts-extras stands below a module that can call back into the file while it loads. */
export const mayRunBeforeTsExtras = memoize((file: LintedFile): boolean => {
  const loaders = topLevelStatements(file).filter(
    (node): node is TSESTree.ImportDeclaration =>
      'source' in node &&
      node.source !== null &&
      ('importKind' in node ? node.importKind : (node as TSESTree.ExportAllDeclaration).exportKind) !== 'type',
  );
  const earlier = loaders.slice(
    0,
    Math.max(
      0,
      loaders.findIndex(({ source }) => source.value === 'ts-extras'),
    ),
  );
  const { types } = file;
  return earlier.some((node) =>
    types
      ? leadsBack(types.program, types.tsNode(file.sourceCode.ast), node.source.value, 'run time')
      : node.source.value.startsWith('.'),
  );
});

/** Inside `declare module 'x'`, what that module exports comes before the file's imports. */
export function mayBeShadowedByMerging({ types }: LintedFile, site: TSESTree.Node, name: string): boolean {
  for (let node = site.parent; node; node = node.parent) {
    if (node.type !== 'TSModuleDeclaration' || node.id.type !== 'Literal') continue;
    const module = types?.checker.getSymbolAtLocation(types.tsNode(node.id));
    if (!module || types!.checker.tryGetMemberInModuleExports(name, module)) return true;
  }
  return false;
}
