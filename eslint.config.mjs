import js from '@eslint/js';
import eslintPlugin from 'eslint-plugin-eslint-plugin';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';
import typefest from './dist/index.js';

/** What lies in `src`. A file imports only from its own folder and from the floors below. */
const FLOORS = [
  ['migrate'],
  ['index'],
  ['adapt', 'configs'],
  ['rules'],
  ['ts-extras', 'type-fest', 'sorting', 'patterns'],
  ['casts'],
  ['fixes'],
  ['judge'],
  ['source'],
  ['compiler'],
  ['basics'],
];

function forbidImports(names, own) {
  const patterns = [
    {
      regex: '^(?!\\.|node:)',
      allowTypeImports: true,
      message: 'Load packages on first use, with lazyModule from src/basics/lazy-module.ts.',
    },
    { regex: '/shapes/(?!index\\.js$)', message: 'Import from shapes/index.js.' },
    ...names.map((name) => ({
      regex: `^(?:\\./|(?:\\.\\./)+)${name}(?:/|\\.js$)`,
      message: `${own} must not depend on ${name}: see docs/architecture.md.`,
    })),
  ];
  return { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] };
}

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
      ...forbidImports([]),
    },
  },
  {
    files: ['src/compiler/native/*.ts'],
    // Each compiler declares its own enums. The members that are used here have the same numbers.
    rules: { '@typescript-eslint/no-unsafe-enum-assignment': 'off' },
  },
  FLOORS.flatMap((floor, level) =>
    floor.map((name) => ({
      files: [`src/${name}/**/*.ts`, `src/${name}.ts`],
      rules: forbidImports(
        FLOORS.slice(0, level + 1)
          .flat()
          .filter((other) => other !== name),
        name,
      ),
    })),
  ),
);
