const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** A value as source text between the given quotes. */
export function quoted(value: string, quote: string): string {
  const body = value.replaceAll(/[\\'"`\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]|\$(?=\{)/gu, (char) => {
    if (char === '\\' || char === quote || (char === '$' && quote === '`')) return `\\${char}`;
    if ('\'"`$'.includes(char)) return char;
    return SHORT_ESCAPES[char] ?? `\\u{${char.codePointAt(0)!.toString(16)}}`;
  });
  return quote + body + quote;
}

const LONGEST_SHOWN = 120;

export const shortened = (text: string): string =>
  text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;

/** A value in a message. */
export const shown = (value: string): string => quoted(shortened(value), '"');
