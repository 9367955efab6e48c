import type { TSESTree } from '@typescript-eslint/utils';
import { code, type Code } from '../fixes/code.js';
import type { Finding } from '../fixes/rewrite.js';
import type { LintedFile } from '../source/linted-file.js';
import { quoted } from '../source/quotation.js';
import { enclosingFunction, isFunction, someDescendant, type FunctionNode } from '../source/syntax.js';
import { isCast, type Cast } from './assertions.js';
import { claimAbout } from './claims.js';
import { claimsUnchecked } from './meaning.js';
import { codeWithout } from './removal.js';

/** A place for the type, and the node that holds both that and the cast. */
interface Slot {
  node: TSESTree.Node;
  name: string;
  /** The code from the start of the node up to `rest`. */
  head: Code;
  rest: number;
}

const upTo = (start: number, end: number): Code => [{ range: [start, end] }];

/** With an annotation, the first value would narrow a union, though a callback may have changed it since. */
function needsWideStart(file: LintedFile, declarator: TSESTree.VariableDeclarator): boolean {
  const uses = file.sourceCode
    .getDeclaredVariables(declarator)
    .flatMap(({ references }) => references.filter(({ init }) => !init));
  const isNear = ({ identifier }: (typeof uses)[number]): boolean =>
    enclosingFunction(identifier) === enclosingFunction(declarator);
  return (
    (uses.some((use) => use.isRead() && isNear(use)) && !uses.filter((use) => use.isWrite()).every(isNear)) ||
    declarator.parent.kind === 'const'
  );
}

function annotationSlot(file: LintedFile, cast: Cast): Slot | undefined {
  const { parent: node, typeAnnotation, expression } = cast;
  const { typeOf } = file.types!;
  const isParameter = node.type === 'AssignmentPattern' && isFunction(node.parent) && !node.left.typeAnnotation;
  const isProperty =
    node.type === 'PropertyDefinition' && !node.typeAnnotation && !node.optional && node.value === cast;
  const isVariable = node.type === 'VariableDeclarator' && !node.id.typeAnnotation;
  if (!isParameter && !isProperty && !isVariable) return undefined;
  if (isVariable && typeOf(cast).isUnion() && typeOf(cast) !== typeOf(expression) && needsWideStart(file, node))
    return undefined;
  const equals = file.sourceCode.getTokenBefore(cast, ({ value }) => value !== '(')!;
  const rest = file.sourceCode.getTokenBefore(equals)!.range[1];
  return { node, name: 'an annotation', head: code`${upTo(node.range[0], rest)}: ${typeAnnotation}`, rest };
}

function typeArgumentSlot({ types, sourceCode }: LintedFile, cast: Cast): Slot | undefined {
  const { parent: node, typeAnnotation } = cast;
  if ((node.type !== 'CallExpression' && node.type !== 'NewExpression') || node.typeArguments) return undefined;
  const index = node.arguments.indexOf(cast);
  const declaration = types!.checker.getResolvedSignature(types!.tsNode(node))?.getDeclaration();
  const owner = node.type === 'NewExpression' && !declaration?.typeParameters ? declaration?.parent : declaration;
  const [only, another] = (owner as typeof declaration)?.typeParameters ?? [];
  const written = declaration?.parameters.filter(({ name }) => name.getText() !== 'this')[index]?.type?.getText();
  const isThatParameter = only && !another && written?.split('|').some((part) => part.trim() === only.name.text);
  if (!isThatParameter || node.arguments.filter(isCast).length > 1) return undefined;
  const rest = sourceCode.getTokenAfter(node.callee, ({ value }) => value === '(')!.range[0];
  return { node, name: 'a type argument', head: code`${upTo(node.range[0], rest)}<${typeAnnotation}>`, rest };
}

function returnTypeSlot(file: LintedFile, cast: Cast): Slot | undefined {
  const { sourceCode } = file;
  const { parent, typeAnnotation } = cast;
  const node: FunctionNode | undefined = enclosingFunction(cast);
  if (
    !node ||
    node.returnType ||
    node.generator ||
    node.type === 'FunctionDeclaration' ||
    node.parent.type === 'MethodDefinition'
  )
    return undefined;
  const isLast =
    parent.type === 'ReturnStatement' && node.body.type === 'BlockStatement' && node.body.body.at(-1) === parent;
  const returnsElsewhere = (): boolean =>
    someDescendant(
      file,
      node.body,
      (one) => one.type === 'ReturnStatement' && one !== parent,
      (one) => !isFunction(one),
    );
  if (node.body !== cast && (!isLast || returnsElsewhere())) return undefined;
  if (node.async && file.types!.typeOf(cast).getProperty('then')) return undefined;
  const bodyStart =
    node.type === 'ArrowFunctionExpression'
      ? sourceCode.getTokenBefore(node.body, ({ value }) => value === '=>')!
      : node.body;
  const last = sourceCode.getTokenBefore(bodyStart)!;
  const signature =
    last.value === ')'
      ? upTo(node.range[0], last.range[1])
      : code`${upTo(node.range[0], last.range[0])}(${{ range: last.range }})`;
  const type = node.async ? code`Promise<${typeAnnotation}>` : code`${typeAnnotation}`;
  return { node, name: 'a return type', head: code`${signature}: ${type}`, rest: last.range[1] };
}

/** The cast's type in a place where the compiler checks the value against it. */
export function annotationFor(file: LintedFile, cast: Cast): Finding | undefined {
  const { checker, typeOf } = file.types!;
  const { expression, typeAnnotation } = cast;
  if (file.sourceCode.getCommentsInside(cast).length > file.sourceCode.getCommentsInside(expression).length)
    return undefined;
  if (!checker.isTypeAssignableTo(typeOf(expression), typeOf(cast))) return undefined;
  const slot = annotationSlot(file, cast) ?? typeArgumentSlot(file, cast) ?? returnTypeSlot(file, cast);
  if (!slot || claimsUnchecked(file, cast, expression)) return undefined;
  const { node, name, head, rest } = slot;
  return {
    ...claimAbout(cast),
    node,
    highlight: cast,
    replacement: name,
    original: `a cast to ${quoted(file, typeAnnotation, 'a type')}`,
    code: code`${head}${upTo(rest, cast.range[0])}${codeWithout(file, cast, expression)}${upTo(cast.range[1], node.range[1])}`,
    priority: -1,
  };
}
