import { createPropertyFilterRule } from '../ts-extras/presence-rules.js';

export default createPropertyFilterRule({
  name: 'prefer-ts-extras-is-property-present',
  id: 'R102',
  tier: 'strict',
  kind: 'present',
});
