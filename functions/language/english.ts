// Whether a name is English. One in another language gets no English guess.

import { ENGLISH, LANGUAGES_OF_TEXTS, type Language } from '../data/languages.js';
import { textOf } from '../model/json.js';
import { perNode, perObject } from '../model/memo.js';
import type { ApiNode } from '../model/node.js';
import { nodesOfKind } from '../model/tree.js';
import { compoundParts, isWord } from './lexicon.js';
import { wordsOf } from './words.js';

/** The opening of a text is enough to tell its language. */
const OPENING = 200;
/** The `com` of a host is no Portuguese, and its `de` no French. */
const DOMAIN_ENDING = /\.[a-z]{2,3}\b/g;

function languageOfText(text: unknown): Language | undefined {
  const words = textOf(text)
    .slice(0, OPENING)
    .toLowerCase()
    .replace(DOMAIN_ENDING, '')
    .split(/[^\p{L}]+/u);
  const counts = LANGUAGES_OF_TEXTS.map(
    ({ commonWords }) => words.filter((word) => commonWords.has(word)).length,
  );
  const most = Math.max(...counts);
  const language = LANGUAGES_OF_TEXTS[counts.indexOf(most)];
  // A lone `en` or `de` in an English text is a code.
  const isClear = most > 1 || (most === 1 && (language === ENGLISH || !words.every(fitsEnglish)));
  return isClear ? language : undefined;
}

const ownLanguageOf = perNode(({ data }) => languageOfText(data.description ?? data.summary));

/** The language of the nearest description that shows one: the node's, one around it, or the API's. */
export function languageOf(node: ApiNode): Language {
  for (let at: ApiNode | undefined = node; at; at = at.parent) {
    const language = ownLanguageOf(at);
    if (language) return language;
  }
  return nodesOfKind(node.api, 'info').map(ownLanguageOf)[0] ?? ENGLISH;
}

function isMadeOfWords(word: string): boolean {
  return isWord(word) || compoundParts(word) !== undefined;
}

/** A short word, or one without a vowel, is an abbreviation in any language. */
function fitsEnglish(word: string): boolean {
  if (word.length < 4 || /^[b-df-hj-np-tv-xz\d]+$/.test(word)) return true;
  const stem = word.replace(/(?<=.{4})ids?$/, '');
  return isMadeOfWords(word) || (stem !== word && isMadeOfWords(stem));
}

const unknownWordsIn = perObject((words: readonly string[]) =>
  words.filter((word) => !fitsEnglish(word)),
);

/**
 * Amid English texts, an unknown word beside an English one is a brand, as in `paypalAmount`.
 * `isKnown` tells the words that the caller has in a list of its own.
 */
export function isEnglish(node: ApiNode, isKnown?: (word: string) => boolean): boolean {
  const words = wordsOf(node);
  const unknown = unknownWordsIn(words).filter((word) => !isKnown?.(word));
  if (unknown.length === 0) return true;
  const isTelling = (word: string): boolean => word.length > 2 && isWord(word);
  return languageOf(node) === ENGLISH && words.filter(isTelling).length >= unknown.length;
}
