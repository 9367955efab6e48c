import { createObjectListRule } from '../ts-extras/object-lists.js';

export default createObjectListRule({
  name: 'prefer-ts-extras-object-values',
  id: 'R031',
  method: 'values',
  gain: 'the values keep their types',
});
