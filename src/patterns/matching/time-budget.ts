import { runWithin } from '../../basics/run-within.js';
import type { Matcher } from './matcher.js';

/** Undefined where the time ran out. */
export type Match = (matcher: Matcher, value: string) => boolean | undefined;

interface Account {
  remainingMs: number;
  results: Map<string, boolean | undefined>;
}

export const BUDGET_MS = 300;
/** A pattern that has run away gets a few short tries in each file, which is plenty for a value that it suits. */
const SHORT_TRY_MS = 10;
const SHORT_BUDGET_MS = 3 * SHORT_TRY_MS;
const FREE_MATCH_MS = 1;

const runaways = new Set<string>();

function matchOnAccount(account: Account, matcher: Matcher, value: string): boolean | undefined {
  if (account.remainingMs <= 0) return undefined;
  const hasRunAway = runaways.has(matcher.label);
  const timeout = hasRunAway ? SHORT_TRY_MS : BUDGET_MS;
  let result: boolean | undefined;
  let spentMs = timeout;
  runWithin(timeout, () => {
    const start = performance.now();
    result = matcher.test(value);
    spentMs = performance.now() - start;
  });
  if (spentMs > FREE_MATCH_MS) account.remainingMs -= spentMs;
  if (account.remainingMs <= 0 && !hasRunAway) {
    runaways.add(matcher.label);
    account.remainingMs = SHORT_BUDGET_MS;
  }
  return result;
}

/** Matching for one lint of one file, in which each pattern has a budget for all of its values together. */
export function budgetedMatch(): Match {
  const accounts = new Map<string, Account>();
  return (matcher, value) => {
    if (matcher.isQuick(value)) return matcher.test(value);
    let account = accounts.get(matcher.label);
    if (!account) {
      account = { remainingMs: runaways.has(matcher.label) ? SHORT_BUDGET_MS : BUDGET_MS, results: new Map() };
      accounts.set(matcher.label, account);
    }
    if (!account.results.has(value)) account.results.set(value, matchOnAccount(account, matcher, value));
    return account.results.get(value);
  };
}
