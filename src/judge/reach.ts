import type * as TS from 'typescript';
import { groupBy } from '../basics/group-by.js';
import { memoize } from '../basics/memoize.js';
import { contains, gapsBetween, type Range } from '../basics/ranges.js';
import { declarationsOf, declaredNames, isSealedBody, isStep, nodesAround, stepAt } from '../compiler/outline.js';
import { nodesIn } from '../compiler/project-search.js';
import { ts } from '../compiler/typescript.js';

/** Where another type at one place is likely to show. It goes by names, and only says where to look. */
export interface Reach {
  /** Statements and members. */
  ranges: Range[];
  /** The declarations that take their type from it. */
  names: Set<string>;
  /** Those whose written type it is a part of. */
  written: string[];
}

const MOST_STEPS = 200;
const ASSIGNED = /^([\w$]+)\s*(?:[?|&]*=(?![=>])|\.(?:push|unshift)\()/;

const wordsIn = memoize(({ text }: TS.SourceFile) =>
  groupBy(text.matchAll(/[\p{ID_Continue}$#]+/gu), ([word]) => word),
);

const scopeOf = (step: TS.Node): TS.Node => ts.findAncestor(step.parent, ts.isFunctionLike) ?? step.getSourceFile();

const namesOf = (step: TS.Node): string[] =>
  declarationsOf(ts.isClassElement(step) && !step.name ? step.parent : step).flatMap(declaredNames);

/** The steps in the scope of another that have a name, from a position on. */
function stepsMentioning(name: string, step: TS.Node, start = 0): TS.Node[] {
  const [file, { pos, end }] = [step.getSourceFile(), scopeOf(step)];
  const places = (wordsIn(file).get(name) ?? []).filter(({ index }) => Math.max(start, pos) <= index && index < end);
  return places.flatMap(({ index }) => {
    const isMember = file.text[index - 1] === '.';
    const found = isMember && ts.isVariableStatement(step) ? undefined : stepAt(file, index);
    // What stands before a statement is a comment.
    return found && found.getStart(file) <= index && !ts.isImportDeclaration(found) ? found : [];
  });
}

const isAnnotated = (step: TS.Node): boolean =>
  !ts.isTypeAliasDeclaration(step) && declarationsOf(step).every((node) => (node as TS.VariableDeclaration).type);

/** The step around a function whose result this step gives. A member of a local type may be a part of that too. */
function stepReturnedTo(step: TS.Node): TS.Node | undefined {
  const scope = scopeOf(step);
  const isResult = ts.isReturnStatement(step) || !ts.isStatement(step) || /^[^{]*\byield\b/.test(step.getText());
  return isResult && ts.isFunctionLike(scope) && !scope.type ? ts.findAncestor(scope, isStep) : undefined;
}

const usesOf = memoize((step: TS.Node): TS.Node[] => {
  const names = ts.isExpressionStatement(step) ? (ASSIGNED.exec(step.getText())?.slice(1) ?? []) : namesOf(step);
  return names.flatMap((name) => stepsMentioning(name, step));
});

/** A condition or an assertion narrows what it is made of, in the code after it. */
function stepsNarrowedBy(step: TS.Node, edited: TS.Node): TS.Node[] {
  const isTest = ts.isBinaryExpression(edited) || ts.isCallExpression(edited) || ts.isPrefixUnaryExpression(edited);
  const isBranch =
    'expression' in step &&
    !ts.isReturnStatement(step) &&
    !ts.isExpressionStatement(step) &&
    !ts.isForOfStatement(step);
  const { text } = step.getSourceFile();
  if (
    !isBranch &&
    !(
      isTest &&
      (edited.parent === step ||
        /^(?:\w+ )+\w+ = !?$|assert|invariant/i.test(text.slice(step.getStart(), edited.getStart())))
    )
  )
    return [];
  const operands = nodesIn(edited).filter(
    (node) => ts.isMemberName(node) && /^[^A-Z]/.test(node.text) && text[node.end] !== '(',
  );
  const loop = ts.findAncestor(step, (node) => ts.isIterationStatement(node, false));
  return operands.flatMap((name) => stepsMentioning(name.getText(), step, (loop ?? step).pos));
}

export function reachOf(file: TS.SourceFile, places: readonly Range[]): Reach {
  const reach: Reach = { ranges: [...places], names: new Set(), written: [] };
  const [steps, returnedTo] = [new Set<TS.Node>(), new Set<TS.Node>()];
  for (const [start, end] of places) {
    // An edit that removes a statement may take the end of its line too.
    const nodes = [end, start + 1].map((to) => nodesAround(file, [start, to])).find(({ length }) => length > 0) ?? [];
    const step = nodes.findLast(isStep);
    if (!step) continue;
    const isWritten = step === nodes.at(-1) || nodes.some(ts.isTypeNode);
    if (isWritten) reach.written.push(...namesOf(step));
    for (const next of [step, ...(isWritten ? usesOf(step) : stepsNarrowedBy(step, nodes.at(-1)!))]) steps.add(next);
  }
  for (const step of steps) {
    if (steps.size > MOST_STEPS) break;
    for (const name of namesOf(step)) reach.names.add(name);
    for (const next of isAnnotated(step) ? [] : usesOf(step)) steps.add(next);
    const outer = stepReturnedTo(step);
    if (outer && !steps.has(outer)) [steps, returnedTo].forEach((set) => set.add(outer));
    // The other statements of a function do not depend on its result.
    const bodies = returnedTo.has(step) ? nodesIn(step).filter(ts.isBlock) : [];
    reach.ranges.push(
      ...gapsBetween(
        [step.pos, step.end],
        bodies.map(({ pos, end }) => [pos, end]),
      ),
    );
  }
  return reach;
}

/** The body that no change of type at this place can leave, if there is one. */
export function sealAround(file: TS.SourceFile, range: Range): Range | undefined {
  const body = /\.[cm]?tsx?$/.test(file.fileName) ? nodesAround(file, range).findLast(isSealedBody) : undefined;
  return body && [body.pos, body.end];
}

export const holds = (ranges: readonly Range[], position: number): boolean =>
  ranges.some((range) => contains(range, [position, position + 1]));

/** Sorts items into groups, so that two whose ranges overlap are in one. */
export function linkedGroups<Item>(items: readonly Item[], rangesOf: (item: Item) => readonly Range[]): Item[][] {
  const leaders = new Map(items.map((item) => [item, item]));
  const leaderOf = (item: Item): Item => {
    let leader = item;
    while (leaders.get(leader) !== leader) leader = leaders.get(leader)!;
    leaders.set(item, leader);
    return leader;
  };
  const stretches = items.flatMap((item) => rangesOf(item).map((range) => ({ item, range })));
  let open: { item: Item; end: number } | undefined;
  for (const { item, range } of stretches.sort((a, b) => a.range[0] - b.range[0])) {
    if (open && range[0] < open.end) {
      leaders.set(leaderOf(item), leaderOf(open.item));
      open.end = Math.max(open.end, range[1]);
    } else {
      open = { item, end: range[1] };
    }
  }
  return [...groupBy(items, leaderOf).values()];
}
