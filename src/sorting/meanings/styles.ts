import type { TSESTree } from '@typescript-eslint/utils';
import { withoutTypeSyntax } from '../../source/syntax.js';
import { keyName } from '../dependence/written-names.js';
import { swappedPair, type KeyDisorder } from '../disorder.js';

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

const SIDE = '(?:top|right|bottom|left|(?:block|inline)(?:-start|-end)?)';
const BORDER = new RegExp(`^border(-${SIDE})?(-color|-style|-width)?$`);
/** Each shorthand, other than those of borders, and the properties that it sets. */
const LONGHANDS = new Map<string, RegExp>([
  ...Object.entries({
    animation: 'delay|direction|duration|fill-mode|iteration-count|name|play-state|range|timeline|timing-function',
    background: 'attachment|clip|color|image|origin|position|repeat|size',
    'background-position': 'x|y',
    'border-image': 'outset|repeat|slice|source|width',
    'column-rule': 'color|style|width',
    'grid-column': 'end|start',
    'grid-row': 'end|start',
    'grid-template': 'areas|columns|rows',
    'list-style': 'image|position|type',
    mask: 'border|clip|composite|image|mode|origin|position|repeat|size',
    offset: 'anchor|distance|path|position|rotate',
    'text-decoration': 'color|line|style|thickness',
    'text-emphasis': 'color|style',
    transition: 'behavior|delay|duration|property|timing-function',
  }).map(([name, parts]): [string, RegExp] => [name, new RegExp(`^${name}-(?:${parts})(?:$|-)`)]),
  // The abbreviations of style props, as in `sx={{ m: 1, mt: 2 }}`.
  ...['m', 'p'].flatMap((name): [string, RegExp][] => [
    [name, new RegExp(`^${name}[blrtxy]$`)],
    [`${name}x`, new RegExp(`^${name}[lr]$`)],
    [`${name}y`, new RegExp(`^${name}[bt]$`)],
  ]),
  ...['margin', 'padding', 'scroll-margin', 'scroll-padding'].flatMap((name): [string, RegExp][] => [
    [name, new RegExp(`^${name}-(?:${SIDE}|x|y)$`)],
    [`${name}-block`, new RegExp(`^${name}-(?:block-|top|bottom)`)],
    [`${name}-inline`, new RegExp(`^${name}-(?:inline-|left|right)`)],
  ]),
  ['all', COMMON_PROPERTY],
  ['border-radius', /^border-.+-radius$/],
  ['columns', /^column-(?:count|width)$/],
  ['container', /^container-(?:name|type)$/],
  ['flex', /^flex-(?:basis|grow|shrink)$/],
  ['flex-flow', /^flex-(?:direction|wrap)$/],
  ['font', /^(?:font-(?:family|feature|kerning|optical|size|stretch|style|varia|weight)|line-height$)/],
  ['gap', /^(?:column|row)-gap$/],
  ['grid', /^grid-(?:auto|template)/],
  ['grid-area', /^grid-(?:column|row)/],
  ['inset', new RegExp(`^(?:inset-)?${SIDE}$`)],
  ['outline', /^outline-(?:color|style|width)$/],
  ['overflow', /^overflow-[xy]$/],
  ['overscroll-behavior', /^overscroll-behavior-/],
  ['place-content', /^(?:align|justify)-content$/],
  ['place-items', /^(?:align|justify)-items$/],
  ['place-self', /^(?:align|justify)-self$/],
]);
/** How many shorthands of one object are looked at. CSS has fewer, so the rest are repeats. */
const MOST_SHORTHANDS = 100;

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
  const [[isOne, side, part], [isOther, otherSide, otherPart]] = [BORDER.exec(one) ?? [], BORDER.exec(other) ?? []];
  if (!isOne || !isOther || one === other) return false;
  const sharesSide = !side || !otherSide || side.startsWith(otherSide) || otherSide.startsWith(side);
  return sharesSide && (!part || !otherPart || part === otherPart);
}

function swappedShorthand(disorder: KeyDisorder): TSESTree.Property[] | undefined {
  const { entries } = disorder;
  const names = entries.map((entry) => inCssSpelling(keyName(entry) ?? ''));
  const isShorthand = (name: string): boolean => LONGHANDS.has(name) || BORDER.test(name);
  const shorthands = names.flatMap((name, index) => (isShorthand(name) ? [index] : []));
  for (const index of shorthands.slice(0, MOST_SHORTHANDS)) {
    const name = names[index]!;
    const { value } = entries[index]!;
    const text = value.type === 'Literal' && typeof value.value === 'string' ? value.value : '';
    if (EVERYDAY_NAME.test(name) && !CSS_VALUE.test(text)) continue;
    const overlaps = (other: number): boolean =>
      LONGHANDS.get(name)?.test(names[other]!) ?? bordersOverlap(name, names[other]!);
    const pair = swappedPair(disorder, (other) => other === index, overlaps);
    if (pair) return pair;
  }
  return undefined;
}

/** A property with a vendor's prefix is a fallback, which the standard one after it replaces. */
function swappedFallback(disorder: KeyDisorder): TSESTree.Property[] | undefined {
  const written = disorder.entries.map((entry) => keyName(entry) ?? '');
  const prefixed = written.filter((name) => VENDOR_PREFIX.test(name)).slice(0, MOST_SHORTHANDS);
  const standard = (name: string): string => inCssSpelling(name.replace(VENDOR_PREFIX, '')).replace(/^-/, '');
  const names = prefixed.length > 0 ? written.map(standard) : [];
  for (const name of prefixed.map(standard)) {
    const isAlias = (index: number): boolean => names[index] === name;
    const pair = swappedPair(disorder, (index) => isAlias(index) && !VENDOR_PREFIX.test(written[index]!), isAlias);
    if (pair) return pair;
  }
  return undefined;
}

/** A quick test that spares most objects the others. */
const mayTakePart = (entry: TSESTree.Property): boolean => MAY_TAKE_PART.test(keyName(entry) ?? '');

/** Two keys of a style object that sorting would swap, and of which the later wins in CSS. */
export function swappedInCascade(disorder: KeyDisorder): TSESTree.Property[] | undefined {
  if (!disorder.entries.some(mayTakePart)) return undefined;
  const rules = disorder.entries.map(isRule);
  const withRule =
    rules.includes(true) &&
    swappedPair(
      disorder,
      (index) => rules[index]!,
      () => true,
    );
  return withRule || (swappedShorthand(disorder) ?? swappedFallback(disorder));
}
