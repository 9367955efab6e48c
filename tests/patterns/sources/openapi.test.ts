import fs from 'node:fs';
import { testMarked } from '../support.js';

// What openapi-typescript 7.13 writes for shop.yaml.
const files = { 'shop.d.ts': fs.readFileSync(new URL('fixtures/shop.d.ts', import.meta.url), 'utf8') };
const code = `
  import type { components } from './shop.js';
  type Order = components['schemas']['Order'];
  const sent: Order = { email: '', placed: '2026-03-14T09:30:00', receipt: '/receipts/1', total: 'x', day: '15.03.2026' };
  const wrong: Order = { id: «'x'», email: «'x'», placed: «'today'», receipt: «'a b'» };
  /**
   * @minLength 2
   * @maxLength 3
   */
  const codes: string[] = [«'a'», '😀😀😀', «'abcd'»];
  /** @format url */
  const links: string[] = ['https://example.com', «'example.com'»];`;

testMarked(
  {
    'formats and lengths': { code, options: { sources: ['openapi'] } },
    'not without the source': `/** @pattern ^a */ const a = «'x'»;${code.replaceAll(/[«»]/g, '')}`,
  },
  { files },
);
