import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../source/linted-file.js';
import { isConstantKey } from './dependence/constant-keys.js';
import { dottedName, keyName } from './dependence/written-names.js';
import type { Sortable } from './disorder.js';
import { headingOf, partitionAbove, type CommentTest } from './headings.js';
import { hasBlankLineBetween } from './slots.js';

export interface Grouping {
  allowLineSeparatedGroups?: boolean;
  ignoreComputedKeys?: boolean;
  isPartition?: CommentTest;
}

export interface KeyGroup {
  /** The keys that are compared with each other, which accessors and most computed keys are not. */
  keys: Sortable<string>[];
  /** The last of the comments that stay at the top. */
  heading: TSESTree.Comment | undefined;
}

export function keyGroups(
  file: LintedFile,
  { properties }: TSESTree.ObjectExpression,
  { allowLineSeparatedGroups, ignoreComputedKeys, isPartition }: Grouping,
  isMarked: boolean,
): KeyGroup[] {
  const groups: KeyGroup[] = [];
  const afterBlankLines = new Set<number>();
  properties.forEach((property, index) => {
    const heading = isPartition && partitionAbove(file, property, isPartition);
    if (allowLineSeparatedGroups && index > 0 && hasBlankLineBetween(file, properties[index - 1]!, property)) {
      afterBlankLines.add(index);
    }
    const isBorder = property.type !== 'Property' || (property.computed && ignoreComputedKeys);
    if (index === 0 || isBorder || heading || afterBlankLines.has(index)) groups.push({ keys: [], heading });
    if (isBorder || property.kind !== 'init') return;
    if (!property.computed) groups.at(-1)!.keys.push({ index, key: keyName(property)! });
    else if (isMarked && isConstantKey(file, property))
      groups.at(-1)!.keys.push({ index, key: dottedName(property.key) });
  });
  // In an object of one paragraph, a comment at the top is about the first key.
  for (const group of afterBlankLines.size > 0 ? groups : []) {
    const start = group.keys[0]?.index ?? -1;
    if (start !== 0 && !afterBlankLines.has(start)) continue;
    group.heading ??= headingOf(
      file,
      group.keys.map(({ index }) => properties[index]!),
    );
  }
  return groups;
}
