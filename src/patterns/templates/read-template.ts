import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import type { Checker, Program } from '../../compiler/program.js';
import { ts } from '../../compiler/typescript.js';
import { step } from '../limits.js';
import { aliasDeclaration, libraryName, symbolAt, unionMembers } from '../symbols.js';
import { walk } from '../syntax.js';
import { either, sequence, strings, type Language, type Placeholder } from './language.js';

type Arguments = ReadonlyMap<string, Language>;

const NO_ARGUMENTS: Arguments = new Map();
const ANY_TEXT = String.raw`[\s\S]*`;
const UNSEEN: Placeholder = { kind: 'placeholder', name: 'unseen', isUnseen: true };

function placeholderFor({ flags }: TS.Type, name: string): Placeholder {
  const { Any, String: Text, Number: Numeric, BigInt: Integer } = ts.TypeFlags;
  if (flags & (Any | Text)) return { kind: 'placeholder', name: 'string', expression: ANY_TEXT };
  if (flags & Numeric)
    return { kind: 'placeholder', name, expression: '[+-]?(?:[0-9]+[.]?[0-9]*|[.][0-9]+)(?:[eE][+-]?[0-9]+)?' };
  return { kind: 'placeholder', name, expression: flags & Integer ? '-?(?:0|[1-9][0-9]*)' : undefined };
}

function languageOfType(checker: Checker, type: TS.Type): Language {
  const { BigIntLiteral, BooleanLiteral, Never, Null, Undefined, TemplateLiteral } = ts.TypeFlags;
  if (type.flags & Never) return strings([]);
  const values: string[] = [];
  const others: Language[] = [];
  for (const member of unionMembers(type)) {
    if (member.isStringLiteral() || member.isNumberLiteral()) values.push(String(member.value));
    else if (member.flags & BigIntLiteral) values.push(checker.typeToString(member).slice(0, -1));
    else if (member.flags & (BooleanLiteral | Null | Undefined)) values.push(checker.typeToString(member));
    else if (member.flags & TemplateLiteral) {
      const { texts, types } = member as TS.TemplateLiteralType;
      const parts = types.flatMap((inner, index) => [languageOfType(checker, inner), strings([texts[index + 1]!])]);
      others.push(sequence([strings([texts[0]!]), ...parts]));
    } else others.push(placeholderFor(member, checker.typeToString(member)));
  }
  return either([strings(values), ...others]);
}

function mapStrings(language: Language, change: (value: string) => string, firstOnly: boolean): Language {
  if (language.kind === 'strings') return strings([...language.values].map(change));
  if (language.kind === 'placeholder')
    return { kind: 'placeholder', name: `changed ${language.name}`, isUnseen: language.isUnseen };
  const map = (part: Language): Language => step(() => mapStrings(part, change, firstOnly));
  if (language.kind === 'either') return either(language.parts.map(map));
  if (!firstOnly) return sequence(language.parts.map(map));
  const [first, ...rest] = language.parts;
  if (!first) return language;
  if (first.kind !== 'strings') return mayBeEmpty(first) ? UNSEEN : sequence([map(first), ...rest]);
  const filled = sequence([map(strings([...first.values].filter(Boolean))), ...rest]);
  return first.values.has('') ? either([filled, map(sequence(rest))]) : filled;
}

function mayBeEmpty(language: Language): boolean {
  if (language.kind === 'strings') return language.values.has('');
  if (language.kind === 'placeholder') return false;
  return step(() => (language.kind === 'either' ? language.parts.some(mayBeEmpty) : language.parts.every(mayBeEmpty)));
}

const CASE_CHANGES: Record<string, (language: Language) => Language> = {
  Uppercase: (language) => mapStrings(language, (value) => value.toUpperCase(), false),
  Lowercase: (language) => mapStrings(language, (value) => value.toLowerCase(), false),
  Capitalize: (language) => mapStrings(language, (value) => value.charAt(0).toUpperCase() + value.slice(1), true),
  Uncapitalize: (language) => mapStrings(language, (value) => value.charAt(0).toLowerCase() + value.slice(1), true),
};

function mentionsAny(node: TS.Node, names: Arguments): boolean {
  let found = false;
  if (names.size > 0) walk(node, (inner) => void (found ||= ts.isIdentifier(inner) && names.has(inner.text)));
  return found;
}

/** Whether the syntax says what the type's members are, or only the checker can. */
function isSpelledOut(node: TS.TypeNode): boolean {
  return (
    ts.isTemplateLiteralTypeNode(node) ||
    ts.isUnionTypeNode(node) ||
    ts.isTypeReferenceNode(node) ||
    ts.isParenthesizedTypeNode(node)
  );
}

function askChecker(program: Program, node: TS.TypeNode, given: Arguments): Language {
  if (mentionsAny(node, given)) return UNSEEN;
  const checker = program.getTypeChecker();
  const type = checker.getTypeFromTypeNode(node);
  const isError = type.flags & ts.TypeFlags.Any && node.kind !== ts.SyntaxKind.AnyKeyword;
  return isError ? UNSEEN : languageOfType(checker, type);
}

function readReference(program: Program, node: TS.TypeReferenceNode, given: Arguments): Language {
  const argument = ts.isIdentifier(node.typeName) ? given.get(node.typeName.text) : undefined;
  if (argument) return argument;
  const symbol = symbolAt(program.getTypeChecker(), node.typeName);
  const alias = aliasDeclaration(symbol);
  const [first] = node.typeArguments ?? [];
  const changeCase = symbol && CASE_CHANGES[libraryName(program, symbol) ?? ''];
  if (changeCase && first) return changeCase(readType(program, first, given));
  if (!alias || !isSpelledOut(alias.type)) return askChecker(program, node, given);

  const bound = new Map<string, Language>();
  for (const [index, parameter] of (alias.typeParameters ?? []).entries()) {
    const written = node.typeArguments?.[index];
    const byDefault = (): Language => (parameter.default ? readType(program, parameter.default, bound) : UNSEEN);
    bound.set(parameter.name.text, written ? readType(program, written, given) : byDefault());
  }
  const language = readType(program, alias.type, bound);
  return language === UNSEEN && bound.size > 0 ? askChecker(program, node, given) : language;
}

function readNode(program: Program, node: TS.TypeNode, given: Arguments): Language {
  const read = (inner: TS.TypeNode): Language => readType(program, inner, given);
  if (ts.isParenthesizedTypeNode(node)) return read(node.type);
  if (ts.isUnionTypeNode(node)) return either(node.types.map(read));
  if (ts.isTypeReferenceNode(node)) return readReference(program, node, given);
  if (ts.isLiteralTypeNode(node) && ts.isStringLiteralLike(node.literal)) return strings([node.literal.text]);
  if (!ts.isTemplateLiteralTypeNode(node)) return askChecker(program, node, given);
  const spans = node.templateSpans.flatMap(({ type, literal }) => [read(type), strings([literal.text])]);
  return sequence([strings([node.head.text]), ...spans]);
}

const readersOf = memoize((program: Program) => memoize((node: TS.TypeNode) => readNode(program, node, NO_ARGUMENTS)));

/** Reads templates, unions and aliases from the syntax, so that the compiler need not expand them, or be able to. */
export function readType(program: Program, node: TS.TypeNode, given = NO_ARGUMENTS): Language {
  // A long union of literals is no deep analysis.
  if (ts.isLiteralTypeNode(node)) return readNode(program, node, given);
  return step(() => (given.size === 0 ? readersOf(program)(node) : readNode(program, node, given)));
}

/** The template whose type parameters a reference fills in. */
export function instantiatedTemplate(program: Program, node: TS.TypeReferenceNode): TS.TypeNode | undefined {
  const alias = aliasDeclaration(symbolAt(program.getTypeChecker(), node.typeName));
  return alias?.typeParameters && ts.isTemplateLiteralTypeNode(alias.type) ? alias.type : undefined;
}
