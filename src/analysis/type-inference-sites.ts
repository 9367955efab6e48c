import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import { ts } from './lazy-modules.js';
import { memoize, type LintedFile } from './linted-file.js';
import { contains } from './ranges.js';
import { referencesNamed } from './type-index.js';
import { nodesIn, projectFiles } from './type-project-search.js';
import type { Term } from './type-terms.js';

/** The aliases through which a signature alone learns one of its type parameters, as `Omit` in `<T>(a: Omit<T, K>)`. */
const inferringAliasesIn = memoize((source: TS.SourceFile): Set<string> => {
  const aliases = new Set<string>();
  for (const signature of nodesIn(source)) {
    if (!ts.isFunctionLike(signature) || !signature.typeParameters) continue;
    const mentions = new Map(signature.typeParameters.map(({ name }) => [name.text, [] as TS.Node[]]));
    for (const node of signature.parameters.flatMap(nodesIn)) {
      if (ts.isTypeReferenceNode(node) && ts.isIdentifier(node.typeName))
        mentions.get(node.typeName.text)?.push(node.parent);
    }
    for (const [only, ...others] of mentions.values()) {
      if (!only || others.length > 0 || !ts.isTypeReferenceNode(only)) continue;
      aliases.add(ts.isIdentifier(only.typeName) ? only.typeName.text : only.typeName.right.text);
    }
  }
  return aliases;
});

const answers = memoize<TS.Program, Map<string, boolean>>(() => new Map());

function isInferringInProject(program: TS.Program, name: string): boolean {
  const known = answers(program);
  if (!known.has(name)) {
    const isInferring = (source: TS.SourceFile): boolean =>
      source.text.includes(`${name}<`) && inferringAliasesIn(source).has(name);
    known.set(name, projectFiles(program).some(isInferring));
  }
  return known.get(name)!;
}

function takesParameterOfItsSignature({ node, parts }: Term): boolean {
  return parts.some(({ variable }) => {
    const declaration = variable?.defs[0]?.node as TSESTree.Node | undefined;
    const owner = declaration?.type === 'TSTypeParameter' ? declaration.parent.parent : undefined;
    return owner !== undefined && 'params' in owner && owner.params.some(({ range }) => contains(range, node.range));
  });
}

/**
 * From `Omit<User, 'id'>` to a parameter `Omit<T, 'id'>` the compiler infers `T` by the name of the alias alone, which
 * an equal type under another name does not give it. The body of another alias has lost that name already.
 */
export function mayFeedInferenceByName(file: LintedFile, { node, name }: Term): boolean {
  if (node.type !== 'TSTypeReference' || node.parent.type === 'TSTypeAliasDeclaration') return false;
  if (file.types) return isInferringInProject(file.types.program, name!);
  return referencesNamed(file, name!).some(takesParameterOfItsSignature);
}
