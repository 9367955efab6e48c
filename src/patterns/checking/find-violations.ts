import type * as TS from 'typescript';
import { groupBy } from '../../basics/group-by.js';
import { ts } from '../../compiler/typescript.js';
import type { LintedFile } from '../../source/linted-file.js';
import { compiledFile } from '../compiled-file.js';
import { programMayHavePatterns, textMayHavePatterns } from '../declaring/text-scan.js';
import { withinLimits } from '../limits.js';
import { budgetedMatch, type Match } from '../matching/time-budget.js';
import type { PatternSettings } from '../options.js';
import { projectOf } from '../project.js';
import { searchesIn } from '../searching/bearing-names.js';
import { shapeReaderOf } from '../shapes/index.js';
import { byKind, walk } from '../syntax.js';
import { checkDeclaration, mayDeclarePattern } from './check-declarations.js';
import { checkKey, writesKey } from './check-keys.js';
import { badTypeArguments } from './check-literal-types.js';
import { checkValue, mayBeValue } from './check-values.js';
import { isTestFile } from './test-files.js';
import type { Inspection, Violation } from './violation.js';

/** Undefined where the text alone shows that there is no pattern to hold anything to. */
export function inspectionOf(file: LintedFile, general: PatternSettings, cwd: string): Inspection | undefined {
  const settings = general.inTests && isTestFile(cwd, file.path) ? general.inTests : general;
  const mayHavePatterns = file.types
    ? programMayHavePatterns(file.types.program, settings)
    : textMayHavePatterns(file.sourceCode.text, settings);
  if (!mayHavePatterns) return undefined;
  const project = shapeReaderOf(projectOf(compiledFile(file).program, settings));
  // Without the other files, a value that comes from one of them may well carry its pattern.
  const requireKnown = settings.requireKnown && file.types !== undefined;
  const budgeted = budgetedMatch();
  const match: Match = (matcher, value) => (settings.allowEmpty && value === '') || budgeted(matcher, value);
  return { project, match, requireKnown };
}

const isModuleLink = byKind((node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node));

export function findViolations(file: LintedFile, inspection: Inspection): Violation[] {
  const { project } = inspection;
  const { sourceFile } = compiledFile(file);
  const keysMayHavePatterns = searchesIn(project).keys.names.size > 0;
  const violations: Violation[] = [];
  const collect = <Checked>(
    check: (inspection: Inspection, node: Checked) => Violation | Violation[] | undefined,
    node: Checked,
  ): void => {
    const found = withinLimits(() => check(inspection, node));
    if (Array.isArray(found)) violations.push(...found);
    else if (found) violations.push(found);
  };
  walk(sourceFile, (node) => {
    if (keysMayHavePatterns && writesKey(node)) collect(checkKey, node);
    if ((node as TS.NodeWithTypeArguments).typeArguments ?? ts.isTypeParameterDeclaration(node))
      collect(badTypeArguments, node);
    if (mayDeclarePattern(node)) collect(checkDeclaration, node);
    else if (mayBeValue(project, node)) collect(checkValue, node);
    return !isModuleLink(node);
  });
  // One literal type may break both the constraint that it is given for and the pattern beside it.
  return [...groupBy(violations, (found) => found.range ?? found.node).values()].map(([first]) => first!);
}
