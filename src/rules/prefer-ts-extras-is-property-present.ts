import { createPropertyFilterRule } from '../ts-extras/presence-filters.js';

export default createPropertyFilterRule({
  name: 'prefer-ts-extras-is-property-present',
  id: 'R102',
  tier: 'strict',
  kind: 'present',
});
