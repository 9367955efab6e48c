import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: 'offline', include: ['tests/**/*.test.ts'], exclude: ['tests/installed'] } },
      {
        extends: true,
        test: {
          name: 'native',
          include: [
            'tests/{rules,casts,fixes,judge,migrate,patterns,sorting,ts-extras,type-fest}/**/*.test.ts',
            'tests/robustness.test.ts',
          ],
          env: { TEST_ENGINE: 'native' },
        },
      },
      { extends: true, test: { name: 'installed', include: ['tests/installed/**/*.test.ts'] } },
    ],
    globalSetup: 'tests/support/scratch-folder.ts',
    // Suites share the parsed standard library and type-fest, which take longer to load than most suites take to run.
    isolate: false,
    // The default keeps a core free, which halves the speed of a machine with two.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
});
