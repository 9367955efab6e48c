import type * as ESLint from 'eslint';
import { lazyModule } from './lazy-module.js';

export const eslint = lazyModule<typeof ESLint>('eslint');
