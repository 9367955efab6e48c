import path from 'node:path';

const TEST_FOLDER =
  /^(?:__(?:tests?|mocks?|fixtures?|stories)__|tests?|testing|specs?|e2e|cypress|playwright|mocks?|fixtures?|stories|\.storybook|.+[-_](?:tests|e2e|mocks|fixtures)|test[-_]?(?:utils?|helpers?|data|support))$/i;
const TEST_FILES = [
  // `a.test.ts`, `a.e2e-spec.ts`, `a.stories.tsx`
  /\.(?:\w+-)?(?:tests?|spec|e2e|cy|mocks?|fixtures?|stor(?:y|ies))(?:-d)?\./i,
  // `fixtures.ts`, `user-mock.ts`, `a_test.ts`, `test-utils.ts`
  /(?:^|[-_])(?:mocks?|fixtures?)\.|(?:^|_)tests?\.|^test[-_]?(?:utils?|helpers?|data|setup)\./i,
  // `mock-user.ts`, `mockUser.ts`, `userMocks.ts`
  /^mocks?[-_A-Z]|[a-z](?:Mock|Fixture)s?\./,
];

/** Whether a file is a test, a mock, a fixture or a story, by its path below `root`. */
export function isTestFile(root: string, file: string): boolean {
  const folders = path.relative(root, file).split(path.sep);
  const name = folders.pop()!;
  return TEST_FILES.some((form) => form.test(name)) || folders.some((folder) => TEST_FOLDER.test(folder));
}
