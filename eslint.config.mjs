import js from '@eslint/js';
import eslintPlugin from 'eslint-plugin-eslint-plugin';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';
import typefest from './dist/index.js';

export default defineConfig(
  globalIgnores(['dist', 'example', 'bench/.work']),
  js.configs.recommended,
  tseslint.configs.recommended,
  typefest.configs.recommended,
  {
    languageOptions: {
      globals: {
        console: 'readonly',
        performance: 'readonly',
        module: 'readonly',
        process: 'readonly',
        URL: 'readonly',
      },
    },
  },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked, eslintPlugin.configs.recommended],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': [
        'error',
        { allowAny: false, allowBoolean: true, allowNullish: true, allowNumber: true },
      ],
      // With noUncheckedIndexedAccess, `!` is how a known index is read.
      '@typescript-eslint/no-non-null-assertion': 'off',
      // Syntax trees are typed as if every node had a parent and every parser and compiler version were the newest.
      '@typescript-eslint/no-unnecessary-condition': 'off',
      // createRule builds `meta`, and its type requires these.
      'eslint-plugin/require-meta-schema': 'off',
      'eslint-plugin/require-meta-type': 'off',
      // Node types are compared as strings, because importing their enum loads all of @typescript-eslint/utils.
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^(?!\\.|node:)',
              allowTypeImports: true,
              message: 'Load packages on first use, with lazyModule from src/basics/lazy-module.ts.',
            },
          ],
        },
      ],
    },
  },
);
