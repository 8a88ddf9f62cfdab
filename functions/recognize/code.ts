// Whether a value is a country, a currency or a language.

import {
  AMOUNT_WORDS,
  CODE_HINT,
  CODE_KINDS,
  CODE_WORDS,
  DISPLAY_NOUNS,
  FLAG_OR_COUNT,
  LIST_WORDS,
  NOT_A_CODE,
  NO_ATTEMPT_AT_A_CODE,
  PART_OF_A_VALUE,
  PHONE_WORDS,
  SAYS_CODE,
  SAYS_LETTERS,
  type CodeKind,
  type CodeSubject,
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

/** The noun that a phrase ends in, words such as `code` aside. */
function nounEnding(phrase: readonly string[]): string {
  return lastOf(phrase.filter((word) => !isCodeWord(word) && !LIST_WORDS.has(word)));
}

function kindCalled(noun: string): CodeKind | undefined {
  return CODE_KINDS.find(({ nouns }) => nouns.has(noun));
}

const kindNamedBy = perObject((words: readonly string[]) =>
  FLAG_OR_COUNT.has(words[0] ?? '') ? undefined : kindCalled(nounEnding(nounPhrase(words))),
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
    [...own.split(/[\W_]+/), ...ownerWordsOf(node)].some((word) => PHONE_WORDS.has(word)) &&
    !SAYS_LETTERS.test(own) &&
    !texts.some((text) => /^[a-z]+$/i.test(text))
  );
}

function byDeclaration({ format }: Evidence): Verdict<CodeKind> {
  // It refers to a record of the currency or country.
  if (format === 'uuid') return false;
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
  const called = kindCalled(nounEnding(opening.subject));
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

/** `restrictToCountry` is not about a country by its head noun, but with `NL` for a value it is one. */
function byLastWord({ words, texts }: Evidence): Verdict<CodeKind> {
  const kind = kindCalled(lastOf(words));
  return kind && texts.length > 0 && texts.every((text) => kind.codes?.has(text)) && kind;
}

/** The author means it for display. */
function isCalledName({ opening }: Evidence): boolean {
  return DISPLAY_NOUNS.has(opening.head) && !SAYS_CODE.test(opening.sentence);
}

function hasOtherSense(subject: CodeSubject, evidence: Evidence): boolean {
  const { noun, otherSense, otherValue, value } = { ...kindCalled(subject.noun), ...subject };
  const texts = evidence.texts.filter((text) => !NO_ATTEMPT_AT_A_CODE.test(text));
  return (
    texts.some((text) => otherValue?.test(text)) ||
    (texts.length > 0 && texts.every((text) => value?.test(text) === false)) ||
    otherSense.test(`${evidence.words.join(' ')}. ${evidence.opening.sentence}`) ||
    isCalledName(evidence) ||
    (noun === 'country' && isCallingCode(evidence))
  );
}

/** The subject whose code the value of a field or parameter, or each item of it, should be. */
export function codeSubjectOf<Subject extends CodeSubject>(
  evidence: Evidence,
  subjects: readonly Subject[],
): Subject | undefined {
  if (!evidence.isNumeric && (evidence.type ?? 'string') !== 'string') return undefined;
  const kind =
    byDeclaration(evidence) ??
    byValues(evidence) ??
    byOpening(evidence) ??
    byName(evidence) ??
    byLastWord(evidence);
  const subject = subjects.find(({ noun, plural }) => {
    const known = kindCalled(noun);
    // A subject of the user's own is known by its name alone.
    return known
      ? known === kind
      : nounEnding(evidence.phrase) === (evidence.isList ? plural : noun);
  });
  return subject && !hasOtherSense(subject, evidence) ? subject : undefined;
}
