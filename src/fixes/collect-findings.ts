import type { TSESTree } from '@typescript-eslint/utils';
import { lintedFile, type LintedFile } from '../source/linted-file.js';
import { disabledPartOf, reportFindings, type FindingContext, type RuleFinding } from './report-findings.js';
import type { Finding } from './rewrite.js';

export interface FindingCollector {
  add: (finding: Finding) => void;
  finish: () => void;
}

const collections = new WeakMap<LintedFile, { runningRules: number; entries: Map<TSESTree.Node, RuleFinding> }>();

/**
 * A disabled finding wins, so that its comment keeps the node as it is. The rule's name settles a tie, so that
 * the order of rules in a config does not.
 */
function outranks(file: LintedFile, entry: RuleFinding, rival: RuleFinding): boolean {
  const rankOf = (candidate: RuleFinding): number =>
    disabledPartOf(file, candidate) ? Infinity : (candidate.finding.priority ?? 0);
  return rankOf(entry) === rankOf(rival) ? entry.context.id < rival.context.id : rankOf(entry) > rankOf(rival);
}

/** Holds back the findings of all rules until the last has finished, since their fixes share the file's imports. */
export function collectFindings(context: FindingContext): FindingCollector {
  const file = lintedFile(context);
  const collection = collections.get(file) ?? { runningRules: 0, entries: new Map<TSESTree.Node, RuleFinding>() };
  collections.set(file, collection);
  collection.runningRules++;
  return {
    add(finding) {
      const [entry, rival] = [{ context, finding }, collection.entries.get(finding.node)];
      if (!rival || outranks(file, entry, rival)) collection.entries.set(finding.node, entry);
    },
    finish() {
      if (--collection.runningRules > 0) return;
      collections.delete(file);
      if (collection.entries.size > 0) reportFindings(file, [...collection.entries.values()], context);
    },
  };
}
