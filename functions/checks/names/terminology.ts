import {
  DIRECTIONS,
  EVERYDAY_PHRASES,
  OFFER_NOUNS,
  PRODUCT_MAKERS,
  TRAILING_TAGS,
} from '../../data/terminology.js';
import type { WordMap } from '../../engine/contract/settings.js';
import { singular } from '../../language/plural.js';
import { replacing, reporting } from '../../language/rename.js';
import { ownNamesOf } from '../../language/vocabulary.js';
import {
  indexOfList,
  indexOfMap,
  isWithin,
  lastOf,
  matchesIn,
  perName,
  phraseKey,
  wordsOf,
  type Match,
  type PhraseIndex,
} from '../../language/words.js';
import { keywordOf } from '../../model/inheritance.js';
import { isString, listOf } from '../../model/json.js';
import { perApi, perNode } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { ownPropertiesOf } from '../../model/properties.js';
import { nodesOfKind } from '../../model/tree.js';
import { valueTypeOf } from '../../recognize/evidence.js';
import { segmentsOf } from '../../syntax/path.js';

export interface ReplacedTermOptions {
  readonly terms: WordMap;
  /** Completes a sentence that starts with the word found. */
  readonly fault: string;
}

/** A term may be part of its own replacement, as `account` is of `bankAccount`. */
const findReplacedTerms = perName((words, { terms }: ReplacedTermOptions) =>
  matchesIn(words, indexOfMap(terms)).filter(
    ({ key, replacement }) =>
      !phraseKey(replacement).includes(key) || !words.join('').includes(phraseKey(replacement)),
  ),
);

export const toNeutralTerm = replacing(findReplacedTerms);
export const noReplacedTerm = reporting(
  findReplacedTerms,
  (found, { options }) => `${found} ${options.fault}`,
);

function termsIn(words: readonly string[], terms: PhraseIndex): Match[] {
  return matchesIn(words, terms).filter(
    (term) => !isWithin(indexOfList(EVERYDAY_PHRASES), words, term),
  );
}

interface ProductOptions {
  readonly products: readonly string[];
}

const productsIn = perName((words, { products }: ProductOptions) =>
  termsIn(words, indexOfList(products)),
);

/** `kafka`, `kafkaConnector` and `kafkaSource` name something on offer. */
function namesAnOffer(node: ApiNode, { key }: Match): boolean {
  const words = wordsOf(node);
  const joined = words.join('');
  if (!joined.includes(key)) return false;
  return (
    joined === key ||
    DIRECTIONS.has(lastOf(words)) ||
    words.some((word) => OFFER_NOUNS.has(singular(word)))
  );
}

/** The values that an object's properties let the user choose from. */
const choicesIn = perNode((object) => {
  const values = [...ownPropertiesOf(object).values()].flatMap((property) =>
    listOf(keywordOf(property, 'enum')),
  );
  return new Set(values.filter(isString).map(phraseKey));
});

/** `/databases/mysql` is a resource, and `/health/mysql` is not. */
const resourcesOnOffer = perApi(
  (api) =>
    new Set(
      nodesOfKind(api, 'pathItem').flatMap(({ key }) => {
        const segments = segmentsOf(String(key)).map(phraseKey);
        return segments.filter((_, index) => OFFER_NOUNS.has(singular(segments[index - 1] ?? '')));
      }),
    ),
);

/** A product is no secret of the implementation if the API is about it, or its user picks it. */
function isOnOffer(node: ApiNode, product: Match): boolean {
  const { api, parent = node } = node;
  return (
    ownNamesOf(api).has(indexOfMap(PRODUCT_MAKERS).get(product.key) ?? '') ||
    [node, parent].some((named) => namesAnOffer(named, product)) ||
    [choicesIn(parent), ownNamesOf(api), resourcesOnOffer(api)].some((offers) =>
      offers.has(product.key),
    )
  );
}

export const noProductName = reporting(
  (name, node, options: ProductOptions) =>
    productsIn(name, node, options).filter((product) => !isOnOffer(node, product)),
  (found) => `${found} names a product behind the API, so say what the value means to its users`,
);

export interface JargonOptions {
  readonly terms: readonly string[];
  readonly typeTags: WordMap;
}

/** A term has no replacement, and a tag has its type for one. */
const jargonIn = perName((words, { terms, typeTags }: JargonOptions) => [
  ...termsIn(words, indexOfList(terms)),
  ...termsIn(words, indexOfMap(typeTags)).filter(
    ({ key, start, end }) =>
      start === end - 1 && (start === 0 ? !TRAILING_TAGS.has(key) : end === words.length),
  ),
]);

/** A tag must fit the type, since the `arr` of `arrTime` is an arrival. */
export const noJargon = reporting(
  (name, node, options: JargonOptions) =>
    jargonIn(name, node, options)
      .filter(({ replacement: type }) => type === '' || valueTypeOf(node) === type)
      .map((match) => ({ ...match, replacement: '' })),
  (jargon) => `${jargon} is technical, so name the value in the words of the business`,
);
