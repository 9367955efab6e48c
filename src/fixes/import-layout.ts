import type { TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../basics/memoize.js';
import { isUnderDirective } from '../source/directives.js';
import { fileStyle } from '../source/file-style.js';
import type { LintedFile } from '../source/linted-file.js';
import { isDeclarationFile, isJavaScriptFile, isModuleSyntax } from '../source/module-format.js';
import { isComponentFile, scriptBlocks, topLevelStatements } from '../source/script-blocks.js';
import { importSlot, statementEnd } from './import-slot.js';
import type { ImportBinding, ImportLayout, ImportStatement } from './rewrite.js';

export const importDeclarations = memoize((file: LintedFile): TSESTree.ImportDeclaration[] =>
  topLevelStatements(file).filter((statement) => statement.type === 'ImportDeclaration'),
);

function describeBinding({ sourceCode }: LintedFile, specifier: TSESTree.ImportClause): ImportBinding {
  const next = sourceCode.getTokenAfter(specifier);
  return {
    localName: specifier.local.name,
    range: specifier.range,
    useCount: sourceCode.getDeclaredVariables(specifier)[0]?.references.length ?? 0,
    isNamed: specifier.type === 'ImportSpecifier',
    comma: next?.value === ',' ? next.range[0] : undefined,
  };
}

function describeStatement(file: LintedFile, declaration: TSESTree.ImportDeclaration): ImportStatement {
  const { sourceCode } = file;
  const { source, specifiers, range, importKind } = declaration;
  const clause = sourceCode.getTokens(declaration).filter((token) => token.range[0] < source.range[0]);
  const [open, close] = clause.filter(({ value }) => value === '{' || value === '}');
  const end = statementEnd(file, declaration).range[1];
  const isNeverErased = isJavaScriptFile(file) || file.types?.options.verbatimModuleSyntax === true;
  return {
    range: [range[0], end],
    source: source.value,
    sourceText: source.raw,
    isTypeOnly: importKind === 'type',
    bindings: specifiers.map((specifier) => describeBinding(file, specifier)),
    braces: open && close && [open.range[0], close.range[1]],
    comments: sourceCode
      .getCommentsInside(declaration)
      .filter((comment) => comment.range[0] < end)
      .map((comment) => sourceCode.text.slice(...comment.range)),
    isLocked: isUnderDirective(file, declaration),
    runsModule: importKind !== 'type' && isNeverErased && source.value !== 'type-fest' && source.value !== 'ts-extras',
  };
}

function moduleMarkerFor(file: LintedFile, statements: readonly TSESTree.Node[]): string | undefined {
  if (isComponentFile(file) || statements.some((node) => node.type !== 'ImportDeclaration' && isModuleSyntax(node)))
    return undefined;
  // In a declaration file, an export list would hide the declarations that are not in it.
  const first = isDeclarationFile(file) ? importDeclarations(file)[0] : undefined;
  return first ? `import type {} from ${first.source.raw}` : 'export {}';
}

/** One layout for each script block. */
export const importLayouts = memoize((file: LintedFile): ImportLayout[] =>
  scriptBlocks(file).map(({ range, statements }) => ({
    range,
    statements: statements.flatMap((node) => (node.type === 'ImportDeclaration' ? describeStatement(file, node) : [])),
    slot: importSlot(file, statements),
    style: fileStyle(file),
    moduleMarker: moduleMarkerFor(file, statements),
  })),
);
