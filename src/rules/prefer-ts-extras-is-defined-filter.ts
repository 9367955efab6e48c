import { createPresenceFilterRule } from '../ts-extras/presence-filters.js';

export default createPresenceFilterRule({
  name: 'prefer-ts-extras-is-defined-filter',
  id: 'R015',
  tier: 'recommended-type-checked',
  kind: 'defined',
});
