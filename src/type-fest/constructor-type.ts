import type { TSESTree } from '@typescript-eslint/utils';
import { code, typeFest, type Code } from '../fixes/code.js';
import type { Finding } from '../fixes/rewrite.js';
import { identicalIf, needsCompiler, PROVEN, triable, worstOf, type Verdict } from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import { quoted } from '../source/quotation.js';
import { mayBecomeCircular } from './proofs/cycles.js';
import { boundsOf, isConcrete } from './proofs/outlines.js';
import { subtermsOf, termOf, type Term } from './reading/terms.js';
import { typeIndex } from './reading/type-index.js';
import { typeFinding } from './type-rewrite.js';
import { losesADeclaration } from './type-shape.js';

/** A parameter list is a tuple with labels, provided that each parameter has a plain name and a type. */
function canBeLabel(parameter: TSESTree.Parameter): boolean {
  if (parameter.type === 'RestElement') return parameter.argument.type === 'Identifier' && !!parameter.typeAnnotation;
  return parameter.type === 'Identifier' && parameter.name !== 'this' && !!parameter.typeAnnotation;
}

function isMutableArray(file: LintedFile, term: Term): boolean {
  if (/^(?:TSAnyKeyword|TSNeverKeyword|infer)$/.test(term.head)) return true;
  return boundsOf(file, term).every((outline) => outline.kind === 'array' && !outline.isReadonly);
}

/** The second type argument with its comma, and whether it gives the very same parameters. */
function argumentList(
  file: LintedFile,
  { params, returnType }: TSESTree.TSConstructorType,
  rest: Term | undefined,
): [Code, Verdict] {
  if (params.length === 0) return [[', []'], PROVEN];
  if (rest?.head === 'array' && rest.parts[0]!.head === 'TSAnyKeyword') return [[], PROVEN];
  if (rest && isMutableArray(file, rest)) return [code`, ${rest.node}`, PROVEN];
  const [open, close] = [file.sourceCode.getTokenBefore(params[0]!)!, file.sourceCode.getTokenBefore(returnType!)!];
  const tuple = code`, [${{ range: [open.range[1], close.range[0]] }}]`;
  return [tuple, identicalIf(!rest, 'the arguments must be a mutable array')];
}

function findingFor(file: LintedFile, term: Term, target: string): Finding | undefined {
  const node = term.node as TSESTree.TSConstructorType;
  const { params, returnType, typeParameters } = node;
  if (typeParameters || !returnType || returnType.typeAnnotation.type === 'TSTypePredicate') return undefined;
  const result = termOf(term.module, returnType);
  const types = params
    .flatMap((parameter) => termOf(term.module, parameter).parts)
    .filter(({ head }) => head !== 'absent');
  if ([result, ...types].some((type) => losesADeclaration(file, term, type))) return undefined;

  const to = `${target}<T, Arguments>`;
  const original = quoted(file, node, `\`${node.abstract ? 'abstract ' : ''}new (…) => T\``);
  if (!params.every(canBeLabel)) {
    return {
      node,
      replacement: `\`${to}\``,
      original,
      verdict: needsCompiler('each parameter needs a plain name and a type'),
    };
  }
  const rest = params.length === 1 && params[0]!.type === 'RestElement' ? types[0] : undefined;
  const [list, sameParameters] = argumentList(file, node, rest);
  const proof = (): Verdict => {
    if (!rest && types.some((type) => subtermsOf(type).some(({ head }) => head === 'infer'))) {
      return needsCompiler('`infer` may give another result');
    }
    const isCircular = [result, ...types].some((type) => mayBecomeCircular(file, node, type));
    if (isCircular) return triable('the type may come to refer to itself');
    // Between two uses of one alias the compiler compares the argument lists as tuples, where lengths must agree.
    const isOpen = !rest && types.some((type) => !isConcrete(file, type));
    return worstOf(sameParameters, identicalIf(!isOpen, `\`${target}\` infers its arguments in another way`));
  };
  const site = { file, term, holes: { T: result }, to };
  return typeFinding(site, { original, proof, code: code`${typeFest(target)}<${result.node}${list}>` });
}

export function findConstructorTypes(file: LintedFile, head: 'new' | 'abstract new', target: string): Finding[] {
  return (typeIndex(file).terms.get(head) ?? []).flatMap((term) => findingFor(file, term, target) ?? []);
}
