import type { TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../../basics/memoize.js';
import type { LintedFile } from '../../source/linted-file.js';
import { survivingOverflow } from '../../source/stack-overflow.js';
import type { FunctionNode } from '../../source/syntax.js';
import { RESULT, ValuePath } from '../dependence/value-path.js';
import { followExpression } from './expressions.js';
import {
  codeIn,
  holder,
  unseen,
  type Entry,
  type Holder,
  type Lead,
  type Subject,
  type Target,
  type Use,
} from './leads.js';
import { followTarget } from './targets.js';

/** How many expressions are followed for one literal, and how many names in a row. */
const MOST_STEPS = 20_000;
const MOST_DEPTH = 100;
/** `x = [x]` would lengthen the path for ever. */
const MOST_ROUNDS = 2;
/** In characters. A function as short as this often just hands its argument on. */
const SHORT_FUNCTION = 300;

/** What becomes of a value from one place on. */
interface Summary {
  worst: Use | undefined;
  /** The paths at which the function that was entered returns it. */
  returns: Set<ValuePath>;
  /** The depth of the outermost unfinished summary that this one leans on, itself included. */
  leansOn: number;
  isOpen: boolean;
}

/** By path, by the function that was entered, and by target. */
type Summaries = (path: ValuePath) => Map<FunctionNode | undefined, Map<TSESTree.Node, Summary>>;

const FINAL = Infinity;

class Search {
  #steps = 0;
  readonly #open: TSESTree.Node[] = [];
  /** Takes back summaries that lean on an unfinished one, and so may lack a use. */
  readonly #provisional: (() => void)[] = [];

  constructor(
    private readonly subject: Subject,
    private readonly summaries: Summaries,
  ) {}

  explore(start: Holder | Target, entered?: FunctionNode, summary = newSummary(FINAL)): Summary {
    const pending: Lead[] = this.#follow(start);
    const absorb = ({ worst, leansOn }: Summary): void => {
      summary.leansOn = Math.min(summary.leansOn, leansOn);
      if (worst) pending.push(worst);
    };
    for (let lead = pending.pop(); lead; lead = pending.pop()) {
      if (lead.kind === 'use') {
        if (lead.rank > (summary.worst?.rank ?? 0)) summary.worst = lead;
        if (lead.rank >= this.subject.decisive) break;
      } else if (++this.#steps > MOST_STEPS) {
        pending.length = 0;
        pending.push(unseen(start.file, start.node));
      } else if (lead.kind === 'holder') {
        for (const next of this.#follow(lead)) pending.push(next);
      } else if (lead.kind === 'detour') {
        const { mayBeUsedIn } = this.subject;
        if (!mayBeUsedIn || lead.isPromising(mayBeUsedIn)) for (const next of lead.follow()) pending.push(next);
      } else if (lead.kind === 'exit') {
        if (lead.node === entered) summary.returns.add(lead.path);
        else pending.push(holder(lead.file, lead.node, lead.path.inside(RESULT)));
      } else if (lead.kind === 'entry') {
        if (entered && !this.#isWorthSecondCall(lead)) continue;
        const inner = this.#summarize(lead.parameter, lead.node);
        // A function that calls itself is taken to return what it is given.
        for (const path of inner.isOpen ? [lead.parameter.path] : inner.returns)
          pending.push(...lead.afterReturn(path));
        absorb(inner);
      } else {
        const inner = lead.kind === 'target' ? this.#summarize(lead, entered) : this.#derive(lead.result, entered);
        for (const path of inner.returns) summary.returns.add(path);
        if (lead.kind === 'derivation' && !inner.worst && inner.returns.size === 0) pending.push(lead.otherwise);
        absorb(inner);
      }
    }
    return summary;
  }

  #follow(lead: Holder | Target): Lead[] {
    return this.subject.judge(lead) ?? (lead.kind === 'holder' ? followExpression(lead) : followTarget(lead));
  }

  /** An object that is passed round a whole file would take the search into each of its functions. */
  #isWorthSecondCall({ file, node }: Entry): boolean {
    const { mayBeUsedIn } = this.subject;
    return !mayBeUsedIn || node.range[1] - node.range[0] < SHORT_FUNCTION || mayBeUsedIn(codeIn(file)(node));
  }

  #derive(result: Holder, entered: FunctionNode | undefined): Summary {
    if (this.#open.length >= MOST_DEPTH) return givenUp(result);
    this.#open.push(result.node);
    const summary = this.explore(result, entered);
    this.#open.pop();
    return summary;
  }

  /** Remembered for all literals of a file, so that those of one large table share the work. */
  #summarize(lead: Target, entered: FunctionNode | undefined): Summary {
    const byFunction = this.summaries(lead.path);
    if (!byFunction.has(entered)) byFunction.set(entered, new Map());
    const known = byFunction.get(entered)!;
    if (known.has(lead.node)) return known.get(lead.node)!;
    const depth = this.#open.length;
    if (depth >= MOST_DEPTH || this.#open.filter((node) => node === lead.node).length >= MOST_ROUNDS) {
      return givenUp(lead);
    }

    const summary = { ...newSummary(depth), isOpen: true };
    const firstProvisional = this.#provisional.length;
    known.set(lead.node, summary);
    this.#open.push(lead.node);
    this.explore(lead, entered, summary);
    this.#open.pop();
    summary.isOpen = false;
    if (summary.leansOn < depth || (depth > 0 && this.#steps > MOST_STEPS)) {
      this.#provisional.push(() => known.delete(lead.node));
    } else {
      summary.leansOn = FINAL;
      for (const forget of this.#provisional.splice(firstProvisional)) forget();
    }
    return summary;
  }
}

function newSummary(leansOn: number): Summary {
  return { worst: undefined, returns: new Set(), leansOn, isOpen: false };
}

function givenUp({ file, node }: Holder | Target): Summary {
  return { ...newSummary(FINAL), worst: unseen(file, node) };
}

const findings = memoize<LintedFile, Map<Subject, { root: ValuePath; summaries: Summaries }>>(() => new Map());

/**
 * The use of a value that has most to do with its order, or undefined if it has no use. The value is followed through
 * variables, containers and functions, and with types into the project's other files.
 */
export function decidingUse(subject: Subject, file: LintedFile, node: TSESTree.Node): Use | undefined {
  const bySubject = findings(file);
  const found = bySubject.get(subject) ?? { root: new ValuePath(), summaries: memoize(() => new Map()) };
  let worst: Use | undefined = unseen(file, node);
  // An overflow in the checker leaves summaries half made, so they are put back only after a whole search.
  bySubject.delete(subject);
  survivingOverflow(file, (start: Holder) => {
    ({ worst } = new Search(subject, found.summaries).explore(start));
    bySubject.set(subject, found);
  })(holder(file, node, found.root));
  return worst;
}
