// The generator takes the rule prefix from meta.name and does not read meta.namespace.
const { meta } = module.require('./dist/index.js');
meta.name = meta.namespace;

module.exports = {
  pathRuleList: 'docs/rules/README.md',
  ruleDocTitleFormat: 'name',
  ruleDocNotices: ['configs', 'fixableAndHasSuggestions', 'requiresTypeChecking', 'description'],
  ruleListColumns: ['name', 'description', 'configsError', 'fixable', 'hasSuggestions', 'requiresTypeChecking'],
  ignoreConfig: ['experimental'],
  configEmoji: [
    ['gains', '🎁'],
    ['minimal', '🌱'],
    ['recommended', '✅'],
    ['recommended-type-checked', '☑️'],
    ['strict', '🔒'],
    ['all', '🌐'],
    ['type-fest/types', '🧩'],
    ['ts-extras/type-guards', '🛡️'],
    ['casts', '✂️'],
    ['patterns', '🔎'],
    ['sorting', '🔤'],
  ],
};
