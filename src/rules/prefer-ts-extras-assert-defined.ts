import { createPresenceAssertionRule } from '../ts-extras/presence-rules.js';

export default createPresenceAssertionRule({
  name: 'prefer-ts-extras-assert-defined',
  id: 'R011',
  tier: 'strict',
  kind: 'defined',
});
