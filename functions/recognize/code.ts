// Whether a value is a country, a currency or a language.

import {
  ADDRESS_WORDS,
  CODE_ENDINGS,
  CODE_HINT,
  CODE_KINDS,
  CODE_WORDS,
  DISPLAY_NOUNS,
  FLAG_OR_COUNT,
  FORMATS_OF_NO_CODE,
  LIST_WORDS,
  NOT_A_CODE,
  NO_ATTEMPT_AT_A_CODE,
  PART_OF_A_VALUE,
  PHONE_WORDS,
  PROGRAM_WORDS,
  SAYS_CODE,
  SAYS_FIAT,
  SAYS_LETTERS,
  type CodeKind,
  type CodeSubject,
} from '../data/codes.js';
import { CURRENCIES } from '../data/iso-codes.js';
import { ENGLISH } from '../data/languages.js';
import { descriptionOf } from '../language/description.js';
import { isEnglish, languageOf } from '../language/english.js';
import { nounPhrase } from '../language/head-noun.js';
import { isPlural } from '../language/plural.js';
import { isNumber, lastOf, wordsOf } from '../language/words.js';
import { perNode, perObject, perWord } from '../model/memo.js';
import type { ApiNode } from '../model/node.js';
import { isProperty } from '../model/roles.js';
import { isOfBlockchain } from './blockchain.js';
import {
  evidenceOf,
  isBeside,
  isTally,
  nearWord,
  type Evidence,
  type Verdict,
} from './evidence.js';

/** Fewer values are codes by chance: `ID`, `NO`. */
const MIN_TELLING_CODES = 4;
/** A subject that names a code does so within this many characters, links included. */
const MAX_HINTED = 120;

function isCodeWord(word: string): boolean {
  return CODE_WORDS.has(word) || isNumber(word);
}

/** The noun that a phrase ends in, words such as `code` aside. */
function nounEnding(phrase: readonly string[]): string {
  return lastOf(phrase.filter((word) => !isCodeWord(word) && !LIST_WORDS.has(word)));
}

const kindCalled = perWord((noun) => CODE_KINDS.find(({ nouns }) => nouns.has(noun)));

const kindNamedBy = perObject((words: readonly string[]) =>
  FLAG_OR_COUNT.has(words[0] ?? '') ? undefined : kindCalled(nounEnding(nounPhrase(words))),
);

function ownerWordsOf(node: ApiNode): readonly string[] {
  return isProperty(node) && node.parent ? wordsOf(node.parent) : [];
}

/** Beside `countryCode`, a `country` is the name for display. */
function isBesideItsCode({ node, words }: Evidence): boolean {
  return CODE_ENDINGS.some((ending) => isBeside(node, [...words, ...ending]));
}

/** In German, `nameLang` is the long name. */
function isForeign({ node, words }: Evidence): boolean {
  return words.length > 1 && languageOf(node) !== ENGLISH && !isEnglish(node);
}

function byDeclaration({ format }: Evidence): Verdict<CodeKind> {
  if (format === '') return undefined;
  return (
    !FORMATS_OF_NO_CODE.has(format) && CODE_KINDS.find(({ standard }) => standard.test(format))
  );
}

function byValues(evidence: Evidence): Verdict<CodeKind> {
  if (!evidence.hasEnum) return undefined;
  const { texts } = evidence;
  const kind = CODE_KINDS.find(({ codes }) => texts.every((text) => codes?.has(text)));
  return kind && new Set(texts).size >= MIN_TELLING_CODES ? kind : undefined;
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
  const called = kindCalled(nounEnding(opening.subject));
  if (called && (isCalledCode || cited === called)) return called;
  return opening.subject.length === 1 || cited?.standard.test(opening.subject.join(' '))
    ? cited
    : undefined;
}

function byName(evidence: Evidence): Verdict<CodeKind> {
  const { node, words, isList, isNumeric } = evidence;
  // The `code` of a `Currency`.
  const isBareCode = words.length > 0 && words.every(isCodeWord) && !words.includes('tags');
  const kind = kindNamedBy(isBareCode ? ownerWordsOf(node) : words);
  if (!kind || (!isList && isPlural(evidence.head))) return undefined;
  return (
    !(isNumeric && isTally(node)) && !isBesideItsCode(evidence) && !isForeign(evidence) && kind
  );
}

/** `restrictToCountry` is not about a country by its head noun, but with `NL` for a value it is one. */
function byLastWord({ words, texts }: Evidence): Verdict<CodeKind> {
  const kind = kindCalled(lastOf(words));
  return kind && texts.length > 0 && texts.every((text) => kind.codes?.has(text)) && kind;
}

const kindOf = perNode((node) => {
  const evidence = evidenceOf(node);
  return (
    evidence &&
    (byDeclaration(evidence) ??
      byValues(evidence) ??
      byOpening(evidence) ??
      byName(evidence) ??
      byLastWord(evidence))
  );
});

const isNearPhone = nearWord(PHONE_WORDS);
const isNearAddress = nearWord(ADDRESS_WORDS);

function isCallingCode({ node, words, opening, texts, isNumeric }: Evidence): boolean {
  const own = `${words.join(' ')} ${opening.sentence}`;
  if (!/code\b/.test(own) || SAYS_LETTERS.test(own) || texts.some((text) => /^[a-z]+$/i.test(text)))
    return false;
  const around = [...own.split(/[\W_]+/), ...ownerWordsOf(node)];
  const isPartOfNumber = own === 'country code ' && isNearPhone(node) && !isNearAddress(node);
  return isNumeric || isPartOfNumber || around.some((word) => PHONE_WORDS.has(word));
}

/** A number such as `nativeCurrency` is an amount in that currency. */
function isAmountOrToken({ node, words, opening, texts, isNumeric, hasEnum }: Evidence): boolean {
  if (isNumeric && !hasEnum && words.length > 1)
    return ![...words, ...opening.subject].some(isCodeWord);
  const isFiat =
    SAYS_FIAT.test(`${words.join(' ')} ${opening.start}`) ||
    (texts.length > 0 && texts.every((text) => CURRENCIES.has(text.toUpperCase())));
  return !isFiat && isOfBlockchain(node.api);
}

const isNearProgram = nearWord(PROGRAM_WORDS);

function isOfProgram({ node, words, texts, opening }: Evidence): boolean {
  const saysNothing = texts.length === 0 && !SAYS_CODE.test(opening.sentence);
  return words.join() === 'language' && saysNothing && isNearProgram(node);
}

const HAS_OTHER_SENSE = new Map([
  ['country', isCallingCode],
  ['currency', isAmountOrToken],
  ['language', isOfProgram],
]);

function hasOtherSense(subject: CodeSubject, evidence: Evidence): boolean {
  const { noun, otherSense, otherValue, value } = { ...kindCalled(subject.noun), ...subject };
  const { words, opening } = evidence;
  const texts = evidence.texts.filter((text) => !NO_ATTEMPT_AT_A_CODE.test(text));
  return (
    texts.some((text) => otherValue?.test(text)) ||
    texts.filter((text) => value?.test(text) === false).length > texts.length / 2 ||
    otherSense.test(`${words.join(' ')}. ${opening.sentence}`) ||
    (DISPLAY_NOUNS.has(opening.head) && !SAYS_CODE.test(opening.sentence)) ||
    HAS_OTHER_SENSE.get(noun)?.(evidence) === true
  );
}

/** The subject whose code the value of a field or parameter, or each item of it, should be. */
export function codeSubjectOf<Subject extends CodeSubject>(
  evidence: Evidence,
  subjects: readonly Subject[],
): Subject | undefined {
  if (!evidence.isNumeric && (evidence.type ?? 'string') !== 'string') return undefined;
  const kind = kindOf(evidence.node);
  const subject = subjects.find(({ noun, plural }) => {
    const known = kindCalled(noun);
    // A subject of the user's own is known by its name alone.
    return known
      ? known === kind
      : nounEnding(evidence.phrase) === (evidence.isList ? plural : noun);
  });
  return subject && !hasOtherSense(subject, evidence) ? subject : undefined;
}
