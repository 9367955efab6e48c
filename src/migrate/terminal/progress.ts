import { isInteractive, painterFor, type Terminal } from './terminal.js';
import { printable } from './wording.js';

export interface Progress {
  step: (title: string) => void;
  /** How far the step has come. Shown only on a terminal. */
  detail: (text: string) => void;
  warn: (message: string) => void;
  /** Makes room for other output. */
  clear: () => void;
}

const REDRAW_MS = 80;

/** One line that rewrites itself on a terminal, and a line for each step anywhere else. */
export function createProgress({ stderr, env }: Terminal): Progress {
  const isLive = isInteractive(stderr, env);
  const paint = painterFor(stderr, env);
  let [title, shown, drawnAt] = ['', '', 0];

  // Spaces wipe the old line, so that no escape code is needed.
  function draw(text: string): void {
    const line = printable(text).slice(0, (stderr.columns || 80) - 1);
    if (line !== shown) stderr.write(`\r${line.padEnd(shown.length)}${line ? '' : '\r'}`);
    [shown, drawnAt] = [line, performance.now()];
  }

  return {
    step(newTitle) {
      title = newTitle;
      if (isLive) draw(title);
      else stderr.write(`${title}\n`);
    },
    detail(text) {
      if (isLive && performance.now() - drawnAt > REDRAW_MS) draw(`${title}: ${text}`);
    },
    warn(message) {
      draw('');
      stderr.write(`${paint('yellow', 'Warning:')} ${printable(message)}\n`);
    },
    clear: () => draw(''),
  };
}
