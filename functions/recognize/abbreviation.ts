// Whether a word of a name is an abbreviation. Lists say so for the common ones. For any other word
// that the lexicon lacks, it takes evidence: a description that spells it out, capitals, or no vowel.

import {
  ALSO_ACRONYMS,
  BEFORE_PLAIN_NO,
  JOINED_ABBREVIATIONS,
  LETTERS_AS_WORDS,
  LINKING_WORDS,
  PARTS_OF_A_TRANSACTION,
  SECOND_READINGS,
  UNCLEAR_ABBREVIATIONS,
  WORDS_ELSEWHERE,
} from '../data/abbreviations.js';
import { LANGUAGES } from '../data/iso-codes.js';
import { ENGLISH, LANGUAGES_OF_TEXTS } from '../data/languages.js';
import { descriptionOf, openingOf } from '../language/description.js';
import { isEnglish, languageOf } from '../language/english.js';
import { compoundParts, isWord, takesS } from '../language/lexicon.js';
import {
  acronymsIn,
  acronymsOf,
  brandsOf,
  ownNamesOf,
  properNamesOf,
} from '../language/vocabulary.js';
import {
  indexOfMap,
  isNumber,
  isWithin,
  spelledWords,
  splitWords,
  wordAt,
  wordsOf,
  type Match,
  type PhraseIndex,
  type Span,
} from '../language/words.js';
import { perApi, perObject } from '../model/memo.js';
import type { ApiNode } from '../model/node.js';
import { siblingsOf } from '../model/properties.js';
import { isNamedSchema, nameOf } from '../model/roles.js';
import { nodesOfKind } from '../model/tree.js';

const NO_VOWEL = /^[b-df-hj-np-tv-xz]+$/;
const LANGUAGE_TAG = /^([a-z]{2})(?:[-_][A-Za-z]{2,4})?$/;
/** A model number (`MV63X`), or an acronym whose first letter a generator has lowered (`pINTries`). */
const CODE_AT_START = /^(?:[A-Z]+\d+[A-Z]*$|[a-z][A-Z]+(?![a-z]))/;
const LETTERS = /^[a-z]{2,12}$/;
/** Longer words that the lexicon lacks are brands and terms of a trade, unless a description says otherwise. */
const LONGEST_SHORT_WORD = 5;
const SHORTEST_PART = 3;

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
  // `pageno` is a number, and `notify` and `torino` are none.
  if (first === 'no' || (last === 'no' && (before.length < 4 || !takesS(before)))) return undefined;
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
  if (key === 'tx') return PARTS_OF_A_TRANSACTION.has(wordAt(words, start + 1));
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
      (wordAt(words, 1).length > 2 || wordAt(words, 1) === 'id') &&
      isWord(wordAt(words, 1))
    );
  if (isPlainlyShortened(word)) return true;
  if (!LETTERS.test(word) || isWord(word)) return false;
  // `surName` and `addOns` are one word each, and `equipments` is a wrong plural.
  const wholes = [wordAt(words, start - 1) + word, word + wordAt(words, start + 1)];
  if (wholes.some(isWord) || (word.length > 4 && isWord(word.replace(/s$/, '')))) return false;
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

/** `dyngroups` for "dynamic groups": each half is a word of the description, or cut from one. */
function isJoinedFrom(word: string, described: readonly string[], accepted: PhraseIndex): boolean {
  const isKnown = (part: string): boolean =>
    isWord(part) || described.includes(part) || accepted.has(part);
  const fits = (part: string): boolean =>
    described.includes(part) ||
    described.some((other) => isShortFor(part.replace(/s$/, ''), other));
  for (let cut = SHORTEST_PART; cut <= word.length - SHORTEST_PART; cut += 1) {
    const halves = [word.slice(0, cut), word.slice(cut)];
    if (!halves.every(isKnown) && halves.every(fits)) return compoundParts(word) === undefined;
  }
  return false;
}

/** "The SRC token" is no source, and "the TXN (transaction) date" is a transaction's. */
export function isOtherAcronym(node: ApiNode, { key, replacement }: Match): boolean {
  const description = descriptionOf(node);
  return (
    (ALSO_ACRONYMS.has(key)
      ? acronymsOf(node.api).has(key)
      : acronymsIn(description).includes(key)) &&
    !description.toLowerCase().includes(replacement.toLowerCase())
  );
}

/** A `vol` described as a volatility is no volume. */
export function isDescribedOtherwise(node: ApiNode, { key, replacement }: Match): boolean {
  const { sentence } = openingOf(node);
  return (
    key.length >= SHORTEST_PART &&
    !sentence.includes(wordAt(splitWords(replacement), 0).replace(/(?:ie)?s$|y$/, '')) &&
    sentence.split(/[^a-z]+/).some((word) => word.startsWith(key) && isShortFor(key, word))
  );
}

const wordsOfSchemas = perApi(
  (api) => new Set(nodesOfKind(api, 'schema').filter(isNamedSchema).flatMap(wordsOf)),
);

/** In an API with a `Verification`, a `ver` is no version unless its description says so. */
export function hasSecondReading(node: ApiNode, { key, replacement }: Match): boolean {
  const other = indexOfMap(SECOND_READINGS).get(key);
  return (
    other !== undefined &&
    wordsOfSchemas(node.api).has(other) &&
    !openingOf(node).sentence.includes(replacement)
  );
}

function isLanguageTag(name: string): boolean {
  return LANGUAGES.has(LANGUAGE_TAG.exec(name)?.[1] ?? '');
}

const isKeyedByLanguage = perObject(
  (properties: ReadonlyMap<string, ApiNode>) =>
    [...properties.keys()].filter(isLanguageTag).length > Math.max(1, properties.size / 2),
);

/** The `nb` of an object with a text for each language is Norwegian. */
function isLanguageKey(node: ApiNode): boolean {
  return isLanguageTag(nameOf(node) ?? '') && isKeyedByLanguage(siblingsOf(node));
}

/** `sma` for "special memorandum account", and `eid` for "execution ID". */
function isInitialsOf(word: string, described: readonly string[]): boolean {
  const initials = described.map((other) => other.charAt(0)).join('');
  return (
    initials.includes(word) ||
    described.some((other, index) => initials.charAt(index - 1) + other === word)
  );
}

/** Capitals say nothing in a name that has no other letters. */
function isInCapitals(word: string, name = ''): boolean {
  return /[a-z]/.test(name) && spelledWords(name).includes(word.toUpperCase());
}

/** For a word that `mayBeAbbreviation`. A short word is none merely for being unknown. */
export function isUnlistedAbbreviation(
  node: ApiNode,
  word: string,
  accepted: PhraseIndex,
): boolean {
  const { sentence } = openingOf(node);
  const described = sentence.split(/[^a-z]+/);
  if (word.length > LONGEST_SHORT_WORD && !isPlainlyShortened(word))
    return !described.includes(word) && isJoinedFrom(word, described, accepted);
  if (UNCLEAR_ABBREVIATIONS.has(word))
    return !acronymsIn(descriptionOf(node)).includes(word) && !properNamesOf(node.api).has(word);
  if (acronymsOf(node.api).has(word)) return false;
  if (described.includes(word)) return sentence.includes(`(${word})`) || isPlainlyShortened(word);
  return (
    word.length === 1 ||
    NO_VOWEL.test(word) ||
    isInCapitals(word, nameOf(node)) ||
    isInitialsOf(word, described) ||
    isInitialsOf(
      word,
      described.filter((other) => !LINKING_WORDS.has(other)),
    ) ||
    described.some((other) => isShortFor(word, other))
  );
}

/** Not the API's own name, the code of a language or a word of another language. */
export function isEnglishAbbreviation(node: ApiNode, span: Span, listed: PhraseIndex): boolean {
  const [words, word] = [wordsOf(node), span.key];
  // A title may abbreviate as carelessly as a name.
  const ownNames = listed.has(word) ? brandsOf(node.api) : ownNamesOf(node.api);
  if (isWithin(ownNames, words, span) || isLanguageKey(node)) return false;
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
