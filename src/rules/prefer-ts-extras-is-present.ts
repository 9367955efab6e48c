import { createPresenceCheckRule } from '../ts-extras/presence-rules.js';

export default createPresenceCheckRule({
  name: 'prefer-ts-extras-is-present',
  id: 'R021',
  tier: 'all',
  kind: 'present',
});
