import { BEFORE_PLAIN_NO, WORDS_ELSEWHERE } from '../../data/abbreviations.js';
import { ENGLISH } from '../../data/languages.js';
import type { WordMap } from '../../engine/contract/settings.js';
import { openingOf, descriptionOf } from '../../language/description.js';
import { isEnglish, languageOf } from '../../language/english.js';
import { compoundParts, isWord, takesS } from '../../language/lexicon.js';
import { isPlural } from '../../language/plural.js';
import { replacing, reporting } from '../../language/rename.js';
import { ownNamesOf } from '../../language/vocabulary.js';
import {
  indexOfList,
  indexOfMap,
  isNumber,
  isWithin,
  perName,
  spelledWords,
  splitWords,
  type Match,
  type PhraseIndex,
} from '../../language/words.js';
import { perObject } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';

export interface AbbreviationOptions {
  readonly abbreviations: WordMap;
  readonly accepted: readonly string[];
}

export interface UnknownAbbreviationOptions extends AbbreviationOptions {
  readonly unclear: readonly string[];
  /** Words that other checks report. */
  readonly jargon: readonly string[];
  readonly products: readonly string[];
  readonly productTerms: WordMap;
  readonly typeTags: WordMap;
  readonly localTerms: WordMap;
}

/** A word of a name, as it is spelled there. */
interface Word extends Match {
  readonly text: string;
}

const NO_VOWEL = /^[b-df-hj-np-tv-xz]+$/;
/** A model number (`MV63X`), or an acronym whose first letter a generator has lowered (`pINTries`). */
const CODE_AT_START = /^(?:[A-Z]+\d+[A-Z]*$|[a-z][A-Z]+(?![a-z]))/;

/** The words of a name, less the accepted ones and those of a code. */
function wordsToJudge(words: readonly string[], accepted: readonly string[], name: string): Word[] {
  const index = indexOfList(accepted);
  const first = splitWords(CODE_AT_START.exec(name)?.[0] ?? '').length;
  return spelledWords(name)
    .map((text, start) => ({
      text,
      start,
      end: start + 1,
      key: text.toLowerCase(),
      replacement: '',
    }))
    .filter((word) => word.start >= first && !isWithin(index, words, word));
}

/** Neither the API's own name, nor a word of the language that the field is described in. */
function isAbbreviatedHere(node: ApiNode, { key }: Word, listed: PhraseIndex): boolean {
  if (ownNamesOf(node.api).has(key)) return false;
  if (WORDS_ELSEWHERE.has(key) && languageOf(node) !== ENGLISH) return false;
  return isEnglish(
    node,
    (word) => listed.has(word) || expansionOfJoined(word, listed) !== undefined,
  );
}

/** `custid` and `maxlen`: an abbreviation and a word, with nothing between them. */
function expansionOfJoined(word: string, abbreviations: PhraseIndex): string | undefined {
  const inFull = (part: string): string | undefined =>
    (part.length > 2 ? abbreviations.get(part) : undefined) ??
    (isWholePart(part) ? part : undefined);
  for (let cut = 3; cut < word.length - 1; cut += 1) {
    const parts = [word.slice(0, cut), word.slice(cut)];
    if (!parts.some((part) => abbreviations.has(part))) continue;
    const [first, second] = parts.map(inFull);
    if (first && second)
      return isWord(word) || compoundParts(word) ? undefined : `${first} ${second}`;
  }
  return undefined;
}

/** Other short words are part of a longer one by chance. */
function isWholePart(part: string): boolean {
  return part === 'id' || (part.length > 3 && takesS(part));
}

/** `accountNo`, `lineNo2` and `noOfDays`, but not `noReply` or `yesNo`. */
function isNumberSign(words: readonly string[], { start }: Word): boolean {
  const [before, after] = [words[start - 1], words[start + 1]];
  if (after === 'of') return true;
  return before !== undefined && !BEFORE_PLAIN_NO.has(before) && isNumber(after ?? '0');
}

/** The `PG` of `PGRequest` stands for two words, not for `page`, and `TXT` alone is no English. */
function isInitials({ text }: Word, name: string): boolean {
  return /^[A-Z]{2,3}$/.test(text) && (text === name || (text.length === 2 && /[a-z]/.test(name)));
}

const listedIn = perName((words, { abbreviations, accepted }: AbbreviationOptions, name) => {
  const index = indexOfMap(abbreviations);
  const expansionOf = (word: string): string | undefined =>
    index.get(word) ?? expansionOfJoined(word, index);
  if (words.every((word) => expansionOf(word) === undefined)) return [];
  // `numResults` is the `numberOfResults`.
  const counts = !words.includes('of') && words.slice(1).some(isPlural);
  return wordsToJudge(words, accepted, name).flatMap((word) => {
    const full = expansionOf(word.key);
    if (full === undefined || isInitials(word, name)) return [];
    if (word.key === 'no' && !isNumberSign(words, word)) return [];
    const isCount = counts && word.start === 0 && full === 'number';
    return { ...word, replacement: isCount ? 'number of' : full };
  });
});

function findKnown(name: string, node: ApiNode, options: AbbreviationOptions): readonly Word[] {
  const found = listedIn(name, node, options);
  if (found.length === 0) return found;
  // A team's own abbreviations may be of any language.
  return found.filter(
    (word) =>
      !splitWords(word.replacement).every(isWord) ||
      isAbbreviatedHere(node, word, indexOfMap(options.abbreviations)),
  );
}

export const toFullWords = replacing(findKnown);
export const noKnownAbbreviation = reporting(findKnown, (found) => `write ${found} in full`);

const knownWords = perObject(
  (options: UnknownAbbreviationOptions): PhraseIndex =>
    new Map([
      ...[options.accepted, options.jargon, options.products].flatMap((list) => [
        ...indexOfList(list),
      ]),
      ...[
        options.abbreviations,
        options.productTerms,
        options.typeTags,
        options.localTerms,
      ].flatMap((map) => [...indexOfMap(map)]),
    ]),
);

/** Longer words that the lexicon lacks are brands and terms of a trade. */
const LONGEST_ABBREVIATION = 6;

const suspectsIn = perName((words, options: UnknownAbbreviationOptions, name) => {
  const known = knownWords(options);
  const isSuspect = (word: string): boolean =>
    indexOfList(options.unclear).has(word) ||
    (word.length > 1 &&
      word.length <= LONGEST_ABBREVIATION &&
      /^[a-z]+$/.test(word) &&
      !isWord(word));
  if (!words.some(isSuspect)) return [];
  return wordsToJudge(words, options.accepted, name).filter(
    (word) =>
      isSuspect(word.key) &&
      !isWithin(known, words, word) &&
      !known.has(word.key.replace(/s$/, '')) &&
      expansionOfJoined(word.key, indexOfMap(options.abbreviations)) === undefined,
  );
});

/** `recur` and `clrng` are short for "recurrence" and "clearing". */
function isShortFor(short: string, word: string): boolean {
  if (word.length < short.length + 2 || word[0] !== short[0]) return false;
  const keepsConsonants = NO_VOWEL.test(short.slice(1)) && short.length > 2;
  return (
    (word.startsWith(short) ||
      (keepsConsonants && new RegExp(Array.from(short).join('.*')).test(word))) &&
    isWord(word)
  );
}

/** The field's own description has the last word, and without it the list and the spelling do. */
function isAbbreviation(node: ApiNode, word: Word, name: string, unclear: PhraseIndex): boolean {
  const { key, text } = word;
  const isAcronymInText = new RegExp(
    `(?<![\\w(])${key.toUpperCase().replace(/S$/, '')}[Ss]?\\b(?! ?\\()`,
  ).test(descriptionOf(node));
  if (isAcronymInText) return false;
  const described = openingOf(node).sentence.split(/[^a-z]+/);
  if (unclear.has(key)) return !isInitials(word, name);
  if (
    key.length > 2 &&
    !described.includes(key) &&
    described.some((other) => isShortFor(key, other))
  )
    return true;
  return (
    (key.length > 2 && NO_VOWEL.test(key)) ||
    (text === key.toUpperCase() && /[a-z]/.test(name) && key.length > 3 && /[^aeiouy]{3}/.test(key))
  );
}

function findUnknown(
  name: string,
  node: ApiNode,
  options: UnknownAbbreviationOptions,
): readonly Word[] {
  const suspects = suspectsIn(name, node, options);
  if (suspects.length === 0) return suspects;
  const unclear = indexOfList(options.unclear);
  const listed = new Map(suspects.map(({ key }) => [key, '']));
  return suspects.filter(
    (word) => isAbbreviation(node, word, name, unclear) && isAbbreviatedHere(node, word, listed),
  );
}

export const noUnknownAbbreviation = reporting(
  findUnknown,
  (found) =>
    `write ${found} in full, or add it to the setting acceptedAbbreviations if your readers know it`,
);
