import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { withoutCasts } from '../../casts/assertions.js';
import { needlessCastFinding } from '../../casts/removal.js';
import type { PackageExport } from '../../fixes/code.js';
import { importDeclarations } from '../../fixes/import-layout.js';
import type { Cleanup, Finding } from '../../fixes/rewrite.js';
import type { LintedFile } from '../../source/linted-file.js';
import { exportedName } from '../../source/scope.js';
import { memberName } from '../../source/syntax.js';
import { isAny, isAssignable, typeOf } from '../expression-types.js';

/** The places where the file already uses a helper. */
export function usesOfHelper(file: LintedFile, { name }: PackageExport): TSESTree.Node[] {
  const specifiers = importDeclarations(file).flatMap(({ source, specifiers }) =>
    source.value === 'ts-extras' ? specifiers : [],
  );
  const referencesTo = (specifier: TSESTree.Node): TSESLint.Scope.Reference[] =>
    file.sourceCode.getDeclaredVariables(specifier)[0]?.references ?? [];
  return specifiers.flatMap((specifier): TSESTree.Node[] => {
    const mentions = (): TSESTree.Node[] => referencesTo(specifier).map(({ identifier }) => identifier);
    if (specifier.type === 'ImportSpecifier') return exportedName(specifier) === name ? mentions() : [];
    return mentions().flatMap(({ parent }) =>
      parent?.type === 'MemberExpression' && memberName(parent) === name ? parent : [],
    );
  });
}

export function callsOfHelper(file: LintedFile, helper: PackageExport): TSESTree.CallExpression[] {
  return usesOfHelper(file, helper).flatMap((use) => {
    const call = use.parent!;
    const isPlainCall = call.type === 'CallExpression' && call.callee === use && !call.typeArguments;
    return isPlainCall && call.arguments.every(({ type }) => type !== 'SpreadElement') ? call : [];
  });
}

/** The helper has already given the value its type, so a cast that widens it is there for another reason. */
function changesNothing(file: LintedFile, cast: TSESTree.Node): boolean {
  const [from, to] = [typeOf(file, withoutCasts(file, cast)), typeOf(file, cast)];
  const { parent } = cast;
  const isKey = parent?.type === 'MemberExpression' && parent.property === cast;
  return !isAny(from) && isAssignable(file, from, to) && (isKey || (!isAny(to) && isAssignable(file, to, from)));
}

/** A finding for each cast that is left around a call of the helper. */
export function leftoverFindings(
  file: LintedFile,
  helper: PackageExport,
  call: TSESTree.CallExpression,
  cleanups: readonly Cleanup[],
): Finding[] {
  const isOperand = (cast: TSESTree.Node): boolean => cast.parent === call;
  return cleanups
    .filter((cleanup) => cleanup.removes === 'cast')
    .filter(({ cast }) => isOperand(cast) || changesNothing(file, cast))
    .map((cleanup) => needlessCastFinding(file, cleanup, `\`${helper.name}\` makes the cast needless`));
}
