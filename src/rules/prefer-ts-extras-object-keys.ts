import { createObjectListRule } from '../ts-extras/object-lists.js';

export default createObjectListRule({
  name: 'prefer-ts-extras-object-keys',
  id: 'R030',
  method: 'keys',
  gain: 'the keys keep their types',
});
