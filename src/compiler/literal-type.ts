import type * as TS from 'typescript';
import type { Checker } from './program.js';
import { ts } from './typescript.js';

export function literalType(checker: Checker, value: string | number): TS.Type {
  if (!ts.version.startsWith('5.0.')) {
    return typeof value === 'string' ? checker.getStringLiteralType(value) : checker.getNumberLiteralType(value);
  }
  // That version makes a literal type only from source text.
  const { statements } = ts.createSourceFile('', `type T = ${JSON.stringify(value)}`, ts.ScriptTarget.Latest, true);
  return checker.getTypeFromTypeNode((statements[0] as TS.TypeAliasDeclaration).type);
}
