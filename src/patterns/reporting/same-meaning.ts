import type * as TS from 'typescript';
import { ts } from '../../compiler/typescript.js';
import type { Project } from '../project.js';
import { endOfFlow } from '../shapes/index.js';
import { isBoolean } from '../symbols.js';
import { isComparison, isLookedUp } from '../syntax.js';
import { spelledInProject } from '../values/spellings.js';

const CASELESS_NOTATION = /^(?:#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})$/i;

const TEST_CALL = /^(?:expect|assert|it|test|throws|rejects)/;
const TEST_FILE = /[./](?:test|spec)\.\w+$|\/__tests__\//;

/** Whether a value is a hex colour or a UUID, in a place that wants one. A password may look like either. */
function isCaseless(value: string, accepts: (value: string) => boolean): boolean {
  const notHex = ['g', 'G'].map((letter) => value.replace(/[a-f](?=[^a-f]*$)|(?<=^[^a-f]*)\d$/i, letter));
  return CASELESS_NOTATION.test(value) && !notHex.some(accepts);
}

/** Whether a literal is compared or looked up, so that its spelling decides an answer. */
function isQuestion({ checker }: Project, literal: TS.Node): boolean {
  const place = endOfFlow(literal).parent;
  if (!ts.isCallExpression(place))
    return (
      isComparison(literal.parent) ||
      ts.isCaseClause(place) ||
      ts.isElementAccessExpression(place) ||
      (place as TS.NamedDeclaration).name === literal
    );
  return isLookedUp(endOfFlow(literal)) || isBoolean(checker.getTypeAtLocation(place));
}

function mayBeWrongOnPurpose(literal: TS.Node): boolean {
  const expectsFailure = (node: TS.Node): boolean =>
    ts.isTryStatement(node)
      ? node.catchClause !== undefined
      : ts.isCallExpression(node) && TEST_CALL.test(node.expression.getText());
  return TEST_FILE.test(literal.getSourceFile().fileName) || ts.findAncestor(literal, expectsFailure) !== undefined;
}

/** Why the program may behave differently once a literal is respelled, or undefined if nothing is seen to depend on it. */
export function whyMeaningMayChange(
  project: Project,
  literal: TS.StringLiteralLike,
  repaired: string,
  accepts: (value: string) => boolean,
): string | undefined {
  if (!isCaseless(repaired, accepts)) return 'the new spelling may mean something else';
  if (isQuestion(project, literal)) return 'the value is looked up or tested, so the answer may change';
  if (mayBeWrongOnPurpose(literal)) return 'the value may be wrong on purpose, to test that it is rejected';
  const mayMeet = (other: TS.Node): boolean =>
    other.getSourceFile() === literal.getSourceFile() || isQuestion(project, other);
  const isShared =
    spelledInProject(project, literal.text).some((other) => other !== literal) ||
    spelledInProject(project, repaired).some(mayMeet);
  return isShared ? 'other code has the same text, and may compare the two' : undefined;
}
