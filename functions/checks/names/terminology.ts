import { PREPOSITIONS } from '../../data/grammar.js';
import {
  CARRIERS,
  CLOCKS,
  DIAGNOSTICS,
  ENCODINGS,
  EVERYDAY_PHRASES,
  KEY_TERMS,
  LEADING_TAGS,
  SIZES_AND_LINKS,
  STRINGIFIED,
  TIME_WORDS,
  TRAILING_TAGS,
} from '../../data/terminology.js';
import { quote } from '../../engine/contract/message.js';
import type { Term, WordMap } from '../../engine/contract/settings.js';
import { replacing, reporting } from '../../language/rename.js';
import { anyOf, namesWithPhrase } from '../../language/screens.js';
import { wordFinder } from '../../language/suspects.js';
import {
  indexOfList,
  indexOfMap,
  isWithin,
  matchesIn,
  phraseKey,
  splitWords,
  wordAt,
  wordsOf,
  type Match,
  type PhraseIndex,
} from '../../language/words.js';
import { typesIn } from '../../model/inheritance.js';
import { perObject } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { siblingsOf } from '../../model/properties.js';
import { isNamedSchema } from '../../model/roles.js';
import { groupBy } from '../../model/tree.js';
import { isRowKey } from '../../recognize/abbreviation.js';
import { isBeside, isNumberType, valueTypeOf } from '../../recognize/evidence.js';
import { isOnOffer } from '../../recognize/offered-product.js';

export interface ReplacedTermOptions {
  readonly terms: WordMap;
  /** Completes a sentence that starts with the word found. */
  readonly fault: string;
  /** Allows a term beside its replacement, where it says which kind is meant. */
  readonly allowsPairs?: boolean;
  readonly dictionary?: Readonly<Record<string, Term>>;
}

/** `isFein`, a schema `SortCodeDirectory`, or a `sortCode` beside a `bankCode`. */
function saysWhichKind(node: ApiNode, { key, start, replacement }: Match): boolean {
  const name = wordsOf(node).join('');
  if (name === key) return isBeside(node, splitWords(replacement));
  return name === `is${key}` || (start === 0 && isNamedSchema(node));
}

const findReplacedTerms = wordFinder<ReplacedTermOptions>(
  // A term may be part of its own replacement, as `account` is of `bankAccount`.
  (words, { terms }) =>
    matchesIn(words, indexOfMap(terms)).filter(
      ({ key, replacement }) =>
        !phraseKey(replacement).includes(key) || !words.join('').includes(phraseKey(replacement)),
    ),
  // A number that took the name `postalCode` would contradict the dictionary.
  (node, match, options) => {
    if (options.allowsPairs && saysWhichKind(node, match)) return undefined;
    const isText = typesIn(options.dictionary?.[match.replacement]?.type).includes('string');
    const isLast = match.end === wordsOf(node).length;
    return isText && isLast && isNumberType(valueTypeOf(node)) ? '' : match.replacement;
  },
);

export const toNeutralTerm = replacing(findReplacedTerms);
export const noReplacedTerm = reporting(
  namesWithPhrase(({ terms }) => indexOfMap(terms)),
  findReplacedTerms,
  (found, { options, matches, isSeveral }) => {
    const fault = `${isSeveral ? 'each of ' : ''}${found} ${options.fault}`;
    const number = matches.find(({ replacement }) => replacement === '');
    const term = number && indexOfMap(options.terms).get(number.key);
    return term ? `${fault}, so write ${quote(term)} and make it a string` : fault;
  },
);

function termsIn(words: readonly string[], terms: PhraseIndex): Match[] {
  return matchesIn(words, terms).filter(
    (term) => !isWithin(indexOfList(EVERYDAY_PHRASES), words, term),
  );
}

interface ProductOptions {
  readonly products: readonly string[];
}

export const noProductName = reporting(
  namesWithPhrase(({ products }) => indexOfList(products)),
  wordFinder<ProductOptions>(
    (words, { products }) => termsIn(words, indexOfList(products)),
    (node, { key }, { products }) => (isOnOffer(node, key, indexOfList(products)) ? undefined : ''),
  ),
  (found, { isSeveral }) =>
    `${found} ${isSeveral ? 'name' : 'names'} a product behind the API, so say what the value means`,
);

export interface JargonOptions {
  readonly terms: readonly string[];
  readonly typeTags: WordMap;
}

/** A term has no replacement, and a tag has its type for one. */
function jargonIn(words: readonly string[], { terms, typeTags }: JargonOptions): Match[] {
  const isTag = ({ key, start, end }: Match): boolean =>
    start === 0 ? !TRAILING_TAGS.has(key) : end === words.length && !LEADING_TAGS.has(key);
  return termsIn(words, indexOfList(terms)).concat(
    termsIn(words, indexOfMap(typeTags)).filter(isTag),
  );
}

function withoutEncoding(node: ApiNode): string {
  const encodings = matchesIn(wordsOf(node), indexOfList(ENCODINGS));
  return encodings.reduce((name, { key }) => name.replace(key, ''), wordsOf(node).join(''));
}

const formsAmong = perObject((properties: ReadonlyMap<string, ApiNode>) =>
  groupBy([...properties.values()], withoutEncoding),
);

/** `settingsJson` and `jsonBody`, but not `equalToJson`, `jsonWorkers`, or a `base64Body` beside a `body`. */
function codesTheValue(node: ApiNode, { key, start, end }: Match): boolean {
  const [words, subject] = [wordsOf(node), withoutEncoding(node)];
  const [before, after] = [wordAt(words, start - 1), wordAt(words, end)];
  // A type for any value in that encoding has no other meaning to be named for.
  if (isNamedSchema(node)) return start > 0 && after === '' && valueTypeOf(node) === 'object';
  if (subject === '' || (formsAmong(siblingsOf(node)).get(subject)?.length ?? 0) > 1) return false;
  if (CLOCKS.has(key)) return TIME_WORDS.has(before) || TIME_WORDS.has(after);
  if (key === 'string') return STRINGIFIED.has(before);
  if (PREPOSITIONS.has(before) || words.some((word) => SIZES_AND_LINKS.has(word))) return false;
  return key !== 'json' || after === '' || CARRIERS.has(after);
}

function isJargon(node: ApiNode, match: Match): boolean {
  const [{ key, replacement: tagged }, type] = [match, valueTypeOf(node)];
  // The `arr` of `arrTime` is an arrival, and a switch only says whether the user wants a thing.
  if (tagged === '' ? type === 'boolean' : type !== tagged) return false;
  // As the whole name of a field, a type or a kind of key is what the field is about.
  const isWhole = wordsOf(node).join('') === key && !isNamedSchema(node);
  if (isWhole && (tagged !== '' || key === 'primarykey')) return false;
  if (KEY_TERMS.has(key)) return isRowKey(node, match);
  return !ENCODINGS.includes(key) || codesTheValue(node, match);
}

export const noJargon = reporting(
  anyOf<JargonOptions>(
    namesWithPhrase(({ terms }) => indexOfList(terms)),
    namesWithPhrase(({ typeTags }) => indexOfMap(typeTags)),
  ),
  wordFinder(jargonIn, (node, match) => (isJargon(node, match) ? '' : undefined)),
  (jargon, { isSeveral, matches }) =>
    matches.some(({ key }) => DIAGNOSTICS.has(key))
      ? `${jargon} is technical. If it only serves debugging, remove it instead`
      : `${jargon} ${isSeveral ? 'are' : 'is'} technical, so use the words of the business`,
);
