import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../source/linted-file.js';
import { keyName } from './dependence/written-names.js';
import type { Sortable } from './disorder.js';
import { hasBlankLineBetween } from './slots.js';

export interface GroupOptions {
  allowLineSeparatedGroups?: boolean;
  ignoreComputedKeys?: boolean;
}

/** The keys that are compared with each other. Computed keys and accessors are in no group. */
export function keyGroups(
  file: LintedFile,
  { properties }: TSESTree.ObjectExpression,
  { allowLineSeparatedGroups, ignoreComputedKeys }: GroupOptions,
): Sortable<string>[][] {
  let group: Sortable<string>[] = [];
  const groups = [group];
  properties.forEach((property, index) => {
    const startsGroup =
      property.type !== 'Property' ||
      (property.computed && ignoreComputedKeys) ||
      (allowLineSeparatedGroups && index > 0 && hasBlankLineBetween(file, properties[index - 1]!, property));
    if (startsGroup) groups.push((group = []));
    if (property.type === 'Property' && !property.computed && property.kind === 'init') {
      group.push({ index, key: keyName(property)! });
    }
  });
  return groups;
}
