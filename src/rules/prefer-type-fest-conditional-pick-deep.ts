import { createTypeRule } from '../type-fest/type-rule.js';

export default createTypeRule({
  name: 'prefer-type-fest-conditional-pick-deep',
  id: 'R082',
  description: 'Prefer `ConditionalPickDeep` from type-fest over an imported `PickDeepByType` or `PickDeepByTypes`',
  tier: 'strict',
  aliases: [{ names: ['PickDeepByType', 'PickDeepByTypes'], to: 'ConditionalPickDeep<T, C>' }],
});
