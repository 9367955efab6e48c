import { realPath } from '../basics/paths.js';
import { messageOf, UserError } from '../basics/user-error.js';
import { packageInfo } from '../package-info.js';
import { init } from './init/init.js';
import { migrate } from './migrate.js';
import type { Report } from './report/report.js';
import { formatSummary } from './report/summary.js';
import { HELP, parseFlags, type Flags } from './terminal/flags.js';
import { createProgress } from './terminal/progress.js';
import { painterFor, type Terminal } from './terminal/terminal.js';
import { printable } from './terminal/wording.js';

function print(report: Report, { format }: Flags, { stdout, stderr, env }: Terminal): void {
  if (format === 'json') {
    stdout.write(`${JSON.stringify(report, undefined, 2)}\n`);
    return;
  }
  // A diff has standard output to itself, so that it can be piped.
  const summaryOutput = report.diff === undefined ? stdout : stderr;
  if (report.diff) stdout.write(report.diff);
  summaryOutput.write(formatSummary(report, painterFor(summaryOutput, env)));
}

/** Returns the exit code. */
export async function runCommand(args: string[], terminal: Terminal): Promise<number> {
  const { stdout, stderr, env, cwd } = terminal;
  const progress = createProgress(terminal);
  try {
    const flags = parseFlags(args);
    if (flags.help || flags.version) {
      stdout.write(flags.help ? HELP : `${packageInfo.version}\n`);
      return 0;
    }
    if (flags.init) {
      const { summary, diff } = await init(flags, realPath(cwd));
      if (diff) stdout.write(diff);
      (diff === undefined ? stdout : stderr).write(printable(summary));
      return 0;
    }
    const report = await migrate(flags, realPath(cwd), progress);
    progress.clear();
    print(report, flags, terminal);
    return flags.check && report.totals.applied > 0 ? 1 : 0;
  } catch (error) {
    progress.clear();
    const stack = error instanceof Error && !(error instanceof UserError) ? error.stack : undefined;
    stderr.write(`${painterFor(stderr, env)('red', 'Error:')} ${printable(stack ?? messageOf(error))}\n`);
    return 2;
  }
}
