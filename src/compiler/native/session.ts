import type { ChildProcess } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { createRequire } from 'node:module';
import path from 'node:path';
import type * as Ast from '@typescript/native/ast';
import type * as Native from '@typescript/native/sync';
import { cached } from '../../basics/cached.js';
import { messageOf, UserError } from '../../basics/user-error.js';
import type { Installation } from './installation.js';
import { killLater } from './watchdog.js';

export class CompilerDied extends UserError {}

const notStarting = (folder: string, error: unknown): Error =>
  new CompilerDied(
    `The TypeScript compiler in ${folder} does not start (${messageOf(error).split('\n')[0]}). Install it again.`,
  );

interface Connection {
  api: Native.API;
  child: ChildProcess;
}

/** The API keeps its process to itself, but Node announces each that is made. */
function connect({ API }: typeof Native): Connection {
  let child: ChildProcess | undefined;
  const onChild = (message: unknown): void => {
    child = (message as { process: ChildProcess }).process;
  };
  subscribe('child_process', onChild);
  const { GOGC } = process.env;
  // Go collects whenever its heap has doubled, which is often when each round of the judge drops a checker.
  process.env.GOGC ??= '300';
  try {
    return { api: new API({ cwd: process.cwd() }), child: child! };
  } finally {
    unsubscribe('child_process', onChild);
    if (GOGC === undefined) delete process.env.GOGC;
  }
}

const hasExited = ({ child }: Connection): boolean => child.exitCode !== null || child.signalCode !== null;

function responds({ api }: Connection): boolean {
  try {
    api.parseConfigFileTextToJson('/probe.json', '{}');
    return true;
  } catch {
    return false;
  }
}

/** One native compiler and its process, which starts with the first question and ends with ours. */
export class Session {
  readonly sync: typeof Native;
  readonly ast: typeof Ast;
  #connection: Connection | undefined;

  constructor(private readonly folder: string) {
    const require = createRequire(path.join(folder, 'package.json'));
    try {
      const { name } = require('./package.json') as { name: string };
      this.sync = require(`${name}/sync`) as typeof Native;
      this.ast = require(`${name}/ast`) as typeof Ast;
    } catch (error) {
      throw notStarting(folder, error);
    }
  }

  /** What came from another API than this one is void. */
  get api(): Native.API | undefined {
    return this.#connection?.api;
  }

  /** A death is thrown once. The question after that starts a new process, so that an editor recovers. */
  ask<Answer>(question: (api: Native.API) => Answer): Answer {
    const connection = this.#connect();
    // Node has then closed the pipes, and their numbers may belong to other files.
    if (hasExited(connection)) throw this.#death(`exit ${connection.child.signalCode ?? connection.child.exitCode}`);
    try {
      return question(connection.api);
    } catch (error) {
      if (error instanceof CompilerDied || (connection === this.#connection && responds(connection))) throw error;
      throw this.#death(messageOf(error));
    }
  }

  /** The task's result, or `undefined` if it ran out of time. Only ending the process stops a check. */
  within<Result>(milliseconds: number, task: () => Result): Result | undefined {
    const connection = this.#connect();
    const stopWatching = killLater(connection.child.pid!, milliseconds);
    let result: Result;
    try {
      result = task();
    } catch (error) {
      if (!stopWatching()) throw error;
      this.#disconnect();
      return undefined;
    }
    if (stopWatching()) this.#disconnect();
    return result;
  }

  #connect(): Connection {
    try {
      return (this.#connection ??= connect(this.sync));
    } catch (error) {
      throw notStarting(this.folder, error);
    }
  }

  #disconnect(): void {
    const child = this.#connection?.child;
    this.#connection = undefined;
    child?.stdin?.destroy();
    child?.stdout?.destroy();
    child?.kill('SIGKILL');
  }

  #death(cause: string): CompilerDied {
    this.#disconnect();
    return new CompilerDied(
      `The process of the TypeScript compiler in ${this.folder} has died (${cause}), so this run is incomplete. ` +
        'It may have run out of memory. Run the command again.',
    );
  }
}

const sessionIn = cached((folder) => new Session(folder));

export const sessionOf = ({ folder }: Installation): Session => sessionIn(folder);
