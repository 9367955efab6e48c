import { expect, it } from 'vitest';
import { isTestFile } from '../../../src/patterns/checking/test-files.js';
import { testMarked } from '../support.js';

const words = (text) => text.split(/\s+/);

it.each(
  words(`a.test.ts a.spec.tsx a.e2e-spec.ts a.stories.tsx a.mock.ts a.test-d.ts src/fixtures.ts src/mock-user.ts src/userMocks.ts
    src/test-utils.ts tests/a.ts src/__mocks__/a.ts src/__fixtures__/a.ts e2e/a.ts packages/app-tests/a.ts .storybook/a.ts`),
)('takes %s for a test', (name) => expect(isTestFile('/app', `/app/${name}`)).toBe(true));

it.each(words('a.ts latest.ts src/mockup.ts src/send-test-email.ts contests/a.ts history/a.ts openapi-spec.ts'))(
  'takes %s for no test, also in a project below a folder of tests',
  (name) => expect(isTestFile('/tests/app', `/tests/app/${name}`)).toBe(false),
);

const code = `
  import { z } from 'zod';
  const User = z.object({ id: z.uuid(), /** @pattern ^a */ name: z.string() });
  const user: z.infer<typeof User> = { id: «'user-1'», name: «''» };`;

testMarked(
  {
    'a test is held to tags alone': { code: code.replace("«'user-1'»", "'user-1'"), options: { sources: ['zod'] } },
    'and to sources on request': { code, options: { sources: ['zod'], applySourcesToTests: true } },
  },
  { fileName: 'user.test.ts' },
);
