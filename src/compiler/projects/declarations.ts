import type * as TS from 'typescript';
import { groupBy } from '../../basics/group-by.js';
import { declarationFileOf } from '../declaration-output.js';
import { declarationsOf, declaredNames, sealedBodyOf } from '../outline.js';
import { ts } from '../typescript.js';

export function namedDeclarations(sourceFile: TS.SourceFile): Map<string, TS.Node[]> {
  const entries = sourceFile.statements
    .flatMap(declarationsOf)
    .flatMap((node) => declaredNames(node).map((name) => ({ name: name === '_default' ? 'default' : name, node })));
  return new Map([...groupBy(entries, ({ name }) => name)].map(([name, list]) => [name, list.map(({ node }) => node)]));
}

/** What the file's declaration file says, by name. */
export function publicDeclarations(program: TS.Program, sourceFile: TS.SourceFile): Map<string, string> {
  const declarations = declarationFileOf({ program, sourceFile });
  const textOf = (nodes: TS.Node[]): string => nodes.map((node) => node.getText(declarations)).join('\n');
  return new Map([...namedDeclarations(declarations)].map(([name, nodes]) => [name, textOf(nodes)]));
}

/** The names whose types may flow into a declaration of the file, its own included. */
export function namesBehind(name: string, declarations: Map<string, TS.Node[]>): Set<string> {
  const names = new Set([name]);
  for (const reached of names) {
    const pending = [...(declarations.get(reached) ?? [])];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (ts.isIdentifier(node)) names.add(node.text);
      const sealed = sealedBodyOf(node);
      ts.forEachChild(node, (child) => {
        if (child !== sealed) pending.push(child);
      });
    }
  }
  return names;
}
