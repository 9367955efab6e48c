import type { Cast } from '../casts/assertions.js';
import { changesBehaviour, TRIABLE, type Verdict } from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import { isGlobal } from '../source/scope.js';
import { isCalled, isFunction, isWriteTarget, withoutTypeSyntax } from '../source/syntax.js';

/** A cast is erased and a call is not, so a call cannot be assigned to, pass on `this`, or be a constant. */
export function callCanReplace(file: LintedFile, cast: Cast): boolean {
  const operand = withoutTypeSyntax(cast);
  const { parent } = cast;
  if (isWriteTarget(cast) || parent.type === 'TSEnumMember') return false;
  if (isCalled(cast) && (operand.type === 'MemberExpression' || isGlobal(file, operand, 'eval'))) return false;
  return !(parent.type === 'UnaryExpression' && parent.operator === 'typeof' && operand.type === 'Identifier');
}

/** For a cast that becomes a call of a helper. */
export function castVerdict(cast: Cast): Verdict {
  const operand = withoutTypeSyntax(cast);
  const isAnonymous = (isFunction(operand) || operand.type === 'ClassExpression') && !operand.id;
  const takesName = /^(?:VariableDeclarator|Property|Assignment|ExportDefault|TSAs|TSSatisfies)/.test(cast.parent.type);
  return isAnonymous && takesName ? changesBehaviour('the function would lose its name') : TRIABLE;
}
