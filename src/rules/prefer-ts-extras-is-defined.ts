import { createPresenceCheckRule } from '../ts-extras/presence-rules.js';

export default createPresenceCheckRule({
  name: 'prefer-ts-extras-is-defined',
  id: 'R014',
  tier: 'all',
  kind: 'defined',
});
