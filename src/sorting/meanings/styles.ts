import type { TSESTree } from '@typescript-eslint/utils';
import { withoutTypeSyntax } from '../../source/syntax.js';
import { keyName } from '../dependence/written-names.js';
import { swappedPair, swappedRivals, type KeyDisorder } from '../disorder.js';

const AT_RULE =
  /^@(?:container|font-face|import|keyframes|layer|media|page|scope|screen|starting-style|supports)(?![\w/-])/;
const PSEUDO_CLASS =
  /^::?(?:active|after|before|checked|disabled|focus|hover|invalid|link|visited|(?:first|last|nth)-)/;
const NESTED_SELECTOR = /^&[ .:#[>+~,_-]|[ ,>+~(]&(?:$|[.:#[),]| [.#>+~*])/;
/** Keys such as `.card`, `a:hover`, `[open]` and `_hover`, which are selectors only if they hold declarations. */
const MAY_BE_SELECTOR =
  /^[_@.#:[>+~*]|^(?:[abip]|article|aside|body|button|code|div|footer|form|h[1-6r]|header|html|img|input|label|li|main|nav|[ou]l|pre|section|select|span|svg|t[dhr]|table|textarea)[.#:[>+~, ]/;
const COMMON_PROPERTY =
  /^(?:--\w\w|(?:align|animation|background|bg|border|bottom|box|color|cursor|display|fill|flex|font|gap|grid|height|inset|justify|left|letter|line-height|margin|(?:max|min)-(?:width|height)|opacity|outline|overflow|padding|pointer|position|right|stroke|text(?=-)|top|transform|transition|visibility|width|z-index)(?:$|-))/;

const VENDOR_PREFIX = /^(?:-(?:moz|ms|webkit)-|(?:Moz|Webkit)(?=[A-Z]))/;

/** Each sets the properties whose names go on from its own. */
const SHORTHAND =
  /^(?:animation|background(?:-position)?|column(?:-rule|s)|container|flex|flow|font|gap|grid(?:-template)?|image|inset|list-style|[mp](?:-[xy])?|(?:scroll-)?(?:margin|padding)(?:-block|-inline)?|mask|outline|over(?:flow|scroll-behavior)|path|place-\w+|radius|text-(?:decoration|emphasis)|transition|area(?:-\w+)?)$/;
/** New names for the properties that are not named after their shorthand, or are named after another. */
const REGULAR_NAMES: [RegExp, string][] = [
  [/^line-height$/, 'font-$&'],
  [/^(?:top|right|bottom|left)$/, 'inset-$&'],
  [/^(column|row)-gap$/, 'gap-$1'],
  [/^column-(count|width)$/, 'columns-$1'],
  [/^(align|justify)-(content|items|self)$/, 'place-$2-$1'],
  [/^flex-(?:flow$|(?=direction|wrap))/, 'flow-'],
  [/^grid-(?:area$|(?=column|row))/, 'area-'],
  [/^border-(?:(.+)-)?radius$/, 'radius-$1'],
  [/^border-image/, 'image'],
  [/^offset(?=$|-(?:anchor|distance|path|position|rotate))/, 'path'],
  [/(margin|padding)-(top|bottom)$/, '$1-block-$2'],
  [/(margin|padding)-(left|right)$/, '$1-inline-$2'],
  // The abbreviations of style props, as in `sx={{ m: 1, mt: 2 }}`.
  [/^([mp])(?:x|([lr]))$/, '$1-x-$2'],
  [/^([mp])(?:y|([bt]))$/, '$1-y-$2'],
];
const BORDER = /^border(-(?:top|right|bottom|left|(?:block|inline)(?:-start|-end)?))?(-color|-style|-width)?$/;

const inCssSpelling = (name: string): string => name.replaceAll(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
/** The starts of shorthands and prefixed properties, and the marks of selectors. */
const MAY_TAKE_PART =
  /^(?:all$|anim|backg|bord|colu|contai|flex|font|gap|grid|inse|list[S-]|marg|mask|offs|outl|over[fs]|padd|place|scro|text[DE-]|transi|[mp][xy]?$|Moz|Webkit|[_-])|[@&.#:[>+~*, ]/;
/** Ordinary objects have these names too, so they count only with a value that is written as CSS. */
const EVERYDAY_NAME = /^(?:all|columns|container)$/;
const CSS_VALUE = /^(?:initial|inherit|unset|revert|auto|none|\d)|\//;

function holdsDeclarations(value: TSESTree.Node): boolean {
  return (
    value.type === 'ObjectExpression' &&
    value.properties.some((entry) => {
      const name = entry.type === 'Property' ? (keyName(entry) ?? '') : '';
      return COMMON_PROPERTY.test(inCssSpelling(name)) || AT_RULE.test(name) || NESTED_SELECTOR.test(name);
    })
  );
}

function isRule(entry: TSESTree.Property): boolean {
  if (entry.key.type === 'Identifier' && !entry.key.name.startsWith('_')) return false;
  const name = keyName(entry) ?? '';
  const value = withoutTypeSyntax(entry.value);
  if (AT_RULE.test(name) || PSEUDO_CLASS.test(name)) return true;
  if (NESTED_SELECTOR.test(name)) return value.type !== 'Literal';
  return MAY_BE_SELECTOR.test(name) && holdsDeclarations(value);
}

/** `border-top` and `border-color` share a property too, though neither holds the other. */
function bordersOverlap(one: string, other: string): boolean {
  const [[, side, part], [, otherSide, otherPart]] = [BORDER.exec(one)!, BORDER.exec(other)!];
  const sharesSide = !side || !otherSide || side.startsWith(otherSide) || otherSide.startsWith(side);
  return sharesSide && (!part || !otherPart || part === otherPart);
}

function regularName(name: string): string {
  const [irregular, regular] = REGULAR_NAMES.find(([pattern]) => pattern.test(name)) ?? [];
  return irregular ? name.replace(irregular, regular!).replace(/-$/, '') : name;
}

/** Two that set the same: a shorthand and a part of it, or a property and its fallback with a vendor's prefix. */
function swappedDeclarations(disorder: KeyDisorder): TSESTree.Property[] | undefined {
  const written = disorder.entries.map((entry) => keyName(entry) ?? '');
  const names = written.map((name) => regularName(inCssSpelling(name.replace(VENDOR_PREFIX, '')).replace(/^-/, '')));
  const stems = names.map((name) => (name === 'all' ? '' : BORDER.test(name) ? 'border' : name || undefined));
  return swappedRivals(disorder, stems, (one, other) => {
    const [name, longer, { value }] = [names[one]!, names[other]!, disorder.entries[one]!];
    if (name === longer) return VENDOR_PREFIX.test(written[one]!) !== VENDOR_PREFIX.test(written[other]!);
    if (
      EVERYDAY_NAME.test(name) &&
      !CSS_VALUE.test(value.type === 'Literal' && typeof value.value === 'string' ? value.value : '')
    )
      return false;
    if (name === 'all') return COMMON_PROPERTY.test(inCssSpelling(written[other]!));
    if (BORDER.test(name) && BORDER.test(longer)) return bordersOverlap(name, longer);
    return SHORTHAND.test(name) && longer[name.length] === '-';
  });
}

/** Two keys of a style object that sorting would swap, and of which the later wins in CSS. */
export function swappedInCascade(disorder: KeyDisorder): TSESTree.Property[] | undefined {
  if (!disorder.entries.some((entry) => MAY_TAKE_PART.test(keyName(entry) ?? ''))) return undefined;
  return swappedPair(disorder, (index) => isRule(disorder.entries[index]!)) ?? swappedDeclarations(disorder);
}
