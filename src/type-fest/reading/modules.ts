import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../../basics/memoize.js';
import { anyLoadedParser } from '../../compiler/parser.js';
import type { LintedFile } from '../../source/linted-file.js';
import { variableOf, type Variable } from '../../source/scope.js';

/** Code that types are read from: the linted file, a module that it imports, or a rule's snippet. */
export interface TypeModule {
  /** Empty for a snippet. */
  path: string;
  text: string;
  ast: TSESTree.Program;
  variableOf: (identifier: TSESTree.Node) => Variable | undefined;
  topLevel: (name: string) => Variable | undefined;
}

interface Parsed {
  ast: TSESTree.Program;
  scopeManager: TSESLint.Scope.ScopeManager;
}

export const moduleOfFile = memoize((file: LintedFile): TypeModule => {
  const { text, ast, scopeManager } = file.sourceCode;
  return {
    path: file.path,
    text,
    ast,
    variableOf: (identifier) => variableOf(file, identifier),
    topLevel: (name) => scopeManager?.acquire(ast, true)?.set.get(name),
  };
});

/** Throws on a syntax error. The nodes of the result have no `parent`. */
export function parseModule(text: string, filePath = ''): TypeModule {
  const parser = anyLoadedParser() as unknown as { parseForESLint: (text: string, options: object) => Parsed };
  const { ast, scopeManager } = parser.parseForESLint(text, {
    // Not the real path, under which the parser counts the passes of the file being linted.
    filePath: `definition${/(?:\.d)?\.tsx?$/.exec(filePath)?.[0] ?? '.ts'}`,
    tsconfigRootDir: process.cwd(),
    sourceType: 'module',
    lib: [],
    jsDocParsingMode: 'none',
  });
  const variables = new Map<TSESTree.Node, Variable>();
  for (const { identifier, resolved } of scopeManager.scopes.flatMap((scope) => scope.references)) {
    if (resolved?.defs.length) variables.set(identifier, resolved);
  }
  return {
    path: filePath,
    text,
    ast,
    variableOf: (identifier) => variables.get(identifier),
    topLevel: (name) => scopeManager.acquire(ast, true)?.set.get(name),
  };
}

const parsedFiles = new Map<string, { text: string; module: TypeModule | undefined }>();

/** Undefined for a file that does not parse. Only the latest text of each path is kept. */
export function moduleWithText(filePath: string, text: string): TypeModule | undefined {
  if (parsedFiles.get(filePath)?.text !== text) {
    let module;
    try {
      // Most of a declaration file is documentation, which the parser would turn into nodes.
      module = parseModule(filePath.endsWith('.d.ts') ? text.replaceAll(/^\s*\/\*\*[^]*?\*\//gm, '') : text, filePath);
    } catch {
      module = undefined;
    }
    parsedFiles.set(filePath, { text, module });
  }
  return parsedFiles.get(filePath)!.module;
}

export function readText(filePath: string): string | undefined {
  try {
    return statSync(filePath, { throwIfNoEntry: false })?.isFile() ? readFileSync(filePath, 'utf8') : undefined;
  } catch {
    return undefined;
  }
}

const ENDINGS = ['.ts', '.tsx', '.d.ts', '.mts', '.cts', '.d.mts', '.d.cts', '/index.ts', '/index.tsx', '/index.d.ts'];

/** The TypeScript file behind a relative import. */
export function readImported(importer: string, source: string): { path: string; text: string } | undefined {
  if (!/^\.\.?(?:\/|$)/.test(source)) return undefined;
  const stem = path.resolve(path.dirname(importer), source.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, ''));
  for (const ending of ENDINGS) {
    const text = readText(stem + ending);
    if (text !== undefined) return { path: path.normalize(stem + ending), text };
  }
  return undefined;
}
