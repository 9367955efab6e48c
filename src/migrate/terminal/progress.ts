import { isInteractive, painterFor, type Terminal } from './terminal.js';
import { printable } from './wording.js';

export interface Progress {
  step: (title: string) => void;
  /** How far the step has come. Call it as often as you like. */
  detail: (text: string) => void;
  warn: (message: string) => void;
  /** Makes room for other output. */
  clear: () => void;
}

const REDRAW_MS = 80;
const QUIET_MS_IN_A_LOG = 15_000;

/** One line that rewrites itself on a terminal, and anywhere else a line for each step and now and then for a long one. */
export function createProgress({ stderr, env }: Terminal): Progress {
  const isLive = isInteractive(stderr, env);
  const paint = painterFor(stderr, env);
  let [title, shown, drawnAt, startedAt] = ['', '', 0, 0];

  // Spaces wipe the old line, so that no escape code is needed.
  function draw(text: string): void {
    const line = printable(text).slice(0, (stderr.columns || 80) - 1);
    if (line !== shown) stderr.write(`\r${line.padEnd(shown.length)}${line ? '' : '\r'}`);
    [shown, drawnAt] = [line, performance.now()];
  }

  return {
    step(newTitle) {
      title = newTitle;
      startedAt = drawnAt = performance.now();
      if (isLive) draw(title);
      else stderr.write(`${title}\n`);
    },
    detail(text) {
      const now = performance.now();
      if (now - drawnAt < (isLive ? REDRAW_MS : QUIET_MS_IN_A_LOG)) return;
      drawnAt = now;
      // The clock moves on while one file takes long.
      const line = `${title} (${Math.floor((now - startedAt) / 1000)} s): ${text}`;
      if (isLive) draw(line);
      else stderr.write(`${printable(line)}\n`);
    },
    warn(message) {
      draw('');
      stderr.write(`${paint('yellow', 'Warning:')} ${printable(message)}\n`);
    },
    clear: () => draw(''),
  };
}
