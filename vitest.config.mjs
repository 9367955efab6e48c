import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    globalSetup: 'tests/support/scratch-folder.ts',
    // Suites share the parsed standard library and type-fest, which take longer to load than most suites take to run.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
});
