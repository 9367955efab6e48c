import { tsExtras } from '../fixes/code.js';
import { createIndexReadRule } from '../ts-extras/index-reads.js';

export default createIndexReadRule({
  name: 'prefer-ts-extras-array-first',
  id: 'R006',
  tier: 'all',
  position: 0,
  helper: tsExtras('arrayFirst'),
  original: '`array[0]`',
});
