import type * as TS from 'typescript';
import { ts } from '../compiler/typescript.js';
import { tsExtras } from '../fixes/code.js';
import { needsCompiler } from '../fixes/verdict.js';
import { createMethodCallRule } from '../ts-extras/call-rules.js';
import { isAlways, isGeneric, unionParts } from '../ts-extras/expression-types.js';
import { NARROWER, SAME } from '../ts-extras/flow/type-change.js';
import { resultVerdict } from '../ts-extras/proofs.js';

/** `Split` recurses once for each piece. */
const LONGEST_LITERAL = 200;

const isPlainString = ({ flags }: TS.Type): boolean => (flags & ts.TypeFlags.String) !== 0;
const isShortLiteral = (type: TS.Type): boolean => type.isStringLiteral() && type.value.length <= LONGEST_LITERAL;

export default createMethodCallRule({
  name: 'prefer-ts-extras-string-split',
  id: 'R034',
  tier: 'strict',
  receiver: 'string',
  method: 'split',
  helper: tsExtras('stringSplit'),
  argumentCount: [1, 1],
  judge(file, call) {
    const { types } = file;
    const nodes = [call.callee.object, call.arguments[0]!];
    if (!types || (nodes[1]!.type === 'Literal' && 'regex' in nodes[1]!)) return undefined;
    const operands = nodes.map(types.typeOf);
    if (!operands.every((type) => isAlways(types, type, ts.TypeFlags.StringLike))) return undefined;
    // As an argument, a template gets a type that is built from its parts.
    const isKnown =
      !operands.some(isGeneric) &&
      !nodes.some((node) => node.type === 'TemplateLiteral' && node.expressions.length > 0);
    if (isKnown && operands.some(isPlainString)) return resultVerdict(file, call, SAME);
    if (isKnown && operands.flatMap(unionParts).every(isShortLiteral)) return resultVerdict(file, call, NARROWER);
    return needsCompiler('the compiler works out the pieces from the types');
  },
});
