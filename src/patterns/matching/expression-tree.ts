import type * as Regexpp from '@eslint-community/regexpp';
import { lazyModule } from '../../basics/lazy-module.js';
import { memoize } from '../../basics/memoize.js';

export type ExpressionNode = Regexpp.AST.Pattern | Regexpp.AST.Alternative | Regexpp.AST.Element;

const regexpp = lazyModule<typeof Regexpp>('@eslint-community/regexpp');

/** Undefined where the parts of an expression cannot be taken one by one. */
export const treeOf = memoize((expression: RegExp): Regexpp.AST.Pattern | undefined => {
  // Under `v` a class may hold whole strings, and a modifier changes what the parts inside it match.
  if (expression.flags.includes('v') || /\(\?[ims-]/.test(expression.source)) return undefined;
  try {
    return regexpp.parseRegExpLiteral(expression).pattern;
  } catch {
    // Syntax that is newer than the parser.
    return undefined;
  }
});

const characterTests = new WeakMap<ExpressionNode, RegExp>();

/** Whether a character, a set such as `\d` or a class takes this character. */
export function takesCharacter(node: ExpressionNode, flags: string, character: string): boolean {
  if (node.type === 'Character' && !flags.includes('i')) return node.value === character.codePointAt(0);
  if (!characterTests.has(node)) {
    const source = node.type === 'Character' && node.raw === '\\' ? '\\\\' : node.raw;
    characterTests.set(node, new RegExp(`^${source}$`, flags.replaceAll(/[gmy]/g, '')));
  }
  return characterTests.get(node)!.test(character);
}

const USUAL_CHARACTERS = Array.from('1a0A2-_.:/ 3456789bcdefBCDEF+#@TZz');
const MOST_ROUNDS = 100;

/** A short text that an expression is likely to match. */
export function sampleOf(expression: RegExp): string | undefined {
  const sample = (node: ExpressionNode): string => {
    if (node.type === 'Assertion' || node.type === 'Backreference') return '';
    if (node.type === 'Character') return String.fromCodePoint(node.value);
    if (node.type === 'Alternative') return node.elements.map(sample).join('');
    if ('alternatives' in node) return sample(node.alternatives[0]!);
    if (node.type === 'Quantifier') return sample(node.element).repeat(Math.min(node.min, MOST_ROUNDS)).slice(0, 1000);
    return USUAL_CHARACTERS.find((character) => takesCharacter(node, expression.flags, character)) ?? '';
  };
  const tree = treeOf(expression);
  return tree && sample(tree);
}
