import type * as TS from 'typescript';
import { symbolOfNode } from '../../compiler/binder.js';
import { ts } from '../../compiler/typescript.js';
import { perChecker, type Project } from '../project.js';
import { isConst, unionMembers } from '../symbols.js';
import {
  calleeName,
  isAccess,
  isComparison,
  isCompound,
  isFallback,
  isInJson,
  isPartOfLiteral,
  isWrapper,
  staticCallee,
} from '../syntax.js';
import { isWrittenTo, referencesTo } from './references.js';

const READING_METHOD =
  /^(?:at|concat|entries|every|filter|find\w*|flatMap|forEach|includes|(?:lastI|i)ndexOf|join|keys|map|reduce\w*|slice|some|to[A-Z]\w+|values|with|hasOwnProperty)$/;
const READING_CALL = /^(?:console\.\w+|JSON\.stringify|Object\.(?:keys|hasOwn)|Array\.isArray)$/;
const COPYING_CALL = /^(?:Object\.(?:values|entries|assign)|Array\.from)$/;
const CHANGING_CALL = /^(?:Object\.(?:assign|definePropert\w+)|Reflect\.\w+)$/;

/** Whether a copy of a literal's members shares no object with it. */
const isFlat = (literal: TS.Node): boolean =>
  !ts.forEachChild(literal, function holdsCompound(node): boolean | undefined {
    return isCompound(node) || ts.forEachChild(node, holdsCompound);
  });

function isPrimitive({ checker }: Project, node: TS.Node): boolean {
  const { Any, Unknown, Object: ObjectType, NonPrimitive, Instantiable } = ts.TypeFlags;
  return unionMembers(checker.getTypeAtLocation(node)).every(
    ({ flags }) => !(flags & (Any | Unknown | ObjectType | NonPrimitive | Instantiable)),
  );
}

function isOnlyLookedAt(holder: TS.Node): boolean {
  const { parent } = holder;
  if (ts.isConditionalExpression(parent)) return parent.condition === holder;
  return (
    isComparison(parent) ||
    ts.isTypeQueryNode(parent) ||
    ts.isQualifiedName(parent) ||
    ts.isTypeOfExpression(parent) ||
    ts.isPrefixUnaryExpression(parent) ||
    ts.isIfStatement(parent) ||
    ts.isForInStatement(parent) ||
    ts.isJsxExpression(parent) ||
    ts.isJsxSpreadAttribute(parent) ||
    READING_CALL.test(staticCallee(parent))
  );
}

function readsMembers(holder: TS.Node): boolean {
  const { parent } = holder;
  if (ts.isVariableDeclaration(parent)) return !ts.isIdentifier(parent.name);
  return (
    ts.isSpreadAssignment(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isForOfStatement(parent) ||
    COPYING_CALL.test(staticCallee(parent))
  );
}

/** The variable or the default export that gets a value. */
function symbolGiven({ checker }: Project, { parent }: TS.Node): TS.Symbol | undefined {
  if (ts.isVariableDeclaration(parent))
    return ts.isIdentifier(parent.name) && isConst(parent) ? checker.getSymbolAtLocation(parent.name) : undefined;
  if (ts.isExportAssignment(parent)) return symbolOfNode(checker, parent);
  return ts.isExpressionStatement(parent) && isInJson(parent)
    ? symbolOfNode(checker, parent.parent).exports?.get(ts.InternalSymbolName.ExportEquals)
    : undefined;
}

/** The places where an object or a list is handed to code that is not followed. Undefined if it is seen to change. */
const handoversOf = perChecker((project, literal: TS.Node): TS.Node[] | undefined => {
  const sharesNothing = isFlat(literal);
  const handovers: TS.Node[] = [];
  const holders = new Set([literal]);
  for (const holder of holders) {
    const { parent } = holder;
    const isFirstArgument = ts.isCallExpression(parent) && parent.arguments[0] === holder;
    if (isWrittenTo(holder) || (isFirstArgument && CHANGING_CALL.test(staticCallee(parent)))) return undefined;
    if (isOnlyLookedAt(holder) || (sharesNothing && readsMembers(holder))) continue;
    const symbol = symbolGiven(project, holder);
    const isChoice = ts.isConditionalExpression(parent) || (ts.isBinaryExpression(parent) && isFallback(parent));
    if (symbol) {
      for (const reference of referencesTo(project, symbol)) holders.add(reference);
    } else if (isAccess(parent)) {
      const call = parent.parent;
      if (ts.isCallExpression(call) && call.expression === parent) {
        if (!READING_METHOD.test(calleeName(call))) return undefined;
        if (!sharesNothing) handovers.push(holder);
      } else if (isWrittenTo(parent) || !isPrimitive(project, parent)) {
        holders.add(parent);
      }
    } else if (isWrapper(parent) || isPartOfLiteral(parent) || isChoice || staticCallee(parent) === 'Object.freeze') {
      holders.add(parent);
    } else {
      // A field is reached through `this`, which is not followed.
      if (ts.isPropertyDeclaration(parent)) return undefined;
      handovers.push(holder);
    }
  }
  return handovers;
});

const scopeOf = (node: TS.Node): TS.Node => ts.findAncestor(node, ts.isFunctionLike) ?? node.getSourceFile();

/** Whether an object or a list may no longer be as it is written when `reference` is read. */
export function mayHaveChanged(
  project: Project,
  literal: TS.Node,
  reference: TS.Node,
  isHarmless: (handover: TS.Node) => boolean = () => false,
): boolean {
  const comesLater = (handover: TS.Node): boolean =>
    scopeOf(handover) === scopeOf(reference) && handover.end >= reference.end;
  return !handoversOf(project, literal)?.every((handover) => comesLater(handover) || isHarmless(handover));
}
