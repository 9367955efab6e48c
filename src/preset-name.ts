/** Written out, so that the public types need no other declaration file. */
export type PresetName =
  | 'minimal'
  | 'recommended'
  | 'recommended-type-checked'
  | 'strict'
  | 'all'
  | 'experimental'
  | 'gains'
  | 'type-fest/types'
  | 'ts-extras/type-guards'
  | 'casts'
  | 'patterns'
  | 'sorting';
