import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export default function createScratchFolder() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'typefest-tests-'));
  process.env.TEST_SCRATCH = folder;
  return () => fs.rmSync(folder, { recursive: true, force: true });
}
