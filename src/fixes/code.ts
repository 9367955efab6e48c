import type { TSESTree } from '@typescript-eslint/utils';
import type { Range } from '../basics/ranges.js';
import type { PackageName } from '../source/packages.js';

/** An export that new code refers to. Its local name and its import are worked out for each file. */
export interface PackageExport {
  packageName: PackageName;
  name: string;
  /** The first version whose definition the rule's proof holds for, where older ones export the name too. */
  since?: string;
}

/** Source text that is carried over as it is, apart from other rewrites inside it. */
export interface Kept {
  range: Range;
}

export type CodePart = string | Kept | PackageExport;
export type Code = readonly CodePart[];
export type CodeInput = CodePart | TSESTree.Node | Code;

export function typeFest(name: string, since?: string): PackageExport {
  return { packageName: 'type-fest', name, since };
}

export function tsExtras(name: string, since?: string): PackageExport {
  return { packageName: 'ts-extras', name, since };
}

function partsOf(input: CodeInput): Code {
  if (typeof input === 'string' || 'packageName' in input) return [input];
  if (!('range' in input)) return input;
  const kept = { range: input.range };
  return 'type' in input && input.type === 'SequenceExpression' ? ['(', kept, ')'] : [kept];
}

/**
 * New code, as in code`${tsExtras('arrayAt')}(${array}, ${index})`. A node is kept without the parentheses around
 * it, which suits an argument or a type argument. Anywhere else, add the ones it needs.
 */
export function code(strings: TemplateStringsArray, ...inputs: CodeInput[]): Code {
  return strings.flatMap((text, index) => [text, ...partsOf(inputs[index] ?? [])]).filter((part) => part !== '');
}

export function commaSeparated(inputs: readonly CodeInput[]): Code {
  return inputs.flatMap((input, index) => (index === 0 ? partsOf(input) : [', ', ...partsOf(input)]));
}

export function isKept(part: CodePart): part is Kept {
  return typeof part !== 'string' && 'range' in part;
}
