// Whether a word of a name is an abbreviation. Lists say so for the common ones. For any other word
// that the lexicon lacks, the field's own description decides, and without that its spelling.

import {
  BEFORE_PLAIN_NO,
  JOINED_ABBREVIATIONS,
  LETTERS_AS_WORDS,
  UNCLEAR_ABBREVIATIONS,
  WORDS_ELSEWHERE,
} from '../data/abbreviations.js';
import { LANGUAGES } from '../data/iso-codes.js';
import { ENGLISH, LANGUAGES_OF_TEXTS } from '../data/languages.js';
import { STANDARD_NAMES } from '../data/terminology.js';
import { descriptionOf, openingOf } from '../language/description.js';
import { isEnglish, languageOf } from '../language/english.js';
import { compoundParts, isWord, startsWord } from '../language/lexicon.js';
import { brandsOf, ownNamesOf } from '../language/vocabulary.js';
import {
  isNumber,
  isWithin,
  spelledWords,
  splitWords,
  wordAt,
  wordsOf,
  type PhraseIndex,
  type Span,
} from '../language/words.js';
import type { ApiNode } from '../model/node.js';

const NO_VOWEL = /^[b-df-hj-np-tv-xz]+$/;
const THREE_CONSONANTS = /[^aeiouy]{3}/;
/** A model number (`MV63X`), or an acronym whose first letter a generator has lowered (`pINTries`). */
const CODE_AT_START = /^(?:[A-Z]+\d+[A-Z]*$|[a-z][A-Z]+(?![a-z]))/;
/** Longer words that the lexicon lacks are brands and terms of a trade. */
const SHORT_WORD = /^[a-z]{2,5}$/;

/** Each word of a name that is not part of a code. */
export function spansOutsideCodes(words: readonly string[], name: string): Span[] {
  const first = splitWords(CODE_AT_START.exec(name)?.[0] ?? '').length;
  return words.map((key, start) => ({ key, start, end: start + 1 })).slice(first);
}

const JOINED = new RegExp(
  `^(${JOINED_ABBREVIATIONS.join('|')})(.+)|^(.+?)(${JOINED_ABBREVIATIONS.join('|')})$`,
);

function wordsIn(text: string): string | undefined {
  return text === 'id' || (text.length > 2 && isWord(text)) ? text : compoundParts(text)?.join(' ');
}

/** The words of `custid` or `daynum`, where an abbreviation is joined to them. */
function expansionOfJoined(word: string, listed: PhraseIndex): string | undefined {
  const [found, first, after = '', before = '', last = ''] = JOINED.exec(word) ?? [];
  if (found === undefined || wordsIn(word) !== undefined) return undefined;
  const parts = first ? [listed.get(first), wordsIn(after)] : [wordsIn(before), listed.get(last)];
  return parts.every(Boolean) ? parts.join(' ') : undefined;
}

export function expansionOf(word: string, listed: PhraseIndex): string | undefined {
  return listed.get(word) ?? (word.length > 4 ? expansionOfJoined(word, listed) : undefined);
}

/** `accountNo`, `lineNo2` and `noOfDays`, but not `noReply` or `yesNo`. */
function isNumberSign(words: readonly string[], start: number): boolean {
  const [before, after = '0'] = [words[start - 1], words[start + 1]];
  return (
    after === 'of' || (before !== undefined && !BEFORE_PLAIN_NO.has(before) && isNumber(after))
  );
}

/** The `PG` of `PGRequest` stands for two words and not for `page`, and `TXT` alone is a code. */
export function hasListedSense(
  name: string,
  words: readonly string[],
  { key, start }: Span,
): boolean {
  if (key === 'no') return isNumberSign(words, start);
  if (key.length > 3 || spelledWords(name)[start] !== key.toUpperCase()) return true;
  return words.length > 1 && (key.length === 3 || !/[a-z]/.test(name));
}

function isPlainlyShortened(word: string): boolean {
  return UNCLEAR_ABBREVIATIONS.has(word) || (word.length > 2 && NO_VOWEL.test(word));
}

/** Whether the spelling alone leaves it open that a word is an abbreviation. */
export function mayBeAbbreviation(word: string, start: number, words: readonly string[]): boolean {
  if (word.length === 1)
    return (
      start === 0 &&
      /[a-z]/.test(word) &&
      !LETTERS_AS_WORDS.has(word) &&
      wordAt(words, 1).length > 2 &&
      isWord(wordAt(words, 1))
    );
  if (isPlainlyShortened(word)) return true;
  if (!SHORT_WORD.test(word) || isWord(word)) return false;
  if (start === 0) return true;
  // `nameFi` is a name in Finnish, and the `du` of `dateDuJour` is French.
  const isLanguageSuffix = start === words.length - 1 && LANGUAGES.has(word);
  return !isLanguageSuffix && !LANGUAGES_OF_TEXTS.some(({ commonWords }) => commonWords.has(word));
}

/** `accum` and `ordng` are short for "accumulated" and "ordering". */
function isShortFor(short: string, word: string): boolean {
  if (word.length < short.length + 2 || !isWord(word)) return false;
  if (word.startsWith(short)) return true;
  return NO_VOWEL.test(short.slice(1)) && new RegExp(`^${Array.from(short).join('.*')}`).test(word);
}

/** "The SNPs to look up" takes the acronym for known, and "quick receipt (QRX)" does not. */
function isWordOfTrade(node: ApiNode, word: string): boolean {
  const acronym = word.replace(/(?<=..)s$/, '').toUpperCase();
  return new RegExp(`(?<![\\w(])${acronym}[Ss]?\\b(?! ?\\()`).test(descriptionOf(node));
}

/** For a word that `mayBeAbbreviation`. */
export function isUnlistedAbbreviation(node: ApiNode, word: string): boolean {
  if (isWordOfTrade(node, word)) return false;
  if (isPlainlyShortened(word)) return true;

  const { sentence } = openingOf(node);
  const described = sentence.split(/[^a-z]+/);
  const isInBrackets = sentence.includes(`(${word})`);
  if (described.includes(word)) return isInBrackets;
  if (described.some((other) => isShortFor(word, other))) return true;
  // Alone and unexplained, a short word may be of any language.
  if (sentence === '' && !wordsOf(node).some(isWord)) return false;
  return (
    word.length < 4 || (word.length === 4 && (startsWord(word) || THREE_CONSONANTS.test(word)))
  );
}

/** Neither the API's own name, nor a standard's, nor a word of another language. */
export function isEnglishAbbreviation(node: ApiNode, span: Span, listed: PhraseIndex): boolean {
  const [words, word] = [wordsOf(node), span.key];
  // A title may abbreviate as carelessly as a name.
  const ownNames = listed.has(word) ? brandsOf(node.api) : ownNamesOf(node.api);
  if (isWithin(ownNames, words, span) || STANDARD_NAMES.has(words.join())) return false;
  const mayBeForeign = WORDS_ELSEWHERE.has(word) || !(listed.has(word) || isPlainlyShortened(word));
  if (mayBeForeign && languageOf(node) !== ENGLISH) return false;
  return isEnglish(
    node,
    (other) =>
      other === word ||
      UNCLEAR_ABBREVIATIONS.has(other) ||
      expansionOf(other, listed) !== undefined,
  );
}
