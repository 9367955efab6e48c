import type { TSESTree } from '@typescript-eslint/utils';
import { lintedFile, type LintedFile } from '../source/linted-file.js';
import { disabledPartOf, underDisabledSibling, type FindingContext, type RuleFinding } from './covered-findings.js';
import { reportFindings } from './report-findings.js';
import { castsGoingWith, type Finding } from './rewrite.js';
import { wantsOnlyGains } from './settings.js';

export interface FindingCollector {
  add: (finding: Finding) => void;
  finish: () => void;
}

interface Collection {
  contexts: FindingContext[];
  finishedRules: number;
  entries: RuleFinding[];
}

const collections = new WeakMap<LintedFile, Collection>();

/**
 * A disabled finding wins, so that its comment keeps the node as it is. The rule's name settles a tie, so that
 * the order of rules in a config does not.
 */
function outranks(file: LintedFile, entry: RuleFinding, rival: RuleFinding): boolean {
  const rankOf = (candidate: RuleFinding): number =>
    disabledPartOf(file, candidate) ? Infinity : (candidate.finding.priority ?? 0);
  return rankOf(entry) === rankOf(rival) ? entry.context.id < rival.context.id : rankOf(entry) > rankOf(rival);
}

/** The claims, and one other finding for each node. None is left for a cast that goes with another finding. */
function winnersOf(file: LintedFile, { contexts, entries }: Collection): RuleFinding[] {
  const claimed = new Set(entries.flatMap(({ finding }) => castsGoingWith(finding)).map(({ cast }) => cast));
  const winners = new Map<TSESTree.Node, RuleFinding>();
  for (const own of entries.filter(({ finding }) => !finding.isClaim)) {
    const entry = underDisabledSibling(file, own, contexts) ?? own;
    const { node } = entry.finding;
    const rival = winners.get(node);
    if (claimed.has(node) && !disabledPartOf(file, entry)) continue;
    if (!rival || outranks(file, entry, rival)) winners.set(node, entry);
  }
  const claims = entries
    .filter((entry) => entry.finding.isClaim && (!claimed.has(entry.finding.cast!) || disabledPartOf(file, entry)))
    .sort((a, b) => (b.finding.priority ?? 0) - (a.finding.priority ?? 0));
  return [...claims, ...winners.values()];
}

const mayBeGain = ({ removes, isGain, cleanups = [] }: Finding): boolean =>
  Boolean(removes ?? isGain) || cleanups.length > 0;

/** Holds back the findings of all rules until the last has finished, since their fixes share the file's imports. */
export function collectFindings(context: FindingContext, gain: string): FindingCollector {
  const file = lintedFile(context);
  const collection = collections.get(file) ?? { contexts: [], finishedRules: 0, entries: [] };
  collections.set(file, collection);
  collection.contexts.push(context);
  return {
    add(finding) {
      if (mayBeGain(finding) || !wantsOnlyGains(file)) collection.entries.push({ context, finding, gain });
    },
    finish() {
      if (++collection.finishedRules < collection.contexts.length) return;
      collections.delete(file);
      if (collection.entries.length > 0) reportFindings(file, winnersOf(file, collection), context);
    },
  };
}
