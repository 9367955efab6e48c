import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import type { Project } from '../project.js';
import { givenIn, type ObjectLiteral } from '../values/given-members.js';
import { propertyOf } from './members.js';
import { ANY_OBJECT, NOTHING, partsOf, typeOfObject, type Shape, type ShapeReader } from './shape.js';

function lacksRequired(project: ShapeReader, member: Shape, names: Set<string>): boolean {
  if (member.kind === 'intersection' || member.kind === 'views')
    return member.members.some((part) => lacksRequired(project, part, names));
  if (member.kind !== 'object' && member.kind !== 'resolved') return false;
  const isMissing = ({ flags, name }: TS.Symbol): boolean => !(flags & ts.SymbolFlags.Optional) && !names.has(name);
  return (member.kind === 'object' ? typeOfObject(project, member) : member.type).getProperties().some(isMissing);
}

function refuses({ checker }: Project, property: Shape, values: readonly TS.Type[]): boolean {
  const isRefusedBy = (part: Shape): boolean =>
    part.kind === 'primitive' && !values.some((value) => checker.isTypeAssignableTo(value, part.type));
  return (
    property !== NOTHING &&
    (property.kind === 'views' ? property.members : [property]).some((view) => partsOf(view).every(isRefusedBy))
  );
}

/** Whether an object literal can be this member of a union, judging by its literal values and the keys it lacks. */
export function literalFits(project: ShapeReader, literal: ObjectLiteral, member: Shape): boolean {
  if (member.kind === 'function' && member !== ANY_OBJECT) return false;
  const { names, literals } = givenIn(project, literal);
  for (const [name, values] of literals) if (refuses(project, propertyOf(project, member, name), values)) return false;
  return !names || !lacksRequired(project, member, names);
}
