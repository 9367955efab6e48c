import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import type { Program } from '../../compiler/program.js';
import { nodesMentioning, projectFiles } from '../../compiler/project-search.js';
import { ts, tsUtils } from '../../compiler/typescript.js';
import type { LintedFile } from '../../source/linted-file.js';
import type { Term } from '../reading/terms.js';
import { typeOfTerm } from './outlines.js';

/** The token of each `Opaque<…>` in a file, or undefined for one that is no string literal and so may be any. */
const opaqueTokens = memoize((source: TS.SourceFile): (string | undefined)[] => {
  const tokens: (string | undefined)[] = [];
  for (const node of nodesMentioning(source, 'Opaque')) {
    if (!ts.isIdentifier(node) || node.text !== 'Opaque') continue;
    const use = ts.isQualifiedName(node.parent) ? node.parent.parent : node.parent;
    if ((ts.isImportSpecifier(use) || ts.isExportSpecifier(use)) && !use.propertyName) continue;
    const token = ts.isTypeReferenceNode(use) || ts.isImportTypeNode(use) ? use.typeArguments?.[1] : undefined;
    tokens.push(
      token && ts.isLiteralTypeNode(token) && ts.isStringLiteral(token.literal) ? token.literal.text : undefined,
    );
  }
  return tokens;
});

const tokensInProject = memoize((program: Program): (string | undefined)[] =>
  projectFiles(program).flatMap(opaqueTokens),
);

/** Whether no other `Opaque` in the project can be the same type as one with this token. */
export function isOnlyOpaqueWith({ types }: LintedFile, token: Term): boolean {
  if (!types || !token.head.startsWith('literal "')) return false;
  const text = JSON.parse(token.head.slice('literal '.length)) as string;
  return tokensInProject(types.program).filter((other) => other === undefined || other === text).length === 1;
}

/** Whether the type is made by `Tagged`, whose tags are keys of an object, and not by `Opaque`. */
export function isTagged(file: LintedFile, term: Term): boolean {
  const type = typeOfTerm(file, term);
  if (!type) return term.name === 'Tagged' && term.importedFrom === 'type-fest';
  return tsUtils.unionConstituents(type).every((member) => {
    const tag = member.getProperties().find(({ name }) => name.startsWith('__@tag@'));
    const tags = tag ? tsUtils.intersectionConstituents(file.types!.checker.getTypeOfSymbol(tag)) : [];
    return (
      tags.length > 0 && tags.every((part) => tsUtils.isObjectType(part) && part.objectFlags & ts.ObjectFlags.Mapped)
    );
  });
}
