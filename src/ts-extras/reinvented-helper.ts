import type { TSESTree } from '@typescript-eslint/utils';
import { code, type PackageExport } from '../fixes/code.js';
import type { Finding, SideEdit } from '../fixes/rewrite.js';
import { rangeToDelete } from '../fixes/surroundings.js';
import { needsCompiler, needsReview, PROVEN, worstOf } from '../fixes/verdict.js';
import { fileStyle } from '../source/file-style.js';
import type { LintedFile } from '../source/linted-file.js';
import { isExported, type Variable } from '../source/scope.js';
import { isComponentFile } from '../source/script-blocks.js';
import { originalOf } from './helper-copies.js';

/** The name and the value of `function name() {}` or `const name = value`. */
function definedBy(declaration: TSESTree.Node | null): [name: TSESTree.Identifier, value: TSESTree.Node] | undefined {
  if (declaration?.type === 'FunctionDeclaration') return declaration.id ? [declaration.id, declaration] : undefined;
  const [only, another] =
    declaration?.type === 'VariableDeclaration' && declaration.kind === 'const' ? declaration.declarations : [];
  return only?.init && !another && only.id.type === 'Identifier' && !only.id.typeAnnotation
    ? [only.id, only.init]
    : undefined;
}

/** A function that is given properties, or replaced, is more than its body. */
function isOnlyAFunction({ defs, references }: Variable): boolean {
  const isOwner = ({ parent }: TSESTree.Node): boolean => parent?.type === 'MemberExpression' && !parent.computed;
  return defs.length === 1 && references.every((use) => use.init || (!use.isWrite() && !isOwner(use.identifier)));
}

function renamings({ references }: Variable, helper: PackageExport): SideEdit[] {
  return references
    .filter(({ init }) => !init)
    .map(({ identifier: node }) => {
      const isShorthand = node.parent.type === 'Property' && node.parent.shorthand;
      return { node, code: isShorthand ? code`${node.name}: ${helper}` : code`${helper}` };
    });
}

function hasComments({ sourceCode }: LintedFile, statement: TSESTree.Node, staysInPlace: boolean): boolean {
  const { start, end } = statement.loc;
  const isAbove = sourceCode.getCommentsBefore(statement).at(-1)?.loc.end.line === start.line - 1;
  const isBehind = sourceCode.getCommentsAfter(statement)[0]?.loc.start.line === end.line;
  return sourceCode.getCommentsInside(statement).length > 0 || (!staysInPlace && (isAbove || isBehind));
}

/** For a statement at the top of a file. */
export function reinventedHelperIn(file: LintedFile, statement: TSESTree.Node): Finding | undefined {
  const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
  const [id, value] = definedBy(declaration) ?? [];
  const original = value && originalOf(file, value);
  const variable = original && file.sourceCode.getDeclaredVariables(declaration!).find(({ name }) => name === id!.name);
  if (!id || !original || !variable || !isOnlyAFunction(variable)) return undefined;

  const { helper } = original;
  const isExportStatement = declaration !== statement;
  // A component's markup may use the name.
  const keepsName = isExported(variable) || isComponentFile(file) || id.name === helper.name;
  const isUsed = variable.references.some(({ init }) => !init);
  const { braceSpace, semicolon } = fileStyle(file);
  return {
    node: statement,
    highlight: id,
    replacement: `\`${helper.name}\` from ts-extras`,
    original: `its copy \`${id.name}\``,
    verdict: worstOf(
      original.verdict,
      isExported(variable) ? needsCompiler("other files would get the helper's types") : PROVEN,
      hasComments(file, statement, isExportStatement) ? needsReview('its comments would be left behind') : PROVEN,
    ),
    removes: 'copy',
    ...(isExportStatement
      ? { code: [`export {${braceSpace}${id.name}${braceSpace}}${semicolon}`] }
      : { code: [], range: rangeToDelete(file, statement) }),
    ...(keepsName && (isUsed || isExportStatement)
      ? { takeover: { wanted: helper, localName: id.name } }
      : { companions: renamings(variable, helper) }),
  };
}
