import type { JSONSchema, TSESLint } from '@typescript-eslint/utils';
import { rulePageUrl } from '../package-info.js';
import { SUGGESTION_MESSAGES, type SuggestionMessageId } from './report.js';

/** Each tier's preset holds the tiers before it. */
export const TIERS = ['minimal', 'recommended', 'recommended-type-checked', 'strict', 'all'] as const;
export const TOPICS = ['type-fest/types', 'ts-extras/type-guards', 'casts', 'patterns', 'sorting'] as const;
export type Tier = (typeof TIERS)[number];
export type Topic = (typeof TOPICS)[number];

export interface RuleIdentity {
  name: string;
  id: `R${string}`;
  description: string;
  /** The smallest preset that turns the rule on. */
  tier?: Tier;
  topic?: Topic;
  /** True where the rule reports or fixes next to nothing without types. */
  requiresTypeChecking?: boolean;
}

export type RuleDocs = Omit<RuleIdentity, 'name' | 'id'> & { catalogId: string };

export type Rule<MessageId extends string = string, Options extends readonly unknown[] = readonly unknown[]> = {
  name: string;
} & TSESLint.RuleModule<MessageId, Options, RuleDocs>;

export interface RuleDefinition<MessageId extends string, Options extends readonly unknown[]> extends RuleIdentity {
  type: 'problem' | 'suggestion';
  messages: Record<MessageId, string>;
  schema?: JSONSchema.JSONSchema4[];
  /** False for a rule that only ever suggests. */
  autofixes?: boolean;
  suggests?: boolean;
  create: (context: TSESLint.RuleContext<MessageId | SuggestionMessageId, Options>) => TSESLint.RuleListener;
}

export function createRule<MessageId extends string, Options extends readonly unknown[] = []>(
  definition: RuleDefinition<MessageId, Options>,
): Rule<MessageId | SuggestionMessageId, Options> {
  const { name, id, description, tier, topic, requiresTypeChecking = false, autofixes = true } = definition;
  return {
    name,
    meta: {
      type: definition.type,
      docs: { description, url: rulePageUrl(name), catalogId: id, tier, topic, requiresTypeChecking },
      ...(autofixes && { fixable: 'code' }),
      hasSuggestions: definition.suggests ?? true,
      messages: { ...definition.messages, ...SUGGESTION_MESSAGES },
      schema: definition.schema ?? [],
    },
    create: definition.create,
  };
}
