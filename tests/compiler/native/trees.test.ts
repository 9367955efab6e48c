import fs from 'node:fs';
import path from 'node:path';
import { Linter } from 'eslint';
import { expect, it } from 'vitest';
import { nodesAround } from '../../../src/compiler/outline.js';
import { nodesIn } from '../../../src/compiler/project-search.js';
import { lintedFile } from '../../../src/source/linted-file.js';
import { plainParser, repositoryRoot, ts } from '../../support/project.js';
import { nativeProject } from './support.js';

const SYNTAX = `import def, { a, b as c, type D } from 'x'
import * as all from 'y'
export default abstract class A<in out T = 1> extends all.B<T> implements I, all.J {
  @dec() static #p?: number; q; declare r: this
  constructor(private s: string, { t, u = 1 }: U, [v, , ...w]: V = []) { super() }
  get x(): null { return a?.b!.c?.(c) }
  async *y<K extends keyof T>(this: A<T>, ...z: K[]): asserts z is [] { yield* <any>z; a }
}
export enum E { One, Two = \`a\${1}\` }
export interface I extends all.J { a; b?(): -1; [key: string]: typeof all.z }
export type M = { readonly [K in 'a' as \`x\${K}\`]-?: import('z').Z[K] extends infer R ? [first?: R] : (void) }
declare namespace N.O { let p; export { p } }
for (const { a } of [{ a, b() {}, ...c }]) ({ a, b: [c] } = new A satisfies unknown)
await (a)
`;
const real = (file) => fs.readFileSync(path.join(repositoryRoot, file), 'utf8');

function withTypes(text, inspect) {
  const folder = nativeProject({ 'main.ts': text });
  const nodes = [];
  const spy = {
    create: (context) => ({
      '*': (node) => nodes.push(node),
      'Program:exit': () => inspect(lintedFile(context), nodes),
    }),
  };
  const config = {
    files: ['*.ts'],
    languageOptions: { parser: plainParser },
    linterOptions: { noInlineConfig: true },
    plugins: { test: { rules: { spy } } },
    rules: { 'test/spy': 'error' },
  };
  const fatal = new Linter({ cwd: folder })
    .verify(text, config, path.join(folder, 'main.ts'))
    .filter((one) => one.fatal);
  expect(fatal).toEqual([]);
}

const placeOf = (node) => `${ts.SyntaxKind[node.kind]} ${node.pos}-${node.end}`;

/** Rules ask about expressions, names, types and functions. */
const ASKED =
  /Expression$|^(?:Identifier|Literal|TemplateLiteral|FunctionDeclaration|Property)$|^TS\w*(?:Type|Keyword|TypeReference|TypeLiteral|TypeQuery|TypeOperator|Heritage|Implements)$/;

it.each([
  ['much syntax', SYNTAX],
  ['zod', real('node_modules/zod/src/v4/core/util.ts')],
])("finds the nodes that the parser's own map has, in %s", (_, text) => {
  withTypes(text, ({ types, sourceCode }, nodes) => {
    const { esTreeNodeToTSNodeMap, tsNodeToESTreeNodeMap } = sourceCode.parserServices;
    const asked = nodes.filter(({ type }) => ASKED.test(type));
    const differences = asked
      .map((node) => [sourceCode.getText(node), placeOf(types.tsNode(node)), placeOf(esTreeNodeToTSNodeMap.get(node))])
      .filter(([, found, wanted]) => found !== wanted);
    expect(asked.length).toBeGreaterThan(100);
    expect(differences).toEqual([]);
    const calls = asked.filter(({ type }) => type === 'CallExpression' || type === 'FunctionDeclaration');
    const isMappedBack = (node) =>
      types.estreeNode(types.tsNode(node)) === tsNodeToESTreeNodeMap.get(esTreeNodeToTSNodeMap.get(node));
    expect(calls.filter((node) => !isMappedBack(node)).map((node) => sourceCode.getText(node))).toEqual([]);
  });
});

it('parses statements alone as in their file, and keeps their nodes when the rest follows', () => {
  withTypes(SYNTAX, ({ types, sourceCode }) => {
    const sourceFile = types.tsNode(sourceCode.ast);
    const early = sourceCode.ast.body.slice(0, -1).map(({ range }) => nodesAround(sourceFile, range)[0]);
    expect(Object.hasOwn(sourceFile, 'statements')).toBe(false);
    expect(early.every((statement, index) => statement === sourceFile.statements[index])).toBe(true);
    const whole = ts.createSourceFile('main.ts', SYNTAX, ts.ScriptTarget.Latest, true);
    const describe = (root) =>
      nodesIn(root)
        .slice(1)
        .map((node) => `${placeOf(node)} in ${placeOf(node.parent)}`);
    expect(describe(sourceFile)).toEqual(describe(whole));
  });
});
