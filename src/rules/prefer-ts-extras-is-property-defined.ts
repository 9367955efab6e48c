import { createPropertyFilterRule } from '../ts-extras/presence-filters.js';

export default createPropertyFilterRule({
  name: 'prefer-ts-extras-is-property-defined',
  id: 'R101',
  tier: 'strict',
  kind: 'defined',
});
