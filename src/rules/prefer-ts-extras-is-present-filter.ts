import { createPresenceFilterRule } from '../ts-extras/presence-filters.js';

export default createPresenceFilterRule({
  name: 'prefer-ts-extras-is-present-filter',
  id: 'R022',
  tier: 'recommended-type-checked',
  kind: 'present',
});
