import type { TSESTree } from '@typescript-eslint/utils';
import { code, commaSeparated, typeFest } from '../fixes/code.js';
import type { Finding } from '../fixes/rewrite.js';
import { rangeToDelete } from '../fixes/surroundings.js';
import { needsCompiler } from '../fixes/verdict.js';
import { fileStyle } from '../source/file-style.js';
import type { LintedFile } from '../source/linted-file.js';
import { isDeclarationFile } from '../source/module-format.js';
import { installedOriginalsOf } from './reading/copies.js';
import { definitionOf, type Definition } from './reading/definitions.js';
import { moduleOfFile } from './reading/modules.js';
import { isCopyOf, parseSnippet } from './reading/shapes.js';
import { typeIndex } from './reading/type-index.js';
import { SUCCESSORS } from './retired-type-names.js';
import { PRIORITY } from './type-rewrite.js';

/** The forms in which well-known types get passed around, whichever type-fest is installed and if none is. */
const WELL_KNOWN: Readonly<Record<string, readonly string[]>> = {
  Arrayable: ['<T> = T | T[]'],
  IsAny: ['<T> = 0 extends 1 & T ? true : false'],
  IsEqual: ['<A, B> = (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : false'],
  IsNever: ['<T> = [T] extends [never] ? true : false'],
  JsonValue: ['{ [key: string]: Self }', '{ [K in string]: Self }'].map(
    (object) => `= string | number | boolean | null | Self[] | ${object}`,
  ),
  KeysOfUnion: ['<T> = T extends unknown ? keyof T : never', '<T> = T extends T ? keyof T : never'],
  NonEmptyTuple: ['<T> = readonly [T, ...T[]]'],
  Primitive: ['= string | number | bigint | boolean | symbol | null | undefined'],
  Promisable: ['<T> = T | PromiseLike<T>'],
  Simplify: ['<T> = { [K in keyof T]: T[K] } & {}', '<T> = { [K in keyof T]: T[K] }'],
  UnionToIntersection: ['void', 'any'].map(
    (result) => `<T> = (T extends unknown ? (x: T) => ${result} : never) extends (x: infer I) => ${result} ? I : never`,
  ),
  ValueOf: ['<T> = T[keyof T]'],
  Writable: ['<T> = { -readonly [K in keyof T]: T[K] }'],
};

/** Labels for each key, or the value of a table cell, look like these by chance. Only the same name shows a copy. */
const OFTEN_BY_CHANCE = new Set(['JsonPrimitive', 'Stringified']);

function originalOf(file: LintedFile, copy: Definition): string | undefined {
  const isCopy = (snippet: string): boolean =>
    isCopyOf(file, parseSnippet(snippet), copy, copy.parameters.length, { withinModule: true });
  const originals = [
    ...Object.keys(WELL_KNOWN).filter((name) => WELL_KNOWN[name]!.some(isCopy)),
    ...installedOriginalsOf(file, copy).filter((name) => !SUCCESSORS.has(name)),
  ];
  return originals.find((name) => name === copy.node.id.name) ?? originals.find((name) => !OFTEN_BY_CHANCE.has(name));
}

/** An import can stand in for the alias unless something would be lost: a default, a comment, a value of that name. */
function canBecomeImport(file: LintedFile, { node, parameters }: Definition, statement: TSESTree.Node): boolean {
  const { sourceCode } = file;
  const hasComments = sourceCode.getCommentsInside(statement).length > 0;
  const isDocumented = sourceCode.getCommentsBefore(statement).at(-1)?.loc.end.line === statement.loc.start.line - 1;
  return (
    statement.parent?.type === 'Program' &&
    sourceCode.getDeclaredVariables(node)[0]?.defs.length === 1 &&
    // In a declaration file, an export list would hide the declarations that are not in it.
    !isDeclarationFile(file) &&
    !parameters.some((parameter) => parameter.default) &&
    !hasComments &&
    (statement !== node || !isDocumented)
  );
}

function findingFor(file: LintedFile, copy: Definition, name: string): Finding {
  const { node, parameters } = copy;
  const statement = node.parent.type === 'ExportNamedDeclaration' ? node.parent : node;
  const finding = {
    node: node.typeAnnotation,
    highlight: node.id,
    replacement: `\`${name}\` from type-fest`,
    original: `its copy \`${node.id.name}\``,
    verdict: needsCompiler("type-fest's version may have other constraints and edge cases"),
    removes: 'copy' as const,
    priority: name === node.id.name ? PRIORITY.copyWithItsName : PRIORITY.copy,
  };
  if (!canBecomeImport(file, copy, statement)) {
    const typeArguments =
      parameters.length > 0 ? code`<${commaSeparated(parameters.map(({ name }) => name.name))}>` : [];
    return { ...finding, code: code`${typeFest(name)}${typeArguments}` };
  }
  const takeover = { wanted: typeFest(name), localName: node.id.name };
  if (statement === node) return { ...finding, takeover, code: [], range: rangeToDelete(file, node) };
  const { braceSpace, semicolon } = fileStyle(file);
  const reexport = `export type {${braceSpace}${node.id.name}${braceSpace}}${semicolon}`;
  return { ...finding, takeover, code: [reexport], range: statement.range };
}

export function findReinventedTypes(file: LintedFile): Finding[] {
  return typeIndex(file).aliases.flatMap((alias) => {
    const copy = definitionOf(moduleOfFile(file), alias);
    const name = originalOf(file, copy);
    return name === undefined ? [] : findingFor(file, copy, name);
  });
}
