import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { displayPath, foldersUpFrom, realPath } from '../../basics/paths.js';
import { messageOf, UserError } from '../../basics/user-error.js';
import plugin from '../../index.js';
import { packageInfo } from '../../package-info.js';
import { isWorkspaceRoot } from '../../compiler/projects/workspace.js';
import { lists, owningPackage, packagesUpFrom, type Package } from '../../source/project/manifests.js';
import { packageFiles } from '../../source/project/package-files.js';
import { projectStyle } from '../../source/project/project-style.js';
import { unifiedDiff } from '../report/unified-diff.js';
import { readDiskFile } from '../select/disk-files.js';
import type { Flags } from '../terminal/flags.js';
import { formatLike } from '../write/prettier.js';
import { writeChanges, type FileChange } from '../write/write-files.js';
import { outputFolder } from './build-output.js';
import { importLine, presetEntry } from './config-lines.js';
import { readConfigSyntax } from './config-syntax.js';
import { withPresets } from './edit-config.js';
import { installAdvice } from './installs.js';
import { FRAMEWORKS, newConfigFile, newConfigText, parserOf } from './new-config.js';

/** In ESLint's order: the first that exists hides the others. */
const CONFIG_NAMES = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((ending) => `eslint.config.${ending}`);
const OLD_CONFIG_NAMES = ['', '.js', '.cjs', '.json', '.yaml', '.yml'].map((ending) => `.eslintrc${ending}`);

interface Plan {
  /** The first lines of the output. */
  message: string;
  change?: FileChange;
  parsers?: string[];
}

/** From the current folder up to its package, or to the top of that package's workspace. */
function findConfig(cwd: string, own: Package, names: string[]): string | undefined {
  const folders = foldersUpFrom(cwd);
  const top = folders.findLastIndex((folder) => folder === own.folder || isWorkspaceRoot(folder));
  return folders
    .slice(0, top + 1)
    .flatMap((folder) => names.map((name) => path.join(folder, name)))
    .find(existsSync);
}

function byHand(why: string, own: Package, presets: string[], isCommonJs = false): Plan {
  const style = projectStyle(own);
  const entries = presets.map((preset) => `  ${presetEntry(preset, style)},`).join('\n');
  const addImport = `Add this import:\n\n  ${importLine(style, isCommonJs)}`;
  return { message: `${why} ${addImport}\n\nand this at the end of the list of configs:\n\n${entries}` };
}

function planEdit(file: string, name: string, own: Package, presets: string[]): Plan {
  const content = readDiskFile(file);
  const leave = (why: string, isCommonJs = /\.c[jt]s$/.test(file)): Plan =>
    byHand(`${name} is left alone, since ${why}.`, own, presets, isCommonJs);
  if ('problem' in content) return leave(content.problem);
  const { text, mark, isReadOnly } = content;
  const syntax = readConfigSyntax(text, file);
  const code = syntax?.program.tokens.map(({ value }) => value).join(' ') ?? text;
  const isCommonJs = syntax?.isCommonJs ?? /\bmodule\.exports\b/.test(text);
  if (code.includes(packageInfo.name)) return { message: `${name} already uses ${packageInfo.name}.` };
  if (/['"]eslint-plugin-typefest['"]/.test(code)) {
    const cure = `Replace that name with ${packageInfo.name}, and your rules and options keep working.`;
    return { message: `${name} is left alone, since it uses eslint-plugin-typefest. ${cure}` };
  }
  if (/\btypefest\b/.test(code)) return leave('it uses the name typefest for something else', isCommonJs);
  if (!syntax) return leave('it does not export a plain list of configs', isCommonJs);
  if (isReadOnly) return leave('it is read-only', isCommonJs);
  // The config's own typed rules would fail on built files, which no tsconfig includes.
  const output = /\bproject(?:Service)? :/.test(code) ? outputFolder(own, file) : undefined;
  const ignored = output && !code.includes(path.basename(output)) ? output : undefined;
  const after = mark + withPresets(text, syntax, { presets, ignored }, projectStyle(own));
  return {
    message: `Added ${presets.join(' and ')} to ${name}${ignored ? `, which now ignores ${ignored}` : ''}.`,
    change: { file: realPath(file), before: mark + text, after },
  };
}

function planNew(cwd: string, own: Package, presets: string[]): Plan {
  const oldConfig = findConfig(cwd, own, OLD_CONFIG_NAMES);
  if (oldConfig || own.manifest.eslintConfig) {
    const name = oldConfig ? displayPath(cwd, oldConfig) : 'eslintConfig in package.json';
    const why = `Nothing was written, since a new config would hide ${name}.`;
    return byHand(`${why} Convert that with \`npx @eslint/migrate-config\`.`, own, presets);
  }
  const frameworks = FRAMEWORKS.filter(
    (name) => lists(own, name) || packageFiles(own).some((file) => file.endsWith(`.${name}`)),
  );
  const file = newConfigFile(own);
  return {
    message: `Wrote ${displayPath(cwd, file)} with ${presets.join(' and ')}.`,
    change: { file, before: '', after: newConfigText(own, presets, frameworks, outputFolder(own, file)) },
    parsers: frameworks.map(parserOf),
  };
}

function write(change: FileChange, cwd: string): void {
  if (change.before !== '') {
    writeChanges([change], cwd);
    return;
  }
  try {
    writeFileSync(change.file, change.after, { flag: 'wx' });
  } catch (error) {
    throw new UserError(`Cannot write ${displayPath(cwd, change.file)}: ${messageOf(error)}.`);
  }
}

function checkedPresets(names: string[]): string[] {
  const unknown = names.find((name) => !Object.hasOwn(plugin.configs, name));
  if (unknown === undefined) return names.length > 0 ? [...new Set(names)] : ['gains'];
  throw new UserError(`Unknown preset "${unknown}". Use one of: ${Object.keys(plugin.configs).join(', ')}.`);
}

/** Sets the plugin up in the project's ESLint config. Returns what to tell the user, and the diff of a dry run. */
export async function init(flags: Flags, cwd: string): Promise<{ summary: string; diff?: string }> {
  const presets = checkedPresets(flags.presets);
  const own = owningPackage(packagesUpFrom(cwd));
  if (!own) throw new UserError('Found no valid package.json. Run --init in the folder of your project.');
  const configFile = findConfig(cwd, own, CONFIG_NAMES);
  const plan = configFile
    ? planEdit(configFile, displayPath(cwd, configFile), own, presets)
    : planNew(cwd, own, presets);
  const { change, parsers = [] } = plan;
  if (change) change.after = await formatLike(change.file, change.before, change.after).catch(() => change.after);
  if (change && !flags.dryRun) write(change, cwd);

  const { commands, notes } = installAdvice(own, parsers, presets.join() !== 'casts');
  const paragraphs = [
    change && flags.dryRun ? 'Nothing was written.' : plan.message,
    ...(commands.length > 0 ? [`Install:\n\n${commands.map((command) => `  ${command}`).join('\n')}`] : []),
    ...notes,
    'Then `eslint --fix` applies the safe fixes, and `typefest-migrate` tries the rest.',
  ];
  return {
    summary: `${paragraphs.join('\n\n')}\n`,
    ...(flags.dryRun && { diff: unifiedDiff(change ? [change] : [], cwd) }),
  };
}
