import rule from '../../src/rules/prefer-type-fest-unwrap-tagged.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  valid: [
    `import type { Tagged, UnwrapTagged } from 'type-fest';
export type A = UnwrapTagged<Tagged<string, 'Id'>>;`,
  ],
  fixed: [
    `import type { «Tagged, UnwrapOpaque → Tagged, UnwrapTagged» } from 'type-fest';
type Id = Tagged<string, 'Id'>;
export type Raw = «UnwrapOpaque → UnwrapTagged»<Id>;`,
    {
      code: `import type { «Tagged, UnwrapOpaque → Tagged, UnwrapTagged» } from 'type-fest';
export type Raw = «UnwrapOpaque → UnwrapTagged»<Tagged<string, 'Id'>>;`,
      types: false,
    },
  ],
  suggested: [
    {
      code: `import type { «Opaque, UnwrapOpaque → Opaque, UnwrapTagged» } from 'type-fest';
export type Raw = «UnwrapOpaque → UnwrapTagged»<Opaque<string, 'Id'>>;`,
      reason: 'made with',
    },
  ],
});
