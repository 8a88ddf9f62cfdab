import { describe, expect, it } from 'vitest';
import { WORDS_WITH_S, WORDS_WITHOUT_S } from '../functions/data/lexicon.js';
import { nounPhrase } from '../functions/language/head-noun.js';
import { isWord } from '../functions/language/lexicon.js';
import { plural, singular } from '../functions/language/plural.js';
import { splitWords } from '../functions/language/words.js';

describe('the lexicon', () => {
  it('finds every word that it lists', () => {
    const words = `${WORDS_WITH_S}${WORDS_WITHOUT_S}`.trim().split(/\s+/);
    expect(words.filter((word) => !isWord(word))).toEqual([]);
  });

  it.each(['policies', 'stopped', 'copied', 'filing', 'subaccounts'])('derives %s', (word) => {
    expect(isWord(word)).toBe(true);
  });

  it.each(['', 'aa', 'zzzz', 'cust', 'konten', 'dokumente'])('lacks "%s"', (word) => {
    expect(isWord(word)).toBe(false);
  });
});

describe('singular and plural', () => {
  it.each([
    ['account', 'accounts'],
    ['sku', 'skus'],
    ['status', 'statuses'],
    ['cache', 'caches'],
    ['schema', 'schemas'],
    ['person', 'people'],
    ['child', 'children'],
    ['analysis', 'analyses'],
    ['data', 'data'],
    ['news', 'news'],
    ['series', 'series'],
  ])('turn %s and %s into each other', (one, many) => {
    expect([singular(many), singular(one)]).toEqual([one, one]);
    expect([plural(one), plural(many)]).toEqual([many, many]);
  });
});

it.each([
  ['amountDue', 'amount'],
  ['logo_url_small', 'logo url'],
  ['daysUntilDueDate', 'days'],
  ['birthDate2', 'birth date'],
  ['checkInDate', 'check in date'],
  ['createdByUser', 'created by user'],
  ['lastModified', 'last modified'],
])('the noun phrase of %s is "%s"', (name, phrase) => {
  expect(nounPhrase(splitWords(name)).join(' ')).toBe(phrase);
});
