import type { TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../basics/memoize.js';
import { isLineDirective } from '../source/directives.js';
import type { LintedFile } from '../source/linted-file.js';
import type { ListLiteral } from './disorder.js';
import { isMarker } from './markers.js';
import { isRegionDirective } from './slots.js';

export type CommentTest = (comment: TSESTree.Comment) => boolean;

/** Not documentation, and not addressed to a tool: those belong to the entry below them. */
const isProse: CommentTest = (comment) =>
  !(comment.type === 'Block' && comment.value.startsWith('*')) &&
  !isLineDirective(comment) &&
  !isRegionDirective(comment) &&
  !isMarker(comment);

function compile(pattern: string): RegExp {
  try {
    return new RegExp(pattern);
  } catch (error) {
    throw new SyntaxError(
      `The partitionByComment option must hold regular expressions, but has ${JSON.stringify(pattern)}.`,
      { cause: error },
    );
  }
}

/** Which comments start a group under the option `partitionByComment`. */
export function partitionTest(option: boolean | string | readonly string[] = false): CommentTest | undefined {
  if (typeof option === 'boolean') return option ? isProse : undefined;
  const patterns = [option].flat().map(compile);
  return (comment) => !isLineDirective(comment) && patterns.some((pattern) => pattern.test(comment.value.trim()));
}

const hasComments = memoize(({ sourceCode }: LintedFile) => sourceCode.getAllComments().length > 0);

/** The comments on lines of their own between an entry and the comma or brace before it. */
function commentsAbove(file: LintedFile, entry: TSESTree.Node): TSESTree.Comment[] {
  const comments = hasComments(file) ? file.sourceCode.getCommentsBefore(entry) : [];
  if (comments.length === 0) return comments;
  const items = [file.sourceCode.getTokenBefore(entry)!, ...comments, entry];
  const startsLine = (index: number): boolean =>
    index > 0 && items[index - 1]!.loc.end.line < items[index]!.loc.start.line;
  const lineStarts = items.flatMap((_, index) => (startsLine(index) ? [index - 1] : []));
  return comments.slice(lineStarts[0] ?? 0, lineStarts.at(-1) ?? 0);
}

/** The last comment above an entry that starts a group. */
export function partitionAbove(
  file: LintedFile,
  entry: TSESTree.Node,
  test: CommentTest,
): TSESTree.Comment | undefined {
  const comments = commentsAbove(file, entry);
  const last = comments.findLastIndex(test);
  // A directive acts on the next line of code, so what stands under it is part of the entry.
  const firstDirective = comments.findIndex(isLineDirective);
  return firstDirective >= 0 && firstDirective < last
    ? comments.slice(0, firstDirective).findLast(test)
    : comments[last];
}

/** The last comment of the heading of a group. Where every entry has a comment, the first is one like the others. */
export function headingOf(file: LintedFile, entries: readonly TSESTree.Node[]): TSESTree.Comment | undefined {
  const comments = commentsAbove(file, entries[0]!);
  const firstOwn = comments.findIndex((comment) => !isProse(comment));
  const heading = firstOwn < 0 ? comments.at(-1) : comments[firstOwn - 1];
  return heading && entries.some((entry) => !commentsAbove(file, entry).some(isProse)) ? heading : undefined;
}

/** One or two words, such as `// enter` or `// --- Key events ---`. */
const isLabel: CommentTest = ({ value }) =>
  [1, 2].includes(value.match(/\p{L}+/gu)?.length ?? 0) && !/TODO|FIXME|#\d/.test(value);

/**
 * The heading of each entry that has one, if two or more comments stand over several entries, and either are labels or
 * start at the top. Anything less is as likely to be a few notes on single entries.
 */
export const sectionsOf = memoize((file: LintedFile) =>
  memoize((literal: ListLiteral): Map<TSESTree.Node, TSESTree.Comment> | undefined => {
    const headings = new Map<TSESTree.Node, TSESTree.Comment>();
    const overSeveral = new Set<TSESTree.Comment>();
    let heading: TSESTree.Comment | undefined;
    let startsAtTop = true;
    let [gapStart] = literal.range;
    for (const entry of literal.type === 'ObjectExpression' ? literal.properties : literal.elements) {
      if (!entry) continue;
      // Most entries have no comment, and the text says so sooner than the tokens.
      const mayHaveComment = file.sourceCode.text.slice(gapStart, entry.range[0]).includes('/');
      const own = mayHaveComment ? commentsAbove(file, entry).find(isProse) : undefined;
      gapStart = entry.range[1];
      heading = own ?? heading;
      if (heading) headings.set(entry, heading);
      else startsAtTop = false;
      if (heading && !own) overSeveral.add(heading);
    }
    return [...overSeveral].filter((comment) => startsAtTop || isLabel(comment)).length > 1 ? headings : undefined;
  }),
);
