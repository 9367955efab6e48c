import type { Finding } from '../fixes/rewrite.js';
import { needsCompiler } from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import { differs } from '../type-fest/proofs/logic.js';
import { boundsOf } from '../type-fest/proofs/outlines.js';
import { isTypeParameter, partOf, type Term } from '../type-fest/reading/terms.js';
import { isTooDeep, typeIndex } from '../type-fest/reading/type-index.js';
import { hasOwnToken } from '../type-fest/retired-type-names.js';
import { codeOfTemplate, typeFinding } from '../type-fest/type-rewrite.js';
import { createTypeRule, switchOption } from '../type-fest/type-rule.js';

const BRAND_FIELD = /^property(?: readonly)? (__brand|__tag|brand)$/;

const losesItsField = differs('the brand field goes, and other types with this brand no longer match');

/** The brand's own value if it can be a key, and otherwise the name of the alias being declared. */
function tagOf({ node: { parent } }: Term, value: Term): Term | string | undefined {
  if (/^(?:literal ["\d]|text typeof )/.test(value.head) || isTypeParameter(value)) return value;
  return parent?.type === 'TSTypeAliasDeclaration' ? `'${parent.id.name}'` : undefined;
}

function findingFor(file: LintedFile, term: Term): Finding | undefined {
  const brand = term.parts.find(
    ({ head, parts }) => head === 'object' && parts.length === 1 && BRAND_FIELD.test(parts[0]!.head),
  );
  if (!brand || isTooDeep(file, term.node)) return undefined;
  const field = brand.parts[0]!;
  const others = term.parts.filter((part) => part !== brand);
  // On an object, a field called `brand` is most likely data.
  const isBase = (part: Term): boolean =>
    (isTypeParameter(part) && field.head.includes('__')) ||
    boundsOf(file, part).every(({ kind }) => kind === 'primitive');
  if (!others.some(isBase)) return undefined;
  const [to, original] = ['Tagged<T, N>', 'a hand-made brand'];
  const [base, tag] = [partOf(term, others), tagOf(term, field.parts[0]!)];
  if (!tag)
    return { node: term.node, replacement: `\`${to}\``, original, verdict: needsCompiler('`Tagged` needs a tag name') };
  const site = { file, term, holes: { T: base }, to };
  return typeFinding(site, { original, proof: losesItsField, code: codeOfTemplate(to, { T: base, N: tag }) });
}

export default createTypeRule<{ enforceAdHocBrandIntersections: boolean; enforceLegacyAliases: boolean }>({
  name: 'prefer-type-fest-tagged-brands',
  id: 'R067',
  description: 'Prefer `Tagged` from type-fest over hand-made brands and an imported `Opaque` or `Branded`',
  gain: 'tags compose, and leave no fake field',
  tier: 'strict',
  options: {
    enforceAdHocBrandIntersections: switchOption('Whether to report intersections with a brand field.'),
    enforceLegacyAliases: switchOption('Whether to report an imported `Opaque` or `Branded`.'),
  },
  aliases: ({ enforceLegacyAliases }) =>
    enforceLegacyAliases ? [{ names: ['Opaque', 'Branded'], to: 'Tagged<T, N>', fromTypeFest: hasOwnToken }] : [],
  find: (file, { enforceAdHocBrandIntersections }) =>
    enforceAdHocBrandIntersections
      ? (typeIndex(file).terms.get('intersection') ?? []).flatMap((term) => findingFor(file, term) ?? [])
      : [],
});
