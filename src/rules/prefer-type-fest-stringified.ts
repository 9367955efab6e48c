import { sameDefinition } from '../families/type-proofs.js';
import { createTypeRule } from '../families/type-rule.js';

export default createTypeRule({
 name: 'prefer-type-fest-stringified',
 id: 'R089',
 description: "Prefer `Stringified` from type-fest over a mapped type that turns every value into `string`",
 tier: 'strict',
shapes: [{ from: "{ [K in keyof T]: string }", to: 'Stringified<T>', proof: sameDefinition }],
});
