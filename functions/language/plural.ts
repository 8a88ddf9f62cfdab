// Singular and plural of a lower-case word. The library knows the irregular ones, and the lexicon
// catches what it gets wrong.

import pluralize from 'pluralize';
import { IRREGULAR_PLURALS, SINGULARS_IN_S, UNCOUNTABLE_PLURALS } from '../data/grammar.js';
import { perWord } from '../model/memo.js';
import { isWord, takesS } from './lexicon.js';
import { stemsBeforeS, withS } from './stems.js';

function isOwnSingular(word: string): boolean {
  if (SINGULARS_IN_S.has(word) || UNCOUNTABLE_PLURALS.has(word)) return true;
  return !/[aeiouy]/.test(word) || (takesS(word) && !IRREGULAR_PLURALS.has(word));
}

/** A word that is no plural stays as it is, and so do `data`, `media`, `dns` and `sms`. */
export const singular = perWord((word): string => {
  if (isOwnSingular(word)) return word;
  // Most plurals are regular, and the library is slow.
  const regular = word.slice(0, -1);
  if (/[^esiu]s$/.test(word) && takesS(regular)) return regular;

  const guess = pluralize.singular(word);
  // The library takes `uris` and `skus` for Latin singulars.
  if (guess === word)
    return /[iu]s$/.test(word) && (takesS(regular) || !isWord(word)) ? regular : word;
  if (word.endsWith('s'))
    return [guess, ...stemsBeforeS(word)].find(isWord) ?? (isWord(word) ? word : guess);
  return word.length > 2 && isWord(guess) ? guess : word;
});

/** Plural, and not merely uncountable. */
export function isPlural(word: string): boolean {
  return singular(word) !== word;
}

/** A word that is plural already, or uncountable, stays as it is. */
export const plural = perWord((word): string => {
  if (isPlural(word)) return word;
  const guess = pluralize.plural(word);
  // The library makes Latin of `schema` and `sku`.
  return guess !== word && (word.endsWith('a') || !isWord(guess)) ? withS(word) : guess;
});
