import fc from 'fast-check';
import { expect, test } from 'vitest';
import { namesWithPhrase } from '../functions/language/screens.js';
import { indexOfList, matchesIn, splitWords } from '../functions/language/words.js';
import { walk } from '../functions/model/walk.js';

const WORDS = ['zip', 'code', 'zipcode', 'post', 'postal', 'al', 'sort', 's', '3', 'id'];
const phrase = fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 4 });
const names = fc.array(phrase.map((words) => words.join('_')));

function apiWith(properties: string[]) {
  const schema = { properties: Object.fromEntries(properties.map((name) => [name, {}])) };
  const data = { openapi: '3.0.3', components: { schemas: { Thing: schema } } };
  return walk({ root: { source: '', data }, find: () => undefined });
}

test('a screen for phrases lets through every name that contains one', () => {
  fc.assert(
    fc.property(names, names, (properties, phrases) => {
      const index = indexOfList(phrases);
      const expected = properties.filter((name) => matchesIn(splitWords(name), index).length > 0);
      const screened = namesWithPhrase(() => index)(apiWith(properties), undefined);
      expect(screened).toEqual(expect.arrayContaining(expected));
    }),
  );
});

test('a screen for phrases keeps out names that share no first word with one', () => {
  const api = apiWith(['zipCode', 'sortCode', 'postCount']);
  const screen = namesWithPhrase(() => indexOfList(['zip code', 'post office']));
  expect(screen(api, undefined)).toEqual(['zipCode']);
});
