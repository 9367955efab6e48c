import type * as TS from 'typescript';
import type { Range } from '../../basics/ranges.js';
import { ts } from '../../compiler/typescript.js';
import type { LengthBound, Limit } from '../matching/matcher.js';
import { unquoted, withoutMessage } from './pattern-text.js';

/** The short ones are swagger-typescript-api's. */
type LimitTag = Limit['kind'] | 'integer' | 'min' | 'max' | 'exclusiveMin' | 'exclusiveMax';

export interface DocTag {
  /** `Format` is a line that openapi-typescript writes. */
  name: 'pattern' | 'format' | 'example' | 'default' | 'Format' | LengthBound | LimitTag;
  /** An example has all its lines. */
  value: string;
  range: Range;
}

const LIMIT_NAMES = 'm(?:in|ax)(?:imum)?|exclusiveM(?:in|ax)(?:imum)?|multipleOf|integer';
const LIMIT_NAME = new RegExp(`^(?:${LIMIT_NAMES})$`);
/** typescript-json-schema takes each tag with the prefix `TJS-` too. */
const TAG = new RegExp(
  String.raw`(?<=^|[\s*])@(?:(?:TJS-)?(pattern|format|example|default|m(?:in|ax)Length|${LIMIT_NAMES})|(default)Value|TJS-type[ \t]+(integer))(?=\s|$)[ \t]*|(?<=^[\s*]*)(Format): (?=[\w-]+\s*$)`,
  'g',
);
const NEXT_TAG = new RegExp(
  String.raw`(?:^|\s+)@(?:TJS-\w+|pattern|format|examples?|default(?:Value)?|description|deprecated|see|since|nullable|(?:min|max)[A-Z]\w+|${LIMIT_NAMES})(?:\s|$)`,
);
const LINK = /^\{@link(?:code|plain)?\s+([^\s|}]*)[^}]*\}/;
const FILE_HEADER = /[\s*]@(?:file\w*|module|packageDocumentation)\b/;
const STARTS_WITH_COMMENT = /[\s\u0085\u200b]*(?:\/|#!)/y;
const LINE_MARGIN = /^[\s*]*$/;

/** The documentation comment of a node: the last one before it, unless that trails the line above. */
function docComment(node: TS.Node): Range | undefined {
  const { text } = node.getSourceFile();
  STARTS_WITH_COMMENT.lastIndex = node.pos;
  if (!STARTS_WITH_COMMENT.test(text)) return undefined;
  const isDoc = ({ pos }: TS.CommentRange): boolean => text.startsWith('/**', pos);
  const opensList = /[({,]/.test(text.charAt(node.pos - 1)) && ts.isParameter(node);
  const isBeside = ({ end }: TS.CommentRange): boolean => opensList || !text.slice(end, node.getStart()).includes('\n');
  const comment =
    ts.getLeadingCommentRanges(text, node.pos)?.findLast(isDoc) ??
    ts.getTrailingCommentRanges(text, node.pos)?.filter(isDoc).findLast(isBeside);
  return comment && [comment.pos + '/**'.length, comment.end - '*/'.length];
}

/** A tag speaks of a `@typedef` only in a comment that declares nothing else. */
function typedefComment({ parent, typeExpression }: TS.JSDocTypedefTag): Range | undefined {
  const isAlone = ts.isJSDoc(parent) && parent.tags!.filter(ts.isJSDocTypedefTag).length === 1;
  return isAlone && typeExpression && ts.isJSDocTypeExpression(typeExpression)
    ? [parent.pos + '/**'.length, parent.end - '*/'.length]
    : undefined;
}

function docCommentOf(declaration: TS.Node): Range | undefined {
  if (ts.isJSDocTypedefTag(declaration)) return typedefComment(declaration);
  const { parent } = declaration;
  const opensStatement = ts.isVariableDeclarationList(parent) && parent.declarations[0] === declaration;
  return docComment(declaration) ?? (opensStatement ? docComment(parent.parent) : undefined);
}

export const isLimitTag = ({ name }: Pick<DocTag, 'name'>): boolean => LIMIT_NAME.test(name);

/** The name in a value such as `{@link NAME}`. */
export const linkedName = ({ value }: DocTag): string | undefined => LINK.exec(value)?.[1];

/** Whether a tag in the middle of a line is a word of its sentence. */
function isProse(name: DocTag['name'], before: string, text: string): boolean {
  if (LINE_MARGIN.test(before) || LINK.test(text)) return false;
  if (name === 'pattern') return /^[^^/]\S*\s/.test(text);
  return isLimitTag({ name }) && !before.includes('@') && /^\p{L}/u.test(text);
}

function valueOf(name: DocTag['name'], text: string): string {
  if (name === 'example' || name === 'default') return text;
  if (name === 'integer') return '';
  if (LINK.test(text)) return LINK.exec(text)![0];
  if (name === 'pattern') return withoutMessage(text);
  return /^[`"']?([^\s`"']+?)[.,;]?(?:[\s`"']|$)/.exec(text)?.[1] ?? '';
}

/** Reads the comment's text, because the compiler's own parser ends a pattern at a space followed by `@`. */
export function docTagsOf(declaration: TS.Node): DocTag[] {
  const range = docCommentOf(declaration);
  const comment = range ? declaration.getSourceFile().text.slice(...range) : '';
  if (!range || !/@|Format: /.test(comment) || FILE_HEADER.test(comment)) return [];
  const isOfTypedef = declaration.flags & ts.NodeFlags.JavaScriptFile && /[\s*]@typedef\s/.test(comment);
  if (isOfTypedef && !ts.isJSDocTypedefTag(declaration)) return [];

  const tags: DocTag[] = [];
  let inCodeBlock = false;
  let example: DocTag | undefined;
  for (const { 0: line, index: lineStart } of comment.matchAll(/.+/g)) {
    const content = line.replace(/^\s*\*?/, '').trim();
    if (content.startsWith('@') && !inCodeBlock) example = undefined;
    if (content.startsWith('```')) inCodeBlock = !inCodeBlock;
    else if (example) example.value = `${example.value}\n${content}`.trim();
    if (inCodeBlock) continue;

    let readUpTo = 0;
    for (const found of line.matchAll(TAG)) {
      const { 0: opening, index } = found;
      if (index < readUpTo) continue;
      const name = found.slice(1).find(Boolean) as DocTag['name'];
      const text = line
        .slice(index + opening.length)
        .split(NEXT_TAG)[0]!
        .trim();
      if (isProse(name, line.slice(0, index), text)) continue;
      const value = valueOf(name, text);
      readUpTo = index + (value ? opening + value : opening.trimEnd()).length;
      const offset = range[0] + lineStart;
      tags.push({
        name,
        value: name === 'pattern' ? unquoted(value) : value,
        range: [offset + index, offset + readUpTo],
      });
      example = name === 'example' ? tags.at(-1) : undefined;
    }
  }
  return tags.filter((tag) => tag.value !== '' || isLimitTag(tag));
}
