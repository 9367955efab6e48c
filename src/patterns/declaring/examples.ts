const QUOTED = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`[^`\n]*`/g;
const SHOWS_A_MISTAKE = /\b(?:invalid|wrong|bad|error|not|fails?|reported)\b|❌/i;
const IS_CODE = /['"`(){}<>[\]=;\n]|^(?:null|undefined)$/;

function contentOf(literal: string): string {
  try {
    return JSON.parse(`"${literal.slice(1, -1)}"`) as string;
  } catch {
    return literal.slice(1, -1);
  }
}

/** The values that an `@example` gives, each in every way that it can be read. Code and prose give none. */
export function exampleValues(example: string): string[][] {
  const rest = example.replaceAll(QUOTED, '');
  if (SHOWS_A_MISTAKE.test(rest) && /\s/.test(example)) return [];
  if (!IS_CODE.test(example)) return [[example, ...example.split(/,?\s+|,/)]];
  const isOnlyLiterals = /^[[\s]*["'`]/.test(example) && !/[(={.:]/.test(rest.replaceAll(/\/\/.*| \(.*\)$|\.$/gm, ''));
  const literals = isOnlyLiterals ? (example.replaceAll(/\s\/\/ .*/g, '').match(QUOTED) ?? []) : [];
  // Markdown's backticks may hold a literal.
  return literals.map((literal) => [
    contentOf(literal),
    literal.slice(1, -1),
    contentOf(literal).replace(/^(["'])(.*)\1$/, '$2'),
  ]);
}

const PLACEHOLDERS = [
  // `0x…`, `sk_***`, `<id>`, `{id}`, `[id]`, `$ID`
  /…|\.{3}|\*{3}|\?{3}|<[^<>]+>|\{[^{}]+\}|^\[[^[\]]+\]$|^\$[A-Z_]+$/,
  // `xxx-xxx`, `YYYY-MM-DD`, `hh:mm`, `#RRGGBB`, `your-key`, and the word that Swagger fills in
  /xxx|yyyy|hh:mm|rrggbb|^(?:your|some)[-_ ]|^(?:string|todo|tbd|placeholder)$/i,
];

/** Whether an example shows where a value goes, and is none itself. */
export const isPlaceholder = (value: string): boolean => PLACEHOLDERS.some((form) => form.test(value));
