/** The property by which a `Pattern` is recognised. */
export const PATTERN_KEY = '__pattern';

const PATTERN_PARAMETERS = '<Source extends string, Base extends string = string>';
export const patternShape = (base: string, source: string): string => `${base} & { readonly __pattern?: ${source} }`;
export const PATTERN_ALIAS = `type Pattern${PATTERN_PARAMETERS} = ${patternShape('Base', 'Source')}`;
