import type { TSESTree } from '@typescript-eslint/utils';

/** From the global registry, since the plugin that sets it is a bundle of its own. */
const MARK = Symbol.for('eslint-plugin-typefest-safe/only-gains');

/** Makes `onlyGains` the default in one file. */
export const markForGains = (program: TSESTree.Program): void => void Object.assign(program, { [MARK]: true });

export const isMarkedForGains = (program: TSESTree.Program): boolean => MARK in program;
