import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import type { Project } from '../project.js';
import { flowOf } from '../shapes/index.js';
import { unionMembers } from '../symbols.js';
import { assignedValue, isSpread, staticCallee } from '../syntax.js';
import { nameOf } from '../values/known-values.js';

function surelySets(project: Project, later: TS.Node, name: string): boolean {
  if (!isSpread(later) && !ts.isExpression(later))
    return nameOf(project, (later as TS.PropertyAssignment).name) === name;
  const type = project.checker.getTypeAtLocation(isSpread(later) ? later.expression : later);
  return unionMembers(project.checker.getApparentType(type)).every((member) => {
    const property = member.getProperty(name);
    return property !== undefined && !(property.flags & ts.SymbolFlags.Optional);
  });
}

/** Whether a later property, spread or argument of `Object.assign` replaces a value, or its member `key`. */
export function isOverridden(project: Project, value: TS.Node, key?: string): boolean {
  let name = key;
  for (let node: TS.Node | undefined = value; node; node = flowOf(node)?.into) {
    const { parent } = node;
    let later: readonly TS.Node[] = [];
    if (isSpread(parent) || assignedValue(parent) === node || ts.isJsxAttribute(parent)) {
      if (!isSpread(parent)) name = nameOf(project, (parent as TS.PropertyAssignment).name);
      later = (parent.parent as TS.ObjectLiteralExpression).properties.filter(({ pos }) => pos >= parent.end);
    } else if (staticCallee(parent) === 'Object.assign') {
      later = (parent as TS.CallExpression).arguments.filter(({ pos }) => pos >= node.end);
    }
    if (later.some((other) => name !== undefined && surelySets(project, other, name))) return true;
  }
  return false;
}
