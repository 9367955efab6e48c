import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const require = createRequire(import.meta.url);
export const ts = require('typescript');
export const plainParser = require('@typescript-eslint/parser');

export const repositoryRoot = fileURLToPath(new URL('../..', import.meta.url));
const installed = fs.realpathSync(path.join(repositoryRoot, 'node_modules'));

/** The suites run once on each engine. */
export const isNative = process.env.TEST_ENGINE === 'native';

const COMPILER_OPTIONS = {
  strict: true,
  noEmit: true,
  noUnusedLocals: true,
  verbatimModuleSyntax: true,
  skipLibCheck: true,
  allowJs: true,
  jsx: 'preserve',
  target: 'es2023',
  lib: ['es2023'],
  module: 'preserve',
  moduleDetection: 'force',
  types: [],
};
const GLOBALS = 'declare const console: { log(...values: unknown[]): void };\n';

/** A fresh folder inside the one that the test run removes at its end. */
export function temporaryFolder(prefix = 'case-') {
  return fs.realpathSync(fs.mkdtempSync(path.join(process.env.TEST_SCRATCH ?? os.tmpdir(), prefix)));
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
}

/**
 * Writes a project that declares type-fest and ts-extras and finds this repository's copies one folder up.
 * `files` may bring its own package.json, or its own node_modules to shadow those copies.
 * With `native`, its `typescript` is version 7.
 */
export function createProject(files = {}, compilerOptions = {}, native = isNative) {
  const outer = temporaryFolder();
  fs.symlinkSync(installed, path.join(outer, 'node_modules'), 'junction');
  const folder = path.join(outer, 'project');
  writeFiles(folder, {
    'package.json': JSON.stringify({ type: 'module', dependencies: { 'ts-extras': '*', 'type-fest': '*' } }),
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, ...compilerOptions } }),
    'globals.d.ts': GLOBALS,
    ...files,
  });
  const compiler = path.join(folder, 'node_modules/typescript');
  if (native && !fs.existsSync(compiler)) {
    fs.mkdirSync(path.dirname(compiler), { recursive: true });
    fs.symlinkSync(path.join(installed, '@typescript/native'), compiler, 'junction');
  }
  return folder;
}

const installedSources = new Map();
const installedResolutions = new Map();

let recentPrograms = [];

/** Compiles the project around a file, with `text` as that file's content. Installed files are parsed only once. */
export function programFor(filePath, text) {
  const configPath = ts.findConfigFile(path.dirname(filePath), ts.sys.fileExists);
  const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(configPath, {}, ts.sys);
  // A test lints, fixes and compiles the same two texts, so it needs only two programs.
  const key = JSON.stringify([filePath, text, options, fileNames]);
  const isCurrent = ({ fileName, text }) =>
    fileName.startsWith(installed) || path.resolve(fileName) === filePath || ts.sys.readFile(fileName) === text;
  const recent = recentPrograms.find((entry) => entry.key === key && entry.program.getSourceFiles().every(isCurrent));
  if (recent) return recent.program;
  const program = compile(filePath, text, options, fileNames);
  recentPrograms = [{ key, program }, ...recentPrograms.slice(0, 1)];
  return program;
}

function compile(filePath, text, options, fileNames) {
  const host = ts.createCompilerHost(options, true);
  const { getSourceFile } = host;
  host.getSourceFile = (name, settings) => {
    if (path.resolve(name) === filePath) return ts.createSourceFile(name, text, settings, true);
    if (!name.startsWith(installed)) return getSourceFile(name, settings);
    const key = `${name}:${settings.impliedNodeFormat}`;
    if (!installedSources.has(key)) installedSources.set(key, getSourceFile(name, settings));
    return installedSources.get(key);
  };
  host.resolveModuleNameLiterals = (literals, importer, _, __, sourceFile) =>
    literals.map((literal) => {
      const mode = ts.getModeForUsageLocation(sourceFile, literal, options);
      const resolve = () => ts.resolveModuleName(literal.text, importer, options, host, undefined, undefined, mode);
      if (!importer.startsWith(installed)) return resolve();
      const key = `${importer}:${literal.text}:${options.module}`;
      if (!installedResolutions.has(key)) installedResolutions.set(key, resolve());
      return installedResolutions.get(key);
    });
  return ts.createProgram([...new Set([...fileNames, filePath])], options, host);
}

/** The real parser with full types, much faster to start than the project service. */
export const programParser = {
  meta: { name: 'typed-test-parser' },
  parseForESLint: (text, options) =>
    plainParser.parseForESLint(text, { ...options, programs: [programFor(options.filePath, text)] }),
};

/** On the native engine the parser has no types to give, so a typed report shows which engine answered. */
export const typedParser = isNative ? plainParser : programParser;
