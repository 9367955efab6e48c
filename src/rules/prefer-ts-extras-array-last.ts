import { tsExtras } from '../fixes/code.js';
import { createIndexReadRule } from '../ts-extras/index-reads.js';

export default createIndexReadRule({
  name: 'prefer-ts-extras-array-last',
  id: 'R009',
  tier: 'strict',
  position: -1,
  helper: tsExtras('arrayLast'),
  original: '`array[array.length - 1]`',
  calls: 'at',
});
