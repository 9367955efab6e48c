export const PLUGINS = {
  ours: new URL('../../dist/index.js', import.meta.url).href,
  peer: 'eslint-plugin-typefest',
  perfectionist: 'eslint-plugin-perfectionist',
};
