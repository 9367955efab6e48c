import typefest from 'eslint-plugin-typefest-safe';

export default [...typefest.adapt(typefest.configs.gains), ...typefest.adapt(typefest.configs.sorting)];
