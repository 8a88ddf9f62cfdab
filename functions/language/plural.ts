// Singular and plural of a lower-case word. The library knows the irregular ones, and the lexicon
// catches what it gets wrong.

import pluralize from 'pluralize';
import { LATIN_MASS_NOUNS, SINGULARS_IN_S } from '../data/grammar.js';
import { isWord, takesS } from './lexicon.js';
import { stemsBeforeS, withS } from './stems.js';

/** A word that is no plural stays as it is, and so do `data`, `media`, `dns` and `sms`. */
export function singular(word: string): string {
  if (SINGULARS_IN_S.has(word) || !/[aeiouy]/.test(word) || takesS(word)) return word;
  const guess = pluralize.singular(word);
  if (guess === word) {
    // The library takes `uris` and `skus` for Latin singulars.
    const stem = word.slice(0, -1);
    return /[iu]s$/.test(word) && (takesS(stem) || !isWord(word)) ? stem : word;
  }
  if (word.endsWith('s'))
    return [guess, ...stemsBeforeS(word)].find(isWord) ?? (isWord(word) ? word : guess);
  return word.length > 2 && isWord(guess) && !LATIN_MASS_NOUNS.has(word) ? guess : word;
}

/** Plural, and not merely uncountable. */
export function isPlural(word: string): boolean {
  return singular(word) !== word;
}

/** A word that is plural already, or uncountable, stays as it is. */
export function plural(word: string): string {
  if (isPlural(word)) return word;
  const guess = pluralize.plural(word);
  // The library makes Latin of `schema` and `sku`.
  return guess !== word && (word.endsWith('a') || !isWord(guess)) ? withS(word) : guess;
}
