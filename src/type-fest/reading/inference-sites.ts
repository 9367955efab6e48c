import type { TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import { contains } from '../../basics/ranges.js';
import { nodesIn, nodesMentioning, projectFiles } from '../../compiler/project-search.js';
import { ts } from '../../compiler/typescript.js';
import type { LintedFile } from '../../source/linted-file.js';
import type { Term } from './terms.js';
import { referencesNamed } from './type-index.js';

/** Whether a signature learns one of its type parameters through this alias alone, as in `<T>(a: Omit<T, K>)`. */
function infersThrough(alias: string, signature: TS.Node): boolean {
  if (!ts.isFunctionLike(signature) || !signature.typeParameters) return false;
  const mentions = new Map(signature.typeParameters.map(({ name }) => [name.text, [] as TS.Node[]]));
  for (const node of signature.parameters.flatMap(nodesIn)) {
    if (ts.isTypeReferenceNode(node) && ts.isIdentifier(node.typeName))
      mentions.get(node.typeName.text)?.push(node.parent);
  }
  return [...mentions.values()].some(([only, another]) => {
    if (!only || another || !ts.isTypeReferenceNode(only)) return false;
    return (ts.isIdentifier(only.typeName) ? only.typeName : only.typeName.right).text === alias;
  });
}

/** For a file too, since an edit makes a new program of mostly the same files. */
const answers = memoize<TS.Program | TS.SourceFile, Map<string, boolean>>(() => new Map());

function remembered(scope: TS.Program | TS.SourceFile, alias: string, search: () => boolean): boolean {
  const known = answers(scope);
  if (!known.has(alias)) known.set(alias, search());
  return known.get(alias)!;
}

function isInferringInProject(program: TS.Program, alias: string): boolean {
  const isInferringIn = (source: TS.SourceFile): boolean =>
    remembered(source, alias, () => nodesMentioning(source, `${alias}<`).some((node) => infersThrough(alias, node)));
  return remembered(program, alias, () => projectFiles(program).some(isInferringIn));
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
