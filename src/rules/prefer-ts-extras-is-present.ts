import { createPresenceCheckRule } from '../families/presence-rules.js';

export default createPresenceCheckRule({
  name: 'prefer-ts-extras-is-present',
  id: 'R021',
  tier: 'all',
  kind: 'present',
});
