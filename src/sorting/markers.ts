import type { TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../basics/memoize.js';
import type { LintedFile } from '../source/linted-file.js';
import type { ListLiteral } from './disorder.js';

const MARKER = /(?:^[ \t*/]*|(?:^|\s)@)keep-sorted(?![\w-]| end\b)/m;
/** A marker above one of these is not about the literals inside it. */
const HOLDS_ENTRIES = /^(?:(?:Array|Object)Expression|BlockStatement|ClassBody|Program|SwitchCase|TSModuleBlock)$/;

export const isMarker = ({ value }: { value: string }): boolean => MARKER.test(value);

const hasMarkers = memoize(({ sourceCode }: LintedFile) => sourceCode.text.includes('keep-sorted'));

/** A comment that ends the line of the code before belongs to that code. */
function hasMarkerAbove({ sourceCode }: LintedFile, node: TSESTree.Node): boolean {
  const endOfPrevious = sourceCode.getTokenBefore(node)?.loc.end.line;
  return sourceCode
    .getCommentsBefore(node)
    .some(
      (comment) =>
        isMarker(comment) && (comment.loc.start.line !== endOfPrevious || comment.loc.end.line === node.loc.start.line),
    );
}

function hasMarkerBesideBracket({ sourceCode }: LintedFile, literal: ListLiteral): boolean {
  const [comment] = sourceCode.getCommentsAfter(sourceCode.getFirstToken(literal)!);
  const firstEntry = sourceCode.getFirstToken(literal, 1)!;
  const { line } = literal.loc.start;
  return comment?.loc.start.line === line && firstEntry.loc.start.line > line && isMarker(comment);
}

/** Whether this is an outermost literal of the statement, property or expression under a `keep-sorted` comment. */
export function isMarked(file: LintedFile, literal: ListLiteral): boolean {
  if (!hasMarkers(file)) return false;
  for (let node: TSESTree.Node = literal; ; node = node.parent!) {
    if (hasMarkerAbove(file, node)) return true;
    if (!node.parent || HOLDS_ENTRIES.test(node.parent.type)) return hasMarkerBesideBracket(file, literal);
  }
}
