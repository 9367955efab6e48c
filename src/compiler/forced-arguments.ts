import type * as TS from 'typescript';
import type { Program } from './program.js';
import { nodesMentioning, projectFiles } from './project-search.js';
import { ts, tsUtils } from './typescript.js';

function withoutCasts(node: TS.Expression): TS.Expression {
  return ts.isAssertionExpression(node) || ts.isParenthesizedExpression(node) ? withoutCasts(node.expression) : node;
}

/** Only a cast, or a comment that hides the error, gets a value of another type past the compiler. */
function mayBeForced(argument: TS.Expression): boolean {
  return withoutCasts(argument) !== argument || argument.getSourceFile().text.includes('@ts-');
}

const lastName = (callee: TS.Expression): TS.Node => (ts.isPropertyAccessExpression(callee) ? callee.name : callee);

/** The calls that are written with this name, or with the one that an import gives it. */
function callsNamed(source: TS.SourceFile, name: string): TS.CallExpression[] {
  const mentions = nodesMentioning(source, name);
  const renamed = mentions.filter(ts.isImportSpecifier).filter(({ propertyName }) => propertyName?.text === name);
  const names = [name, ...renamed.map((specifier) => specifier.name.text)];
  return [...mentions, ...names.slice(1).flatMap((other) => nodesMentioning(source, other))]
    .filter(ts.isCallExpression)
    .filter(({ expression }) => names.includes((lastName(expression) as TS.Identifier).text));
}

/** If the value is a parameter, the types of what the project's calls may force on it, from before their casts. */
export function typesForcedOn(program: Program, value: TS.Node): TS.Type[] {
  const checker = program.getTypeChecker();
  const parameter = ts.isIdentifier(value) ? checker.getSymbolAtLocation(value)?.valueDeclaration : undefined;
  if (!parameter || !ts.isParameter(parameter) || parameter.dotDotDotToken) return [];
  const name = ts.getNameOfDeclaration(parameter.parent);
  if (!name || !ts.isIdentifier(name)) return [];
  const index = parameter.parent.parameters.filter((other) => other.name.getText() !== 'this').indexOf(parameter);
  const callsIt = ({ expression }: TS.CallExpression): boolean => {
    const symbol = checker.getSymbolAtLocation(lastName(expression));
    const target =
      symbol && tsUtils.isSymbolFlagSet(symbol, ts.SymbolFlags.Alias) ? checker.getAliasedSymbol(symbol) : symbol;
    return target?.declarations?.some((declaration) => ts.getNameOfDeclaration(declaration) === name) ?? false;
  };
  return projectFiles(program)
    .flatMap((source) => callsNamed(source, name.text))
    .filter((call) => index < call.arguments.length && mayBeForced(call.arguments[index]!) && callsIt(call))
    .map((call) => checker.getTypeAtLocation(withoutCasts(call.arguments[index]!)));
}
