import typefest from 'eslint-plugin-typefest-safe';

export default [typefest.configs.strict, typefest.configs.sorting];
