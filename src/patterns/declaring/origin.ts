import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import { ts } from '../../compiler/typescript.js';
import type { Project } from '../project.js';

const GENERATED_HEADER = [
  /@generated\b|\bauto[- ]?generated? (?:by|from|with|using|code|file|types)\b|\bdo not (?:edit|modify|make direct changes)\b/i,
  /\b(?:file|code|class|module|client|types) (?:is|was|are|were|has been|have been) (?:auto(?:matically)?[- ]?)?generated\b/i,
  /^\W*(?:code |auto(?:matically)?[- ]?)?generated(?: (?:automatically|by|from|with|using|via|code|file)\b|\W*$)/im,
];
const DISABLES_ALL_RULES = /^\/\*\s*eslint-disable\s*(?:--[^]*)?\*\/$/;
const DECLARES_PATTERN = /@(?:TJS-)?(?:pattern|format|m(?:in|ax)imum)[ \t]+[^\s*]/;

/** The comments up to the first statement that is not an import. */
function headerOf({ statements, text }: TS.SourceFile): string[] {
  const imports = statements.findIndex((statement) => !ts.isImportDeclaration(statement));
  return statements
    .slice(0, imports + 1)
    .flatMap((statement) => ts.getLeadingCommentRanges(text, statement.pos) ?? [])
    .map(({ pos, end }) => text.slice(pos, end));
}

const isGenerated = memoize((file: TS.SourceFile): boolean =>
  headerOf(file).some((comment) =>
    DISABLES_ALL_RULES.test(comment)
      ? !/\/\*\s*eslint-enable\s*\*\//.test(file.text)
      : !DECLARES_PATTERN.test(comment) && GENERATED_HEADER.some((words) => words.test(comment)),
  ),
);

export function isInDependency({ program }: Project, file: TS.SourceFile): boolean {
  // The source of another package in the workspace is the user's own, though it is reached through a link.
  return (
    file.fileName.includes('/node_modules/') ||
    (file.isDeclarationFile && program.isSourceFileFromExternalLibrary(file))
  );
}

/** Whether a file's tags were written for another validator, and are not the user's to edit. */
export function isForeign(project: Project, file: TS.SourceFile): boolean {
  return isInDependency(project, file) || isGenerated(file);
}

const GARBLED = [
  // An invisible character that keeps the comment open, HTML escapes, and backslashes that were escaped twice.
  /\p{Cf}|&(?:lt|gt|amp|quot|#x?[\da-f]+);/iu,
  /\\\\[dwsDWSp.]|^\^.*\\\$$/,
  // Half a pair of slashes, and a date mask such as `yyyy-MM-dd` where an expression belongs.
  /^\/\^(?!.*\/[a-z]*$)|^(?!\/).*[^\\]\$\/[a-z]*$/,
  /^(?=.*(?:yy|hh))\^?[ymdhstzx'\s:./+-]+\$?$/i,
];

/** Whether a generator is likely to have mangled a pattern on its way into a comment. */
export const isGarbled = (source: string): boolean => GARBLED.some((sign) => sign.test(source));
