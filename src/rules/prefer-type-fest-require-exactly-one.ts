import { aliasNamesOption, createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule<{ enforcedAliasNames: string[] }>({
  name: 'prefer-type-fest-require-exactly-one',
  id: 'R058',
  description: 'Prefer `RequireExactlyOne` from type-fest over an imported `OneOf` or `RequireOnlyOne`',
  tier: 'strict',
  options: { enforcedAliasNames: aliasNamesOption(['OneOf', 'RequireOnlyOne']) },
  aliases: ({ enforcedAliasNames }) => [{ names: enforcedAliasNames, takes: 'T, K?', to: 'RequireExactlyOne<T, K>' }],
});
