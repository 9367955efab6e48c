import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import type { Project } from '../project.js';
import { endOfFlow } from '../shapes/index.js';
import { libraryOf } from '../sources/libraries.js';
import { calleeName, textOf } from '../syntax.js';
import { isOverridden } from './overrides.js';
import type { Mismatch } from './violation.js';

const FORM_START =
  /^(?:default|initial)\w*(?:values?|state|form|data)$|^(?:useForm|useState|reset|resetField|(?:append|prepend)\w*|set(?:Field)?Value)$/i;

/** Whether a value starts or clears a form, whose type is that of the filled one. */
function isInBlankForm(value: TS.Node): boolean {
  const isFormStart = (node: TS.Node): boolean => {
    return FORM_START.test(
      ts.isCallExpression(node)
        ? calleeName(node)
        : (textOf((node as TS.NamedDeclaration).name) ?? '').replaceAll('_', ''),
    );
  };
  return ts.findAncestor(value, isFormStart) !== undefined;
}

/** `parse` is there to get wrong values, and `default` and `catch` take theirs unchecked. */
function goesToValidator(project: Project, value: TS.Node): boolean {
  const call = endOfFlow(value).parent;
  const declaration = ts.isCallExpression(call) ? project.checker.getResolvedSignature(call)?.declaration : undefined;
  return declaration !== undefined && libraryOf(declaration.getSourceFile()) !== undefined;
}

/** `expect(…).rejects`, `expect(…).toThrow()` or `assert.throws(…)`. */
function expectsRejection(node: TS.Node): boolean {
  if (!ts.isCallExpression(node)) return false;
  const name =
    calleeName(node) === 'expect' ? textOf((node.parent as TS.PropertyAccessExpression).name) : calleeName(node);
  return /^(?:rejects|throws|toThrow\w*)$/.test(name ?? '');
}

/** Whether a value that does not match is no mistake where it stands. `written` is where a constant got it. */
export function isExempt(project: Project, { node, value, patterns }: Mismatch, written = node): boolean {
  if (written === node && isOverridden(project, node)) return true;
  if (!patterns.some(({ isBorrowed }) => isBorrowed)) return false;
  return (
    ts.findAncestor(node, expectsRejection) !== undefined ||
    goesToValidator(project, node) ||
    (value === '' && [node, written].some(isInBlankForm))
  );
}
