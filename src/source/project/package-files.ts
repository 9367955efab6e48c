import { readdirSync, type Dirent } from 'node:fs';
import path from 'node:path';
import { rememberBriefly } from '../../basics/remember-briefly.js';
import { owningPackage, packageIn, type Package } from './manifests.js';

/** A stray package.json in a home folder must not make a rule read the whole disk. */
const MOST_FOLDERS = 5000;

const OUTPUT_FOLDER = /^(?:dist|build|out|coverage)$/;

export const isCodeFile = (file: string): boolean => /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/.test(file);

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** The shallowest first. Leaves out hidden folders, installed and nested packages, and the usual build output. */
export const packageFiles = rememberBriefly((own: Package): string[] => {
  const files: string[] = [];
  const folders = [own.folder];
  for (const folder of folders) {
    const entries = entriesOf(folder);
    const nested = folder !== own.folder && entries.some(({ name }) => name === 'package.json') && packageIn(folder);
    if (nested && owningPackage([nested, own]) === nested) continue;
    for (const entry of entries) {
      const { name } = entry;
      const isSkipped =
        name === 'node_modules' || name[0] === '.' || (folder === own.folder && OUTPUT_FOLDER.test(name));
      if (!entry.isDirectory()) files.push(path.join(folder, name));
      else if (!isSkipped && folders.length < MOST_FOLDERS) folders.push(path.join(folder, name));
    }
  }
  return files;
});
