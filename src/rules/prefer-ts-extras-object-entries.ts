import { createObjectListRule } from '../ts-extras/object-lists.js';

export default createObjectListRule({
  name: 'prefer-ts-extras-object-entries',
  id: 'R026',
  method: 'entries',
  gain: 'the keys and values keep their types',
  since: '0.19.0',
});
