import type { JSONSchema, TSESLint, TSESTree } from '@typescript-eslint/utils';
import { lintedFile, type LintedFile } from '../source/linted-file.js';
import { survivingOverflow } from '../source/stack-overflow.js';
import { collectFindings } from './collect-findings.js';
import { createRule, type Rule, type RuleIdentity } from './create-rule.js';
import { FINDING_MESSAGES } from './report-findings.js';
import type { Finding } from './rewrite.js';

export interface RewriteRuleDefinition<Options extends object> extends RuleIdentity {
  /** What the user gets, to complete "Use this instead of that: …". */
  gain: string;
  /** The properties of the rule's one options object, each with its `default` and `description`. */
  options?: { [Name in keyof Options]: JSONSchema.JSONSchema4 & { default: Options[Name] } };
  /** False for a rule that only ever suggests. */
  autofixes?: boolean;
  visit: (file: LintedFile, report: (finding: Finding) => void, options: Options) => TSESLint.RuleListener;
}

/** A rule that says "use this instead of that". It describes the new code and its verdict, and the rest is shared. */
export function createRewriteRule<Options extends object = Record<string, never>>(
  definition: RewriteRuleDefinition<Options>,
): Rule {
  const properties = definition.options as Record<string, JSONSchema.JSONSchema4> | undefined;
  const defaults = Object.fromEntries(Object.entries(properties ?? {}).map(([name, schema]) => [name, schema.default]));
  return createRule<'prefer', readonly unknown[]>({
    ...definition,
    type: 'suggestion',
    messages: FINDING_MESSAGES,
    schema: properties && [{ type: 'object', additionalProperties: false, properties }],
    create(context) {
      const { add, finish } = collectFindings(context, definition.gain);
      const options = { ...defaults, ...(context.options[0] as object | undefined) } as Options;
      const file = lintedFile(context);
      const listeners = definition.visit(file, add, options) as Record<string, (node: TSESTree.Node) => void>;
      for (const selector in listeners) listeners[selector] = survivingOverflow(file, listeners[selector]!);
      const exit = listeners['Program:exit'];
      listeners['Program:exit'] = (program) => {
        exit?.(program);
        finish();
      };
      return listeners;
    },
  });
}
