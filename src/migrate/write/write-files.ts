import fs from 'node:fs';
import path from 'node:path';
import { displayPath } from '../../basics/paths.js';
import { messageOf, UserError } from '../../basics/user-error.js';

export interface FileChange {
  /** A real path, so that replacing the file leaves the links to it in place. */
  file: string;
  before: string;
  after: string;
}

const STAGED_FILE = /^\.typefest-migrate-(\d+)-\d+\.tmp$/;

function isRunning(processId: number): boolean {
  try {
    return processId !== process.pid && process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Removes what a killed run had staged beside these files. */
export function removeLeftovers(files: Iterable<string>): void {
  for (const folder of new Set(Array.from(files, (file) => path.dirname(file)))) {
    try {
      for (const name of fs.readdirSync(folder)) {
        const [, processId] = STAGED_FILE.exec(name) ?? [];
        if (processId && !isRunning(Number(processId))) fs.rmSync(path.join(folder, name));
      }
    } catch {
      // If the folder is gone or locked, writing to it will say so.
    }
  }
}

function stage({ file, after }: FileChange, stagedFile: string): void {
  const { mode, uid, gid } = fs.statSync(file);
  const descriptor = fs.openSync(stagedFile, 'wx', 0o600);
  try {
    fs.writeFileSync(descriptor, after);
    try {
      fs.fchownSync(descriptor, uid, gid);
    } catch {
      // Only a privileged user can give a file away.
    }
    fs.fchmodSync(descriptor, mode & 0o7777);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function assertUnchanged({ file, before }: FileChange): void {
  if (!fs.existsSync(file) || !fs.readFileSync(file).equals(Buffer.from(before))) {
    throw new UserError('it changed during the migration');
  }
}

/** Stages every file before it replaces any, so that a full disk or a locked folder changes nothing. */
export function writeChanges(changes: readonly FileChange[], cwd: string): void {
  const stagedFiles = changes.map(({ file }, index) =>
    path.join(path.dirname(file), `.typefest-migrate-${process.pid}-${index}.tmp`),
  );
  let written = 0;
  const forEachChange = (step: (change: FileChange, stagedFile: string) => void): void => {
    for (const [index, change] of changes.entries()) {
      try {
        step(change, stagedFiles[index]!);
      } catch (error) {
        const state = written === 0 ? 'No file was written' : `${written} of ${changes.length} files were written`;
        const cure = error instanceof UserError ? 'Run' : 'Remove the cause and run';
        throw new UserError(
          `Cannot write ${displayPath(cwd, change.file)}: ${messageOf(error)}. ${state}. ${cure} the command again.`,
        );
      }
    }
  };

  try {
    forEachChange(assertUnchanged);
    forEachChange(stage);
    // Staging waits for the disk, which gives an editor time to save.
    forEachChange(assertUnchanged);
    forEachChange(({ file }, stagedFile) => {
      fs.renameSync(stagedFile, file);
      written++;
    });
  } catch (error) {
    removeLeftovers(stagedFiles);
    throw error;
  }
}
