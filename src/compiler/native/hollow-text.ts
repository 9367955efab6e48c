import type * as Ast from '@typescript/native/ast';
import type * as TS from 'typescript';
import { memoize } from '../../basics/memoize.js';
import { isJavaScript } from './tree-paths.js';

const EMPTY_BODY = '{throw 0\n}';

/** An import that went with a body could take global declarations along. */
const LOADS_MODULE = /\b(?:import|require)\s*\(/;

interface Body extends TS.ReadonlyTextRange {
  /** The statement of the file, or the class member, that holds it. */
  owner: TS.ReadonlyTextRange;
}

/** The outermost bodies of the functions with a declared return type. No type outside depends on them. */
const sealedBodiesIn = memoize((ast: typeof Ast) =>
  memoize((file: Ast.SourceFile): Body[] => {
    // In JavaScript an assignment in a body can declare a member.
    if (isJavaScript(file)) return [];
    const bodies: Body[] = [];
    const pending = Array.from(file.statements, (node): [Ast.Node, Ast.Node] => [node, node]);
    for (const [node, owner] of pending) {
      const { type, body } = node as Partial<Ast.FunctionDeclaration>;
      const holdsOwners = node === owner && ast.isClassDeclaration(node);
      if (type && body) bodies.push({ pos: body.pos, end: body.end, owner });
      else if (!ast.isTypeNode(node))
        node.forEachChild((child) => void pending.push([child, holdsOwners ? child : owner]));
    }
    return bodies.sort((a, b) => a.pos - b.pos);
  }),
);

/**
 * The native compiler checks only whole files. In this text the functions away from the wanted nodes are empty, which
 * spares most of that work. Every position stays.
 */
export function hollowText(
  ast: typeof Ast,
  file: Ast.SourceFile,
  wanted: readonly TS.ReadonlyTextRange[],
): { text: string; removed: number } {
  const original = file.text;
  let [text, removed] = ['', 0];
  for (const { pos, end, owner } of sealedBodiesIn(ast)(file)) {
    const isNear = wanted.some((node) => node.pos < owner.end && owner.pos < node.end);
    if (isNear || end - pos < EMPTY_BODY.length || LOADS_MODULE.test(original.slice(pos, end))) continue;
    text += original.slice(text.length, pos) + EMPTY_BODY.padStart(end - pos);
    removed += end - pos;
  }
  return { text: text + original.slice(text.length), removed };
}
