import path from 'node:path';
import { displayPath, isInside } from '../basics/paths.js';
import { UserError } from '../basics/user-error.js';
import { builtPackages } from '../compiler/projects/package-outputs.js';
import { Programs } from '../compiler/projects/programs.js';
import { createProjectLoader, findConfigFile, type Project } from '../compiler/projects/tsconfig.js';
import { createReport, type Report } from './report/report.js';
import { unifiedDiff } from './report/unified-diff.js';
import { runRounds } from './rounds.js';
import { hasTwoCompilers, nativeSessionFor } from './select/compiler-choice.js';
import { filesBehindComponents } from './select/components.js';
import { assertToolsInstalled } from './select/required-packages.js';
import { configForFlags } from './select/rule-choice.js';
import { OUTSIDE_PROJECTS, readUnits } from './select/source-units.js';
import { targetsOfFlags, targetsOfProjectConfig } from './select/target-files.js';
import { findWorkspace } from './select/workspace.js';
import type { Flags } from './terminal/flags.js';
import type { Progress } from './terminal/progress.js';
import { count, listOf } from './terminal/wording.js';
import { keepFormatted } from './write/formatting.js';
import { uncommittedAmong } from './write/uncommitted.js';
import { removeLeftovers, writeChanges, type FileChange } from './write/write-files.js';

/** Outside a tsconfig these are mostly build output or configs, and not worth a mention. */
const USUALLY_NOT_SOURCE = /\.(?:[cm]?jsx?|d\.[cm]?ts)$/;

function defaultPaths({ projects }: Flags, cwd: string): string[] {
  const folders = projects
    .flatMap((name) => findConfigFile(path.resolve(cwd, name)) ?? [])
    .map((file) => path.dirname(file));
  const elsewhere = folders.filter((folder) => !isInside(cwd, folder) && !isInside(folder, cwd));
  return elsewhere.length > 0 && elsewhere.length === folders.length ? elsewhere : ['.', ...elsewhere];
}

/** Ctrl-C waits for the last step, which is short. It ends any other step at once, when nothing is written yet. */
function withoutInterruption(work: () => void): void {
  const wait = (): void => {};
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  for (const signal of signals) process.on(signal, wait);
  try {
    work();
  } finally {
    for (const signal of signals) process.off(signal, wait);
  }
}

function warnOfUncommitted(changes: readonly FileChange[], cwd: string, { warn }: Progress): void {
  const files = changes.map(({ file }) => file);
  const names = uncommittedAmong(files, cwd).map((file) => displayPath(cwd, file));
  if (names.length > 0) warn(`The rewrites join uncommitted changes in ${listOf(names)}.`);
}

function classicPrograms(projects: readonly Project[], cwd: string): Programs {
  const load = createProjectLoader(cwd, undefined, { isLenient: true });
  const reread = projects.map(({ configFile }) => load(configFile));
  return new Programs(reread, undefined, builtPackages(reread));
}

export async function migrate(flags: Flags, cwd: string, progress: Progress): Promise<Report> {
  const ownConfig = configForFlags(flags.presets, flags.rules);
  assertToolsInstalled(cwd);
  const patterns = flags.paths.length > 0 ? flags.paths : defaultPaths(flags, cwd);
  const targets = await (ownConfig
    ? targetsOfFlags(patterns, cwd, ownConfig, progress.warn)
    : targetsOfProjectConfig(patterns, cwd));
  const native = nativeSessionFor(targets.files, flags.types, cwd);
  const { owners, projects, components } = findWorkspace(targets.files, flags.projects, cwd, native, progress.warn);
  const programs = new Programs(projects, native, builtPackages(projects));
  const secondPrograms =
    native && hasTwoCompilers(targets.files, flags.types) ? classicPrograms(projects, cwd) : undefined;
  const { units: allUnits, skipped, texts } = readUnits(targets.files, owners, programs);
  skipped.push(...targets.unreadable);

  // Without an ESLint config only a tsconfig can tell sources from bundles, and --project asks for just its files.
  const needsOwner = ownConfig !== undefined || flags.projects.length > 0;
  const units = allUnits.filter(({ owner }) => owner ?? !needsOwner);
  if (units.length === 0 && skipped.length === 0) {
    throw new UserError(
      `No file matches "${patterns.join(' ')}" that a tsconfig includes. Add it to one, or name one with --project.`,
    );
  }
  for (const { name, owner } of allUnits) {
    if (!owner && needsOwner && !USUALLY_NOT_SOURCE.test(name)) skipped.push({ file: name, reason: OUTSIDE_PROJECTS });
  }

  const behindComponents = filesBehindComponents(components, programs, texts);
  const job = { cwd, targets, programs, secondPrograms, units, behindComponents, progress };
  const outcome = await runRounds(job, texts);
  const writes = !flags.dryRun && !flags.check;
  const isShown = writes || flags.dryRun;
  const final = isShown ? await keepFormatted(job, outcome.texts) : { texts: outcome.texts, revisions: new Map() };
  const changes = units.flatMap(({ file, mark, text }): FileChange[] => {
    const migrated = final.texts.get(file)!;
    return migrated === text ? [] : [{ file, before: mark + text, after: mark + migrated }];
  });
  const report = createReport(job, outcome, skipped, writes && changes.length > 0 ? final : undefined);
  if (flags.dryRun) report.diff = unifiedDiff(changes, cwd);
  if (writes) {
    if (changes.length > 0) {
      warnOfUncommitted(changes, cwd, progress);
      progress.step(`Writing ${count(changes.length, 'file')}`);
    }
    removeLeftovers(units.map(({ file }) => file));
    withoutInterruption(() => writeChanges(changes, cwd));
  }
  return report;
}
