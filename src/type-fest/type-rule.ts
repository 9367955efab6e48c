import type { JSONSchema } from '@typescript-eslint/utils';
import type { Rule } from '../fixes/create-rule.js';
import { createRewriteRule, type RewriteRuleDefinition } from '../fixes/rewrite-rule.js';
import type { Finding } from '../fixes/rewrite.js';
import type { LintedFile } from '../source/linted-file.js';
import { findAliasUses, type ImportedAlias } from './imported-alias.js';
import { typeIndexListeners } from './reading/type-index.js';
import { findShapes, type TypeShape } from './type-shape.js';

type Selection<Item, Options> = readonly Item[] | ((options: Options) => readonly Item[]);

export interface TypeRuleDefinition<Options extends object> extends Omit<
  RewriteRuleDefinition<Options>,
  'visit' | 'topic' | 'gain'
> {
  /** What the user gets, where that is more than a name. */
  gain?: string;
  shapes?: Selection<TypeShape, Options>;
  aliases?: Selection<ImportedAlias, Options>;
  /** For what no snippet can describe. */
  find?: (file: LintedFile, options: Options) => Finding[];
}

/** With its tables, from which the tests derive every rewrite that they hold to its proof. */
export interface TypeRule<Options> extends Rule {
  shapes: Selection<TypeShape, Options>;
  aliases: Selection<ImportedAlias, Options>;
}

/** A rule that replaces hand-written types and imported aliases with a type of type-fest. */
export function createTypeRule<Options extends object = Record<string, never>>(
  definition: TypeRuleDefinition<Options>,
): TypeRule<Options> {
  const { shapes = [], aliases = [], find } = definition;
  const rule = createRewriteRule<Options>({
    gain: definition.shapes || find ? 'the name says what the type means' : 'one definition less to maintain',
    ...definition,
    topic: 'type-fest/types',
    visit: (file, report, options) => ({
      ...typeIndexListeners(file),
      'Program:exit'() {
        const findings = [
          ...findShapes(file, typeof shapes === 'function' ? shapes(options) : shapes),
          ...findAliasUses(file, typeof aliases === 'function' ? aliases(options) : aliases),
          ...(find?.(file, options) ?? []),
        ];
        for (const finding of findings) report({ ...finding, isType: true });
      },
    }),
  });
  return { ...rule, shapes, aliases };
}

export function switchOption(description: string): JSONSchema.JSONSchema4 & { default: boolean } {
  return { type: 'boolean', default: true, description };
}

export function aliasNamesOption(names: string[]): JSONSchema.JSONSchema4 & { default: string[] } {
  return {
    type: 'array',
    items: { type: 'string', enum: names },
    minItems: 1,
    uniqueItems: true,
    default: names,
    description: 'The aliases to report.',
  };
}
