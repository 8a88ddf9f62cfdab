// Whether a word of a name is an abbreviation. Lists say so for the common ones. Any other word
// takes evidence: a description that spells it out, or a spelling that no English word has.

import {
  BEFORE_PLAIN_NO,
  COMMON_ALONE,
  FILLERS,
  JOINED_ABBREVIATIONS,
  JOINED_WORDS,
  LINKING_WORDS,
  LETTERS_AS_WORDS,
  RADIO_WORDS,
  SHORT_WORDS,
  SHORTENED_COMPOUND,
  SPEAKABLE,
  UNCLEAR_ABBREVIATIONS,
  UNCLEAR_MODIFIERS,
  WORDS_ELSEWHERE,
  WORDS_OR_CLIPPINGS,
} from '../data/abbreviations.js';
import { TRADE_ACRONYMS, UNCLEAR_ACRONYMS } from '../data/acronyms.js';
import { CURRENCIES, LANGUAGES } from '../data/iso-codes.js';
import { ENGLISH } from '../data/languages.js';
import { KEY_TERMS, ROW_KEY } from '../data/terminology.js';
import { descriptionOf, openingOf } from '../language/description.js';
import { isEnglish, languageOf } from '../language/english.js';
import { compoundParts, isWord, takesS } from '../language/lexicon.js';
import { acronymsIn, brandsOf, namesIn, ownNamesOf } from '../language/vocabulary.js';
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
import { perObject } from '../model/memo.js';
import type { ApiNode } from '../model/node.js';
import { siblingsOf } from '../model/properties.js';
import { rootSchemaOf } from '../model/roles.js';

/** One letter repeated is a pattern to fill in, such as `dd`. */
const NO_VOWEL = /^(?!(.)\1+$)[b-df-hj-np-tv-xz]+$/;
const LANGUAGE_TAG = /^([a-z]{2})(?:[-_][A-Za-z]{2,4})?$/;
const MOST_INITIALS = 5;
/** Longer words are mostly brands, unless they are capitals inside a camel-case name. */
const LONGEST_ACRONYM = 4;
/** Longer words that the lexicon lacks are brands, compounds and slips. */
const LONGEST_CLIPPING = 6;

function wordsIn(text: string): string | undefined {
  return text === 'id' || (text.length > 2 && isWord(text)) ? text : compoundParts(text)?.join(' ');
}

/** The words for a listed abbreviation, also where it is joined to others: `custid`, `seqno`. */
export function expansionOf(word: string, listed: PhraseIndex): string | undefined {
  if (listed.has(word) || word.length < 4 || isWord(word)) return listed.get(word);
  for (const short of JOINED_ABBREVIATIONS) {
    const isFirst = word.startsWith(short);
    if (!isFirst && !word.endsWith(short)) continue;
    const rest = isFirst ? word.slice(short.length) : word.slice(0, -short.length);
    // `pageno` is a number, and `nofilter` and `torino` are none.
    if (short === 'no' && (isFirst || rest.length < 4 || !takesS(rest))) continue;
    // The `iron` of `environ` is there by chance, as only a few words are ever joined on.
    if (isFirst && !listed.has(rest) && !JOINED_WORDS.has(rest.replace(/s$/, ''))) continue;
    const [full, other] = [listed.get(short), listed.get(rest) ?? wordsIn(rest)];
    if (full && other && !compoundParts(word))
      return isFirst ? `${full} ${other}` : `${other} ${full}`;
  }
  return undefined;
}

/** Not in `noReply`, `550nm`, `txPower` or `PGRequest`, whose capitals stand for two words. */
export function hasListedSense(
  name: string,
  words: readonly string[],
  { key, start }: Span,
): boolean {
  const [before, after = '0'] = [words[start - 1], words[start + 1]];
  if (key === 'no')
    return (
      after === 'of' || (before !== undefined && !BEFORE_PLAIN_NO.has(before) && isNumber(after))
    );
  if (COMMON_ALONE.has(key)) return words.length > 1;
  if (key.length < 3 && isNumber(before ?? '')) return false;
  if (key === 'tx' && words.some((word) => RADIO_WORDS.has(word))) return false;
  if (key.length > 3 || spelledWords(name)[start] !== key.toUpperCase()) return true;
  return words.length > 1 && (key.length === 3 || !/[a-z]/.test(name));
}

/** "The SRC token" is no source, and "the TXN (transaction) date" is a transaction's. */
export function isOtherAcronym(node: ApiNode, { key, replacement }: Match): boolean {
  const description = descriptionOf(node);
  return (
    acronymsIn(description).includes(key) &&
    !description.toLowerCase().includes(replacement.toLowerCase())
  );
}

/** Such a word is no abbreviation, wherever it stands. */
export function isPlainWord(word: string): boolean {
  if (
    UNCLEAR_MODIFIERS.has(word) ||
    UNCLEAR_ABBREVIATIONS.has(word) ||
    WORDS_OR_CLIPPINGS.has(word) ||
    indexOfMap(TRADE_ACRONYMS).has(word)
  )
    return false;
  return (word.length > 2 && isWord(word)) || SHORT_WORDS.has(word) || !/^[a-z]+$/.test(word);
}

/** The splitter cuts `PnL` and `TnC` before their last capital. */
export function isCutInTwo(word: string, after: string): boolean {
  return word.length === 2 && /^[a-z]$/.test(after);
}

/** Whether the spelling alone leaves it open that a word is an abbreviation. */
export function mayBeAbbreviation(word: string, start: number, words: readonly string[]): boolean {
  if (isPlainWord(word)) return false;
  if (UNCLEAR_MODIFIERS.has(word)) return start === 0 && /^[a-z]/.test(wordAt(words, 1));
  if (UNCLEAR_ABBREVIATIONS.has(word) || WORDS_OR_CLIPPINGS.has(word)) return true;
  const [before, after] = [wordAt(words, start - 1), wordAt(words, start + 1)];
  if (word.length === 1)
    return (
      start === 0 &&
      !LETTERS_AS_WORDS.has(word) &&
      (after.length > 2 || after === 'id') &&
      isWord(after)
    );
  // `1st` is a number and its ending.
  if (isNumber(before)) return false;
  if (isCutInTwo(word, after)) return indexOfMap(TRADE_ACRONYMS).has(word + after);
  // `surName` and `addOns` are one word each, and `equipments` is a wrong plural.
  const wholes = [before + word, word + after, word.length > 4 ? word.replace(/s$/, '') : word];
  return !wholes.some((whole) => whole !== word && isWord(whole));
}

/** `accum` and `ordng` are short for "accumulated" and "ordering". */
function isShortFor(short: string, word: string): boolean {
  if (word.length < short.length + 2 || !word.startsWith(short.charAt(0)) || !isWord(word))
    return false;
  if (word.startsWith(short)) return true;
  return NO_VOWEL.test(short.slice(1)) && new RegExp(`^${Array.from(short).join('.*')}`).test(word);
}

/** "unrealized profit and loss" for `upl`, and "execution id" for `eid`. */
function phraseWithInitials(word: string, described: readonly string[]): string | undefined {
  if (word.length > MOST_INITIALS) return undefined;
  const initials = Array.from(word.replace(/id$/, 'I'), (first) =>
    first === 'I' ? 'id(?:entifier)?' : `${first}[a-z]*`,
  );
  return new RegExp(`\\b${initials.join(' (?:and |of )?')}\\b`).exec(described.join(' '))?.[0];
}

/** `dyngroups` for "dynamic groups": each half is a word of the description, or cut from one. */
function isJoinedFrom(word: string, described: readonly string[], accepted: PhraseIndex): boolean {
  const isCut = (half: string): boolean =>
    described.some((other) => isShortFor(half.replace(/(?<=...)s$/, ''), other));
  for (let cut = 3; cut <= word.length - 3; cut += 1) {
    const halves = [word.slice(0, cut), word.slice(cut)].filter(
      (half, index) => !described.includes(half) && (index > 0 || !accepted.has(half)),
    );
    if (halves.length > 0 && halves.every((half) => !isWord(half) && isCut(half)))
      return !compoundParts(word);
  }
  return false;
}

/** What a description gives for a word. Empty if the match may be chance, as that of two letters is. */
function spellingIn(word: string, described: readonly string[]): string | undefined {
  const longer = described.filter((other) => isShortFor(word, other));
  const [full] = word.length > LONGEST_CLIPPING ? [] : longer;
  if (full) {
    const isCut = full.startsWith(word) ? full.length > word.length + 2 : NO_VOWEL.test(word);
    return isCut && word.length > 2 && new Set(longer).size === 1 && !full.endsWith('ing')
      ? full
      : '';
  }
  const phrase = UNCLEAR_ABBREVIATIONS.has(word) ? undefined : phraseWithInitials(word, described);
  return phrase && (word.length > 2 && phrase.split(' ').every(isPartOfTerm) ? phrase : '');
}

function isPartOfTerm(word: string): boolean {
  return LINKING_WORDS.has(word) || (word.length > 2 && isWord(word) && !FILLERS.has(word));
}

function isUnspeakable(word: string): boolean {
  if (!/[aeiouy]/.test(word)) return NO_VOWEL.test(word);
  return word.length > 2 && word.length <= LONGEST_ACRONYM && !SPEAKABLE.test(word);
}

/** The splitter cannot cut `KOURL` or `FIRSTNAME`. */
function isSeveralWords(key: string): boolean {
  return /ur[il]$/.test(key) || compoundParts(key) !== undefined;
}

function isCapitalsInName(node: ApiNode, { key, start }: Span): boolean {
  const name = String(node.name);
  if (key.length > LONGEST_ACRONYM && (/[\W_]/.test(name) || isSeveralWords(key))) return false;
  return key.length > 1 && /[a-z]/.test(name) && spelledWords(name)[start] === key.toUpperCase();
}

/** `amountTHB`, and `nameFi`, which is a name in Finnish. */
function isCode(node: ApiNode, { key, start }: Span): boolean {
  const isSuffix = start > 0 && start === wordsOf(node).length - 1;
  return CURRENCIES.has(key.toUpperCase()) || (isSuffix && LANGUAGES.has(key));
}

/**
 * The words for a word that `mayBeAbbreviation`: none if it is no abbreviation, and an empty text if
 * only the author knows them.
 */
export function unlistedExpansionOf(
  node: ApiNode,
  span: Span,
  accepted: PhraseIndex,
): string | undefined {
  const word = span.key;
  const { sentence } = openingOf(node);
  const described: readonly string[] = sentence.match(/[a-z]+/g) ?? [];
  const others = described.filter((other) => other !== word);
  const spelling = spellingIn(word, others);
  // A description that uses it unexplained shows a term that the API's readers know.
  if (namesIn(descriptionOf(node)).includes(word)) return undefined;
  if (UNCLEAR_ABBREVIATIONS.has(word) || UNCLEAR_MODIFIERS.has(word)) return spelling ?? '';
  const isAcronym = isCapitalsInName(node, span);
  // A description that writes it as any other word takes it for one.
  const isUsed = others.length < described.length && !isAcronym && !sentence.includes(`(${word})`);
  if (WORDS_OR_CLIPPINGS.has(word)) return isUsed ? undefined : spelling;
  const listed = splitWords(indexOfMap(TRADE_ACRONYMS).get(word) ?? '').join(' ');
  if (listed || UNCLEAR_ACRONYMS.has(word)) return [spelling, listed].find(Boolean) ?? '';
  if (isUsed && !(word.length < 3 && NO_VOWEL.test(word))) return undefined;
  const isShort =
    (!isCode(node, span) && (isAcronym || isUnspeakable(word) || SHORTENED_COMPOUND.test(word))) ||
    (word.length > 1 && phraseWithInitials(word, wordsOf(rootSchemaOf(node))) !== undefined) ||
    isJoinedFrom(word, described, accepted);
  return spelling ?? (isShort ? '' : undefined);
}

function isLanguageTag(name = ''): boolean {
  return LANGUAGES.has(LANGUAGE_TAG.exec(name)?.[1] ?? '');
}

/** The `nb` of an object with a text for each language is Norwegian. */
const isKeyedByLanguage = perObject(
  (properties: ReadonlyMap<string, ApiNode>) =>
    [...properties.keys()].filter(isLanguageTag).length > Math.max(1, properties.size / 2),
);

/** Not the API's own name, the code of a language or a word of another language. */
export function isEnglishAbbreviation(node: ApiNode, span: Span, listed: PhraseIndex): boolean {
  const word = span.key;
  // A title may abbreviate as carelessly as a name.
  const ownNames = listed.has(word) ? brandsOf(node.api) : ownNamesOf(node.api);
  if (isWithin(ownNames, wordsOf(node), span)) return false;
  if (isLanguageTag(node.name) && isKeyedByLanguage(siblingsOf(node))) return false;
  const isPlain = listed.has(word) || UNCLEAR_ABBREVIATIONS.has(word) || NO_VOWEL.test(word);
  if ((WORDS_ELSEWHERE.has(word) || !isPlain) && languageOf(node) !== ENGLISH) return false;
  return isEnglish(
    node,
    (other) =>
      other === word ||
      other.length < 5 ||
      UNCLEAR_ABBREVIATIONS.has(other) ||
      wordsIn(other.replace(/(?:id|up)$/, '')) !== undefined ||
      expansionOf(other, listed) !== undefined,
  );
}

/** A `pk` that is a database's key is jargon, and any other is an abbreviation. */
export function isRowKey(node: ApiNode, { key, end }: Span): boolean {
  return (
    KEY_TERMS.has(key) && end === wordsOf(node).length && ROW_KEY.test(openingOf(node).sentence)
  );
}
