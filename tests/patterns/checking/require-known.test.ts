import { describe } from 'vitest';
import { GENERIC_HEX, TAGGED_HEX, testMarked } from '../support.js';

const HELPERS = `
  declare function paint(color: Hex | 'none' | undefined): void;
  declare function isHex(value: unknown): value is Hex;
  declare function assertHex(value: unknown): asserts value is Hex;
  declare function assert(condition: unknown): asserts condition;
  declare function fail(): never;
  declare function read(): string;`;

const CASES = {
  'a plain string': `
    function f(text: string, anything: any, maybe?: string) {
      paint(«text»); paint(«read()»); paint(«\`#\${text}\`»); paint(«'#' + text»); paint(«maybe» ?? '#fff'); paint(anything);
      «text» as Hex;
      const byColor: Record<Hex, 1> = { [«text»]: 1 };
    }`,
  'a string that carries the pattern': `
    /** @pattern ^#[0-9a-f]{3}$ */ type Same = string;
    /** @pattern ^# */ type Other = string;
    async function f(color: Hex, same: Same, other: Other, all: Hex[], theme: { color?: Hex }, load: () => Promise<Hex>, texts: string[]) {
      const copy = color, { color: part } = theme, [first] = all;
      let changing = color;
      paint(color); paint(same); paint(«other»); paint(all[0]); paint(theme.color); paint(await load()); paint(all.at(-1));
      paint(copy); paint(part); paint(first); paint(changing); paint(«color.toUpperCase()»);
      for (const each of all) paint(each);
      all.forEach((each) => paint(each));
      texts.filter(isHex).forEach((each) => paint(each));
      let free = read();
      if (copy) free = color;
      paint(«free»);
    }`,
  'literal types': `function f(good: '#fff' | 'none', bad: '#fff' | 'x') { paint(good); paint(«bad»); }`,
  'type guards': `
    function f(text: string, box: { text: string }) {
      if (isHex(text)) paint(text);
      paint(isHex(text) ? text : '#fff');
      isHex(box.text) && paint(box.text);
      if (isHex(text) || box) paint(«text»);
      if (isHex(text)) paint(«box.text»);
      const ok = isHex(text);
      if (ok) paint(text);
      if (!isHex(text)) fail();
      for (const _ of [1]) paint(text);
      return () => paint(text);
    }`,
  'assertion functions': `
    function f(a: string, b: string, c: unknown) {
      paint(«a»); assertHex(a); paint(a);
      assert(isHex(b)); paint(b);
      assertHex(c); paint(c);
      a = read(); paint(«a»);
      while (read()) { paint(«b»); b = read(); }
    }`,
};

describe.each([
  ['a tagged alias', TAGGED_HEX],
  ['a Pattern', GENERIC_HEX],
])('%s', (_, hex) => testMarked(CASES, { before: hex + HELPERS, options: { requireKnown: true } }));
