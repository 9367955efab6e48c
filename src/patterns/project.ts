import { memoize } from '../basics/memoize.js';
import type { Checker, Program } from '../compiler/program.js';
import type { PatternSettings } from './options.js';

/** A program and the patterns that the options add to it. An edit makes a new program, and so a new project. */
export interface Project {
  program: Program;
  checker: Checker;
  settings: PatternSettings;
}

const projectsOf = memoize<Program, Map<string, Project>>(() => new Map());

export function projectOf(program: Program, settings: PatternSettings): Project {
  const projects = projectsOf(program);
  if (!projects.has(settings.key)) projects.set(settings.key, { program, checker: program.getTypeChecker(), settings });
  return projects.get(settings.key)!;
}

/** Computes a fact about a node, a symbol or a type once for each project. */
export function perProject<Key extends object, Fact, Scope extends Project = Project>(
  compute: (project: Scope, key: Key) => Fact,
): (project: Scope, key: Key) => Fact {
  const factsOf = memoize((project: Scope) => memoize((key: Key) => compute(project, key)));
  return (project, key) => factsOf(project)(key);
}

const INFERS = new Set<unknown>(['getTypeAtLocation', 'getContextualType', 'getResolvedSignature']);

/** The project with a checker that knows only what is written. Every expression is `any` to it, so it is quick. */
export const withoutInference = memoize(({ program, checker, settings }: Project): Project => {
  const answer = (name: string | symbol): unknown => {
    if (INFERS.has(name)) return () => (name === 'getTypeAtLocation' ? checker.getAnyType() : undefined);
    const member: unknown = Reflect.get(checker, name);
    return typeof member === 'function' ? member.bind(checker) : member;
  };
  return { program, settings, checker: new Proxy(checker, { get: (_, name) => answer(name) }) };
});
