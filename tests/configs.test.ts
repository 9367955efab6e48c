import { describe, expect, it } from 'vitest';
import plugin from '../src/index.js';
import { lintAndFix } from './support/fix-safety.js';

const rulesOf = (preset) => Object.keys(plugin.configs[preset].rules).map((id) => id.replace('typefest/', ''));
const usesProjectService = (preset) => plugin.configs[preset].languageOptions.parserOptions?.projectService === true;
const SORTING = ['sort-array', 'sort-keys'];

it('names itself', () => {
  expect(plugin.meta).toEqual({
    name: 'eslint-plugin-typefest-safe',
    namespace: 'typefest',
    version: expect.stringMatching(/^\d+\.\d+\.\d+/),
  });
});

describe('presets', () => {
  it('each hold the smaller ones', () => {
    const tiers = ['minimal', 'recommended', 'recommended-type-checked', 'strict', 'all'].map(rulesOf);
    for (const [index, larger] of tiers.slice(1).entries()) {
      expect(larger).toEqual(expect.arrayContaining(tiers[index]));
      expect(larger.length).toBeGreaterThan(tiers[index].length);
    }
  });

  it('keep sorting apart, and leave no other rule out of all', () => {
    expect(rulesOf('sorting')).toEqual(SORTING);
    expect([...rulesOf('all'), ...SORTING].sort()).toEqual(Object.keys(plugin.rules).sort());
    expect(rulesOf('experimental')).toEqual(rulesOf('all'));
    const sorters = Object.keys(plugin.configs).filter((preset) =>
      rulesOf(preset).some((name) => SORTING.includes(name)),
    );
    expect(sorters).toEqual(['sorting']);
  });

  it('bring the project service only where they need types', () => {
    expect(['minimal', 'recommended', 'sorting'].filter(usesProjectService)).toEqual([]);
    const typed = ['recommended-type-checked', 'strict', 'all', 'experimental', 'ts-extras/type-guards', 'patterns'];
    expect(typed.filter(usesProjectService)).toEqual(typed);
  });

  it('put the rules that find bugs in recommended-type-checked, and taste further out', () => {
    const added = rulesOf('recommended-type-checked').filter((name) => !rulesOf('recommended').includes(name));
    const helpers = ['array-at', 'object-has-own', 'object-from-entries'].map((name) => `prefer-ts-extras-${name}`);
    expect(added).toEqual(
      expect.arrayContaining([...helpers, 'string-matches-pattern', 'no-oversized-template-union']),
    );
    expect(rulesOf('recommended-type-checked').filter((name) => /array-first|is-defined$/.test(name))).toEqual([]);
  });
});

it.each(Object.keys(plugin.rules))('%s rejects an option that it does not have', (name) => {
  expect(() => lintAndFix('', { [name]: [{ noSuchOption: true }] }, { types: false })).toThrow(name);
});
