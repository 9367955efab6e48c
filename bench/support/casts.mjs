// Counts the casts that work around a weak built-in. It goes by syntax alone, and so shares no judgement with the rules.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const GIVES_WEAK_TYPE = /^(?:Object\.(?:keys|entries|values|fromEntries)|object(?:Keys|Entries|Values|FromEntries))$/;
const LISTS_KEYS = /^(?:Object\.(?:keys|entries)|object(?:Keys|Entries))$/;
const TESTS_MEMBERSHIP = /\.(?:includes|has)$|^(?:arrayIncludes|setHas)$/;
const TESTS_PRESENCE = /^(?:Boolean|isDefined|isPresent)$|=> *\w+ *!==? *(?:null|undefined)$/;

const calleeOf = (node) => (ts.isCallExpression(node) ? node.expression.getText() : '');
const isSafeCast = (node) => calleeOf(node) === 'safeCastTo';
const isCast = (node) => (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type)) || isSafeCast(node);
const isWrapper = (node) => isCast(node) || ts.isParenthesizedExpression(node);

function unwrapped(node) {
  return isWrapper(node) ? unwrapped(isSafeCast(node) ? node.arguments[0] : node.expression) : node;
}

function wrapped(node) {
  return isWrapper(node.parent) ? wrapped(node.parent) : node;
}

/** A chain such as `Object.keys(x).sort()` that starts with a list of keys. */
function isListOfKeys(node) {
  const call = unwrapped(node);
  if (LISTS_KEYS.test(calleeOf(call))) return true;
  const isLink = /\.(?:filter|sort|reverse|slice)$/.test(calleeOf(call));
  return isLink && ts.isPropertyAccessExpression(call.expression) && isListOfKeys(call.expression.expression);
}

/** Whether the name is that of the key in a loop or callback over a list of keys. */
function isListedKey(name) {
  const binds = (declaration) => {
    const bound =
      declaration && (ts.isArrayBindingPattern(declaration.name) ? declaration.name.elements[0] : declaration);
    return bound?.name?.getText() === name.text;
  };
  for (let node = name.parent; node; node = node.parent) {
    if (ts.isForOfStatement(node) && binds(node.initializer.declarations?.[0])) return isListOfKeys(node.expression);
    const method = ts.isFunctionLike(node) && ts.isCallExpression(node.parent) && node.parent.expression;
    if (
      method &&
      ts.isPropertyAccessExpression(method) &&
      binds(node.parameters[method.name.text === 'reduce' ? 1 : 0])
    )
      return isListOfKeys(method.expression);
  }
  return false;
}

function kindOf(cast) {
  const [value, { parent }] = [unwrapped(cast), wrapped(cast)];
  if (GIVES_WEAK_TYPE.test(calleeOf(value))) return 'result';
  if (calleeOf(value).endsWith('.filter') && TESTS_PRESENCE.test(value.arguments[0]?.getText())) return 'filter';
  const call = ts.isPropertyAccessExpression(parent) && parent.parent.expression === parent ? parent.parent : parent;
  if (TESTS_MEMBERSHIP.test(calleeOf(call))) return 'membership';
  return ts.isIdentifier(value) && isListedKey(value) ? 'key' : undefined;
}

/** One line for each, with its place, kind and text. `a as unknown as B` counts once. */
export function workaroundCasts(folder) {
  const { fileNames } = ts.getParsedCommandLineOfConfigFile(path.join(folder, 'tsconfig.json'), {}, ts.sys);
  return fileNames.flatMap((file) => {
    const sourceFile = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true);
    const nodes = [sourceFile];
    for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
    const outermost = new Map(nodes.filter(isCast).map((cast) => [wrapped(cast), cast]));
    return [...outermost].flatMap(([whole, cast]) => {
      const kind = kindOf(cast);
      const line = sourceFile.getLineAndCharacterOfPosition(whole.getStart()).line + 1;
      return kind ? `${path.relative(folder, file)}:${line} ${kind} ${whole.getText().replaceAll(/\s+/g, ' ')}` : [];
    });
  });
}
