#!/usr/bin/env node
import { collectEarly } from '../compiler/projects/memory.js';
import { runCommand } from './command.js';

const { stdout, stderr, env } = process;

// A reader such as `head` may close the pipe early.
stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  stderr.write(`Error: Cannot write to standard output: ${error.message}\n`);
  process.exit(2);
});

// Progress that nobody reads is no failure.
stderr.on('error', () => {});

collectEarly();
process.exitCode = await runCommand(process.argv.slice(2), { cwd: process.cwd(), env, stdout, stderr });
