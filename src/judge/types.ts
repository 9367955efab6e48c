import type * as TS from 'typescript';
import { groupBy } from '../basics/group-by.js';
import { firstIndexWhere, gapsBetween, type Range } from '../basics/ranges.js';
import { isSealedBody, isStep, nodesAround } from '../compiler/outline.js';
import { nodesIn } from '../compiler/project-search.js';
import { ts } from '../compiler/typescript.js';
import { isValue, nodesWhere, printType, typesAsChecked, weaknessOf } from '../compiler/values.js';
import { uneditedOf, type Entry, type Version } from './brief.js';
import { saysTheSame, type Flaw, type Inspector } from './fault.js';
import type { Sheet } from './round.js';

const isCallee = (node: TS.Node): boolean => ts.isCallExpression(node.parent) && node.parent.expression === node;

/** A name that is only declared may be `never`, and a list that is only counted may hold anything. */
function isHarmless(value: TS.Node, type: TS.Type, weakness: string): boolean {
  const { parent } = value;
  const isDeclared = (parent as TS.NamedDeclaration).name === value && !ts.isShorthandPropertyAssignment(parent);
  const isCounted = ts.isPropertyAccessExpression(parent) && parent.name.text === 'length';
  return (weakness === 'never' && isDeclared) || (isCounted && (type.flags & ts.TypeFlags.Object) !== 0);
}

function weaknessesEndingAt({ program, sourceFile }: Sheet, ends: readonly number[]): Set<string> {
  const values = ends.flatMap((end) =>
    nodesAround(sourceFile, [end - 1, end]).filter(
      (node) => node.end === end && (isValue(node) || ts.isAssertionExpression(node)),
    ),
  );
  const types = typesAsChecked(program, values);
  return new Set(
    values.map(
      ({ end }, index) => `${weaknessOf(program.getTypeChecker(), types[index]!)?.replace('error', 'any')} ${end}`,
    ),
  );
}

/** The values that the edits turn into `any` or `never`. */
export const losses: Inspector = {
  copies: ({ brief }) => [uneditedOf(brief)],
  flaws(round, { program, sourceFile, file }, { brief, entries, revision }, only) {
    const whole: Range = [0, Infinity];
    const ranges =
      only?.map(({ position }): Range => [position, position + 1]) ??
      entries.flatMap((entry) => (entry.proposal.isIdentical ? [] : entry.ranges));
    const merged = gapsBetween(whole, gapsBetween(whole, ranges));
    const meets = (start: number, end: number): boolean =>
      (merged[firstIndexWhere(merged, (range) => range[1] >= start)]?.[0] ?? Infinity) < end;
    const values = nodesWhere(sourceFile, ({ pos, end }) =>
      meets(
        Math.min(revision.toOld(pos), revision.toOldEnd(end)),
        Math.max(revision.toOld(pos), revision.toOldEnd(end)) + 1,
      ),
    ).filter(
      (node) => isValue(node) && !isCallee(node) && meets(revision.toOldEnd(node.end), revision.toOldEnd(node.end)),
    );
    const weak = typesAsChecked(program, values).flatMap((type, index): Flaw[] => {
      const [value, weakness] = [values[index]!, weaknessOf(program.getTypeChecker(), type)];
      if (!weakness || weakness === 'error' || isHarmless(value, type, weakness)) return [];
      const end = revision.toOldEnd(value.end);
      return [
        {
          kind: 'loss',
          subject: `${weakness} ${value.getText(sourceFile)}`,
          file,
          position: end - 1,
          identity: `${weakness} ${end}`,
        },
      ];
    });
    const old =
      weak.length > 0 &&
      weaknessesEndingAt(
        round.copyOf(uneditedOf(brief)),
        weak.map(({ position }) => position + 1),
      );
    return weak.filter(({ identity }) => old && !old.has(identity));
  },
};

/** What the compiler has inferred for a node: the type of a variable, the result of a function, the signature of a call. */
function inferredAt({ program }: Sheet, node: TS.Node): string | undefined {
  const checker = program.getTypeChecker();
  if (ts.isCallLikeExpression(node) && !ts.isBinaryExpression(node)) {
    const signature = checker.getResolvedSignature(node);
    return signature?.declaration && checker.signatureToString(signature, undefined, ts.TypeFormatFlags.NoTruncation);
  }
  if ((node as TS.VariableDeclaration).type) return undefined;
  if (ts.isFunctionLike(node)) {
    const result = checker.getSignatureFromDeclaration(node)?.getReturnType();
    return result && printType(checker, result);
  }
  if (!ts.isVariableDeclaration(node) && !ts.isPropertyDeclaration(node) && !ts.isParameter(node)) return undefined;
  const names = nodesIn(node.name).filter(ts.isMemberName);
  const symbols = names.flatMap((name) => checker.getSymbolAtLocation(name) ?? []);
  return symbols.map((symbol) => printType(checker, checker.getTypeOfSymbol(symbol))).join();
}

/** The nodes that may take their type from an entry, by their kind and the place where they began or ended before. */
function inferringAround({ sourceFile }: Sheet, { revision }: Version, { span }: Entry): Map<string, TS.Node> {
  const found = new Map<string, TS.Node>();
  const position = revision.toNew(span[0]);
  let isReturned = false;
  for (const node of nodesAround(sourceFile, [position, position + 1]).reverse()) {
    isReturned = ts.isReturnStatement(node) || (isReturned && !ts.isFunctionLike(node));
    const place = ts.isCallLikeExpression(node)
      ? revision.toOldEnd(node.end)
      : revision.toOld(node.getStart(sourceFile));
    found.set(`${node.kind} ${place}`, node);
    if (isSealedBody(node) || (isStep(node) && !isReturned)) break;
  }
  return found;
}

const anysIn = (text: string): number => text.match(/\bany\b/g)?.length ?? 0;

const strictOf = ({ entries }: Version): Entry[] => entries.filter(({ proposal }) => proposal.keepsTypes);
const controlOf = (version: Version): Version => version.only(({ proposal }) => !proposal.keepsTypes);

/** What `keepsTypes` forbids. It compares two copies, so that what distorts one distorts the other. */
export const changes: Inspector = {
  copies: (version) => (strictOf(version).length > 0 ? [controlOf(version), version] : []),
  flaws(round, { file }, version) {
    const [strict, control] = [strictOf(version), controlOf(version)];
    if (strict.length === 0) return [];
    const [before, after] = [round.copyOf(control), round.copyOf(version)];
    const places = strict.flatMap((entry) => {
      const twins = inferringAround(before, control, entry);
      return Array.from(inferringAround(after, version, entry), ([identity, node]) => ({
        entry,
        identity,
        node,
        twin: twins.get(identity),
      }));
    });
    return [...groupBy(places, ({ identity }) => identity)].flatMap(([identity, all]): Flaw[] => {
      const { entry, node, twin } = all.find((one) => one.twin) ?? all[0]!;
      const [old, now] = [twin && inferredAt(before, twin), twin && inferredAt(after, node)];
      if (old === undefined || now === undefined || saysTheSame(old, now)) return [];
      if (!ts.isCallLikeExpression(node) && anysIn(now) < anysIn(old)) return [];
      const linked = new Set(all.map((one) => one.entry));
      return [
        { kind: 'change', subject: now, file, position: entry.span[0], identity, isLinked: (one) => linked.has(one) },
      ];
    });
  },
};
