import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import { writtenTypeOf } from '../declarations.js';
import type { Project } from '../project.js';
import { flowOf } from '../shapes/index.js';
import { castTypeOf } from '../syntax.js';
import { spelledInProject } from '../values/spellings.js';

/** Whether a literal may become part of an inferred type, as it does under `satisfies`. */
function mayKeepItsType({ checker }: Project, literal: TS.Node): boolean {
  let node = literal;
  for (let into = flowOf(node)?.into; into; into = flowOf(node)?.into) {
    const asserted = ts.isAssertionExpression(into) ? into.type : castTypeOf(into);
    if (asserted && !ts.isConstTypeReference(asserted)) return false;
    node = into;
  }
  const place = ts.isSpreadElement(node.parent) ? node.parent.parent : node.parent;
  if (ts.isCallExpression(place) || ts.isNewExpression(place)) {
    const signature = place.typeArguments ? undefined : checker.getResolvedSignature(place)?.declaration;
    const generic = signature && ts.isConstructorDeclaration(signature) ? signature.parent : signature;
    return generic?.typeParameters !== undefined;
  }
  if (ts.isVariableDeclaration(place) || ts.isPropertyDeclaration(place)) return !writtenTypeOf(place);
  return ts.isExportAssignment(place) || (ts.isFunctionLike(node) && !writtenTypeOf(node));
}

/** Whether other code may stop compiling if a literal changes: its type lives on, and its text stands somewhere else. */
export function isReliedOn(project: Project, literal: TS.Node, value: string): boolean {
  if (!mayKeepItsType(project, literal)) return false;
  return spelledInProject(project, value).length > 1;
}
