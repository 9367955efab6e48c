import { isAtLeast } from '../basics/versions.js';
import { includesLibrary } from '../compiler/standard-library.js';
import { ts } from '../compiler/typescript.js';
import type { LintedFile } from '../source/linted-file.js';
import { installedCompilerVersion, installedPackage } from '../source/packages.js';
import type { PackageExport } from './code.js';
import type { Finding } from './rewrite.js';
import { needsCompiler, needsReview, PROVEN, type Verdict } from './verdict.js';

// What new code needs of a project, beyond what a check of one file shows.

type Library = readonly [year: number, part: string];

/** The built-ins that a helper calls although the code that it replaces may not. */
const CALLS: Readonly<Record<string, Library>> = {
  arrayLast: [2022, 'array'],
  objectHasOwn: [2022, 'object'],
};

/** The oldest TypeScript that each major version of type-fest supports, newest first. */
const OLDEST_COMPILER = [
  ['6', '6.0'],
  ['5', '5.9'],
  ['4', '5.1'],
] as const;

/** The declaration files of type-fest 5, and so those of ts-extras, name these built-in types. */
const DECLARATIONS_NEED: Library = [2020, 'bigint'];

export function exportsOf({ code = [], takeover, companions = [] }: Finding): PackageExport[] {
  const parts = [...code, ...companions.flatMap((edit) => edit.code), ...(takeover ? [takeover.wanted] : [])];
  return parts.filter((part) => typeof part === 'object' && 'packageName' in part);
}

/** False where the project's `lib` says that a helper would fail at run time. */
export function isRunnable({ types }: LintedFile, finding: Finding): boolean {
  return (
    !types || exportsOf(finding).every(({ name }) => !CALLS[name] || includesLibrary(types.options, ...CALLS[name]))
  );
}

export function verdictOnNeeds(file: LintedFile, { packageName }: PackageExport): Verdict {
  const version = packageName === 'ts-extras' ? '5' : (installedPackage(file, packageName)?.version ?? '0');
  const [major, oldest] = OLDEST_COMPILER.find(([first]) => isAtLeast(version, first)) ?? [];
  const compiler = file.types ? ts.version : installedCompilerVersion(file);
  const isTooOld = oldest !== undefined && compiler !== undefined && !isAtLeast(compiler, oldest);
  if (isTooOld && packageName === 'type-fest')
    return needsReview(`type-fest ${major} can give wrong types before TypeScript ${oldest}`);
  const options = file.types?.options;
  if (!options || options.skipLibCheck || !isAtLeast(version, '5')) return PROVEN;
  if (isTooOld) return needsCompiler(`${packageName} needs TypeScript ${oldest} or \`skipLibCheck\``);
  return includesLibrary(options, ...DECLARATIONS_NEED)
    ? PROVEN
    : needsCompiler(`${packageName} needs ES2020 in \`lib\`, or \`skipLibCheck\``);
}
