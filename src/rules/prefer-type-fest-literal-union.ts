import type { Finding } from '../fixes/rewrite.js';
import type { LintedFile } from '../source/linted-file.js';
import { quoted } from '../source/quotation.js';
import { mayDiffer } from '../type-fest/proofs/logic.js';
import { partOf, type Term } from '../type-fest/reading/terms.js';
import { typeIndex } from '../type-fest/reading/type-index.js';
import { codeOfTemplate, typeFinding } from '../type-fest/type-rewrite.js';
import { createTypeRule } from '../type-fest/type-rule.js';

const PRIMITIVES = [
  { name: 'string', keyword: 'TSStringKeyword', literal: /^literal ["`]/ },
  { name: 'number', keyword: 'TSNumberKeyword', literal: /^literal -?[\d.].*(?<!n)$/ },
  { name: 'bigint', keyword: 'TSBigIntKeyword', literal: /^literal -?\d.*n$/ },
];

function findingFor(file: LintedFile, union: Term): Finding | undefined {
  const { node, parts } = union;
  const primitive = PRIMITIVES.find(
    ({ keyword, literal }) =>
      parts.some(({ head }) => head === keyword) && parts.some(({ head }) => literal.test(head)),
  );
  // The key of an index signature cannot hold literals.
  if (!primitive || node.parent?.parent?.parent?.type === 'TSIndexSignature') return undefined;
  const { name, keyword, literal } = primitive;
  const others = parts.filter(({ head }) => head !== keyword && !literal.test(head));
  const to = `LiteralUnion<L, ${name}>`;
  const holes = {
    L: partOf(
      union,
      parts.filter(({ head }) => literal.test(head)),
    ),
  };
  const rest = others.length > 0 ? codeOfTemplate(' | R', { R: { ...union, parts: others, isPartial: true } }) : [];
  const finding = typeFinding(
    { file, term: union, holes, to },
    {
      original: quoted(file, node, `literals that \`${name}\` swallows`),
      proof: mayDiffer('code that uses the type as keys would now need the literals'),
      isGain: true,
      code: [...codeOfTemplate(to, holes), ...rest],
    },
  );
  // What is still a union keeps its parentheses.
  return others.length > 0 ? { ...finding, range: node.range } : finding;
}

export default createTypeRule({
  name: 'prefer-type-fest-literal-union',
  id: 'R048',
  description: 'Prefer `LiteralUnion` from type-fest over literals in a union with their own primitive',
  gain: 'editors offer the literals again',
  tier: 'recommended',
  find: (file) => (typeIndex(file).terms.get('union') ?? []).flatMap((union) => findingFor(file, union) ?? []),
});
