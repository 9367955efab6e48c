import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import type { Project } from '../project.js';
import { endOfFlow } from '../shapes/index.js';
import { libraryOf } from '../sources/libraries.js';
import { schemaWithDefault } from '../sources/read-schema.js';
import { isOverridden } from './overrides.js';
import type { Mismatch } from './violation.js';

/** `parse` is there to get wrong values, and `catch` may well give one as a sign of failure. */
function goesToValidator(project: Project, value: TS.Node): boolean {
  const argument = endOfFlow(value);
  const call = argument.parent;
  if (schemaWithDefault(project, argument)) return false;
  const declaration = ts.isCallExpression(call) ? project.checker.getResolvedSignature(call)?.declaration : undefined;
  return declaration !== undefined && libraryOf(declaration.getSourceFile()) !== undefined;
}

/** Whether a value that does not match is no mistake where it stands. `written` is where a constant got it. */
export function isExempt(project: Project, { node, patterns }: Mismatch, written = node): boolean {
  if (written === node && isOverridden(project, node)) return true;
  return patterns.some(({ isBorrowed }) => isBorrowed) && goesToValidator(project, node);
}
