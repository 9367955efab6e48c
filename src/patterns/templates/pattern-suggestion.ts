import type { TSESTree } from '@typescript-eslint/utils';
import { contains, startingIn } from '../../basics/ranges.js';
import { ts } from '../../compiler/typescript.js';
import type { Problem } from '../../fixes/report.js';
import type { TextEdit } from '../../basics/text-edit.js';
import { needsCompiler } from '../../fixes/verdict.js';
import { hasSuppressedError, isLineDirective } from '../../source/directives.js';
import { fileStyle, indentAt } from '../../source/file-style.js';
import type { LintedFile } from '../../source/linted-file.js';
import { isDeclarationFile, isModule } from '../../source/module-format.js';
import { isExported, namesInUse, variableUses } from '../../source/scope.js';
import { compiledFile, compiledNode } from '../compiled-file.js';
import { PATTERN_ALIAS, PATTERN_KEY, patternShape } from '../declaring/marker.js';
import { withinLimits } from '../limits.js';
import { quoted } from '../string-literal.js';
import { aliasDeclaration, followImports } from '../symbols.js';
import { placeholdersIn, type Language } from './language.js';
import { toExpression } from './to-expression.js';

const LONGEST_EXPRESSION = 2000;
const BINDS_TIGHTER = /^TS(?:ArrayType|TypeOperator|IndexedAccessType|OptionalType)$/;
const HOLDS_STATEMENTS = /^(?:Program|BlockStatement|TSModuleBlock|StaticBlock|SwitchCase|SvelteScriptElement)$/;

function statementsAround(node: TSESTree.Node): TSESTree.Node[] {
  const statements: TSESTree.Node[] = [];
  for (let inner = node; inner.parent; inner = inner.parent) {
    if (HOLDS_STATEMENTS.test(inner.parent.type)) statements.push(inner);
    if (inner.parent.type === ('SvelteScriptElement' as string)) break;
  }
  return statements;
}

function seesPatternType(file: LintedFile, node: TSESTree.Node): boolean {
  const checker = compiledFile(file).program.getTypeChecker();
  const place = compiledNode(file, node);
  const alias = aliasDeclaration(
    followImports(checker, checker.resolveName('Pattern', place, ts.SymbolFlags.Type, false)),
  );
  const [source, ...others] = alias?.typeParameters ?? [];
  if (!alias || !source || others.some((parameter) => !parameter.default)) return false;
  return alias.type.getText().replaceAll(/\s/g, '').includes(`${PATTERN_KEY}?:${source.name.text}`);
}

/** Declares `Pattern` below the statement, so that the file needs no import, and a library no dependency. */
function aliasEdit(file: LintedFile, node: TSESTree.Node): TextEdit | undefined {
  const { sourceCode } = file;
  const statement = statementsAround(node).at(-1);
  if (!statement || !isModule(file) || isDeclarationFile(file) || namesInUse(file).has('Pattern')) return undefined;
  const { line } = statement.loc.end;
  const last = sourceCode.getCommentsAfter(statement).findLast(({ loc }) => loc.start.line === line) ?? statement;
  if (sourceCode.getTokenAfter(statement)?.loc.start.line === last.loc.end.line) return undefined;
  const { lineEnd, semicolon } = fileStyle(file);
  return { range: [last.range[1], last.range[1]], text: lineEnd + lineEnd + PATTERN_ALIAS + semicolon };
}

/** The compiler counts a link as a use, so names that only the template used do not trip `noUnusedLocals`. */
function linkEdit(file: LintedFile, node: TSESTree.Node): TextEdit | undefined {
  const { sourceCode, types } = file;
  if ((types && !types.options.noUnusedLocals) || isDeclarationFile(file)) return undefined;
  const used = new Set(startingIn(variableUses(file), node.range).map(({ variable }) => variable));
  const orphans = [...used].filter(
    (variable) =>
      !isExported(variable) &&
      variable.references.every(({ identifier, init }) => init === true || contains(node.range, identifier.range)),
  );
  const [statement] = statementsAround(node);
  if (orphans.length === 0 || !statement) return undefined;

  // The statement's own documentation and directives must stay next to it.
  let first: TSESTree.Node | TSESTree.Comment = statement;
  for (const comment of sourceCode.getCommentsBefore(statement).toReversed()) {
    const isAttached = comment.value.startsWith('*') || isLineDirective(comment);
    if (!isAttached || comment.loc.end.line < first.loc.start.line - 1) break;
    if (sourceCode.getTokenBefore(comment)?.loc.end.line === comment.loc.start.line) break;
    first = comment;
  }
  const indent = indentAt(file, first.loc.start.line);
  const { lineEnd } = fileStyle(file);
  const startsLine = first.loc.start.column === indent.length;
  const links = orphans.map(({ name }) => `{@link ${name}}`).join(', ');
  const text = `${startsLine ? '' : lineEnd + indent}/** Spelled out from ${links}. */${lineEnd}${indent}`;
  return { range: [first.range[0], first.range[0]], text };
}

function edits(file: LintedFile, node: TSESTree.Node, expression: string): TextEdit[] {
  const source = quoted(expression, fileStyle(file).quote);
  const isInScope = seesPatternType(file, node);
  const alias = isInScope ? undefined : aliasEdit(file, node);
  const shape = patternShape('string', source);
  const inline = BINDS_TIGHTER.test(node.parent!.type) ? `(${shape})` : shape;
  // A template needs no space after a keyword, but a name does.
  const space = /[\w$]/.test(file.sourceCode.text.charAt(node.range[0] - 1)) ? ' ' : '';
  const replacement = { range: node.range, text: space + (isInScope || alias ? `Pattern<${source}>` : inline) };
  return [linkEdit(file, node), replacement, alias].filter((edit) => edit !== undefined);
}

function obstacleTo(file: LintedFile, node: TSESTree.Node, language: Language): string | undefined {
  if (placeholdersIn(language).some(({ expression }) => expression === undefined))
    return 'a part of it cannot be written as a regular expression';
  if (file.sourceCode.getCommentsInside(node).length > 0) return 'a comment inside it would be lost';
  if (hasSuppressedError(file, node.loc)) return 'a `@ts-expect-error` above it would fail';
  for (let inner = node; inner.parent?.type.startsWith('TS'); inner = inner.parent) {
    const { parent } = inner;
    if (parent.type === 'TSConditionalType' && (parent.extendsType === inner || parent.checkType === inner)) {
      return 'a conditional type cannot test a pattern';
    }
  }
  return undefined;
}

export function suggestPattern(
  file: LintedFile,
  node: TSESTree.Node,
  language: Language,
): Pick<Problem<string>, 'remedies' | 'obstacle'> {
  const obstacle = obstacleTo(file, node, language);
  if (obstacle) return { obstacle };
  const expression = withinLimits(() => toExpression(language));
  if (expression === undefined || expression.length > LONGEST_EXPRESSION)
    return { obstacle: 'its regular expression would be too long to read' };
  const verdict = needsCompiler('only ESLint would check the strings; see the suggestion');
  return { remedies: [{ action: 'Replace it with a `Pattern`', verdict, edits: () => edits(file, node, expression) }] };
}
