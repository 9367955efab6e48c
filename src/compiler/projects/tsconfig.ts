import { statSync } from 'node:fs';
import path from 'node:path';
import type * as TS from 'typescript';
import { displayPath, realPath } from '../../basics/paths.js';
import { UserError } from '../../basics/user-error.js';
import { ts } from '../typescript.js';

/** One tsconfig. */
export interface Project {
  configFile: string;
  folder: string;
  commandLine: TS.ParsedCommandLine;
  /** Real paths of the files that `files` and `include` name. */
  roots: ReadonlySet<string>;
  references: Project[];
}

/** A config without files is odd, but a solution or a base is just that. */
const NO_INPUTS = [18002, 18003];

function brokenConfig(cwd: string, configFile: string, { file, start, code, messageText }: TS.Diagnostic): Error {
  const line = file && start !== undefined ? `:${file.getLineAndCharacterOfPosition(start).line + 1}` : '';
  const place = displayPath(cwd, file?.fileName ?? configFile) + line;
  const message = ts.flattenDiagnosticMessageText(messageText, ' ');
  return new UserError(`${place} is broken: TS${code}: ${message}\nRepair it, or name another with --project.`);
}

/** Takes a tsconfig or its folder. */
export function findConfigFile(name: string): string | undefined {
  const isFolder = statSync(name, { throwIfNoEntry: false })?.isDirectory();
  const file = isFolder ? path.join(name, 'tsconfig.json') : name;
  return ts.sys.fileExists(file) ? path.join(realPath(path.dirname(file)), path.basename(file)) : undefined;
}

export function configFilesUnder(folder: string): string[] {
  return ts.sys.readDirectory(folder, ['.json'], ['**/node_modules'], ['**/tsconfig.json', '**/tsconfig.*.json']);
}

export type ProjectLoader = (configFile: string) => Project;

/** Reads each tsconfig once, with all that it references. */
export function createProjectLoader(cwd: string): ProjectLoader {
  const projects = new Map<string, Project>();
  const extendedConfigs = new Map<string, TS.ExtendedConfigCacheEntry>();

  function parse(configFile: string): TS.ParsedCommandLine {
    const fail = (diagnostic: TS.Diagnostic): never => {
      throw brokenConfig(cwd, configFile, diagnostic);
    };
    const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: fail };
    const commandLine = ts.getParsedCommandLineOfConfigFile(configFile, undefined, host, extendedConfigs)!;
    const error = ts.getConfigFileParsingDiagnostics(commandLine).find(({ code }) => !NO_INPUTS.includes(code));
    return error ? fail(error) : commandLine;
  }

  return function load(configFile): Project {
    const known = projects.get(configFile);
    if (known) return known;
    const commandLine = parse(configFile);
    const roots = new Set(commandLine.fileNames.map(realPath));
    const project: Project = { configFile, folder: path.dirname(configFile), commandLine, roots, references: [] };
    projects.set(configFile, project);
    try {
      project.references = (commandLine.projectReferences ?? []).map((reference) => {
        const referenced = findConfigFile(reference.path);
        if (referenced) return load(referenced);
        throw new UserError(
          `${displayPath(cwd, configFile)} references ${displayPath(cwd, reference.path)}, which is no tsconfig. ` +
            'Correct or remove the reference.',
        );
      });
    } catch (error) {
      projects.delete(configFile);
      throw error;
    }
    return project;
  };
}

export function withReferences(projects: Iterable<Project>): Project[] {
  const all = new Set(projects);
  for (const project of all) for (const reference of project.references) all.add(reference);
  return [...all];
}
