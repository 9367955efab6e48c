/**
 * A string that must match the regular expression `Source`. The compiler accepts any `Base`, and the rule
 * `string-matches-pattern` checks the values that it knows.
 */
export type Pattern<Source extends string, Base extends string = string> = Base & { readonly __pattern?: Source };
