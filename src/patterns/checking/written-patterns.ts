import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import type { Checker } from '../../compiler/program.js';
import { ts } from '../../compiler/typescript.js';
import type { Project } from '../project.js';
import { startsAtLibrary } from '../searching/schema-holders.js';
import { shapeReaderOf, type Shape, type ShapeReader } from '../shapes/index.js';

/** The project with a checker to which every expression but a schema is `any`, and which is quick for that. */
const withoutInference = memoize((project: Project): ShapeReader => {
  const { program, checker, settings } = project;
  const isOfSchema = (node: TS.Node): boolean =>
    [node, node.parent].some((part) => ts.isCallExpression(part) && startsAtLibrary(project, part));
  const replaced: Partial<Checker> = {
    getTypeAtLocation: (node) => (isOfSchema(node) ? checker.getTypeAtLocation(node) : checker.getAnyType()),
    getContextualType: () => undefined,
    getResolvedSignature: () => undefined,
  };
  const get = (_: unknown, name: string): unknown => {
    const member: unknown = Reflect.get(replaced, name) ?? Reflect.get(checker, name);
    return typeof member === 'function' ? member.bind(checker) : member;
  };
  return shapeReaderOf({ program, settings, checker: new Proxy<Checker>(checker, { get }) });
});

/** What the place that a value goes to expects of it, as far as written types and schemas tell. */
export const expectedAsWritten = (project: Project, node: TS.Node): Shape => withoutInference(project).expectedAt(node);
