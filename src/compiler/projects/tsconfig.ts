import { statSync } from 'node:fs';
import path from 'node:path';
import type * as TS from 'typescript';
import { displayPath, realPath } from '../../basics/paths.js';
import { reachable } from '../../basics/reachable.js';
import { UserError } from '../../basics/user-error.js';
import { compilerPath, readConfig } from '../native/config.js';
import type { Session } from '../native/session.js';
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

interface ConfigError {
  file: string | undefined;
  /** Counted from zero. */
  line: number | undefined;
  code: number;
  message: string;
}

interface Reading {
  commandLine?: TS.ParsedCommandLine;
  errors: ConfigError[];
}

function brokenConfig(cwd: string, configFile: string, { file, line, code, message }: ConfigError): Error {
  const place = displayPath(cwd, file ?? configFile) + (line === undefined ? '' : `:${line + 1}`);
  return new UserError(`${place} is broken: TS${code}: ${message}\nRepair it, or name another with --project.`);
}

function readClassic(configFile: string, extendedConfigs: Map<string, TS.ExtendedConfigCacheEntry>): Reading {
  const fatal: TS.Diagnostic[] = [];
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (error: TS.Diagnostic) => fatal.push(error) };
  const commandLine = ts.getParsedCommandLineOfConfigFile(configFile, undefined, host, extendedConfigs);
  const errors = (commandLine ? ts.getConfigFileParsingDiagnostics(commandLine) : fatal).map(
    ({ file, start, code, messageText }) => ({
      file: file?.fileName,
      line: start === undefined ? undefined : file?.getLineAndCharacterOfPosition(start).line,
      code,
      message: ts.flattenDiagnosticMessageText(messageText, ' '),
    }),
  );
  return { commandLine, errors };
}

function readNative(configFile: string, session: Session): Reading {
  const { options, fileNames, references, errors } = readConfig(session, compilerPath(configFile));
  // The errors of a config leave out those of its syntax.
  const { error } = session.ask((api) => api.readConfigFile(configFile));
  return {
    commandLine: { options, fileNames, projectReferences: references.map((name) => ({ path: name })), errors: [] },
    errors: (error ? [error] : errors).map(({ fileName, startPosition, code, text }) => ({
      file: fileName,
      line: startPosition?.line,
      code,
      message: text,
    })),
  };
}

/** Takes a tsconfig or its folder. */
export function findConfigFile(name: string): string | undefined {
  const isFolder = statSync(name, { throwIfNoEntry: false })?.isDirectory();
  const file = isFolder ? path.join(name, 'tsconfig.json') : name;
  return ts.sys.fileExists(file) ? path.join(realPath(path.dirname(file)), path.basename(file)) : undefined;
}

export type ProjectLoader = (configFile: string) => Project;

/** Reads each tsconfig once, with all that it references. A rule is lenient, and goes on with what can be read. */
export function createProjectLoader(cwd: string, native?: Session, { isLenient = false } = {}): ProjectLoader {
  const projects = new Map<string, Project>();
  const extendedConfigs = new Map<string, TS.ExtendedConfigCacheEntry>();

  function parse(configFile: string): TS.ParsedCommandLine {
    const { commandLine, errors } = native ? readNative(configFile, native) : readClassic(configFile, extendedConfigs);
    const error = errors.find(({ code }) => !NO_INPUTS.includes(code));
    if (error && !(isLenient && commandLine)) throw brokenConfig(cwd, configFile, error);
    return commandLine!;
  }

  return function load(configFile): Project {
    const known = projects.get(configFile);
    if (known) return known;
    const commandLine = parse(configFile);
    const roots = new Set(commandLine.fileNames.map(realPath));
    const project: Project = { configFile, folder: path.dirname(configFile), commandLine, roots, references: [] };
    projects.set(configFile, project);
    try {
      project.references = (commandLine.projectReferences ?? []).flatMap((reference) => {
        const referenced = findConfigFile(reference.path);
        if (referenced || isLenient) return referenced ? load(referenced) : [];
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

export const withReferences = (projects: Iterable<Project>): Project[] => [
  ...reachable(projects, ({ references }) => references),
];
