import type * as TsApiUtils from 'ts-api-utils';
import type * as TypeScript from 'typescript';
import { lazyModule } from '../basics/lazy-module.js';

export const ts = lazyModule<typeof TypeScript>('typescript');
export const tsUtils = lazyModule<typeof TsApiUtils>('ts-api-utils');
