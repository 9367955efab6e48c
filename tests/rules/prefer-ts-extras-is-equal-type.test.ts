import rule from '../../src/rules/prefer-ts-extras-is-equal-type.js';
import { testRule } from '../support/rule-suite.js';

testRule(rule, {
  adds: '',
  valid: [
    "import type { IsEqual } from 'type-fest';\nexport type Same = IsEqual<1, 1>;\nexport const f = (v: true) => { const s: IsEqual<1, 1> = v; return s; };",
    "import { isEqualType } from 'ts-extras';\nisEqualType<1, 1>();",
    'type IsEqual<A, B> = [A, B] extends [B, A] ? true : false;\nconst s: IsEqual<1, 1> = true;',
  ],
  fixed: [
    "«import type { IsEqual } from 'type-fest'; → import { isEqualType } from 'ts-extras';»\nconst «s: IsEqual<1, 1> = true → s = isEqualType<1, 1>() satisfies true»;",
    {
      code: "«import type * as T from 'type-fest'; → import { isEqualType } from 'ts-extras';»\nconst «s: T.IsEqual<1, 2> = false → s = isEqualType<1, 2>() satisfies false»;",
      types: false,
    },
  ],
  suggested: [
    {
      code: "«import type { IsEqual } from 'type-fest'; → import { isEqualType } from 'ts-extras';»\nconst «s: IsEqual<1, 1> = true → s = isEqualType<1, 1>() satisfies true»;\nconsole.log(s);",
      reason: '`undefined`',
      changesBehaviour: true,
    },
    {
      code: "«import type { IsEqual } from 'type-fest'; → import { isEqualType } from 'ts-extras';»\nexport const «s: IsEqual<1, 1> = true → s = isEqualType<1, 1>() satisfies true»;",
      reason: '`undefined`',
      changesBehaviour: true,
    },
  ],
});
