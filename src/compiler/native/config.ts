import type * as TS from 'typescript';
import { UserError } from '../../basics/user-error.js';
import { readJson } from '../projects/read-json.js';
import { ts } from '../typescript.js';
import type { Session } from './session.js';

/** The compiler writes paths with forward slashes on every system. */
export const compilerPath = (file: string): string =>
  process.platform === 'win32' ? file.replaceAll('\\', '/') : file;

const IGNORES_CASE = process.platform === 'win32' || process.platform === 'darwin';

/** Equal for all ways to write one path. */
export const pathKey = (file: string): string => (IGNORES_CASE ? compilerPath(file).toLowerCase() : file);

export interface NativeConfig {
  options: TS.CompilerOptions;
  fileNames: string[];
  references: string[];
  errors: readonly { fileName?: string; code: number; text: string; startPosition?: { line: number } }[];
}

/** The classic compiler resolves modules for both engines, and an old one has other defaults. */
function withDefaults(options: TS.CompilerOptions): TS.CompilerOptions {
  const { module = 0, target = Infinity } = options;
  const isNode = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  return {
    ...(!isNode && { moduleResolution: ts.ModuleResolutionKind.Bundler }),
    ...options,
    target: target in ts.ScriptTarget ? target : ts.ScriptTarget.ESNext,
  };
}

export function readConfig(session: Session, configFile: string): NativeConfig {
  const { options, fileNames, projectReferences, errors } = session.ask((api) => api.parseConfigFile(configFile));
  let completed: TS.CompilerOptions | undefined;
  return {
    // A getter, since the defaults load the classic compiler.
    get options() {
      return (completed ??= withDefaults(options as TS.CompilerOptions));
    },
    fileNames: [...fileNames],
    references: (projectReferences ?? []).map(({ path }) => path),
    errors,
  };
}

/** A base that is missing or extends itself, and a text that is no object. */
const UNREADABLE = new Set([5012, 5083, 5092, 6053, 18000]);

/** The compiler would go on without the options that it cannot read, and so pass fixes that the build refuses. */
export function assertReadable(configFile: string, { errors }: NativeConfig): void {
  const error = errors.find(({ code }) => UNREADABLE.has(code));
  if (error) throw new UserError(`${error.fileName ?? configFile} is broken: TS${error.code}: ${error.text}`);
}

/** A tsconfig with other options and further references, for an overlay. */
export function changedConfig(configFile: string, options: object, references: readonly string[] = []): object {
  const config = readJson(configFile) as { compilerOptions?: object; references?: unknown };
  const own: unknown[] = Array.isArray(config.references) ? config.references : [];
  return {
    ...config,
    compilerOptions: { ...config.compilerOptions, ...options },
    references: [...own, ...references.map((path) => ({ path }))],
  };
}
