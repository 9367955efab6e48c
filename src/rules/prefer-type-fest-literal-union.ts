import type { TSESTree } from '@typescript-eslint/utils';
import type { Finding } from '../fixes/rewrite.js';
import { provenIf } from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import { canChangeUnnoticed } from '../type-fest/reading/annotation-flow.js';
import { partOf, type Term } from '../type-fest/reading/terms.js';
import { typeIndex } from '../type-fest/reading/type-index.js';
import { codeOfTemplate, typeFinding, type Proof } from '../type-fest/type-rewrite.js';
import { createTypeRule } from '../type-fest/type-rule.js';

const PRIMITIVES = [
  { name: 'string', keyword: 'TSStringKeyword', literal: /^literal ["`]/ },
  { name: 'number', keyword: 'TSNumberKeyword', literal: /^literal -?[\d.].*(?<!n)$/ },
  { name: 'bigint', keyword: 'TSBigIntKeyword', literal: /^literal -?\d.*n$/ },
];

function actsAsPrimitive(value: TSESTree.Node): boolean {
  const parent = value.parent!;
  if (parent.type === 'MemberExpression') return parent.object === value;
  if (parent.type === 'TemplateLiteral') return !/^(?:TSAs|TaggedTemplate)Expression$/.test(parent.parent.type);
  return /^(?:Binary|Unary)Expression$|^SwitchStatement$/.test(parent.type);
}

const isUnnoticed: Proof = ({ file, term }) =>
  provenIf(
    canChangeUnnoticed(file, term.node, { fitsOldType: true, losesNarrowing: true, isHarmless: actsAsPrimitive }),
    'the literals would now count wherever the type is used as keys, inferred or narrowed',
  );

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
      original: `literals that \`${name}\` swallows`,
      proof: isUnnoticed,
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
  tier: 'recommended',
  find: (file) => (typeIndex(file).terms.get('union') ?? []).flatMap((union) => findingFor(file, union) ?? []),
});
