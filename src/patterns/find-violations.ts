import type * as TS from 'typescript';
import { ts } from '../analysis/lazy-modules.js';
import type { LintedFile } from '../analysis/linted-file.js';
import { searchesIn } from './bearing-names.js';
import { checkDeclaration } from './check-declarations.js';
import { checkKey, checkValue } from './check-values.js';
import { compiledFile, walk } from './compiled-file.js';
import { withinLimits } from './limits.js';
import type { PatternSettings } from './options.js';
import { projectOf } from './project.js';
import { programMayHavePatterns, textMayHavePatterns } from './text-scan.js';
import { budgetedMatch } from './time-budget.js';
import type { Inspection, Violation } from './violation.js';

/** Undefined where the text alone shows that there is no pattern to hold anything to. */
export function inspectionOf(file: LintedFile, settings: PatternSettings): Inspection | undefined {
  const mayHavePatterns = file.types
    ? programMayHavePatterns(file.types.program, settings)
    : textMayHavePatterns(file.sourceCode.text, settings);
  if (!mayHavePatterns) return undefined;
  const project = projectOf(compiledFile(file).program, settings);
  // Without the other files, a value that comes from one of them may well carry its pattern.
  return { project, match: budgetedMatch(), requireKnown: settings.requireKnown && file.types !== undefined };
}

export function findViolations(file: LintedFile, inspection: Inspection): Violation[] {
  const { project } = inspection;
  const { sourceFile } = compiledFile(file);
  const keysMayHavePatterns = searchesIn(project).keys.names.size > 0;
  const violations: Violation[] = [];
  const check = (node: TS.Node): void => {
    const key = keysMayHavePatterns ? checkKey(inspection, node) : undefined;
    const value = checkValue(inspection, node);
    if (key) violations.push(key);
    if (value) violations.push(value);
    else violations.push(...checkDeclaration(inspection, node));
  };
  walk(sourceFile, (node) => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return false;
    if (node !== sourceFile && (!ts.isToken(node) || ts.isIdentifier(node) || ts.isStringLiteralLike(node)))
      withinLimits(() => check(node));
    return true;
  });
  return violations;
}
