import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { code, type Code, type Kept, type PackageExport } from '../fixes/code.js';
import type { Rule, RuleIdentity } from '../fixes/create-rule.js';
import { createRewriteRule, type RewriteRuleDefinition } from '../fixes/rewrite-rule.js';
import type { Cleanup, Finding } from '../fixes/rewrite.js';
import { needsCompiler, PROVEN, TRIABLE, worstOf, type Verdict } from '../fixes/verdict.js';
import { fileStyle } from '../source/file-style.js';
import type { LintedFile } from '../source/linted-file.js';
import { quoted } from '../source/quotation.js';
import { isStaticCall, mayShortCircuit, type MethodCall } from '../source/syntax.js';
import { chainVerdict } from './chains.js';
import { onMethodCalls } from './method-calls.js';
import { callsOfHelper, leftoverFindings } from './workarounds/leftovers.js';

/** A call of a built-in or of its helper. The operands are what the helper is given: a receiver comes first. */
export interface CallSite {
  file: LintedFile;
  call: TSESTree.CallExpression;
  operands: [TSESTree.Node, ...TSESTree.Node[]];
}

/** The helper would make the compiler run away, so no rewrite is offered. */
export interface Overload {
  kind: 'overload';
  reason: string;
}

interface CallRule<Options extends object>
  extends Omit<RuleIdentity, 'description'>, Pick<RewriteRuleDefinition<Options>, 'options' | 'gain'> {
  method: string;
  helper: PackageExport;
  /** The fewest and the most arguments that the helper can take over. */
  argumentCount: readonly [number, number];
  /** `undefined` where the helper cannot take the call's place at all. */
  judge: (site: CallSite, options: Options) => Verdict | Overload | undefined;
  /** The casts and suppressions that the helper makes needless. Asked only with type information. */
  workarounds?: (site: CallSite) => Cleanup[];
}

/** Everything between the call's parentheses, so that its layout and comments stay. */
function argumentsText({ sourceCode }: LintedFile, call: MethodCall): Kept {
  const open = sourceCode.getTokenAfter(call.typeArguments ?? call.callee, ({ value }) => value === '(')!;
  return { range: [open.range[1], call.range[1] - 1] };
}

const isBetween = (count: number, [fewest, most]: readonly [number, number]): boolean =>
  count >= fewest && count <= most;

const isSpread = ({ type }: TSESTree.Node): boolean => type === 'SpreadElement';

/** What the two kinds of rule say in their own ways. */
interface Spelling {
  original: string;
  /** The names of the methods to look at. */
  methods: readonly string[];
  /** How many operands stand before the arguments. */
  receivers: number;
  read: (file: LintedFile, call: MethodCall) => { highlight: TSESTree.Node; code: () => Code } | undefined;
}

function createCallRule<Options extends object>(definition: CallRule<Options>, spelling: Spelling): Rule {
  const { helper, argumentCount, judge, workarounds } = definition;
  const replacement = `\`${helper.name}\``;
  const cleanupsAt = (site: CallSite): Cleanup[] => (site.file.types && workarounds?.(site)) ?? [];

  const findingFor = (file: LintedFile, call: MethodCall, options: Options): Finding | undefined => {
    const read = spelling.read(file, call);
    const hidesOperands = call.arguments.slice(0, argumentCount[0]).some(isSpread) && spelling.receivers === 0;
    if (!read || !(hidesOperands || isBetween(call.arguments.length, argumentCount))) return undefined;
    const receivers = spelling.receivers > 0 ? [call.callee.object] : [];
    const site = { file, call, operands: [...receivers, ...call.arguments] as [TSESTree.Node] };
    const judged = hidesOperands ? TRIABLE : judge(site, options);
    if (!judged) return undefined;
    const description = {
      node: call,
      highlight: read.highlight,
      replacement,
      original: quoted(file, call, spelling.original),
    };
    if (judged.kind === 'overload') return { ...description, verdict: needsCompiler(judged.reason) };
    const hasSpread = call.arguments.some(isSpread);
    const cleanups = hasSpread ? [] : cleanupsAt(site);
    const asChain = worstOf(...receivers.map((receiver) => chainVerdict(call, receiver)));
    return {
      ...description,
      verdict: worstOf(
        judged,
        ...(hasSpread || call.typeArguments ? [TRIABLE] : []),
        // A cast that goes pays for the worse reading order.
        cleanups.length > 0 ? PROVEN : asChain,
      ),
      code: read.code(),
      cleanups,
      needsCleanup: asChain !== PROVEN,
    };
  };

  const leftovers = (file: LintedFile): Finding[] =>
    (workarounds && file.types ? callsOfHelper(file, helper) : [])
      .filter((call) => isBetween(call.arguments.length - spelling.receivers, argumentCount))
      .flatMap((call) =>
        leftoverFindings(
          file,
          helper,
          call,
          cleanupsAt({ file, call, operands: call.arguments as [TSESTree.Expression] }),
        ),
      );

  return createRewriteRule<Options>({
    ...definition,
    description: `Prefer ${replacement} from ts-extras over ${spelling.original}`,
    requiresTypeChecking: true,
    visit: (file, report, options): TSESLint.RuleListener =>
      onMethodCalls(
        file,
        spelling.methods,
        (call) => {
          const finding = findingFor(file, call, options);
          if (finding) report(finding);
        },
        () => leftovers(file).forEach(report),
      ),
  });
}

interface StaticRule extends CallRule<object> {
  owner: string;
  /** Another way to write the call, as `something.call(…)` with the same arguments. */
  isBorrowed?: (file: LintedFile, call: MethodCall) => boolean;
}

/** `Owner.method(…)` becomes `helper(…)`. */
export function createStaticCallRule(definition: StaticRule): Rule {
  const { owner, method, helper, isBorrowed } = definition;
  return createCallRule(definition, {
    original: `\`${owner}.${method}()\``,
    methods: isBorrowed ? [method, 'call'] : [method],
    receivers: 0,
    read: (file, call) =>
      isStaticCall(file, call, owner, method) || isBorrowed?.(file, call)
        ? { highlight: call.callee, code: () => code`${helper}(${argumentsText(file, call)})` }
        : undefined,
  });
}

interface MethodRule<Options extends object> extends CallRule<Options> {
  /** What the docs call the receiver. */
  receiver: string;
  /** The string that the method takes when it is given no argument, if the helper must be told. */
  defaultArgument?: string;
}

/** `receiver.method(…)` becomes `helper(receiver, …)`. */
export function createMethodCallRule<Options extends object = object>(definition: MethodRule<Options>): Rule {
  const { receiver, method, helper, defaultArgument } = definition;
  const restOfCall = (file: LintedFile, call: MethodCall): Code => {
    if (call.arguments.length > 0) {
      const rest = argumentsText(file, call);
      return [/\s/.test(file.sourceCode.text[rest.range[0]]!) ? ',' : ', ', rest];
    }
    const { quote } = fileStyle(file);
    return defaultArgument === undefined ? [] : [`, ${quote}${defaultArgument}${quote}`];
  };
  return createCallRule(definition, {
    original: `\`${receiver}.${method}()\``,
    methods: [method],
    receivers: 1,
    read: (file, call) =>
      call.callee.object.type === 'Super' || mayShortCircuit(call)
        ? undefined
        : {
            highlight: call.callee.property,
            code: () => code`${helper}(${call.callee.object}${restOfCall(file, call)})`,
          },
  });
}
