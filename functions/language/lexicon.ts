// Whether a lower-case word is English. The lists stay text, so that loading them costs nothing.

import { MODERN_WORDS } from '../data/grammar.js';
import { WORDS_WITH_S, WORDS_WITHOUT_S } from '../data/lexicon.js';
import { perWord } from '../model/memo.js';
import { stemsBefore, stemsBeforeS, stemsOf } from './stems.js';

const SPACE = 32;
/** No word is longer, with all its prefixes and suffixes. */
const LONGEST_WORD = 30;
const SHORTEST_PART = 3;

/** The first word of a sorted text that does not come before this one; empty if there is none. */
function firstFrom(text: string, word: string): string {
  let [low, high, found] = [1, text.length - 1, ''];
  while (low < high) {
    let start = (low + high) >> 1;
    let end = start;
    while (text.charCodeAt(start - 1) > SPACE) start -= 1;
    while (text.charCodeAt(end) > SPACE) end += 1;
    const middle = text.slice(start, end);
    if (middle < word) low = end + 1;
    else [high, found] = [start - 1, middle];
  }
  return found;
}

/** A countable noun in the singular, or a verb: the lexicon cannot tell the two apart. */
export const takesS = perWord(
  (word) => MODERN_WORDS.has(word) || (word !== '' && firstFrom(WORDS_WITH_S, word) === word),
);

/** In any regular form: `account`, `accounts`, `unaccounted`. */
export const isWord = perWord((word): boolean => {
  if (word === '' || word.length > LONGEST_WORD) return false;
  return (
    takesS(word) ||
    firstFrom(WORDS_WITHOUT_S, word) === word ||
    stemsBeforeS(word).some(takesS) ||
    stemsOf(word).some(isWord)
  );
});

/** The words of `accountholder` or `openorderscount`; none for what is not made of several. */
export function compoundParts(word: string): readonly string[] | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  for (let cut = word.length - SHORTEST_PART; cut >= SHORTEST_PART; cut -= 1) {
    const [first, rest] = [word.slice(0, cut), word.slice(cut)];
    const others = isWord(first) && (isWord(rest) ? [rest] : compoundParts(rest));
    if (others) return [first, ...others];
  }
  return undefined;
}

/** `created` and `billed`, but not `speed` or `hundred`. */
export function isParticiple(word: string): boolean {
  return word.endsWith('ed') && !takesS(word) && stemsBefore('ed', word).some(isWord);
}
