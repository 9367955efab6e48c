import type { TSESTree } from '@typescript-eslint/utils';
import { code, type Kept, type PackageExport } from '../fixes/code.js';
import type { Rule, RuleIdentity } from '../fixes/create-rule.js';
import { createRewriteRule, type RewriteRuleDefinition } from '../fixes/rewrite-rule.js';
import { needsCompiler, worstOf, type Verdict } from '../fixes/verdict.js';
import { fileStyle } from '../source/file-style.js';
import type { LintedFile } from '../source/linted-file.js';
import { isStaticCall, mayShortCircuit, type MethodCall } from '../source/syntax.js';
import { resultResolvesInLoop } from './flow/loops.js';
import { onMethodCalls } from './method-calls.js';
import { loopVerdict, operandVerdict } from './proofs.js';

interface CallRule<Options extends object> extends Omit<RuleIdentity, 'description'> {
  method: string;
  helper: PackageExport;
  /** The fewest and the most arguments that the helper can take over. */
  argumentCount: readonly [number, number];
  options?: RewriteRuleDefinition<Options>['options'];
  /** `undefined` where the helper cannot take the call's place at all. */
  judge: (file: LintedFile, call: MethodCall, options: Options) => Verdict | undefined;
}

/** Everything between the call's parentheses, so that its layout and comments stay. */
function argumentsText({ sourceCode }: LintedFile, call: MethodCall): Kept {
  const open = sourceCode.getTokenAfter(call.typeArguments ?? call.callee, ({ value }) => value === '(')!;
  return { range: [open.range[1], call.range[1] - 1] };
}

function fitsCount({ arguments: { length } }: MethodCall, [fewest, most]: readonly [number, number]): boolean {
  return length >= fewest && length <= most;
}

const hasSpread = (call: MethodCall): boolean => call.arguments.some(({ type }) => type === 'SpreadElement');

const SPREAD = needsCompiler('the helper may not accept the spread arguments');

function callVerdict(file: LintedFile, call: MethodCall, operands: TSESTree.Node[]): Verdict {
  return worstOf(operandVerdict(file, ...operands), loopVerdict(resultResolvesInLoop(file, call)));
}

/** `Owner.method(…)` becomes `helper(…)`. */
export function createStaticCallRule(definition: CallRule<object> & { owner: string }): Rule {
  const { owner, method, helper, argumentCount, judge } = definition;
  const [replacement, original] = [`\`${helper.name}\``, `\`${owner}.${method}()\``];
  const verdictOn = (file: LintedFile, call: MethodCall): Verdict | undefined => {
    if (call.arguments.slice(0, argumentCount[0]).some(({ type }) => type === 'SpreadElement')) return SPREAD;
    const verdict = fitsCount(call, argumentCount) ? judge(file, call, {}) : undefined;
    if (verdict?.kind !== 'proven') return verdict;
    if (call.typeArguments) return needsCompiler('the helper has other type parameters');
    return hasSpread(call) ? SPREAD : callVerdict(file, call, call.arguments);
  };
  return createRewriteRule<object>({
    ...definition,
    description: `Prefer ${replacement} from ts-extras over ${original}`,
    requiresTypeChecking: true,
    visit: (file, report) =>
      onMethodCalls(file, method, (node) => {
        if (!isStaticCall(file, node, owner, method)) return;
        const verdict = verdictOn(file, node);
        if (!verdict) return;
        report({
          node,
          highlight: node.callee,
          replacement,
          original,
          verdict,
          code: code`${helper}(${argumentsText(file, node)})`,
        });
      }),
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
  const { receiver, method, helper, argumentCount, defaultArgument, judge } = definition;
  const [replacement, original] = [`\`${helper.name}\``, `\`${receiver}.${method}()\``];
  const restOfCall = (file: LintedFile, call: MethodCall): readonly (string | Kept)[] => {
    if (call.arguments.length > 0) {
      const rest = argumentsText(file, call);
      return [/\s/.test(file.sourceCode.text[rest.range[0]]!) ? ',' : ', ', rest];
    }
    const { quote } = fileStyle(file);
    return defaultArgument === undefined ? [] : [`, ${quote}${defaultArgument}${quote}`];
  };
  return createRewriteRule<Options>({
    ...definition,
    description: `Prefer ${replacement} from ts-extras over ${original}`,
    requiresTypeChecking: true,
    visit: (file, report, options) =>
      onMethodCalls(file, method, (node) => {
        if (!fitsCount(node, argumentCount)) return;
        const { object, property } = node.callee;
        if (object.type === 'Super' || mayShortCircuit(node)) return;
        const verdict = judge(file, node, options);
        if (!verdict) return;
        report({
          node,
          highlight: property,
          replacement,
          original,
          verdict: hasSpread(node)
            ? worstOf(SPREAD, verdict)
            : verdict.kind === 'proven'
              ? callVerdict(file, node, [object, ...node.arguments])
              : verdict,
          code: code`${helper}(${object}${restOfCall(file, node)})`,
        });
      }),
  });
}
