const PIECE = /\\.|\[(?:\\.|[^\]\\])*\]|\s+|./gs;
const CLOSED = /^(?:.*[^\\](?:\$|\$\/[a-z]*|\$["'])|`.+`|\/.+\/[dgimsuvy]*)$/;
const STARTS_WITH_WORD = /^(?:@\w|[-–—:]\s|[("']?(?:\d+ )?\p{L}[\p{L}'’]*(?:[.,:!)"']*(?:\s|$)))/u;

/** Each place where white space stands outside all groups and classes, with the text before and after it. */
function breaksIn(text: string): [before: string, after: string][] {
  const breaks: [string, string][] = [];
  let depth = 0;
  for (const { 0: piece, index } of text.matchAll(PIECE)) {
    if (piece === '(') depth++;
    else if (piece === ')') depth--;
    else if (depth === 0 && piece.trim() === '') breaks.push([text.slice(0, index), text.slice(index + piece.length)]);
  }
  return breaks;
}

/** Words after a pattern are tsoa's error message. A pattern that loses its end to them only accepts more. */
export function withoutMessage(text: string): string {
  const breaks = breaksIn(text);
  const closed = breaks.find(([before, after]) => CLOSED.test(before) && !after.startsWith('|'));
  if (closed || CLOSED.test(text)) return closed?.[0] ?? text;
  return breaks.find(([, after]) => STARTS_WITH_WORD.test(after) && !/\S\|\S/.test(after))?.[0] ?? text;
}

/** Generators write a pattern as code or as a JSON string. Quotes around an anchor cannot be meant to match. */
export function unquoted(pattern: string): string {
  if (/^`.+`$/.test(pattern)) return pattern.slice(1, -1);
  if (!/^(["'])(?:\^.*|.*[^\\]\$)\1$/.test(pattern)) return pattern;
  return pattern.slice(1, -1).replaceAll(/\\([\\"'])/g, '$1');
}
