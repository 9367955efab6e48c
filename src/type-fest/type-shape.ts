import type { TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../basics/memoize.js';
import { contains, startingIn } from '../basics/ranges.js';
import type { Finding } from '../fixes/rewrite.js';
import { identicalIf, needsCompiler, provenIf } from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import { quoted } from '../source/quotation.js';
import { variableUses } from '../source/scope.js';
import { mayBecomeCircular } from './proofs/cycles.js';
import { allOf } from './proofs/logic.js';
import { byItsName } from './proofs/place.js';
import type { Definition } from './reading/definitions.js';
import { isHole, matchShape, parseSnippet } from './reading/shapes.js';
import { isTypeParameter, subtermsOf, type Term } from './reading/terms.js';
import { indexKey, isTooDeep, typeIndex } from './reading/type-index.js';
import { typeFinding, type Proof, type TypeSite } from './type-rewrite.js';

/** A way to write a type by hand, and the type-fest type that says the same. */
export interface TypeShape {
  /** Snippets of TypeScript in which one-letter names stand for any type. */
  from: string | readonly string[];
  to: string;
  proof: Proof;
  /** Where this is false the replacement cannot work, or is not meant, and nothing is reported. */
  onlyIf?: (site: TypeSite) => boolean;
  /** What the message calls the old type, where its snippet is too long to quote. */
  called?: string;
  priority?: number;
}

const RESOLVES_ITS_PARTS = /^(?:union|intersection|indexed|keyof|conditional|reference)$/;

/** The holes that the compiler resolves as soon as it meets the shape, as it will once they are type arguments. */
const eagerHoles = memoize(({ body }: Definition): Set<string> => {
  const reached = [body];
  for (const { head, parts } of reached) {
    if (head.startsWith('mapped')) reached.push(parts[1]!);
    else if (RESOLVES_ITS_PARTS.test(head)) reached.push(...(head === 'conditional' ? parts.slice(0, 2) : parts));
  }
  return new Set(reached.filter(isHole).map((hole) => hole.name!));
});

/** Whether a part that is carried over uses a name which the rest of the type declares, such as a mapped key. */
export function losesADeclaration(file: LintedFile, whole: Term, kept: Pick<Term, 'node'>): boolean {
  return startingIn(variableUses(file), kept.node.range).some(({ variable }) => {
    const { range } = variable.defs[0]!.name;
    return contains(whole.node.range, range) && !contains(kept.node.range, range);
  });
}

function hasLabels({ node }: Term): boolean {
  const tuple = node.type === 'TSTypeOperator' ? node.typeAnnotation : node;
  const isLabelled = (element: TSESTree.Node): boolean =>
    (element.type === 'TSRestType' ? element.typeAnnotation : element).type === 'TSNamedTupleMember';
  return tuple?.type === 'TSTupleType' && tuple.elementTypes.some(isLabelled);
}

const holesMoveSafely: Proof = ({ file, term, holes, from }) => {
  const eager = eagerHoles(parseSnippet(from!));
  const entries = Object.entries(holes);
  const leavesItsConditional = (hole: Term): boolean => {
    const subterms = subtermsOf(hole);
    return subterms.some(({ head }) => head === 'infer') && !subterms.some(({ head }) => head === 'conditional');
  };
  if (entries.some(([, hole]) => leavesItsConditional(hole))) return needsCompiler('`infer` may give another result');
  const dropped = subtermsOf(term).filter(
    (part) => !entries.some(([, hole]) => contains(hole.node.range, part.node.range)),
  );
  if (dropped.some(hasLabels)) return needsCompiler('the labels of the tuple would be lost');
  const isCircular = entries.some(([name, hole]) => !eager.has(name) && mayBecomeCircular(file, term.node, hole));
  return identicalIf(!isCircular, 'the type may come to refer to itself');
};

/** `type Many<T> = T | T[]` is a local copy. */
function isBodyOfHelper({ term, holes }: TypeSite): boolean {
  const filled = Object.values(holes);
  return term.node.parent?.type === 'TSTypeAliasDeclaration' && filled.length > 0 && filled.every(isTypeParameter);
}

function findingFor(file: LintedFile, shape: TypeShape, from: string, term: Term): Finding | undefined {
  const match = matchShape(file, from, term);
  if (!match || Object.values(match.holes).some((hole) => losesADeclaration(file, term, hole))) return undefined;
  const site = { file, term, holes: match.holes, from, to: shape.to };
  if (shape.onlyIf && (isTooDeep(file, term.node) || !shape.onlyIf(site))) return undefined;
  const [lookalike] = match.lookalikes;
  const isGenuine: Proof = () => provenIf(!lookalike, `this \`${lookalike}\` is not type-fest's`);
  return typeFinding(site, {
    original: quoted(file, term.node, shape.called ?? `\`${from}\``),
    isGain: isBodyOfHelper(site),
    proof: allOf(isGenuine, shape.proof, byItsName, holesMoveSafely),
    priority: shape.priority,
  });
}

const referenceKeys = new Map<string, string[]>();

/** A file that lacks one of a shape's names cannot hold it, so most snippets never have to be parsed. */
function referencesIn(snippet: string): string[] {
  if (!referenceKeys.has(snippet)) {
    const names = snippet.match(/\b(?!(?:Readonly)?Array\b)[A-Z]\w+/g) ?? [];
    referenceKeys.set(
      snippet,
      names.map((name) => indexKey({ head: 'reference', name })),
    );
  }
  return referenceKeys.get(snippet)!;
}

/** Of the shapes that fit one type, the first is taken. */
export function findShapes(file: LintedFile, shapes: readonly TypeShape[]): Finding[] {
  const { terms } = typeIndex(file);
  const findings = new Map<Term, Finding>();
  for (const shape of terms.size > 0 ? shapes : []) {
    for (const from of typeof shape.from === 'string' ? [shape.from] : shape.from) {
      if (!referencesIn(from).every((key) => terms.has(key))) continue;
      for (const term of terms.get(indexKey(parseSnippet(from).body)) ?? []) {
        const finding = findings.has(term) ? undefined : findingFor(file, shape, from, term);
        if (finding) findings.set(term, finding);
      }
    }
  }
  return [...findings.values()];
}
