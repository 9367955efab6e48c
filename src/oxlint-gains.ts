import { markForGains } from './fixes/gains-mark.js';
import type { AnyRuleContext } from './source/linted-file.js';

/** oxlint takes rules from a config that it extends, but no settings. So a rule stands in for `onlyGains`. */
export default {
  meta: { name: 'typefest-gains' },
  rules: {
    only: {
      create({ sourceCode }: AnyRuleContext): object {
        markForGains(sourceCode.ast);
        return {};
      },
    },
  },
};
