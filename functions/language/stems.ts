// The regular ways in which English makes one word of another. The lexicon leaves such words out.

import { PREFIXES, SUFFIXES } from '../data/grammar.js';

/** Below this, a stem is there by chance, as the `do` of `docs` or the `fun` of `refund`. */
const SHORTEST_STEM = 3;

/** The word with the regular ending of a plural, or of a verb's third person. */
export function withS(word: string): string {
  if (/[^aeiou]y$/.test(word)) return `${word.slice(0, -1)}ies`;
  return /(?:[sxz]|[cs]h)$/.test(word) ? `${word}es` : `${word}s`;
}

/** The words of which `withS` makes this one. */
export function stemsBeforeS(word: string): string[] {
  if (!word.endsWith('s')) return [];
  return [word.slice(0, -1), word.slice(0, -2), `${word.slice(0, -3)}y`].filter(
    (stem) => withS(stem) === word,
  );
}

/** How the word before a suffix may be spelled: `fil(e)ing`, `bill-ed`, `stop(p)ed`, `cop(y)ied`. */
export function stemsBefore(suffix: string, word: string): string[] {
  if (!word.endsWith(suffix)) return [];
  const stem = word.slice(0, -suffix.length);
  const spellings = [stem, `${stem}e`, stem.replace(/i$/, 'y').replace(/([^aeiou])\1$/, '$1')];
  return stem.length < SHORTEST_STEM ? [] : spellings;
}

/** The shorter words that this one may be made of, by one prefix or suffix. */
export function stemsOf(word: string): string[] {
  const prefixes = PREFIXES.filter(
    (prefix) => word.startsWith(prefix) && word.length > prefix.length + SHORTEST_STEM,
  );
  return [
    ...SUFFIXES.flatMap((suffix) => stemsBefore(suffix, word)),
    ...prefixes.map((prefix) => word.slice(prefix.length)),
  ];
}
