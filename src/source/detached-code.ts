import type { TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../basics/memoize.js';
import type { LintedFile } from './linted-file.js';
import { isFunction, memberName, withoutTypeSyntax, withTypeSyntax, type FunctionNode } from './syntax.js';

// Code that a tool moves or reads, and that so must not depend on the file's imports.

const SENDS_FUNCTION_AWAY =
  /^(?:evaluate(?:All|Handle|OnNewDocument)?|\$\$?eval|addInitScript|waitForFunction|execute(?:Async)?Script|executeAsync)$/;
const HOISTS_FUNCTION = /^(?:jest\.mock|vi\.(?:mock|hoisted))$/;

function detachesArguments({ callee }: TSESTree.CallExpression): boolean {
  if (callee.type !== 'MemberExpression') return callee.type === 'Identifier' && callee.name === 'String';
  const method = memberName(callee) ?? '';
  const fullName = callee.object.type === 'Identifier' ? `${callee.object.name}.${method}` : '';
  return SENDS_FUNCTION_AWAY.test(method) || HOISTS_FUNCTION.test(fullName) || fullName === 'browser.execute';
}

/** Whether this mention of a function hands it to such a tool, or turns it into text. */
function isSentAway(mention: TSESTree.Node): boolean {
  let value = withTypeSyntax(mention);
  if (value.parent?.type === 'Property' && value.parent.value === value) value = withTypeSyntax(value.parent.parent);
  const parent = value.parent!;
  if (parent.type === 'MemberExpression') return parent.object === value && memberName(parent) === 'toString';
  if (parent.type === 'TemplateLiteral') return parent.parent.type !== 'TaggedTemplateExpression';
  return parent.type === 'CallExpression' && parent.callee !== value && detachesArguments(parent);
}

function isDetached({ sourceCode }: LintedFile, fn: FunctionNode): boolean {
  const [first] = fn.body.type === 'BlockStatement' ? fn.body.body : [];
  if (first?.type === 'ExpressionStatement' && first.directive === 'worklet') return true;
  const declaration = fn.type === 'FunctionDeclaration' ? fn : withTypeSyntax(fn).parent!;
  const isNamed = (declaration === fn || declaration.type === 'VariableDeclarator') && (declaration as FunctionNode).id;
  const [variable] = isNamed ? sourceCode.getDeclaredVariables(declaration) : [];
  return [fn, ...(variable?.references.map(({ identifier }) => identifier) ?? [])].some(isSentAway);
}

const detachedIn = memoize((file: LintedFile) => memoize((fn: FunctionNode) => isDetached(file, fn)));

/** Whether a node lies in a function that is sent to a page or a worker, or that a test runner lifts above the imports. */
export function runsWithoutImports(file: LintedFile, node: TSESTree.Node): boolean {
  for (let current = node.parent; current; current = current.parent) {
    if (isFunction(current) && detachedIn(file)(current)) return true;
  }
  return false;
}

const STORY_FIELDS = /^(?:id|title|name|tags|includeStories|excludeStories)$/;
const ROUTE_SETTINGS =
  /^(?:config|runtime|dynamic|dynamicParams|revalidate|fetchCache|preferredRegion|maxDuration|prerender)$/;

/** Storybook reads the objects of a story file from its text, as frameworks do a route's exported settings. */
export function isReadByTools({ path }: LintedFile, node: TSESTree.Node): boolean {
  let value = withTypeSyntax(node);
  let field: string | undefined;
  while (/^(?:Property|(?:Object|Array)Expression|SpreadElement)$/.test(value.parent!.type)) {
    const parent = value.parent!;
    field = parent.type === 'Property' && parent.key.type === 'Identifier' ? parent.key.name : (field ?? '');
    value = withTypeSyntax(parent);
  }
  const holder = value.parent!;
  const place = holder.type === 'VariableDeclarator' ? holder.parent.parent : holder;
  if (/\.(?:stories|story)\.[cm]?[jt]sx?$/.test(path))
    return (
      /^(?:Program|Export\w+Declaration)$/.test(place.type) &&
      (field === undefined
        ? withoutTypeSyntax(value).type === 'ObjectExpression' || holder === place
        : STORY_FIELDS.test(field))
    );
  const isRouteFile = /[\\/](?:app|pages|routes|api)[\\/]|[\\/](?:middleware|proxy)\.\w+$/.test(path);
  const name = holder.type === 'VariableDeclarator' && holder.id.type === 'Identifier' ? holder.id.name : '';
  return isRouteFile && place.type === 'ExportNamedDeclaration' && ROUTE_SETTINGS.test(name);
}
