// Written by `npm run generate`.
export { default as preferTsExtrasArrayAt } from './prefer-ts-extras-array-at.js';
