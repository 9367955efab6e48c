import { parseArgs } from 'node:util';
import { UserError } from '../../basics/user-error.js';
import { ENGINES, type Engine } from '../../source/engine.js';
import { usablePresets } from '../select/rule-choice.js';

export const HELP = `Usage: typefest-migrate [paths…] [flags]

Removes casts, and moves code onto type-fest and ts-extras. It tries every rewrite that keeps
behaviour, type-checks the result in memory, takes back those that add an error, and writes the rest.

Paths are files, folders or globs. The default is the current folder.

  --init           Add the gains preset, or --preset, to your ESLint config, and stop
  --preset NAME    Use a preset's rules instead of those in your ESLint config
  --rule NAME      Use this rule instead of those in your ESLint config
  --project PATH   Check with this tsconfig instead of the nearest one
  --types ENGINE   Check with native (TypeScript 7) or parser (5 or 6) instead of the project's
  --dry-run        Print a unified diff and write nothing
  --check          List what there is to migrate, exit with 1 if any, and write nothing
  --format FORMAT  text (the default) or json
  -h, --help       Print this help
  -v, --version    Print the version

--preset, --rule and --project can be repeated.

Presets: ${usablePresets()
  .join(', ')
  .replaceAll(/(.{50,72},) /g, '$1\n  ')}

Exit codes: 0 success, 1 --check found something to migrate, 2 failure.

Example: typefest-migrate src --preset recommended --dry-run
`;

const OPTIONS = {
  init: { type: 'boolean' },
  preset: { type: 'string', multiple: true },
  rule: { type: 'string', multiple: true },
  project: { type: 'string', multiple: true },
  types: { type: 'string' },
  'dry-run': { type: 'boolean' },
  check: { type: 'boolean' },
  format: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export interface Flags {
  init: boolean;
  paths: string[];
  presets: string[];
  rules: string[];
  projects: string[];
  types: Engine | undefined;
  dryRun: boolean;
  check: boolean;
  format: 'text' | 'json';
  help: boolean;
  version: boolean;
}

/** Node's own messages for these mistakes suggest cures that do not apply here. */
function rejectMistakes(args: string[]): void {
  for (const token of parseArgs({ args, options: OPTIONS, strict: false, tokens: true }).tokens) {
    if (token.kind === 'positional' && token.value.trim() === '') {
      throw new UserError('A path is empty. Name a file, a folder or a glob.');
    }
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(OPTIONS, name)) {
      const known = Object.keys(OPTIONS).map((flag) => `--${flag}`);
      throw new UserError(`Unknown flag ${rawName}. Use ${known.join(', ')}.`);
    }
    if (OPTIONS[name as keyof typeof OPTIONS].type === 'boolean') {
      if (value !== undefined) throw new UserError(`${rawName} takes no value. Remove "=${value}".`);
    } else if (!value || (!inlineValue && value.startsWith('-'))) {
      throw new UserError(`${rawName} needs a value. Run typefest-migrate --help to see which.`);
    }
  }
}

export function parseFlags(args: string[]): Flags {
  rejectMistakes(args);
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const {
    preset = [],
    rule = [],
    project = [],
    format = 'text',
    check = false,
    help = false,
    version = false,
  } = values;
  if (format !== 'text' && format !== 'json') throw new UserError(`Unknown format "${format}". Use text or json.`);
  const types = ENGINES.find((engine) => engine === values.types);
  if (types !== values.types) throw new UserError(`Unknown engine "${values.types}". Use ${ENGINES.join(' or ')}.`);
  const others = Object.keys(values).filter((name) => ['rule', 'project', 'types', 'check', 'format'].includes(name));
  const [extra] = [...positionals, ...others.map((name) => `--${name}`)];
  if (values.init && extra) throw new UserError(`--init takes only --preset and --dry-run. Remove ${extra}.`);
  return {
    init: values.init ?? false,
    paths: positionals,
    presets: preset.flatMap((names) => names.split(',')),
    rules: rule.flatMap((names) => names.split(',')),
    projects: project,
    types,
    dryRun: values['dry-run'] ?? false,
    check,
    format,
    help,
    version,
  };
}
