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

/** The same for a fact on which the settings have no bearing, so that both rules share it. */
export function perChecker<Key extends object, Fact>(
  compute: (project: Project, key: Key) => Fact,
): (project: Project, key: Key) => Fact {
  const known = memoize<Checker, WeakMap<Key, Fact>>(() => new WeakMap());
  return (project, key) => {
    const facts = known(project.checker);
    if (!facts.has(key)) facts.set(key, compute(project, key));
    return facts.get(key) as Fact;
  };
}
