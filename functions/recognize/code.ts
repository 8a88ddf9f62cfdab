// Whether a value is a country, a currency or a language.

import {
  AMOUNT_WORDS,
  CODE_HINT,
  CODE_KINDS,
  CODE_WORDS,
  FLAG_OR_COUNT,
  LIST_WORDS,
  NOT_A_CODE,
  NO_ATTEMPT_AT_A_CODE,
  PART_OF_A_VALUE,
  PHONE_WORDS,
  SAYS_LETTERS,
  type CodeKind,
  type CodeNoun,
} from '../data/codes.js';
import { ENGLISH } from '../data/languages.js';
import { descriptionOf } from '../language/description.js';
import { isEnglish, languageOf } from '../language/english.js';
import { nounPhrase } from '../language/head-noun.js';
import { isPlural } from '../language/plural.js';
import { isNumber, lastOf, wordsOf } from '../language/words.js';
import { perObject } from '../model/memo.js';
import type { ApiNode } from '../model/node.js';
import { siblingsOf } from '../model/properties.js';
import { isProperty } from '../model/roles.js';
import { isTally, type Evidence, type Verdict } from './evidence.js';

/** Fewer values are codes by chance: `ID`, `NO`. */
const MIN_TELLING_CODES = 4;
/** A subject that names a code does so within this many characters, links included. */
const MAX_HINTED = 120;

function isCodeWord(word: string): boolean {
  return CODE_WORDS.has(word) || isNumber(word);
}

/** The kind that a noun phrase ends in, words such as `code` aside. */
function kindEnding(phrase: readonly string[]): CodeKind | undefined {
  const noun = lastOf(phrase.filter((word) => !isCodeWord(word) && !LIST_WORDS.has(word)));
  return CODE_KINDS.find(({ nouns }) => nouns.has(noun));
}

const kindNamedBy = perObject((words: readonly string[]) =>
  FLAG_OR_COUNT.has(words[0] ?? '') ? undefined : kindEnding(nounPhrase(words)),
);

function ownerWordsOf(node: ApiNode): readonly string[] {
  return isProperty(node) && node.parent ? wordsOf(node.parent) : [];
}

/** The names of an object's codes, without the words that call them so. */
const namesOfCodesIn = perObject(
  (properties: ReadonlyMap<string, ApiNode>): ReadonlySet<string> =>
    new Set(
      [...properties.values()]
        .map(wordsOf)
        .filter((words) => words.some((word) => CODE_WORDS.has(word)))
        .map((words) => words.filter((word) => !isCodeWord(word)).join()),
    ),
);

/** Beside `countryCode`, a `country` is the name for display. */
function isBesideItsCode({ node, words }: Evidence): boolean {
  return namesOfCodesIn(siblingsOf(node)).has(words.join());
}

/** In German, `nameLang` is the long name. */
function isForeign({ node, words }: Evidence): boolean {
  return words.length > 1 && languageOf(node) !== ENGLISH && !isEnglish(node);
}

function isCallingCode({ node, words, opening, texts }: Evidence): boolean {
  const own = `${words.join(' ')} ${opening.sentence}`;
  return (
    /code\b/.test(own) &&
    [...own.split(/\W+/), ...ownerWordsOf(node)].some((word) => PHONE_WORDS.has(word)) &&
    !SAYS_LETTERS.test(own) &&
    !texts.some((text) => /^[a-z]+$/i.test(text))
  );
}

function byDeclaration({ format }: Evidence): Verdict<CodeKind> {
  return format ? CODE_KINDS.find(({ standard }) => standard.test(format)) : undefined;
}

function byValues(evidence: Evidence): Verdict<CodeKind> {
  if (!evidence.hasEnum) return undefined;
  const texts = new Set(evidence.texts);
  if (texts.size < MIN_TELLING_CODES) return undefined;
  return CODE_KINDS.find(({ codes }) => [...texts].every((text) => codes?.has(text)));
}

function byOpening(evidence: Evidence): Verdict<CodeKind> {
  const named = kindNamedBy(evidence.words);
  if (
    !named &&
    (evidence.isNumeric || !CODE_HINT.test(descriptionOf(evidence.node).slice(0, MAX_HINTED)))
  )
    return undefined;
  const { opening, head } = evidence;
  if (NOT_A_CODE.has(opening.head) || opening.sentence.includes('whether')) return false;
  if (named || NOT_A_CODE.has(head) || PART_OF_A_VALUE.test(opening.sentence)) return undefined;
  const isCalledCode = opening.subject.some(isCodeWord);
  const cited = CODE_KINDS.find(({ standard }) => standard.test(opening.sentence));
  const called = kindEnding(opening.subject);
  if (called && (isCalledCode || cited === called)) return called;
  return cited?.standard.test(opening.subject.join(' ')) ? cited : undefined;
}

function byName(evidence: Evidence): Verdict<CodeKind> {
  const { node, words, isList, isNumeric } = evidence;
  // The `code` of a `Currency`.
  const isBareCode = words.length > 0 && words.every(isCodeWord) && !words.includes('tags');
  const kind = kindNamedBy(isBareCode ? ownerWordsOf(node) : words);
  if (!kind || (!isList && isPlural(evidence.head))) return undefined;
  if (isNumeric && (isTally(node) || words.some((word) => AMOUNT_WORDS.has(word)))) return false;
  return !isBesideItsCode(evidence) && !isForeign(evidence) && kind;
}

function hasOtherSense(kind: CodeKind, evidence: Evidence): boolean {
  const { noun, otherSense, otherValue, value } = kind;
  const texts = evidence.texts.filter((text) => !NO_ATTEMPT_AT_A_CODE.test(text));
  return (
    texts.some((text) => otherValue?.test(text)) ||
    (texts.length > 0 && texts.every((text) => value?.test(text) === false)) ||
    otherSense.test(`${evidence.words.join(' ')}. ${evidence.opening.sentence}`) ||
    (noun === 'country' && isCallingCode(evidence))
  );
}

/** What the value of a field or parameter, or each item of it, should be the code of. */
export function codeNounOf(evidence: Evidence): CodeNoun | undefined {
  if (!evidence.isNumeric && (evidence.type ?? 'string') !== 'string') return undefined;
  const kind =
    byDeclaration(evidence) ?? byValues(evidence) ?? byOpening(evidence) ?? byName(evidence);
  return kind && !hasOtherSense(kind, evidence) ? kind.noun : undefined;
}
