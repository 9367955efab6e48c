import type { TSESTree } from '@typescript-eslint/utils';
import { groupBy } from '../basics/group-by.js';
import { contains } from '../basics/ranges.js';
import { typesForcedOn } from '../compiler/forced-arguments.js';
import type { TypeInformation } from '../compiler/type-information.js';
import { code, type PackageExport } from '../fixes/code.js';
import type { Rule, RuleIdentity } from '../fixes/create-rule.js';
import { createRewriteRule } from '../fixes/rewrite-rule.js';
import { changesBehaviour, needsReview, TRIABLE, worstOf, type Verdict } from '../fixes/verdict.js';
import type { LintedFile } from '../source/linted-file.js';
import { quoted } from '../source/quotation.js';
import {
  enclosingFunction,
  isCalled,
  isLiteral,
  isWriteTarget,
  mayShortCircuit,
  memberName,
} from '../source/syntax.js';
import { chainVerdict } from './chains.js';
import { arrayTypeOf, overrides, presentParts } from './expression-types.js';
import { readSameValue, referenceOf } from './references.js';

/** The `n` of `array[n]`, or `-n` for `array[array.length - n]`. */
export function positionRead(
  file: LintedFile,
  { object, property: index }: TSESTree.MemberExpression,
): number | undefined {
  if (index.type === 'Literal') return typeof index.value === 'number' ? index.value : undefined;
  if (index.type !== 'BinaryExpression' || index.operator !== '-' || index.right.type !== 'Literal') return undefined;
  const { left, right } = index;
  const isFromEnd =
    left.type === 'MemberExpression' && memberName(left) === 'length' && readSameValue(file, object, left.object);
  return isFromEnd && typeof right.value === 'number' && !isLiteral(right, 0) ? -right.value : undefined;
}

/** In `list[0] && list[0].name`, the second read. It needs the first as it is written. */
function guardedBy(guard: TSESTree.Node, reads: readonly TSESTree.MemberExpression[]): TSESTree.Node | undefined {
  let test = guard;
  while (/^(?:Logical|Unary)Expression$/.test(test.parent!.type)) test = test.parent!;
  if (test.parent!.type === 'ConditionalExpression' && test.parent!.test === test) test = test.parent!;
  if (test === guard) return undefined;
  const isGuarded = ({ parent, range }: TSESTree.MemberExpression): boolean =>
    parent.type === 'MemberExpression' && !parent.optional && contains([guard.range[1], test.range[1]], range);
  return reads.find(isGuarded)?.parent;
}

/** An index also reads `arguments` or a `NodeList`, which callers pass off as arrays. */
function methodVerdict({ program, tsNode }: TypeInformation, array: TSESTree.Node, method: string): Verdict {
  const isOnlyArrayLike = typesForcedOn(program, tsNode(array))
    .flatMap(presentParts)
    .some((type) => type.getProperty('length') && !type.getProperty(method));
  return isOnlyArrayLike ? changesBehaviour(`a caller passes a list that has no \`${method}\``) : TRIABLE;
}

interface IndexReadRule extends Pick<RuleIdentity, 'name' | 'id' | 'tier'> {
  position: 0 | -1;
  helper: PackageExport;
  original: string;
  /** A method that the helper calls, which a subclass must not have replaced. */
  calls?: string;
}

/** A read of one end of an array becomes `helper(array)`. */
export function createIndexReadRule({ position, helper, original, calls, ...identity }: IndexReadRule): Rule {
  const replacement = `\`${helper.name}\``;
  return createRewriteRule({
    ...identity,
    description: `Prefer ${replacement} from ts-extras over reading ${original}`,
    gain: 'its type says whether the element can be missing',
    requiresTypeChecking: true,
    visit(file, report) {
      const { types, sourceCode } = file;
      if (!types) return {};
      const positions = new Map<TSESTree.MemberExpression, number>();
      const inspect = (node: TSESTree.MemberExpression, neighbour: TSESTree.Node | undefined): void => {
        if (isWriteTarget(node) || isCalled(node) || mayShortCircuit(node)) return;
        if (!arrayTypeOf(types, node.object) || (calls && overrides(types, node.object, calls))) return;
        const besides = neighbour && needsReview(`${quoted(file, neighbour, 'another position')} is read beside it`);
        report({
          node,
          replacement,
          original: quoted(file, node, original),
          verdict: worstOf(
            besides ?? TRIABLE,
            chainVerdict(node, node.object),
            calls ? methodVerdict(types, node.object, calls) : TRIABLE,
          ),
          code: code`${helper}(${node.object})`,
        });
      };
      return {
        MemberExpression(node) {
          const read = node.computed ? positionRead(file, node) : undefined;
          if (read !== undefined && read < 0 === position < 0) positions.set(node, read);
        },
        'Program:exit'() {
          types.foresee?.([...positions].flatMap(([{ object }, read]) => (read === position ? [object] : [])));
          const placeOf = (node: TSESTree.MemberExpression): string =>
            `${enclosingFunction(node)?.range[0]} ${referenceOf(node.object) ? sourceCode.getText(node.object) : node.range.join()}`;
          for (const reads of groupBy(positions.keys(), placeOf).values()) {
            const neighbour = reads.find((read) => positions.get(read) !== position);
            for (const read of reads)
              if (positions.get(read) === position) inspect(read, neighbour ?? guardedBy(read, reads));
          }
        },
      };
    },
  });
}
