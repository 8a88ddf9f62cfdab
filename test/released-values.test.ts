// Options that contain records, given in the shape of the first release.

import { describe, expect, it } from 'vitest';
import { toRuleset } from '../rules/preset.js';
import { loadPreset } from '../scripts/presets.js';
import { apiWith, findingsOf, linter } from './support/documents.js';

const CANTON = { noun: 'canton', plural: 'cantons', otherSense: /\bflag\b/i };
const CANTON_CODES = {
  ...CANTON,
  standard: 'ISO 3166-2',
  example: 'ZH',
  shortestCode: 2,
  has: (code) => ['ZH', 'BE', 'GE'].includes(code),
  corrections: { ZURICH: 'ZH' },
  otherValue: /^CH-/,
};

const text = (keywords) => ({ type: 'string', ...keywords });
const API = apiWith({
  Office: {
    properties: {
      canton: text({ enum: ['BE', 'GE', 'Zurich'] }),
      cornerCanton: text({ enum: ['red', 'blue', 'white'], description: 'Part of a flag.' }),
      taxCanton: text({ example: 'CH-ZH' }),
      country: text({ example: 'UK' }),
      currency: text({ example: 'Euro' }),
      feed: text({ example: 'atom:news' }),
      priceFeed: text(),
    },
  },
});

async function messagesOf(presetName, id, optionsFrom) {
  const preset = await loadPreset(presetName);
  const rule = preset.rules.find((each) => each.id === id);
  const base = toRuleset({ description: preset.description, rules: [rule] });
  const { then } = base.rules[id];
  const functionOptions = optionsFrom(rule.options);
  const rules = { [id]: { ...base.rules[id], then: { ...then, functionOptions } } };
  return findingsOf(id, await linter({ extends: [base], rules })(API)).map(
    ({ message }) => message,
  );
}

describe('a released value', () => {
  it.each([
    ['finastra', 'FPB-028', { list: CANTON_CODES }, ['"Zurich" to "ZH"']],
    ['finastra', 'FPB-029', { list: CANTON_CODES }, ['"Zurich" to "ZH"']],
    ['belgif', 'belgif-enum-stable', { changingLists: [CANTON] }, ['cantons come and go']],
    ['belgif', 'belgif-enum-stable', { changingLists: [CANTON_CODES] }, ['cantons come and go']],
    [
      'zalando',
      'zalando-170-code-format',
      { codes: [{ ...CANTON_CODES, meaning: 'region', formats: ['canton'], value: /^[A-Z]{2}$/ }] },
      ['"canton" the format canton, and values that fit it: a region is'],
    ],
    [
      'zalando',
      'zalando-170-code-format',
      { codes: [{ ...CANTON, meaning: 'region', formats: ['canton'], value: /^CH-/ }] },
      ['"taxCanton" the format canton'],
    ],
    [
      'zalando',
      'zalando-238-format-missing',
      { names: [{ format: 'iri', noun: 'a feed', name: /feed$/, value: /:/, needsExample: true }] },
      ['"feed" the format iri'],
    ],
  ])('of %s rule %s takes effect (%#)', async (preset, id, options, expected) => {
    expect(await messagesOf(preset, id, () => options)).toEqual(
      expected.map((part) => expect.stringContaining(part)),
    );
  });

  it('may build on the default', async () => {
    const withUk = ({ list }) => ({
      list: { ...list, has: (code) => code === 'UK' || list.has(code) },
    });
    expect(await messagesOf('finastra', 'FPB-028', (defaults) => defaults)).toHaveLength(1);
    expect(await messagesOf('finastra', 'FPB-028', withUk)).toEqual([]);
  });
});
