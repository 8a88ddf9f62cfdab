// Rules that a user declares again, with another message or other options.

import core from '@stoplight/spectral-core';
import { describe, expect, it } from 'vitest';
import { optionsFor } from '../functions/engine/settings/options.js';
import { EVERYWHERE } from '../rules/given.js';
import { toRuleset } from '../rules/preset.js';
import { properties } from '../rules/subjects.js';
import ruleset from '../ruleset.js';
import { loadPreset, PRESET_NAMES } from '../scripts/presets.js';
import RELEASED from './released-options.json' with { type: 'json' };
import { apiWith, findingsOf, linter } from './support/documents.js';

const API = apiWith(
  { Payment: { properties: { 'paid-by': {}, Bad_Name: {}, _meta: {} } } },
  { info: { title: 'Payments', description: 'TBD' } },
);

function redeclared(id, changes, base = ruleset) {
  return { extends: [base], rules: { [id]: { ...base.rules[id], ...changes } } };
}

function withOptions(id, functionOptions, base = ruleset) {
  return redeclared(id, { then: { ...base.rules[id].then, functionOptions } }, base);
}

const namesIn = async (declared) =>
  findingsOf('DEF-002', await linter(declared)(API)).map(({ path }) => path.at(-1));

describe('another message', () => {
  const messages = async (id, message) =>
    findingsOf(id, await linter(redeclared(id, { message }))(API)).map(({ message }) => message);

  it('can contain ours', async () => {
    expect(await messages('DEF-002', 'See the wiki on {{property}}. {{error}}')).toEqual([
      expect.stringMatching(/^See the wiki on Bad_Name\. Rename "Bad_Name"/),
    ]);
  });

  it.each([
    ['INF-002', 'TBD'],
    ['DEF-002', 'Bad_Name'],
  ])('prints the value that %s finds', async (id, value) => {
    expect(await messages(id, 'Not {{value}}')).toEqual([`Not ${value}`]);
  });
});

describe('options', () => {
  it('keep the defaults of those that are not given', async () => {
    expect(await namesIn(ruleset)).toEqual(['Bad_Name']);
    expect(await namesIn(withOptions('DEF-002', { hyphens: false }))).toEqual([
      'paid-by',
      'Bad_Name',
    ]);
  });

  it('take the place of their own default', async () => {
    expect(await namesIn(withOptions('DEF-002', { exceptions: ['Bad_Name'] }))).toEqual(['_meta']);
  });

  it.each([undefined, null, {}, { hyphens: undefined }])('may be %j', async (options) => {
    expect(await namesIn(withOptions('DEF-002', options))).toEqual(['Bad_Name']);
  });

  it.each([
    ['DEF-002', { hyphen: false }, 'unknown option "hyphen". Did you mean "hyphens"?'],
    ['DEF-002', { constructor: 1 }, 'The rule has "hyphens" and "exceptions".'],
    ['DEF-002', { hyphens: 'no' }, 'option "hyphens" from "no" to true or false.'],
    ['DEF-002', { exceptions: '_id' }, 'option "exceptions" from "_id" to a list.'],
    ['DEF-002', { exceptions: ['_id', 7] }, 'option "exceptions[1]" from 7 to a string.'],
    ['DEF-002', 'hyphens', 'functionOptions from "hyphens" to an object.'],
    ['DEF-007', { strict: true }, 'Remove the option "strict": the rule has none.'],
    ['DEF-008', { titles: 'some' }, /option "titles".*"all" or "named-schemas"/],
    ['INF-015', { maxLength: -1 }, /option "maxLength".*a whole number/],
  ])('of %s are refused on loading: %j', (id, options, problem) => {
    let message;
    try {
      new core.Spectral().setRuleset(withOptions(id, options));
    } catch ({ errors }) {
      message = errors.map((error) => error.message).join();
    }
    expect(message).toContain(`rule ${id}: `);
    expect(message).toMatch(problem);
  });

  it.each([
    [{ side: 'top' }, 'option "side" from "top" to "left" or "right"'],
    [{ share: Number.NaN }, 'option "share" from NaN to a number of 0 or more'],
    [{ words: { a: 1 } }, 'option "words.a" from 1 to a string'],
    [{ list: { noun: 'x' } }, 'Add "codes" to the option "list"'],
    [{ list: { noun: [], codes: [] } }, 'option "list.noun" from a list to a string'],
  ])('are refused at any depth: %j', (given, problem) => {
    const options = { side: 'left', share: 0.5, words: {}, list: { noun: 'a', codes: ['b'] } };
    const rule = { id: 'probe', options, choices: { side: ['left', 'right'] } };
    expect(() => optionsFor(rule, given)).toThrow(problem);
  });

  it.each(Object.entries(RELEASED))('of %s keep their released names', async (name, released) => {
    const { rules } = await loadPreset(name);
    for (const [id, names] of Object.entries(released)) {
      const { options = {} } = rules.find((rule) => rule.id === id);
      expect(Object.keys(options), id).toEqual(expect.arrayContaining(names));
    }
  });

  it.each(PRESET_NAMES)('of %s may be copies of the defaults', async (name) => {
    const copyOf = (value) => {
      if (Array.isArray(value)) return value.map(copyOf);
      if (value?.constructor !== Object) return value;
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item)]));
    };
    for (const rule of (await loadPreset(name)).rules)
      expect(optionsFor(rule, copyOf(rule.options))).toEqual(rule.options);
  });
});

describe('an exception', () => {
  function explode() {
    throw new TypeError('no luck');
  }
  const failure = (check) => {
    const rule = { id: 'probe', severity: 'error', given: EVERYWHERE, on: properties, check };
    return linter(toRuleset({ description: 'Probes.', rules: [rule] }))(API).catch(
      (error) => error,
    );
  };

  it.each([
    ['a check', explode],
    ['advice', ({ place }) => ({ place, advise: explode })],
  ])('in %s names the rule and the place, and keeps its stack', async (_, check) => {
    const { message, stack } = await failure(check);
    expect(message).toContain(
      'rule probe failed on #/components/schemas/Payment/properties/paid-by: no luck',
    );
    expect(stack).toMatch(/at .*(?:explode|advise).*redeclared\.test\.ts/);
  });
});
