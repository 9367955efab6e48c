import { testMarked } from '../support.js';

const code = `
  import type { tags } from 'typia';
  type Code = string & tags.Pattern<'^\\\\d+$'> & tags.MinLength<2> & tags.MaxLength<3>;
  interface Member { id?: string & tags.Format<'uuid'>; day?: string & tags.Format<'date-time'>; codes: Code[] & tags.MinItems<1>; age?: number & tags.Minimum<1> }
  const good: Member = { id: '123e4567-e89b-42d3-a456-426614174000', day: '2026-03-14T09:30:00Z', codes: ['12'] };
  const bad: Member = { id: «'x'», day: «'2026-03-14'», codes: [«'ab'», «'1'», «'1234'»] };
  new Set(good.codes).add(«'x'»);`;

testMarked({
  'patterns, formats and lengths': { code, options: { sources: ['typia'] } },
  'not without the source': `/** @pattern ^a */ const a = «'x'»;${code.replaceAll(/[«»]/g, '')}`,
});
