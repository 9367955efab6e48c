import { objects } from '../type-fest/proofs/object.js';
import { createTypeRule } from '../type-fest/type-rule.js';

const copyOf = (name: string): string => `{ [K in keyof ${name}]: ${name}[K] }`;

const FLATTENING = [copyOf('T'), `${copyOf('T')} & {}`, `${copyOf('T')} & unknown`].flatMap((flat) => [
  flat,
  `T extends unknown ? ${flat} : never`,
  `T extends object ? ${flat} : T`,
  `${flat} extends infer O ? O : never`,
  `T extends infer O ? ${flat.replaceAll('T', 'O')} : never`,
  `T extends object ? (T extends infer O ? ${flat.replaceAll('T', 'O')} : never) : T`,
]);

export default createTypeRule({
  name: 'prefer-type-fest-simplify',
  id: 'R066',
  description: 'Prefer `Simplify` from type-fest over an imported `Prettify` or `Expand`',
  tier: 'recommended',
  aliases: [
    {
      names: ['Prettify', 'Expand'],
      to: 'Simplify<T>',
      definitions: [{ is: FLATTENING.map((body) => `<T> = ${body}`), proof: objects('T') }],
      trustsName: true,
    },
  ],
});
