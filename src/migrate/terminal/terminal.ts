export interface Output {
  write: (text: string) => unknown;
  isTTY?: boolean;
  columns?: number;
}

/** All that the command knows of the process around it. */
export interface Terminal {
  cwd: string;
  env: Record<string, string | undefined>;
  stdout: Output;
  stderr: Output;
}

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

export type Paint = (style: keyof typeof STYLES, text: string) => string;

const isSet = (value: string | undefined): boolean => value !== undefined && !['', '0', 'false'].includes(value);

export function isInteractive(output: Output, env: Terminal['env']): boolean {
  return output.isTTY === true && !isSet(env.CI) && env.TERM !== 'dumb';
}

export function painterFor(output: Output, env: Terminal['env']): Paint {
  const isWanted = env.FORCE_COLOR === undefined ? isInteractive(output, env) : isSet(env.FORCE_COLOR);
  return isWanted && !env.NO_COLOR ? (style, text) => `\x1B[${STYLES[style]}m${text}\x1B[0m` : (_, text) => text;
}
