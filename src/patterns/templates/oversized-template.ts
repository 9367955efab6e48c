import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import type { Program } from '../../compiler/program.js';
import { ts } from '../../compiler/typescript.js';
import type { LintedFile } from '../../source/linted-file.js';
import { withinLimits } from '../limits.js';
import { countCombinations, countMembers, HIGHEST_COUNT } from './count-members.js';
import { placeholdersIn, type Language } from './language.js';
import { instantiatedTemplate, readType } from './read-template.js';

export interface OversizedTemplate {
  language: Language;
  count: bigint;
  /** A part could not be seen, so there may be more. */
  isLowerBound: boolean;
}

/** From this many combinations on the compiler gives up with TS2590, even if many of them are the same string. */
const COMPILER_LIMIT = 100_000n;

const declaresGenericTemplate = memoize(({ sourceCode }: LintedFile) => />\s*=\s*`/.test(sourceCode.text));

/** A filter on syntax alone, which keeps most files from being compiled. */
export function mayExpand(file: LintedFile, node: TSESTree.TSTemplateLiteralType | TSESTree.TSTypeReference): boolean {
  if (node.type === 'TSTemplateLiteralType')
    return node.types.some(({ type }) => !/^TS(?:String|Number)Keyword$/.test(type));
  return node.typeArguments !== undefined && (file.types !== undefined || declaresGenericTemplate(file));
}

function measure(program: Program, node: TS.TypeNode, limit: bigint): OversizedTemplate | undefined {
  const language = withinLimits(() => readType(program, node));
  const combinations = language ? countCombinations(language) : 0n;
  if (!language || combinations <= limit) return undefined;
  if (combinations === HIGHEST_COUNT) return { language, count: combinations, isLowerBound: true };
  const members = countMembers(language);
  if (members <= limit && combinations < COMPILER_LIMIT) return undefined;
  const isLowerBound = placeholdersIn(language).some(({ isUnseen }) => isUnseen);
  return { language, count: members > limit ? members : combinations, isLowerBound };
}

/** Takes a template, or a reference with type arguments, which counts where the arguments make the size. */
export function oversizedTemplate(
  program: Program,
  node: TS.TypeNode,
  maxMembers: number,
): OversizedTemplate | undefined {
  const limit = BigInt(maxMembers);
  if (!ts.isTypeReferenceNode(node)) return measure(program, node, limit);
  const template = instantiatedTemplate(program, node);
  return template && !measure(program, template, limit) ? measure(program, node, limit) : undefined;
}
