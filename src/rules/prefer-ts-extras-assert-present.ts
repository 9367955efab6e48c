import { createPresenceAssertionRule } from '../ts-extras/presence-rules.js';

export default createPresenceAssertionRule({
  name: 'prefer-ts-extras-assert-present',
  id: 'R013',
  tier: 'strict',
  kind: 'present',
});
