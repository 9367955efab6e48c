import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type * as TS from 'typescript';
import { cached } from '../../basics/cached.js';
import { eslint } from '../../basics/eslint.js';
import { memoize } from '../../basics/memoize.js';
import { convertedSource, type ConvertedSource } from '../../compiler/converted-source.js';
import { implementationOf, isHandedOn, isRedefined, readersIn } from '../../compiler/declared-elsewhere.js';
import { isImported, receiversOf } from '../../compiler/importers.js';
import type { Program } from '../../compiler/program.js';
import { projectFiles } from '../../compiler/project-search.js';
import { typeInformation } from '../../compiler/type-information.js';
import type { LintedFile } from '../../source/linted-file.js';
import { nearbyVariable } from '../../source/scope.js';
import { isFunction, type FunctionNode } from '../../source/syntax.js';
import { RESULT, type ValuePath } from '../dependence/value-path.js';
import { accessedName } from '../dependence/written-names.js';
import { holder, Rank, target, unseen, use, type CodeTest, type Detour, type Lead, type Place } from './leads.js';

type OpenFiles = Map<TS.SourceFile, LintedFile | undefined>;

/** Shared by the file that is linted and all that are opened for it. */
const openFiles = new WeakMap<LintedFile, OpenFiles>();

const sourceOf = ({ types, sourceCode }: LintedFile): TS.SourceFile => types!.tsNode(sourceCode.ast);

const sourceCodes = new WeakMap<ConvertedSource, TSESLint.SourceCode>();

function open(from: LintedFile, source: TS.SourceFile): LintedFile | undefined {
  const converted = convertedSource(source);
  if (!converted) return undefined;
  const { ast, scopeManager, services, visitorKeys } = converted;
  if (!sourceCodes.has(converted)) {
    // Under oxlint, the linted file's is a plain object.
    const own = from.sourceCode.constructor;
    const SourceCode = (own === Object ? eslint.SourceCode : own) as typeof TSESLint.SourceCode;
    const parts = { text: source.text, ast, scopeManager, parserServices: services, visitorKeys };
    sourceCodes.set(converted, new SourceCode(parts as TSESLint.SourceCode.SourceCodeConfig));
  }
  return {
    sourceCode: sourceCodes.get(converted)!,
    path: source.fileName,
    settings: from.settings,
    types: typeInformation({ ...services, program: from.types!.program } as Parameters<typeof typeInformation>[0]),
    typesWithheld: false,
    isOutsideProjects: false,
  };
}

function placeOf(from: LintedFile, tsNode: TS.Node): Place | undefined {
  if (!openFiles.has(from)) openFiles.set(from, new Map([[sourceOf(from), from]]));
  const files = openFiles.get(from)!;
  const source = tsNode.getSourceFile();
  if (!files.has(source)) files.set(source, open(from, source));
  const file = files.get(source);
  if (!file) return undefined;
  openFiles.set(file, files);
  const mapped = file.types!.estreeNode(tsNode);
  // The map also holds nodes that the parser made and dropped, such as a chain for each link of `a?.b.c`.
  const node = mapped?.type === 'ChainExpression' ? mapped.expression : mapped;
  return node?.parent && { file, node };
}

/** Without types other files do not count, unless an earlier pass may have seen them. */
const outOfSight = (file: LintedFile, node: TSESTree.Node): Lead[] =>
  file.typesWithheld ? [use(Rank.withheld, file, node)] : [];

/** Converting a file takes about as long as parsing it, so a larger one is first judged by the parts that matter. */
const SMALL_FILE = 20_000;

const statementsOf = memoize((source: TS.SourceFile) =>
  source.statements.map(({ pos, end }) => ({ text: source.text.slice(pos, end) })),
);

/** Into a file that knows the value, at this path, by this word. */
function detour(source: TS.SourceFile, word: string, path: ValuePath, follow: () => Lead[]): Detour {
  const isUsedNear = (test: CodeTest): boolean => {
    const mention = new RegExp(`(?<![\\w$])${word.replaceAll(/\W/g, '\\$&')}(?![\\w$])`);
    return statementsOf(source).some((code) => mention.test(code.text) && test(code));
  };
  const isPromising = (test: CodeTest): boolean =>
    (test(source) && (source.text.length < SMALL_FILE || isUsedNear(test))) ||
    (path.step !== RESULT && source.text.includes(word) && isHandedOn(source, word));
  return { kind: 'detour', isPromising, follow };
}

function arrivalAt(file: LintedFile, receiver: TS.Node, path: ValuePath): Lead {
  const place = placeOf(file, receiver);
  if (!place) return unseen(file, file.sourceCode.ast);
  if (place.node.type !== 'Identifier') return holder(place.file, place.node, path);
  // One name of the compiler's stands for both halves of `import { name }`.
  const { parent } = place.node;
  return target(place.file, parent.type === 'ImportSpecifier' ? parent.local : place.node, path);
}

/** Where the value goes that a module exports under the first step of the path. */
export function followExport(file: LintedFile, path: ValuePath): Lead[] {
  if (!file.types) return outOfSight(file, file.sourceCode.ast);
  const [{ program }, source] = [file.types, sourceOf(file)];
  // `module.exports` and `export =` have too many forms to follow.
  if (typeof path.step !== 'string')
    return isImported(program, source) ? [unseen(file, file.sourceCode.ast, 'module.exports')] : [];
  return receiversOf(program, source, path.step).map(({ node, keys }) => {
    const fromThere = keys.reduce((inner, key) => inner.inside(key), path.rest!);
    return detour(node.getSourceFile(), keys[0] ?? node.getText(), path.rest!, () => [
      arrivalAt(file, node, fromThere),
    ]);
  });
}

const filesWithWord = memoize((program: Program) => {
  const sources = projectFiles(program).filter((source) => !source.isDeclarationFile);
  return cached((word) => sources.filter(({ text }) => text.includes(word)));
});

/** Where other files read a member, or with `isGlobal` a variable of a script. */
export function followReaders({ file, node }: Place, name: string, path: ValuePath, isGlobal = false): Lead[] {
  if (!file.types) return outOfSight(file, node);
  const { program, tsNode } = file.types;
  const arrivalOf = (reader: TS.Node): Lead => {
    const place = placeOf(file, reader);
    if (!place) return unseen(file, node);
    return place.node.type === 'ObjectPattern'
      ? target(place.file, place.node, path.inside(name))
      : holder(place.file, place.node, path);
  };
  return filesWithWord(program)(name)
    .filter((source) => source !== sourceOf(file))
    .map((source) =>
      detour(source, name, path, () => readersIn(program, source, tsNode(node), name, isGlobal).map(arrivalOf)),
    );
}

/** Whether a class of the project that extends another has a member of this name, other than the given method. */
export function isRedefinedInProject({ file: { types }, node }: Place, name: string): boolean {
  if (!types) return false;
  return filesWithWord(types.program)(name).some((source) => isRedefined(source, name, types.tsNode(node)));
}

function implementationBehind({ types }: LintedFile, callee: TSESTree.Node): TS.Node | undefined {
  const name = callee.type === 'MemberExpression' && !callee.computed ? callee.property : callee;
  return types && name.type === 'Identifier' ? implementationOf(types.program, types.tsNode(name)) : undefined;
}

/** The function that the checker finds behind a name or a member. */
export function functionFoundFor(file: LintedFile, callee: TSESTree.Node): Place<FunctionNode> | undefined {
  const implementation = implementationBehind(file, callee);
  const place = implementation && placeOf(file, implementation);
  if (!place) return undefined;
  const node = place.node.type === 'MethodDefinition' || place.node.type === 'Property' ? place.node.value : place.node;
  return isFunction(node) ? { file: place.file, node } : undefined;
}

/** The names of the project's declarations whose code passes a test. */
const namesPassing = memoize((program: Program) =>
  memoize((test: CodeTest) => {
    const nodes: TS.Node[] = projectFiles(program).filter((source) => !source.isDeclarationFile && test(source));
    for (const node of nodes) {
      const { text } = node.getSourceFile();
      node.forEachChild((child) => {
        if (test({ text: text.slice(child.pos, child.end) })) nodes.push(child);
      });
    }
    return new Set(nodes.map((node) => (node as { name?: Partial<TS.Identifier> }).name?.text));
  }),
);

const isNamespace = (file: LintedFile, node: TSESTree.Node): boolean =>
  nearbyVariable(file, node)?.defs[0]?.node.type === 'ImportNamespaceSpecifier';

/** The same as a detour, which `follow` continues. */
export function detourToFunction(
  file: LintedFile,
  callee: TSESTree.Node,
  follow: (called: Place<FunctionNode> | undefined) => Lead[],
): Lead[] {
  const { types } = file;
  if (!types) return follow(undefined);
  const isPromising = (test: CodeTest): boolean => {
    // To find a method the checker must infer the type of its object, which is slow.
    const isMethod = callee.type === 'MemberExpression' && !isNamespace(file, callee.object);
    if (isMethod && !namesPassing(types.program)(test).has(accessedName(callee) ?? '')) return false;
    const implementation = implementationBehind(file, callee);
    if (!implementation) return false;
    const source = implementation.getSourceFile();
    // A function that reads no order may still hand the value on, or back.
    return source === sourceOf(file) || source.text.length < SMALL_FILE || test({ text: implementation.getText() });
  };
  return [{ kind: 'detour', isPromising, follow: () => follow(functionFoundFor(file, callee)) }];
}
