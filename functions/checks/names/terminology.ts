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
  SUBJECTS,
  TIME_WORDS,
  TRAILING_TAGS,
  UNTYPED_TAGS,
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
import { isNumberType, valueTypeOf } from '../../recognize/evidence.js';
import { isOnOffer } from '../../recognize/offered-product.js';

export interface ReplacedTermOptions {
  readonly terms: WordMap;
  /** Completes a sentence that starts with the word found. */
  readonly fault: string;
  /** Allows a term beside its replacement, where it says which kind is meant. */
  readonly allowsPairs?: boolean;
  readonly dictionary?: Readonly<Record<string, Term>>;
}

function typesOfTerm(key: string, { terms, dictionary }: ReplacedTermOptions): string[] {
  return typesIn(dictionary?.[indexOfMap(terms).get(key) ?? '']?.type);
}

function isEveryday(words: readonly string[], term: Match): boolean {
  return isWithin(indexOfList(EVERYDAY_PHRASES), words, term);
}

/** `isFein`, a schema `SortCodeDirectory`, or a `sortCode` beside a `bankCode`. */
function saysWhichKind(node: ApiNode, { key, start, replacement }: Match): boolean {
  const name = wordsOf(node).join('');
  return (
    name === `is${key}` ||
    (name !== key && start === 0 && isNamedSchema(node)) ||
    (name === key && indexOfList([...siblingsOf(node).keys()]).has(phraseKey(replacement)))
  );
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
    const { key, end, replacement } = match;
    if (options.allowsPairs && (saysWhichKind(node, match) || isEveryday(wordsOf(node), match)))
      return undefined;
    const types = end === wordsOf(node).length ? typesOfTerm(key, options) : [];
    const isText = types.length > 0 && !types.some(isNumberType);
    return isText && isNumberType(valueTypeOf(node)) ? '' : replacement;
  },
);

export const toNeutralTerm = replacing(findReplacedTerms);
export const noReplacedTerm = reporting(
  namesWithPhrase(({ terms }) => indexOfMap(terms)),
  findReplacedTerms,
  (found, { options, matches, isSeveral }) => {
    const fault = `${isSeveral ? 'each of ' : ''}${found} ${options.fault}`;
    const { key = '' } = matches.find(({ replacement }) => replacement === '') ?? {};
    const [type] = typesOfTerm(key, options);
    return type
      ? `${fault}, so write ${quote(indexOfMap(options.terms).get(key))} and make it a ${type}`
      : fault;
  },
);

function termsIn(words: readonly string[], terms: PhraseIndex): Match[] {
  return matchesIn(words, terms).filter((term) => !isEveryday(words, term));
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
    start === end - 1 &&
    (start === 0 ? !TRAILING_TAGS.has(key) : end === words.length && !LEADING_TAGS.has(key));
  return termsIn(words, indexOfList(terms)).concat(
    termsIn(words, indexOfMap(typeTags)).filter(isTag),
  );
}

function withoutEncoding(node: ApiNode): string {
  const encodings = matchesIn(wordsOf(node), indexOfList(ENCODINGS));
  return wordsOf(node)
    .filter((_, index) => !encodings.some(({ start, end }) => start <= index && index < end))
    .join('');
}

const formsAmong = perObject((properties: ReadonlyMap<string, ApiNode>) =>
  groupBy([...properties.values()], withoutEncoding),
);

function hasOtherForms(node: ApiNode): boolean {
  return (formsAmong(siblingsOf(node)).get(withoutEncoding(node))?.length ?? 0) > 1;
}

/** `settingsJson` and `jsonBody`, but not `equalToJson`, `jsonWorkers`, or a `base64Body` beside a `body`. */
function codesTheValue(node: ApiNode, { key, start, end }: Match): boolean {
  const [words, subject] = [wordsOf(node), withoutEncoding(node)];
  if (subject === '' || subject.endsWith('format') || PREPOSITIONS.has(wordAt(words, start - 1)))
    return false;
  if (key !== 'string' && words.some((word) => SIZES_AND_LINKS.has(word))) return false;
  const isPlaced = end === words.length || CARRIERS.has(wordAt(words, end));
  if (isNamedSchema(node)) return valueTypeOf(node) !== 'string' && (isPlaced || start === 0);
  return !hasOtherForms(node) && (isPlaced || key !== 'json');
}

function isJargon(node: ApiNode, match: Match): boolean {
  const [{ key, start, end, replacement: tagged }, type] = [match, valueTypeOf(node)];
  const isLast = end === wordsOf(node).length;
  // The `arr` of `arrTime` is an arrival, and a switch only says whether the user wants a thing.
  if (tagged === '' || UNTYPED_TAGS.has(key) ? type === 'boolean' : type !== tagged) return false;
  const isSubject = start === 0 && isLast && !isNamedSchema(node);
  if (isSubject && (tagged !== '' || SUBJECTS.test(key))) return false;
  if (KEY_TERMS.has(key)) return isRowKey(node, match);
  if (CLOCKS.has(key))
    return (
      [start - 1, end].some((at) => TIME_WORDS.has(wordAt(wordsOf(node), at))) &&
      !hasOtherForms(node) &&
      !isNamedSchema(node)
    );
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
