import type * as ColorParser from '@csstools/css-color-parser';
import type * as CssParser from '@csstools/css-parser-algorithms';
import type * as CssTokenizer from '@csstools/css-tokenizer';
import { lazyModule } from '../../basics/lazy-module.js';

const colorParser = lazyModule<typeof ColorParser>('@csstools/css-color-parser');
const cssParser = lazyModule<typeof CssParser>('@csstools/css-parser-algorithms');
const cssTokenizer = lazyModule<typeof CssTokenizer>('@csstools/css-tokenizer');

/** The colours that only a browser can resolve: `currentcolor` and the system colours, old ones included. */
const BROWSER_COLORS = new Set(
  `currentcolor accentcolor accentcolortext activetext buttonborder buttonface buttontext canvas canvastext field
  fieldtext graytext highlight highlighttext linktext mark marktext selecteditem selecteditemtext visitedtext
  activeborder activecaption appworkspace background buttonhighlight buttonshadow captiontext inactiveborder
  inactivecaption inactivecaptiontext infobackground infotext menu menutext scrollbar threeddarkshadow threedface
  threedhighlight threedlightshadow threedshadow window windowframe windowtext`.split(/\s+/),
);
const KEYWORD_OF_ANY_PROPERTY = /^(?:inherit|initial|unset|revert(?:-layer)?)$/i;
const COLOR_FUNCTION =
  /^(?:var|env|attr|if|rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark|contrast-color)$/i;
const SUBSTITUTION = /\bvar\(\s*--|\b(?:env|attr|if)\(/i;
const STAND_IN = 'black';

export function cssColorValidator(): (css: string) => boolean {
  const { color } = colorParser;
  const { isFunctionNode, isWhiteSpaceOrCommentNode, parseListOfComponentValues } = cssParser;
  const { tokenize } = cssTokenizer;

  function onlyValueIn(css: string): CssParser.ComponentValue | undefined {
    let isWellFormed = true;
    const parts = parseListOfComponentValues(tokenize({ css }), { onParseError: () => (isWellFormed = false) });
    const [value, ...others] = parts.filter((part) => !isWhiteSpaceOrCommentNode(part));
    return isWellFormed && others.length === 0 ? value : undefined;
  }

  function isComputable(css: string): boolean {
    const value = onlyValueIn(css);
    return value !== undefined && color(value) !== false;
  }

  /** The text with a plain colour for each that the parser cannot compute. */
  function resolved(value: CssParser.ComponentValue): string {
    if (!isFunctionNode(value)) return BROWSER_COLORS.has(value.toString().toLowerCase()) ? STAND_IN : value.toString();
    const parts = value.value.map(resolved);
    const comma = parts.indexOf(',');
    const isPair =
      value.getName().toLowerCase() === 'light-dark' &&
      comma >= 0 &&
      [parts.slice(0, comma), parts.slice(comma + 1)].every((side) => isComputable(side.join('')));
    return isPair ? STAND_IN : `${value.getName()}(${parts.join('')})`;
  }

  return (css) => {
    try {
      const value = onlyValueIn(css);
      if (!value) return false;
      // What a custom property holds is known only in the browser.
      if (isFunctionNode(value) && SUBSTITUTION.test(css)) return COLOR_FUNCTION.test(value.getName());
      return KEYWORD_OF_ANY_PROPERTY.test(value.toString()) || isComputable(resolved(value));
    } catch {
      // The parser throws on functions that are nested hundreds deep.
      return false;
    }
  };
}
